#include "core/infer/bands.h"

#include "core/base/check.h"
#include "core/infer/objective.h"
#include "core/numeric/distributions.h"

#include <algorithm>
#include <cmath>

namespace episiam {

Result<std::vector<Prediction>> predictionBands(const CompiledModel& model, const Comparison& fitted,
                                                const Comparison& wanted, const FitOptions& options,
                                                const Fit& fit, const std::stop_token& stop) {
    if (auto error = options.validate())
        return *error;
    EPISIAM_CHECK(namesOf(fit.estimates) == options.free);
    std::vector<double> x;
    std::vector<Range> bounds;
    for (const Estimate& estimate : fit.estimates) {
        x.push_back(estimate.value);
        bounds.push_back(estimate.bounds);
    }
    const Predictor predictor(model, wanted, options, stop);
    const Result<Likelihood> likelihood = Likelihood::create(fitted, options.loss, options.scaleSeries);
    const auto linear = fit.covariance && likelihood ? predictor.slopes(x, bounds) : std::nullopt;
    if (!linear)
        return stop.stop_requested()
                   ? cancelled()
                   : message("no-bands", "There are too few points, or too poor a fit, to give bands.")
                         .inComputation();

    const auto points = static_cast<double>(fitted.points().size());
    const double degrees = points - static_cast<double>(x.size());
    const double reach =
        options.loss == Loss::Poisson ? normalQuantile(0.975) : studentQuantile(0.975, degrees);
    const double widening = reach / normalQuantile(0.975);
    const double noiseWidening = widening * widening * points / degrees;
    const double dispersion =
        options.loss == Loss::Squares ? fit.dispersion * noiseWidening : fit.dispersion / noiseWidening;
    const bool positive = std::ranges::all_of(
        fitted.points(), [](const Comparison::Point& point) { return point.sample.value >= 0; });
    std::vector<Prediction> bands;
    std::vector<double> draws(1000);
    for (const Comparison::Point& point : wanted.points()) {
        const double value = linear->values[bands.size()];
        const std::vector<double> gradient = linear->slopes.column(bands.size());
        const double error = std::sqrt(std::max(0.0, dot(gradient, *fit.covariance * gradient)));
        // Errors in growth compound, so a positive curve varies by factors.
        const auto shifted = [&](double deviations) {
            return value > 0
                       ? value * std::exp(deviations * std::sqrt(std::log1p(std::pow(error / value, 2))))
                       : value + deviations * error;
        };
        // The same draws at every point keep the bands smooth.
        for (std::size_t i = 0; i < draws.size(); ++i) {
            Random random(options.seed, i);
            const double curve = shifted(widening * random.normal());
            draws[i] = std::max(positive ? 0.0 : std::numeric_limits<double>::lowest(),
                                likelihood->draw(random, point.match, curve, dispersion));
        }
        std::ranges::sort(draws);
        Prediction& prediction = bands.emplace_back(
            Prediction{point.match, point.sample, value, {shifted(-reach), shifted(reach)}});
        std::ranges::transform(Prediction::levels, prediction.quantiles.begin(),
                               [&](double level) { return quantile(draws, level); });
    }
    return bands;
}

} // namespace episiam
