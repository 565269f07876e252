#pragma once

#include "core/model/compiled_model.h"
#include "core/solve/stepper.h"

#include <span>

namespace episiam {

/// Names the flow that keeps a run from going past this point: one that is not a number here or just
/// ahead, or else the one that has grown largest.
Message diagnoseFailure(const CompiledModel& model, std::span<const double> parameters,
                        const SolutionPoint& point);

/// Names the flow that drains this compartment fastest as it passes zero.
Message diagnoseNegative(const CompiledModel& model, std::span<const double> parameters,
                         std::size_t compartment, double time, std::span<const double> state);

} // namespace episiam
