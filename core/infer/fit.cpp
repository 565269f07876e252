#include "core/infer/fit.h"

#include "core/analysis/reproduction.h"
#include "core/base/detail/repeated_name.h"
#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/infer/detail/wide_search.h"
#include "core/infer/profile.h"
#include "core/model/structure.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace episiam {
namespace {

Range boundsOfFreeValue(const Quantity& quantity, double present, const FitOptions& options) {
    if (const auto given = options.bounds.find(quantity.name); given != options.bounds.end())
        return given->second;
    if (options.unbounded)
        return {-HUGE_VAL, HUGE_VAL};
    return quantity.range.value_or(Range{present < 0 ? -HUGE_VAL : 0, HUGE_VAL});
}

Result<Fit> startingPoint(const CompiledModel& model, const FitOptions& options) {
    if (auto error = options.validate())
        return *error;
    const Result<Values> values = model.values(options.settings);
    if (!values)
        return values.error();
    Fit result;
    result.loss = options.loss;
    for (const std::string& name : options.free) {
        const Quantity* quantity = model.model().quantity(name);
        if (quantity == nullptr)
            return unknownQuantity(model.model(), name);
        const double present = model.valueOf(name, *values);
        const Range bounds = boundsOfFreeValue(*quantity, present, options);
        if (auto error = checkRising(bounds))
            return *error;
        const double start = std::clamp(present, bounds.low, bounds.high);
        if (start != present)
            result.warnings.push_back(
                message("start-outside-range", "“%1” lies outside its range, so the fit starts from %2.")
                    .with(name, start));
        result.estimates.push_back({name, start, start, bounds});
    }
    return result;
}

class Fitter {
public:
    Fitter(const Predictor& predictor, const Likelihood& likelihood, Fit start)
        : predictor_(predictor), likelihood_(likelihood), options_(predictor.options),
          fit_(std::move(start)) {
        for (const Estimate& estimate : fit_.estimates)
            bounds_.push_back(estimate.bounds);
    }

    Result<Fit> run(const Execution& execution, const FitProgress& progress) {
        const Result<std::vector<double>> first = predictor_.values(startAt(0));
        if (!first && !first.error().computational)
            return first.error();

        // The profiles take most of the time, and so most of the progress.
        constexpr double shareBeforeProfiles = 0.3;
        const double share = options_.intervals ? shareBeforeProfiles : 1;
        searchFromEachStart(execution.stage(0, share), progress);
        searchWidely({execution.stop, {}, execution.threads}, progress);
        if (best_.x.empty())
            return first || execution.stopped() ? cancelled() : first.error();
        adopt(fit_, best_);
        if (execution.stopped()) {
            fit_.end = Fit::End::Cancelled;
            return std::move(fit_);
        }

        fit_.end = endOfSearch();
        assess();
        if (options_.intervals && fit_.converged())
            addProfiles(fit_, predictor_, likelihood_, best_, execution.stage(share, 1));
        reviewEstimates();
        reviewResiduals();
        return std::move(fit_);
    }

private:
    // These three are differences in deviance, which has no unit.

    /// Two searches that end at one optimum may differ by this.
    static constexpr double roundingGain = 1e-6;
    /// A gain that is worth giving up a point for.
    static constexpr double realGain = 1e-4;
    /// A value that changes the deviance by less has no influence.
    static constexpr double plateauRise = 0.01;

    /// A value that ends this many times above or below its start did not start at its own order of
    /// magnitude.
    static constexpr double farFactor = 100;

    void searchFromEachStart(const Execution& execution, const FitProgress& progress) {
        std::vector<Optimum> found(options_.starts);
        execution.forEach(found.size(),
                          [&](std::size_t start) { found[start] = searchFrom(startAt(start), progress); });
        for (Optimum& other : found) {
            fit_.evaluations += other.evaluations;
            // A later start must be clearly better to displace an earlier one.
            if (&other == found.data() || other.deviance < best_.deviance - roundingGain)
                best_ = std::move(other);
        }
    }

