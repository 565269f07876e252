#include "core/infer/detail/stage_reproduction.h"

#include "core/analysis/reproduction.h"
#include "core/infer/objective.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// The stage's values, with the compartments as they were when the original began.
Result<Values> valuesAtFirstState(const CompiledModel& original, const Settings& given,
                                  const ModelStage& stage, Settings settings) {
    const std::vector<Compartment>& compartments = original.model().compartments;
    for (std::size_t i = 0; i < compartments.size(); ++i) {
        const std::string& name = compartments[i].name;
        settings.erase(name);
        if (!stage.firstState.empty())
            settings[name] = stage.firstState[i];
        else if (given.contains(name))
            settings[name] = given.at(name);
    }
    const Result<Values> first = original.values(settings);
    Result<Values> values = first ? stage.model.values(settings) : first;
    if (values)
        values->initial = afterOpeningChanges(original, *first).initial;
    return values;
}

/// The profile likelihood of a quantity that is derived from the free values, and is not negative.
class DerivedProfile {
public:
    using Function = std::function<double(std::span<const double>)>;

    DerivedProfile(const Fit& fit, const Predictor& predictor, const Likelihood& likelihood,
                   Function quantity)
        : fit_(fit), predictor_(predictor), likelihood_(likelihood), quantity_(std::move(quantity)),
          bestDeviance_(likelihood.deviance(fit.predicted, fit.dispersion)) {
        for (const Estimate& estimate : fit.estimates) {
            best_.x.push_back(estimate.value);
            bounds_.push_back(estimate.bounds);
        }
        best_.value = quantity_(best_.x);
    }

    /// Nothing if the quantity does not depend on the free values.
    std::optional<Profile> run() {
        const std::vector<double> gradient = gradientOf(quantity_, best_.x, predictor_);
        if (!allFinite(gradient) || largestMagnitude(gradient) == 0 || !(best_.value > 0))
            return std::nullopt;
        const double variance = fit_.covariance ? dot(gradient, *fit_.covariance * gradient) : 0;
        error_ = variance > 0 ? std::min(std::sqrt(variance), best_.value) : best_.value / 10;

        points_ = {best_};
        Profile profile{{}, {}, {{limit(-1), limit(1)}, Verdict::Determined}};
        const Range& range = profile.interval.range;
        // Beside a value that is not identifiable, a wide interval is closed by bounds and not by the data.
        constexpr double widestFactor = 3;
        const bool loose = std::ranges::any_of(fit_.estimates, [](const Estimate& estimate) {
            return estimate.interval && estimate.interval->verdict == Verdict::NotIdentifiable;
        });
        if (range.low == 0 || std::isinf(range.high) || (loose && range.high > widestFactor * range.low))
            profile.interval.verdict = Verdict::NotIdentifiable;
        std::erase_if(points_, [](const Point& point) { return !std::isfinite(point.value + point.rise); });
        std::ranges::sort(points_, {}, &Point::value);
        for (const Point& point : points_) {
            profile.values.push_back(point.value);
            profile.rises.push_back(point.rise);
        }
        return profile;
    }

private:
    struct Point {
        double value = 0;
        double rise = 0;
        std::vector<double> x;
    };

    /// Wherever the pull leaves the quantity, no other fit with that value is better.
    Point pulledTo(double target, const Point& from) {
        constexpr double deviationsPerError = 30;
        constexpr double tolerance = 1e-5;
        const double strength = deviationsPerError *
                                std::sqrt(fit_.loss == Loss::Squares ? fit_.dispersion : 1) /
                                std::min(error_, target);
        SearchRequest request{from.x, bounds_, FitOptions::Method::LevenbergMarquardt, tolerance};
        request.pull = [&](std::span<const double> x) { return strength * (quantity_(x) - target); };
        const Optimum found = minimizeDeviance(predictor_, likelihood_, request);
        return points_.emplace_back(
            Point{found.x.empty() ? target : quantity_(found.x), found.deviance - bestDeviance_, found.x});
    }

    /// Doubles the distance, in factors, until the threshold is passed.
    double limit(int way) {
        constexpr double farthestFactor = 1e5;
        constexpr double shortestStep = 1e-12;
        Point inner = best_;
        double distance = std::max(std::log1p(error_ / best_.value), shortestStep);
        while (distance < std::log(farthestFactor) && !predictor_.stop.stop_requested()) {
            Point outer = pulledTo(best_.value * std::exp(way * distance), inner);
            if (!(outer.rise <= fit_.threshold))
                return crossing(std::move(inner), std::move(outer));
            inner = std::move(outer);
            distance *= 2;
        }
        return way > 0 ? HUGE_VAL : 0;
    }

    /// The square root of the rise is nearly a straight line.
    double crossing(Point inner, Point outer) {
        const auto root = [](const Point& point) { return std::sqrt(std::max(point.rise, 0.0)); };
        const auto between = [&] {
            const double share = (std::sqrt(fit_.threshold) - root(inner)) / (root(outer) - root(inner));
            return std::lerp(inner.value, outer.value, std::isfinite(outer.rise) ? share : 0.5);
        };
        constexpr int refinements = 6;
        for (int i = 0; i < refinements && !predictor_.stop.stop_requested(); ++i) {
            const Point point = pulledTo(between(), inner);
            (point.rise <= fit_.threshold ? inner : outer) = point;
        }
        return between();
    }

    const Fit& fit_;
    const Predictor& predictor_;
    const Likelihood& likelihood_;
    Function quantity_;
    double bestDeviance_;
    Point best_;
    std::vector<Range> bounds_;
    double error_ = 0;
    std::vector<Point> points_;
};

} // namespace

void takeR0FromFirstState(Fit& fit, const CompiledModel& original, const Settings& given,
                          const ModelStage& stage, const Comparison& comparison, const FitOptions& options,
                          const Execution& execution) {
    const FlowField field(stage.model);
    const auto from = [&](const Result<Values>& values) -> Result<Reproduction> {
        return values ? reproductionNumber(field, *values) : values.error();
    };
    const auto under = [&](const Settings& settings) {
        return from(valuesAtFirstState(original, given, stage, settings));
    };

    const Settings fitted = fit.settings(options.settings);
    if (const Result<Reproduction> restarted = from(stage.model.values(fitted)))
        for (const Message& doubt : restarted->diseaseFree.warnings)
            std::erase_if(fit.warnings, [&](const Message& warning) { return warning.is(doubt.code); });
    fit.r0.reset();
    fit.r0Profile.reset();
    const Result<Reproduction> reproduction = under(fitted);
    if (!reproduction)
        return;
    fit.r0 = reproduction->r0;
    std::ranges::copy(reproduction->diseaseFree.warnings, std::back_inserter(fit.warnings));

    const Result<Likelihood> likelihood = Likelihood::create(comparison, options.loss, options.scaleSeries);
    if (fit.profiles.empty() || !likelihood)
        return;
    const Predictor predictor(stage.model, comparison, options, execution.stop);
    fit.r0Profile = DerivedProfile(fit, predictor, *likelihood, [&](std::span<const double> x) {
                        const Result<Reproduction> found = under(predictor.settingsAt(x));
                        return found ? found->r0 : std::nan("");
                    }).run();
}

std::optional<double> reproductionAtStageStart(const ModelStage& stage, const Fit& fit) {
    const Result<Values> values = stage.model.values(fit.settings(stage.settings));
    const double value = values ? reproductionAtStart(stage.model, *values) : std::nan("");
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace episiam
