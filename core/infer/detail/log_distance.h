#pragma once

#include "core/infer/objective.h"

namespace episiam::detail {

/// How far predictions are from the data by factors. Under any loss, a curve a thousand times too low is
/// barely better than one a million times too low; by this measure it is much better, so it can be followed
/// from far away. The inverse hyperbolic sine stands in for the logarithm, to allow zero and negative values.
class LogDistance {
public:
    /// The predictor must outlive it.
    explicit LogDistance(const Predictor& predictor);

    [[nodiscard]] std::vector<double> residuals(std::span<const double> predicted) const;
    /// A rough local search for the least distance. The start must be solvable.
    [[nodiscard]] std::vector<double> descend(const std::vector<double>& start,
                                              const std::vector<Range>& bounds, std::size_t mostEvaluations,
                                              std::size_t& evaluations) const;

private:
    const Predictor& predictor_;
    std::vector<double> units_; ///< For each point, the size below which the scale is linear.
};

} // namespace episiam::detail