    /// A good fit in which every value matters costs nothing more here.
    void searchWidely(const Execution& execution, const FitProgress& progress) {
        // Each round may bring one value to its order of magnitude.
        constexpr std::size_t spareRounds = 3;
        const std::size_t mostRounds = spareRounds + bounds_.size();
        detail::WideSearch wide(predictor_, likelihood_, startAt(0), bounds_, execution);
        examineBest();
        for (std::size_t round = 0; round < mostRounds && !execution.stopped(); ++round) {
            if (!doubts_.any() || best_.end == SearchEnd::Interrupted)
                break;
            const std::optional<std::vector<double>> better = wide.improveOn(best_, doubts_);
            Optimum found = better ? searchFrom(*better, progress) : Optimum();
            fit_.evaluations += found.evaluations;
            if (!(found.deviance < best_.deviance))
                break;
            best_ = std::move(found);
            examineBest();
        }
        fit_.evaluations += wide.evaluations();
        if (best_.end == SearchEnd::Converged)
            retryNearStart(progress);
    }

    /// While one value was orders of magnitude out, the others may have been led to a false optimum.
    void retryNearStart(const FitProgress& progress) {
        std::vector<double> x = best_.x;
        bool anyFar = false;
        for (std::size_t i = 0; i < x.size(); ++i) {
            const double start = fit_.estimates[i].start;
            const double factor = x[i] != 0 && start != 0 ? std::abs(x[i] / start) : 1;
            if (factor > farFactor || factor < 1 / farFactor)
                anyFar = anyFar || !doubts_.isWeak(i);
            else
                x[i] = start;
        }
        if (!anyFar || x == best_.x)
            return;
        Optimum found = searchFrom(x, progress);
        fit_.evaluations += found.evaluations;
        if (found.end == SearchEnd::Converged && found.deviance < best_.deviance - realGain) {
            best_ = std::move(found);
            examineBest();
        }
    }

    /// Values can run off together along a ridge, where each alone still has influence. The sign is a value
    /// that has grown far beyond its start, and has a standard error larger still.
    [[nodiscard]] bool hasRunOff(std::size_t i) const {
        const double value = best_.x[i];
        return fit_.covariance && std::abs(value) > farFactor * predictor_.usualSize(i) &&
               (*fit_.covariance)(i, i) > value * value;
    }

    void examineBest() {
        const bool solved = !best_.x.empty() && !predictor_.stop.stop_requested();
        const std::optional<Predictor::Linear> slopes =
            solved ? predictor_.slopes(best_.x, bounds_) : std::nullopt;
        doubts_ = detail::doubtsAbout(best_, slopes, predictor_, likelihood_);
        fit_.covariance =
            slopes ? covarianceAt(predictor_, likelihood_, best_, bounds_, slopes->slopes) : std::nullopt;
        for (std::size_t i = 0; i < best_.x.size(); ++i)
            if (hasRunOff(i))
                doubts_.influence[i] = std::min(doubts_.influence[i], plateauRise);
    }

    [[nodiscard]] Fit::End endOfSearch() const {
        if (best_.end != SearchEnd::Converged)
            return best_.end == SearchEnd::Stalled ? Fit::End::Stalled : Fit::End::OutOfEvaluations;
        // A value that presses on a bound has gone as far as it may.
        const bool flat =
            std::ranges::all_of(doubts_.influence, [](double rise) { return rise < plateauRise; }) &&
            std::ranges::none_of(fit_.estimates, &Estimate::atBound);
        return flat && doubts_.poorFit && !(fit_.goodness.r2 >= 0) ? Fit::End::Plateau : Fit::End::Converged;
    }

    /// The first start is the present values, and the rest fill a Latin hypercube.
    [[nodiscard]] std::vector<double> startAt(std::size_t start) const {
        std::vector<double> x(fit_.estimates.size());
        for (std::size_t i = 0; i < x.size(); ++i)
            x[i] = start == 0 ? fit_.estimates[i].start : drawnStart(start, i);
        return x;
    }

    [[nodiscard]] double drawnStart(std::size_t start, std::size_t i) const {
        // With no upper bound, the starts reach to this many times the value's size.
        constexpr double reachAbove = 10;
        // Starts that are spread by factors cover six orders of magnitude at most.
        constexpr double lowestShare = 1e-6;

        const Estimate& estimate = fit_.estimates[i];
        const Range bounds = estimate.bounds;
        const double size = estimate.start != 0 ? std::abs(estimate.start) : predictor_.usualSize(i);
        Range range{std::isfinite(bounds.low) ? bounds.low : -size,
                    std::isfinite(bounds.high) ? bounds.high : reachAbove * size};

        // Every other start is spread by factors, since a range such as 0 to 10 says nothing of a rate's
        // size.
        const bool byFactors = range.low >= 0 && (options_.logarithmic || start % 2 == 0);
        if (byFactors)
            range.low = std::max(range.low, lowestShare * range.high);
        const double share = latinHypercube(options_.seed, i, start - 1, options_.starts - 1);
        return std::clamp(between(range, share, byFactors), bounds.low, bounds.high);
    }

