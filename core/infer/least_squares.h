#pragma once

#include "core/model/model.h"
#include "core/numeric/matrix.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace episiam {

/// Minimise the sum of squared residuals within a box.
struct LeastSquaresProblem {
    /// Nothing where the residuals cannot be computed; the search then keeps away.
    std::function<std::optional<std::vector<double>>(std::span<const double>)> residuals;
    /// Optional: the residuals' derivatives, a row for each variable. Where it gives none, differences serve.
    std::function<std::optional<Matrix>(std::span<const double>)> slopes;
    /// Asked before each evaluation. Returning true ends the search.
    std::function<bool()> interrupted;
    std::vector<double> start; ///< Within the bounds, and with residuals.
    std::vector<Range> bounds; ///< May be infinite, or closed to one value to hold a variable still.
    bool logarithmic = false;  ///< Positive variables change by factors, and so never reach zero.
    double tolerance = 1e-9;   ///< The share of the sum below which a gain is none.
    std::vector<double> sizesAtZero = {}; ///< Optional: the size of each variable, in case it starts at zero.

    /// The size of each variable, for steps and tolerances: its start, or failing that a share of its range.
    [[nodiscard]] double typicalSize(std::size_t variable) const;
};

enum class SearchEnd : std::uint8_t { Converged, Stalled, Interrupted };

// The searches return no point. NLopt can end on a NaN and call it success, so the caller keeps the best
// point that `residuals` was asked about. Each needs `residuals`, `interrupted`, and bounds for every
// variable.

/// Gauss-Newton steps with Levenberg-Marquardt damping, updated as by Nielsen (1999). A step that would leave
/// the box is replaced by the least point of the damped quadratic within it.
SearchEnd levenbergMarquardt(const LeastSquaresProblem& problem);

/// NLopt's bounded simplex search, restarted until it gains nothing, since a simplex can collapse early.
SearchEnd nelderMead(const LeastSquaresProblem& problem);

/// NLopt's BOBYQA, which fits a quadratic to the points seen; restarted likewise.
SearchEnd bobyqa(const LeastSquaresProblem& problem);

} // namespace episiam
