#include "core/solve/solver_options.h"

#include <cmath>

namespace episiam {

std::optional<Message> SolverOptions::validate() const {
    constexpr double tightest = 1e-14;
    constexpr double loosest = 0.1;
    if (!(relativeTolerance >= tightest && relativeTolerance <= loosest))
        return message("relative-tolerance", "The relative tolerance must lie between %1 and %2.")
            .with(tightest, loosest);
    if (absoluteTolerance && !(*absoluteTolerance > 0 && std::isfinite(*absoluteTolerance)))
        return message("absolute-tolerance", "The absolute tolerance must be above 0.");
    if (fractionalStep && !(*fractionalStep > 0 && std::isfinite(*fractionalStep)))
        return message("step-range", "The step must be above 0.");
    return std::nullopt;
}

} // namespace episiam
