#pragma once

#include "core/solve/integrate.h"

namespace episiam::detail {

/// A time within each pulse, smooth or switched, that a solver could miss if it went from one of `times` to
/// the next in one step. The solution is the model's at those times.
std::vector<double> briefPulses(const CompiledModel& model, const Solution& solution,
                                std::span<const double> times);

} // namespace episiam::detail
