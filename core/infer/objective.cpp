#include "core/infer/objective.h"

#include "core/base/check.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// The step of a finite difference, as a share of the value.
constexpr double differenceShare = 1e-5;

/// The size at which a value that starts at zero moves the curve by a fair share of the data. Nothing else
/// tells its unit. If it seems to move nothing, 1 will do.
double sizeThatMatters(const Predictor& predictor, std::vector<double> x, std::size_t value) {
    constexpr int mostTries = 10;
    constexpr double wantedShare = 0.1;
    constexpr double leeway = 3;       // A size within this factor of the right one will do.
    constexpr double longStride = 1e4; // The factor to move by when the curve gives no hint.
    // A curve that has moved by this share of the data may be saturated, and then understates the excess.
    constexpr double saturatedShare = 0.5;

    double dataSize = 0;
    for (const Comparison::Point& point : predictor.comparison.points())
        dataSize = std::fmax(dataSize, std::abs(point.sample.value));
    const Result<std::vector<double>> atZero = predictor.values(x);

    double size = 1;
    for (int tries = 0; atZero && dataSize > 0 && tries < mostTries; ++tries) {
        x[value] = size;
        const Result<std::vector<double>> moved = predictor.values(x);
        double change = moved ? 0 : HUGE_VAL;
        for (std::size_t i = 0; moved && i < moved->size(); ++i)
            change = std::max(change, std::abs((*moved)[i] - (*atZero)[i]));
        const double excess = change / (wantedShare * dataSize);
        if (excess == 0 && size > 1)
            break;
        if (excess > 1 / leeway && excess < leeway)
            return size;
        const bool saturated = excess * wantedShare > saturatedShare;
        size /= saturated ? longStride : std::max(excess, 1 / longStride);
    }
    return size < 1 ? size : 1;
}

double usualSizeOf(const Predictor& predictor, const std::vector<double>& present, std::size_t value) {
    if (present[value] != 0)
        return std::abs(present[value]);
    const FitOptions& options = predictor.options;
    const std::string& name = options.free[value];
    const std::optional<Range> range = options.bounds.contains(name)
                                           ? options.bounds.at(name)
                                           : predictor.model.model().quantity(name)->range;
    constexpr double sizesInRange = 10;
    const double width = range ? range->high - range->low : HUGE_VAL;
    return std::isfinite(width) && width > 0 ? width / sizesInRange
                                             : sizeThatMatters(predictor, present, value);
}

/// At zero the difference is one-sided, since a negative value may have no meaning.
std::vector<double> differences(const std::function<double(std::span<const double>)>& function,
                                std::span<const double> x,
                                const std::function<double(std::size_t)>& usualSize) {
    constexpr double shareAtZero = 1e-9;
    std::vector<double> gradient(x.size());
    std::vector<double> moved(x.begin(), x.end());
    for (std::size_t j = 0; j < x.size(); ++j) {
        const double step = x[j] != 0 ? differenceShare * std::abs(x[j]) : shareAtZero * usualSize(j);
        moved[j] = x[j] + step;
        const double above = function(moved);
        moved[j] = x[j] == 0 ? 0 : x[j] - step;
        gradient[j] = (above - function(moved)) / (x[j] + step - moved[j]);
        moved[j] = x[j];
    }
    return gradient;
}

} // namespace

Predictor::Predictor(const CompiledModel& compiled, const Comparison& compared, const FitOptions& chosen,
                     std::stop_token token)
    : model(compiled), comparison(compared), options(chosen), stop(std::move(token)) {
    for (const Match& match : comparison.matches())
        columns_.push_back(*model.outputNamed(match.output));
    for (const std::string& name : options.free)
        EPISIAM_CHECK(model.model().quantity(name) != nullptr);
    sensitivities_ = Sensitivities::create(model, options.free, columns_);
    const Result<Values> start = model.values(options.settings);
    std::vector<double> present;
    for (const std::string& name : options.free)
        present.push_back(start ? model.valueOf(name, *start) : 1);
    for (std::size_t j = 0; j < present.size(); ++j)
        usualSizes_.push_back(usualSizeOf(*this, present, j));
}

Settings Predictor::settingsAt(std::span<const double> x) const {
    EPISIAM_CHECK(x.size() <= options.free.size());
    Settings settings = options.settings;
    for (std::size_t i = 0; i < x.size(); ++i)
        settings[options.free[i]] = x[i];
    return settings;
}

Result<std::vector<double>> Predictor::values(std::span<const double> x, Messages* warnings) const {
    const Result<Values> start = model.values(settingsAt(x));
    if (!start)
        return start.error();
    return comparison.predict(model, *start, options.solver, stop, warnings);
}