    void adopt(Fit& fit, const Optimum& point) const {
        for (std::size_t i = 0; i < point.x.size(); ++i)
            fit.estimates[i].value = point.x[i];
        fit.predicted = point.predicted;
        fit.dispersion = point.dispersion;
        fit.goodness = predictor_.comparison.goodness(point.predicted);
    }

    Optimum searchFrom(const std::vector<double>& start, const FitProgress& progress) {
        SearchRequest request{start, bounds_, options_.method};
        if (progress)
            request.improved = [&](const Optimum& point) {
                const double deviance = likelihood_.deviance(point.predicted, point.dispersion);
                const std::lock_guard lock(mutex_);
                if (deviance < leastShown_) {
                    leastShown_ = deviance;
                    Fit shown{.estimates = fit_.estimates};
                    adopt(shown, point);
                    progress(shown);
                }
            };
        Optimum first = searchLocally(request);
        // A value that ran into a bound while the others were far off may do better from its start.
        for (std::size_t i = 0; i < first.x.size(); ++i)
            if (!Estimate{"", first.x[i], start[i], bounds_[i]}.atBound())
                request.start[i] = first.x[i];
        if (first.end != SearchEnd::Converged || request.start == first.x)
            return first;
        // On a plateau the search would only slide back to the bound. The wide search looks beyond it.
        if (drawsSameCurve(request.start, first))
            return first;
        return betterOf(std::move(first), searchLocally(request));
    }

    [[nodiscard]] bool drawsSameCurve(std::span<const double> x, const Optimum& point) const {
        constexpr double negligibleShare = 1e-4;
        const auto agree = [](double a, double b) {
            return std::abs(a - b) <= negligibleShare * std::abs(b);
        };
        const Result<std::vector<double>> predicted = predictor_.values(x);
        // Precise data can tell apart curves that look alike.
        return predicted && std::ranges::equal(*predicted, point.predicted, agree) &&
               std::abs(likelihood_.deviance(*predicted, point.dispersion) - point.deviance) < plateauRise;
    }

    [[nodiscard]] Optimum searchLocally(const SearchRequest& request) const {
        Optimum found = minimizeDeviance(predictor_, likelihood_, request);
        // A search without derivatives cannot tell an optimum from a place where it has stalled.
        if (request.method != FitOptions::Method::LevenbergMarquardt && found.end == SearchEnd::Converged) {
            SearchRequest check = request;
            check.start = found.x;
            check.method = FitOptions::Method::LevenbergMarquardt;
            found = betterOf(std::move(found), minimizeDeviance(predictor_, likelihood_, check));
            // Its long first steps can also carry it out of the start's valley, into a worse one.
            check.start = request.start;
            found = betterOf(std::move(found), minimizeDeviance(predictor_, likelihood_, std::move(check)));
        }
        for (std::size_t i = 0; i < found.x.size(); ++i)
            for (const double bound : {bounds_[i].low, bounds_[i].high})
                settleOnBound(found, i, bound, request.start[i]);
        return found;
    }

    /// The first, unless the second is really better; with the evaluations of both.
    static Optimum betterOf(Optimum first, Optimum second) {
        const std::size_t evaluations = first.evaluations + second.evaluations;
        Optimum better = second.deviance < first.deviance - realGain ? std::move(second) : std::move(first);
        better.evaluations = evaluations;
        return better;
    }

    /// A value that has come nearly all the way to a bound may be heading for it, or may just be tiny. Only
    /// trying the bound tells.
    void settleOnBound(Optimum& point, std::size_t i, double bound, double start) const {
        constexpr double nearShare = 1e-3;
        if (!std::isfinite(bound) || point.x[i] == bound ||
            std::abs(point.x[i] - bound) > nearShare * std::abs(start - bound))
            return;
        std::vector<double> x = point.x;
        x[i] = bound;
        Result<std::vector<double>> predicted = predictor_.values(x);
        const double deviance = predicted ? likelihood_.deviance(*predicted, point.dispersion) : HUGE_VAL;
        if (deviance <= point.deviance + roundingGain) {
            point.x = std::move(x);
            point.predicted = std::move(*predicted);
            point.deviance = deviance;
        }
    }

