#include "core/infer/fit.h"

#include "core/analysis/reproduction.h"
#include "core/base/number.h"
#include "core/infer/profile.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace episiam {
namespace {

Result<Fit> startingPoint(const CompiledModel& model, const FitOptions& options) {
    if (options.free.empty())
        return message("nothing-free", "Choose at least one parameter to fit.");
    if (options.starts < 1 || options.starts > 10'000)
        return message("whole-number", "Give a whole number from %1 to %2.").with(1, 10'000);
    const Result<Values> values = model.values(options.settings);
    if (!values)
        return values.error();
    Fit result;
    result.loss = options.loss;
    for (const std::string& name : options.free) {
        const Quantity* quantity = model.model().quantity(name);
        if (quantity == nullptr)
            return unknownQuantity(model.model(), name);
        if (indexOf(result.estimates, name))
            return message("free-twice", "“%1” is named twice among the values to fit.").with(name);
        const double present = model.valueOf(name, *values);
        Range bounds = options.unbounded
                           ? Range{-HUGE_VAL, HUGE_VAL}
                           : quantity->range.value_or(Range{present < 0 ? -HUGE_VAL : 0, HUGE_VAL});
        bounds = options.bounds.contains(name) ? options.bounds.at(name) : bounds;
        if (!(bounds.low < bounds.high))
            return message("range-order", "A range must rise, but this one goes from %1 to %2.")
                .with(bounds.low, bounds.high);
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
        if (!first && (options_.starts == 1 || !first.error().computational))
            return first.error();
        std::vector<Optimum> found(options_.starts);
        const double share = options_.intervals ? 0.3 : 1;
        execution.stage(0, share).forEach(
            found.size(), [&](std::size_t start) { found[start] = searchFrom(startAt(start), progress); });
        // A later start must be clearly better to displace an earlier one.
        const Optimum* best = found.data();
        for (const Optimum& other : found) {
            best = other.deviance < best->deviance - 1e-6 ? &other : best;
            fit_.evaluations += other.evaluations;
        }
        if (best->x.empty())
            return first ? cancelled() : first.error();
        adopt(fit_, *best);
        if (execution.stopped()) {
            fit_.end = Fit::End::Cancelled;
            return std::move(fit_);
        }
        if (best->end != SearchEnd::Stalled)
            fit_.end = best->end == SearchEnd::Converged ? Fit::End::Converged : Fit::End::OutOfEvaluations;
        assess(*best);
        if (options_.intervals && fit_.converged())
            addProfiles(fit_, predictor_, likelihood_, *best, execution.stage(share, 1));
        reviewEstimates(*best);
        reviewResiduals();
        return std::move(fit_);
    }

private:
    /// Every other start is spread by factors, since a range such as 0 to 10 says nothing of a rate's size.
    [[nodiscard]] std::vector<double> startAt(std::size_t start) const {
        std::vector<double> x;
        for (const Estimate& estimate : fit_.estimates) {
            const double size = estimate.start != 0 ? std::abs(estimate.start) : 1;
            Range range{std::isfinite(estimate.bounds.low) ? estimate.bounds.low : -size,
                        std::isfinite(estimate.bounds.high) ? estimate.bounds.high : 10 * size};
            const bool byFactors = range.low >= 0 && (options_.logarithmic || start % 2 == 0);
            range.low = byFactors ? std::max(range.low, 1e-6 * range.high) : range.low;
            x.push_back(start == 0 ? estimate.start
                                   : std::clamp(between(range,
                                                        latinHypercube(options_.seed, x.size(), start - 1,
                                                                       options_.starts - 1),
                                                        byFactors),
                                                estimate.bounds.low, estimate.bounds.high));
        }
        return x;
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
        Optimum first = minimizeDeviance(predictor_, likelihood_, request);
        // A value that ran into a bound while the others were far off may do better from its start.
        for (std::size_t i = 0; i < first.x.size(); ++i)
            if (!Estimate{"", first.x[i], start[i], bounds_[i]}.atBound())
                request.start[i] = first.x[i];
        if (first.end != SearchEnd::Converged || request.start == first.x)
            return first;
        Optimum second = minimizeDeviance(predictor_, likelihood_, request);
        first.evaluations = second.evaluations += first.evaluations;
        return second.deviance < first.deviance - 1e-4 ? second : first;
    }

    void assess(const Optimum& best) {
        fit_.aic =
            best.deviance + 2 * static_cast<double>(best.x.size() + (options_.loss == Loss::Poisson ? 0 : 1));
        fit_.covariance = covarianceAt(predictor_, likelihood_, best, bounds_);
        fit_.residuals = likelihood_.residuals(best.predicted, best.dispersion);
        for (double& residual : fit_.residuals)
            residual /= options_.loss == Loss::Squares ? -std::sqrt(best.dispersion) : -1;
        if (const double r0 = reproductionAt(FlowField(predictor_.model), predictor_.settingsAt(best.x));
            std::isfinite(r0))
            fit_.r0 = r0;
    }

    /// What a user should know before trusting the numbers.
    void reviewEstimates(const Optimum& best) {
        Messages& warnings = fit_.warnings;
        static_cast<void>(predictor_.values(best.x, &warnings));
        for (std::size_t i = 0; i < best.x.size(); ++i) {
            const Estimate& estimate = fit_.estimates[i];
            if (estimate.value < 0 && estimate.start >= 0)
                warnings.push_back(
                    message(
                        "negative-estimate",
                        "“%1” came out negative, %2. As a rate or a number of people, that has no meaning.")
                        .with(estimate.name, estimate.value));
            if (estimate.interval && estimate.interval->verdict == Verdict::NotIdentifiable)
                continue;
            if (hasNoEffect(best.x, i))
                warnings.push_back(
                    message("no-effect",
                            "“%1” has no effect on the fitted curve, so the data says nothing about it.")
                        .with(estimate.name));
            else if (estimate.atBound())
                warnings.push_back(message("at-bound", "“%1” ended at a bound of its range, %2.")
                                       .with(estimate.name, estimate.value));
        }
        if (fit_.goodness.points <= best.x.size())
            warnings.push_back(message("too-few-points", "%1 data points cannot test a fit of %2 values.")
                                   .with(fit_.goodness.points, best.x.size()));
        if (fit_.goodness.r2 < 0)
            warnings.push_back(message("worse-than-mean",
                                       "The curve fits worse than a flat line. Try other starting values."));
    }

    void reviewResiduals() {
        const std::vector<Comparison::Point>& points = predictor_.comparison.points();
        const std::vector<double>& r = fit_.residuals;
        const double squares = dot(r, r);
        double neighbours = 0;
        for (std::size_t i = 1; i < r.size(); ++i)
            neighbours += points[i].match == points[i - 1].match ? r[i] * r[i - 1] : 0;
        const auto count = static_cast<double>(r.size());
        if (fit_.goodness.r2 < 1 - 1e-9 && neighbours / squares > 2 / std::sqrt(count))
            fit_.warnings.push_back(
                message(
                    "autocorrelated",
                    "The residuals run in streaks (autocorrelation %1): the model misses some of the data's shape, and intervals are too narrow.")
                    .with(roundToDigits(neighbours / squares, 2)));
        if (options_.loss == Loss::Poisson && squares > 2 * count)
            fit_.warnings.push_back(
                message(
                    "overdispersed",
                    "The counts vary %1 times as much as Poisson counts would, so intervals are too narrow. Use the negative binomial.")
                    .with(roundToDigits(squares / count, 2)));
    }

    [[nodiscard]] bool hasNoEffect(std::vector<double> x, std::size_t i) const {
        const Range bounds = bounds_[i];
        const double size = std::max(std::abs(fit_.estimates[i].start), std::abs(x[i]));
        const double step = 0.1 * (size > 0 ? size : std::min(1.0, bounds.high - bounds.low));
        x[i] = std::clamp(x[i] + (bounds.high - x[i] >= step ? step : -step), bounds.low, bounds.high);
        const Result<std::vector<double>> moved = predictor_.values(x);
        const double noise = 10 * options_.solver.relativeTolerance * largestMagnitude(fit_.predicted);
        return moved && std::ranges::equal(*moved, fit_.predicted,
                                           [&](double a, double b) { return std::abs(a - b) <= noise; });
    }

    const Predictor& predictor_;
    const Likelihood& likelihood_;
    const FitOptions& options_;
    Fit fit_;
    std::vector<Range> bounds_;
    std::mutex mutex_;
    double leastShown_ = HUGE_VAL;
};

} // namespace

bool Estimate::atBound() const {
    const double margin = 1e-7 * std::max(std::abs(value), std::abs(start));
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
