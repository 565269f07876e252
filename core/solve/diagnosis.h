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

/// Names a flow that moves less out of this empty compartment than its formula says, if there is one.
std::optional<Message> diagnoseCutFlow(const CompiledModel& asWritten, const CompiledModel& limited,
                                       std::span<const double> parameters, std::size_t compartment,
                                       const SolutionPoint& point);

} // namespace episiam