std::optional<Predictor::Linear> Predictor::exactSlopes(std::span<const double> x) const {
    const Result<Trajectory> run =
        sensitivities_ ? sensitivities_->run(settingsAt(x), comparison.schedule(), options.solver, stop)
                       : cancelled();
    if (!run || run->report.failure)
        return std::nullopt;
    Linear result{{}, Matrix(x.size(), comparison.points().size())};
    for (const Comparison::Point& point : comparison.points()) {
        const std::size_t row = result.values.size();
        result.values.push_back(run->values(row, point.column) * point.scale);
        for (std::size_t j = 0; j < x.size(); ++j)
            result.slopes(j, row) =
                run->values(row, sensitivities_->slopeColumn(point.match, j)) * point.scale;
    }
    return allFinite(result.slopes.cells()) ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<Predictor::Linear> Predictor::slopes(std::span<const double> x,
                                                   const std::vector<Range>& bounds) const {
    EPISIAM_CHECK(bounds.size() == x.size());
    if (auto exact = exactSlopes(x))
        return exact;
    const Result<std::vector<double>> here = values(x);
    Linear result{here ? *here : std::vector<double>(), Matrix(x.size(), comparison.points().size())};
    for (std::size_t j = 0; j < x.size(); ++j) {
        std::vector<double> moved(x.begin(), x.end());
        const bool moreRoomAbove = bounds[j].high - x[j] >= x[j] - bounds[j].low;
        const double reach = differenceShare * (x[j] != 0 ? std::abs(x[j]) : usualSize(j));
        const double step = moreRoomAbove ? reach : -reach;
        moved[j] += step;
        const Result<std::vector<double>> there = here ? values(moved) : here;
        if (!there)
            return std::nullopt;
        for (std::size_t i = 0; i < there->size(); ++i)
            result.slopes(j, i) = ((*there)[i] - (*here)[i]) / step;
    }
    return result;
}

std::vector<double> gradientOf(const std::function<double(std::span<const double>)>& function,
                               std::span<const double> x) {
    return differences(function, x, [](std::size_t) { return 1.0; });
}

std::vector<double> gradientOf(const std::function<double(std::span<const double>)>& function,
                               std::span<const double> x, const Predictor& predictor) {
    return differences(function, x, [&](std::size_t j) { return predictor.usualSize(j); });
}

namespace {

class DevianceSearch {
public:
    DevianceSearch(const Predictor& predictor, const Likelihood& likelihood, SearchRequest request)
        : predictor_(predictor), likelihood_(likelihood), request_(std::move(request)) {}

    Optimum run() {
        const Result<std::vector<double>> first = predictor_.values(request_.start);
        if (!first)
            return best_;
        best_.x = request_.start;
        best_.predicted = *first;
        best_.dispersion = likelihood_.bestDispersion(*first);
        if (likelihood_.loss() == Loss::NegativeBinomial)
            best_.dispersion = std::max(best_.dispersion, leastStartingSize);
        LeastSquaresProblem problem{.residuals = [this](std::span<const double> x) { return residuals(x); },
                                    .slopes = [this](std::span<const double> x) { return slopes(x); },
                                    .interrupted = [this] { return isInterrupted(); },
                                    .start = {},
                                    .bounds = request_.bounds,
                                    .logarithmic = predictor_.options.logarithmic,
                                    .tolerance = request_.tolerance,
                                    .sizesAtZero = predictor_.usualSizes()};
        for (int round = 0; round < mostDispersionRounds; ++round) {
            problem.start = best_.x;
            least_ = HUGE_VAL;
            best_.end = search(problem);
            const double used = best_.dispersion;
            best_.dispersion = likelihood_.bestDispersion(best_.predicted);
            if (likelihood_.loss() != Loss::NegativeBinomial || best_.end == SearchEnd::Interrupted ||
                std::abs(std::log(best_.dispersion / used)) < settledDispersionChange)
                break;
        }
        best_.deviance = likelihood_.deviance(best_.predicted, best_.dispersion);
        return std::move(best_);
    }

private:
    /// Far from the data the negative binomial's fitted size would be tiny, and leave nothing to follow.
    static constexpr double leastStartingSize = 2;
    static constexpr int mostDispersionRounds = 20;
    /// In its logarithm. The free values hardly depend on a smaller change.
    static constexpr double settledDispersionChange = 0.02;

    [[nodiscard]] bool isInterrupted() const {
        const std::size_t allowed = predictor_.options.mostEvaluations;
        return predictor_.stop.stop_requested() ||
               best_.evaluations >= std::min(allowed, request_.mostEvaluations.value_or(allowed));
    }

    [[nodiscard]] SearchEnd search(const LeastSquaresProblem& problem) const {
        switch (request_.method) {
        case FitOptions::Method::NelderMead: return nelderMead(problem);
        case FitOptions::Method::Bobyqa: return bobyqa(problem);
        case FitOptions::Method::LevenbergMarquardt: break;
        }
        return levenbergMarquardt(problem);
    }

    std::optional<std::vector<double>> residuals(std::span<const double> x) {
        ++best_.evaluations;
        // Each search begins at the best point, which has been solved already.
        Result<std::vector<double>> predicted =
            std::ranges::equal(x, best_.x) ? best_.predicted : predictor_.values(x);
        if (!predicted)
            return std::nullopt;
        std::vector<double> misses = likelihood_.residuals(*predicted, best_.dispersion);
        if (request_.pull)
            misses.push_back(request_.pull(x));
        const double sum = dot(misses, misses);
        if (sum < least_) {
            least_ = sum;
            best_.x.assign(x.begin(), x.end());
            best_.predicted = std::move(*predicted);
            if (request_.improved)
                request_.improved(best_);
        }
        return std::isfinite(sum) ? std::optional(std::move(misses)) : std::nullopt;
    }

    std::optional<Matrix> slopes(std::span<const double> x) {
        const std::optional<Predictor::Linear> linear = predictor_.exactSlopes(x);
        if (!linear)
            return std::nullopt;
        ++best_.evaluations;
        const std::vector<double> misses = likelihood_.residuals(linear->values, best_.dispersion);
        Matrix result(x.size(), misses.size() + (request_.pull ? 1 : 0));
        for (std::size_t i = 0; i < misses.size(); ++i) {
            const double factor = likelihood_.slope(i, linear->values[i], misses[i], best_.dispersion);
            for (std::size_t j = 0; j < x.size(); ++j)
                result(j, i) = factor * linear->slopes(j, i);
        }
        const std::vector<double> pull =
            request_.pull ? gradientOf(request_.pull, x, predictor_) : std::vector<double>();
        for (std::size_t j = 0; j < pull.size(); ++j)
            result(j, misses.size()) = pull[j];
        return allFinite(result.cells()) ? std::optional(std::move(result)) : std::nullopt;
    }

    const Predictor& predictor_;
    const Likelihood& likelihood_;
    SearchRequest request_;
    Optimum best_;
    double least_ = HUGE_VAL;
};

} // namespace

Optimum minimizeDeviance(const Predictor& predictor, const Likelihood& likelihood, SearchRequest request) {
    EPISIAM_CHECK(request.bounds.size() == request.start.size());
    return DevianceSearch(predictor, likelihood, std::move(request)).run();
}

std::optional<Matrix> covarianceAt(const Predictor& predictor, const Likelihood& likelihood,
                                   const Optimum& best, const std::vector<Range>& bounds) {
    std::optional<Predictor::Linear> linear = predictor.slopes(best.x, bounds);
    return linear ? covarianceAt(predictor, likelihood, best, bounds, std::move(linear->slopes))
                  : std::nullopt;
}

std::optional<Matrix> covarianceAt(const Predictor& predictor, const Likelihood& likelihood,
                                   const Optimum& best, const std::vector<Range>& bounds, Matrix slopes) {
    const std::size_t size = best.x.size();
    const std::size_t points = best.predicted.size();
    EPISIAM_CHECK(slopes.rows() == size && slopes.columns() == points && bounds.size() == size);
    if (points <= size)
        return std::nullopt;
    // A fitted dispersion is too small by the share of the points that the fit uses up.
    const double inflation = likelihood.loss() == Loss::Poisson
                                 ? 1
                                 : static_cast<double>(points) / static_cast<double>(points - size);
    for (std::size_t i = 0; i < points; ++i) {
        const std::size_t match = predictor.comparison.points()[i].match;
        const double deviation =
            std::sqrt(inflation * likelihood.variance(match, best.predicted[i], best.dispersion));
        for (std::size_t j = 0; j < size; ++j)
            slopes(j, i) /= deviation;
    }

    // A vague prior keeps the information invertible: even over the bounds, or else many times the value.
    // Each value is then measured in its own standard error, so that units do not spoil the inverse.
    constexpr double vagueFactor = 100;
    constexpr double ridge = 1e-12;
    const double deviationsInWidth = std::sqrt(12); // Of a uniform distribution.
    std::vector<double> scale(size);
    for (std::size_t j = 0; j < size; ++j) {
        const double width = bounds[j].high - bounds[j].low;
        const double precision = std::sqrt(dot(slopes.row(j), slopes.row(j)));
        // A value that happens to lie near zero says nothing of its size.
        const double leastSize = std::min(1 / precision, predictor.usualSize(j));
        const double prior = std::isfinite(width) ? width / deviationsInWidth
                                                  : vagueFactor * std::max(std::abs(best.x[j]), leastSize);
        scale[j] = 1 / std::hypot(precision, 1 / prior);
        for (double& slope : slopes.row(j))
            slope *= scale[j];
    }

    // On that scale the prior brings each diagonal entry to 1.
    Matrix information = slopes * transposed(slopes);
    for (std::size_t j = 0; j < size; ++j)
        information(j, j) = 1 + ridge;
    std::optional<Matrix> covariance = inverse(information);
    for (std::size_t i = 0; i < size && covariance; ++i)
        for (std::size_t j = 0; j < size; ++j)
            (*covariance)(i, j) *= scale[i] * scale[j];
    return covariance;
}

} // namespace episiam
