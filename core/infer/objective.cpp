#include "core/infer/objective.h"

#include <cmath>

namespace episiam {

Predictor::Predictor(const CompiledModel& compiled, const Comparison& compared, const FitOptions& chosen,
                     std::stop_token token)
    : model(compiled), comparison(compared), options(chosen), stop(std::move(token)) {
    for (const Match& match : comparison.matches())
        columns_.push_back(*model.outputNamed(match.output));
    sensitivities_ = Sensitivities::create(model, options.free, columns_);
}

Settings Predictor::settingsAt(std::span<const double> x) const {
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
    if (auto exact = exactSlopes(x))
        return exact;
    const Result<std::vector<double>> here = values(x);
    Linear result{here ? *here : std::vector<double>(), Matrix(x.size(), comparison.points().size())};
    for (std::size_t j = 0; j < x.size(); ++j) {
        std::vector<double> moved(x.begin(), x.end());
        const double step =
            (x[j] != 0 ? 1e-5 * std::abs(x[j]) : 1e-7) *
            (bounds[j].high - x[j] > x[j] - bounds[j].low || !std::isfinite(bounds[j].high) ? 1 : -1);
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
    std::vector<double> gradient(x.size());
    std::vector<double> moved(x.begin(), x.end());
    for (std::size_t j = 0; j < x.size(); ++j) {
        const double step = x[j] != 0 ? 1e-5 * std::abs(x[j]) : 1e-9;
        moved[j] = x[j] + step;
        const double above = function(moved);
        moved[j] = x[j] == 0 ? 0 : x[j] - step;
        gradient[j] = (above - function(moved)) / (x[j] + step - moved[j]);
        moved[j] = x[j];
    }
    return gradient;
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
        // Far from the data a fitted dispersion would be huge, and would leave the search nothing to follow.
        best_.dispersion = std::max(likelihood_.bestDispersion(*first),
                                    likelihood_.loss() == Loss::NegativeBinomial ? 2.0 : 0.0);
        LeastSquaresProblem problem{.residuals = [this](std::span<const double> x) { return residuals(x); },
                                    .slopes = [this](std::span<const double> x) { return slopes(x); },
                                    .interrupted =
                                        [this] {
                                            return predictor_.stop.stop_requested() ||
                                                   best_.evaluations >= predictor_.options.mostEvaluations;
                                        },
                                    .start = {},
                                    .bounds = request_.bounds,
                                    .logarithmic = predictor_.options.logarithmic,
                                    .tolerance = request_.tolerance};
        for (int round = 0; round < 20; ++round) {
            problem.start = best_.x;
            least_ = HUGE_VAL;
            best_.end = request_.method == FitOptions::Method::LevenbergMarquardt
                            ? levenbergMarquardt(problem)
                            : (request_.method == FitOptions::Method::NelderMead ? nelderMead(problem)
                                                                                 : bobyqa(problem));
            const double used = std::exchange(best_.dispersion, likelihood_.bestDispersion(best_.predicted));
            if (likelihood_.loss() != Loss::NegativeBinomial || best_.end == SearchEnd::Interrupted ||
                std::abs(std::log(best_.dispersion / used)) < 0.02)
                break;
        }
        best_.deviance = likelihood_.deviance(best_.predicted, best_.dispersion);
        return std::move(best_);
    }

private:
    std::optional<std::vector<double>> residuals(std::span<const double> x) {
        ++best_.evaluations;
        Result<std::vector<double>> predicted = predictor_.values(x);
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
        const std::vector<double> pull = request_.pull ? gradientOf(request_.pull, x) : std::vector<double>();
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
    return DevianceSearch(predictor, likelihood, std::move(request)).run();
}

std::optional<Matrix> covarianceAt(const Predictor& predictor, const Likelihood& likelihood,
                                   const Optimum& best, const std::vector<Range>& bounds) {
    std::optional<Predictor::Linear> linear = predictor.slopes(best.x, bounds);
    const std::size_t size = best.x.size();
    const std::size_t points = best.predicted.size();
    if (!linear || points <= size)
        return std::nullopt;
    // A fitted dispersion is too small by the share of the points that the fit uses up.
    const double inflation = likelihood.loss() == Loss::Poisson
                                 ? 1
                                 : static_cast<double>(points) / static_cast<double>(points - size);
    std::vector<double> scale(size);
    for (std::size_t j = 0; j < size; ++j) {
        const double width = bounds[j].high - bounds[j].low;
        scale[j] = std::isfinite(width) ? width / std::sqrt(12) : 100 * std::max(std::abs(best.x[j]), 1e-3);
        for (std::size_t i = 0; i < points; ++i)
            linear->slopes(j, i) *=
                scale[j] / std::sqrt(inflation * likelihood.variance(predictor.comparison.points()[i].match,
                                                                     best.predicted[i], best.dispersion));
    }
    Matrix information = linear->slopes * transposed(linear->slopes);
    for (std::size_t j = 0; j < size; ++j)
        information(j, j) = information(j, j) * (1 + 1e-12) + 1;
    std::optional<Matrix> covariance = inverse(information);
    for (std::size_t i = 0; i < size && covariance; ++i)
        for (std::size_t j = 0; j < size; ++j)
            (*covariance)(i, j) *= scale[i] * scale[j];
    return covariance;
}

} // namespace episiam