    void assess() {
        const std::size_t fittedValues = best_.x.size() + (options_.loss == Loss::Poisson ? 0 : 1);
        fit_.aic = best_.deviance + 2 * static_cast<double>(fittedValues);
        fit_.residuals = likelihood_.residuals(best_.predicted, best_.dispersion);
        // The likelihood's residuals are model less data, and under least squares are in the data's units.
        const double deviation = options_.loss == Loss::Squares ? std::sqrt(best_.dispersion) : 1;
        for (double& residual : fit_.residuals)
            residual /= -deviation;

        const Result<Values> values = predictor_.model.values(predictor_.settingsAt(best_.x));
        const Result<Reproduction> reproduction =
            values ? reproductionNumber(FlowField(predictor_.model), *values) : values.error();
        if (!reproduction)
            return;
        fit_.r0 = reproduction->r0;
        for (const Messages* doubts :
             {&predictor_.model.structure().warnings(), &reproduction->diseaseFree.warnings})
            fit_.warnings.insert(fit_.warnings.end(), doubts->begin(), doubts->end());
    }

    /// What a user should know before trusting the numbers.
    void reviewEstimates() {
        Messages& warnings = fit_.warnings;
        static_cast<void>(predictor_.values(best_.x, &warnings));
        for (std::size_t i = 0; i < best_.x.size(); ++i) {
            const Estimate& estimate = fit_.estimates[i];
            if (estimate.value < 0 && estimate.start >= 0)
                warnings.push_back(
                    message(
                        "negative-estimate",
                        "“%1” came out negative, %2. As a rate or a number of people, that has no meaning.")
                        .with(estimate.name, estimate.value));
            if (estimate.interval && estimate.interval->verdict == Verdict::NotIdentifiable)
                continue;
            if (doubts_.isWeak(i) && hasNoEffect(best_.x, i))
                warnings.push_back(
                    message("no-effect",
                            "“%1” has no effect on the fitted curve, so the data says nothing about it.")
                        .with(estimate.name));
            else if (estimate.atBound())
                warnings.push_back(message("at-bound", "“%1” ended at a bound of its range, %2.")
                                       .with(estimate.name, estimate.value));
            else if (hasRunOff(i) || isOnPlateau(i))
                warnings.push_back(
                    message(
                        "on-plateau",
                        "“%1” ended on a plateau, at %2: much larger values fit as well, so the data does not fix it.")
                        .with(estimate.name, estimate.value));
        }
        if (fit_.goodness.points <= best_.x.size())
            warnings.push_back(message("too-few-points", "%1 data points cannot test a fit of %2 values.")
                                   .with(fit_.goodness.points, best_.x.size()));
        if (fit_.goodness.r2 < 0)
            warnings.push_back(message("worse-than-mean",
                                       "The curve fits worse than a flat line. Try other starting values."));
    }

    void reviewResiduals() {
        // The residuals of a fit this good are the solver's error, which is smooth.
        constexpr double exactFit = 1 - 1e-9;
        // The lag-one autocorrelation of independent residuals has a standard error of 1 / sqrt(n).
        constexpr double significantErrors = 2;
        // Poisson residuals have a mean square of 1. At twice that, intervals are 30% too narrow.
        constexpr double overdispersed = 2;
        constexpr int shownDigits = 2;

        const std::vector<Comparison::Point>& points = predictor_.comparison.points();
        const std::vector<double>& r = fit_.residuals;
        const double squares = dot(r, r);
        double neighbours = 0;
        for (std::size_t i = 1; i < r.size(); ++i)
            if (points[i].match == points[i - 1].match)
                neighbours += r[i] * r[i - 1];
        const double autocorrelation = neighbours / squares;
        const auto count = static_cast<double>(r.size());

        if (fit_.goodness.r2 < exactFit && autocorrelation > significantErrors / std::sqrt(count))
            fit_.warnings.push_back(
                message(
                    "autocorrelated",
                    "The residuals run in streaks (autocorrelation %1): the model misses some of the data's shape, and intervals are too narrow.")
                    .with(roundToDigits(autocorrelation, shownDigits)));
        if (options_.loss == Loss::Poisson && squares > overdispersed * count)
            fit_.warnings.push_back(
                message(
                    "overdispersed",
                    "The counts vary %1 times as much as Poisson counts would, so intervals are too narrow. Use the negative binomial.")
                    .with(roundToDigits(squares / count, shownDigits)));
    }

