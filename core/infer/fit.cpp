#include "core/infer/fit.h"

#include "core/infer/least_squares.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

Result<Fit> startingPoint(const CompiledModel& model, const FitOptions& options) {
    if (options.free.empty())
        return message("nothing-free", "Choose at least one parameter to fit.");
    const Result<Values> values = model.values(options.settings);
    if (!values)
        return values.error();
    Fit result;
    for (const std::string& name : options.free) {
        const Quantity* quantity = model.model().quantity(name);
        if (quantity == nullptr)
            return unknownQuantity(model.model(), name);
        if (indexOf(result.estimates, name))
            return message("free-twice", "“%1” is named twice among the values to fit.").with(name);
        const double present = model.valueOf(name, *values);
        const Range bounds = quantity->range.value_or(Range{present < 0 ? -HUGE_VAL : 0, HUGE_VAL});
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
    Fitter(const CompiledModel& model, const Comparison& comparison, const FitOptions& options,
           const std::stop_token& stop, Fit start)
        : model_(model), comparison_(comparison), options_(options), stop_(stop), best_(std::move(start)) {}

    Result<Fit> run(const FitProgress& progress) {
        LeastSquaresProblem problem;
        for (const Estimate& estimate : best_.estimates) {
            problem.start.push_back(estimate.start);
            problem.bounds.push_back(estimate.bounds);
        }
        Result<std::vector<double>> first = predict(problem.start);
        if (!first)
            return first.error();
        best_.goodness = comparison_.goodness(*first);
        best_.predicted = std::move(*first);
        problem.interrupted = [&] {
            return stop_.stop_requested() || best_.evaluations >= options_.mostEvaluations;
        };
        problem.residuals = [&](std::span<const double> x) { return residuals(x, progress); };

        SearchEnd end = search(problem);
        // A value that ran into a bound while the others were far off may do better from its start.
        if (end == SearchEnd::Converged && std::ranges::any_of(best_.estimates, &Estimate::atBound)) {
            LeastSquaresProblem retry = problem;
            for (std::size_t i = 0; i < retry.start.size(); ++i)
                if (!best_.estimates[i].atBound())
                    retry.start[i] = best_.estimates[i].value;
            const double before = best_.goodness.sse;
            const SearchEnd retryEnd = search(retry);
            end = best_.goodness.sse < before * (1 - 1e-6) ? retryEnd : end;
        }
        if (stop_.stop_requested())
            best_.end = Fit::End::Cancelled;
        else if (end != SearchEnd::Stalled)
            best_.end = end == SearchEnd::Converged ? Fit::End::Converged : Fit::End::OutOfEvaluations;
        review(problem);
        return std::move(best_);
    }

private:
    [[nodiscard]] SearchEnd search(const LeastSquaresProblem& problem) const {
        if (options_.method == FitOptions::Method::LevenbergMarquardt)
            return levenbergMarquardt(problem);
        return options_.method == FitOptions::Method::NelderMead ? nelderMead(problem) : bobyqa(problem);
    }

    Result<std::vector<double>> predict(std::span<const double> x, Messages* warnings = nullptr) const {
        Settings settings = options_.settings;
        for (std::size_t i = 0; i < x.size(); ++i)
            settings[options_.free[i]] = x[i];
        const Result<Values> values = model_.values(settings);
        if (!values)
            return values.error();
        return comparison_.predict(model_, *values, options_.solver, stop_, warnings);
    }

    std::optional<std::vector<double>> residuals(std::span<const double> x, const FitProgress& progress) {
        ++best_.evaluations;
        const Result<std::vector<double>> predicted = predict(x);
        if (!predicted)
            return std::nullopt;
        std::vector<double> misses = *predicted;
        for (std::size_t i = 0; i < misses.size(); ++i)
            misses[i] -= comparison_.points()[i].sample.value;
        const double sse = dot(misses, misses);
        if (!std::isfinite(sse))
            return std::nullopt;
        if (sse < best_.goodness.sse) {
            for (std::size_t i = 0; i < x.size(); ++i)
                best_.estimates[i].value = x[i];
            best_.predicted = *predicted;
            best_.goodness = comparison_.goodness(*predicted);
            if (progress)
                progress(best_);
        }
        return misses;
    }

    /// Adds what a user should know before trusting the numbers.
    void review(const LeastSquaresProblem& problem) {
        Messages& warnings = best_.warnings;
        std::vector<double> x;
        for (const Estimate& estimate : best_.estimates)
            x.push_back(estimate.value);
        if (!predict(x, &warnings))
            return;
        for (std::size_t i = 0; i < x.size(); ++i) {
            const Estimate& estimate = best_.estimates[i];
            if (hasNoEffect(x, i, problem.typicalSize(i)))
                warnings.push_back(
                    message("no-effect",
                            "“%1” has no effect on the fitted curve, so the data says nothing about it.")
                        .with(estimate.name));
            else if (estimate.atBound())
                warnings.push_back(message("at-bound", "“%1” ended at a bound of its range, %2.")
                                       .with(estimate.name, estimate.value));
        }
        if (best_.goodness.points <= x.size())
            warnings.push_back(message("too-few-points", "%1 data points cannot test a fit of %2 values.")
                                   .with(best_.goodness.points, x.size()));
        if (best_.goodness.r2 < 0)
            warnings.push_back(message("worse-than-mean",
                                       "The curve fits worse than a flat line. Try other starting values."));
    }

    [[nodiscard]] bool hasNoEffect(std::vector<double> x, std::size_t i, double size) const {
        const Range bounds = best_.estimates[i].bounds;
        const double step = 0.1 * std::max(size, std::abs(x[i]));
        x[i] = std::clamp(x[i] + (bounds.high - x[i] > x[i] - bounds.low ? step : -step), bounds.low,
                          bounds.high);
        const Result<std::vector<double>> moved = predict(x);
        const double noise = 10 * options_.solver.relativeTolerance * largestMagnitude(best_.predicted);
        return moved && std::ranges::equal(*moved, best_.predicted,
                                           [&](double a, double b) { return std::abs(a - b) <= noise; });
    }

    const CompiledModel& model_;
    const Comparison& comparison_;
    const FitOptions& options_;
    const std::stop_token& stop_;
    Fit best_;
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
                const std::stop_token& stop, const FitProgress& progress) {
    Result<Fit> start = startingPoint(model, options);
    if (!start)
        return start;
    return Fitter(model, comparison, options, stop, std::move(*start)).run(progress);
}

} // namespace episiam
