#pragma once

#include "core/infer/fit.h"

#include <array>

namespace episiam {

/// What is expected at one point.
struct Prediction {
    /// The median, and the ends of the central 50%, 80% and 95% intervals.
    static constexpr std::array levels{0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975};

    std::size_t match = 0;
    Sample sample{}; ///< Its value is NaN where nothing was observed.
    double value = 0;
    Range confidence{};                            ///< Of the curve, at 95%.
    std::array<double, levels.size()> quantiles{}; ///< Of an observation.
};

/// A fit's bands at the points of `wanted`, which may go past those that were fitted. The curve's
/// uncertainty comes from the fit's covariance, to first order; an observation adds the loss's noise.
/// The options must be those that gave the fit. Fails if it has no covariance.
Result<std::vector<Prediction>> predictionBands(const CompiledModel& model, const Comparison& fitted,
                                                const Comparison& wanted, const FitOptions& options,
                                                const Fit& fit, const std::stop_token& stop = {});

} // namespace episiam