    [[nodiscard]] bool hasNoEffect(std::vector<double> x, std::size_t i) const {
        constexpr double stepShare = 0.1;
        // Two runs of the same curve may differ by so many of the solver's tolerances.
        constexpr double noiseInTolerances = 10;

        const Range bounds = bounds_[i];
        const double size = std::max(std::abs(fit_.estimates[i].start), std::abs(x[i]));
        const double step = stepShare * (size > 0 ? size : predictor_.usualSize(i));
        x[i] = std::clamp(x[i] + (bounds.high - x[i] >= step ? step : -step), bounds.low, bounds.high);
        const Result<std::vector<double>> moved = predictor_.values(x);
        const double noise =
            noiseInTolerances * options_.solver.relativeTolerance * largestMagnitude(fit_.predicted);
        return moved && std::ranges::equal(*moved, fit_.predicted,
                                           [&](double a, double b) { return std::abs(a - b) <= noise; });
    }

    /// A value near zero has little influence too, but the data does keep it from growing.
    [[nodiscard]] bool isOnPlateau(std::size_t i) const {
        constexpr double muchLarger = 1000;
        constexpr double fitsAsWell = 1; // One standard error.
        if (!doubts_.isWeak(i) || best_.x[i] == 0)
            return false;
        std::vector<double> x = best_.x;
        x[i] = std::clamp(muchLarger * x[i], bounds_[i].low, bounds_[i].high);
        if (doubts_.influence[i] >= plateauRise && x[i] != muchLarger * best_.x[i])
            return false;
        const Result<std::vector<double>> moved = predictor_.values(x);
        return moved && likelihood_.deviance(*moved, best_.dispersion) < best_.deviance + fitsAsWell;
    }

    const Predictor& predictor_;
    const Likelihood& likelihood_;
    const FitOptions& options_;
    Fit fit_;
    std::vector<Range> bounds_;
    Optimum best_;
    detail::Doubts doubts_; ///< About the best point.
    std::mutex mutex_;
    double leastShown_ = HUGE_VAL;
};

} // namespace

std::optional<Message> FitOptions::validate() const {
    if (free.empty())
        return message("nothing-free", "Choose at least one parameter to fit.");
    if (const std::optional<std::string> name = detail::repeatedName(free))
        return message("free-twice", "“%1” is named twice among the values to fit.").with(*name);
    // A project keeps the bounds of values that are not being fitted just now.
    for (const auto& [name, range] : bounds)
        if (const auto error = checkRising(range); error && std::ranges::count(free, name) > 0)
            return error->followedBy(message("bounds-of", "Those are the bounds of “%1”.").with(name));
    if (starts < 1 || starts > limits::fitStarts)
        return message("whole-number", "A fit needs from 1 to %1 starts.").with(limits::fitStarts);
    if (mostEvaluations < 1)
        return message("no-evaluations", "A fit must be allowed at least one run of the model.");
    return solver.validate();
}

bool Estimate::atBound() const {
    // The searches place a value no more finely than this.
    constexpr double precision = 1e-7;
    const double margin = precision * std::abs(value);
    return value - bounds.low <= margin || bounds.high - value <= margin;
}

Settings Fit::settings(Settings base) const {
    for (const Estimate& estimate : estimates)
        base[estimate.name] = estimate.value;
    return base;
}

Message Fit::verdict() const {
    switch (end) {
    case End::Converged:
        return message("fit-converged", "Converged after %1 runs of the model.").with(evaluations);
    case End::OutOfEvaluations:
        return message("fit-exhausted", "Did not converge within %1 runs of the model.").with(evaluations);
    case End::Cancelled:
        return message("fit-cancelled", "Cancelled before it converged. These are the best values so far.");
    case End::Plateau:
        return message(
            "fit-plateau",
            "Did not converge: the curve is far from the data, and hardly changes with the values to fit. Try other starting values or ranges.");
    case End::Stalled: break;
    }
    return message("fit-stalled", "Did not converge: the model cannot be solved just beyond these values.");
}

Result<Fit> fit(const CompiledModel& model, const Comparison& comparison, const FitOptions& options,
                const Execution& execution, const FitProgress& progress) {
    Result<Fit> start = startingPoint(model, options);
    const Result<Likelihood> likelihood =
        start ? Likelihood::create(comparison, options.loss, options.scaleSeries) : start.error();
    if (!likelihood)
        return likelihood.error();
    const Predictor predictor(model, comparison, options, execution.stop);
    return Fitter(predictor, *likelihood, std::move(*start)).run(execution, progress);
}

} // namespace episiam
