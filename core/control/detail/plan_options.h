#pragma once

#include "core/control/plan.h"

namespace episiam::detail {

/// All of PlanOptions::validate() but the need for an aim, which a replay can do without.
std::optional<Message> checkPlanSettings(const PlanOptions& options);

/// Refuses a level that is NaN or infinite.
std::optional<Message> checkLevel(const Level& level);

/// The options with their defaults filled in, or what is wrong with them.
Result<PlanOptions> completedOptions(const CompiledModel& model, PlanOptions options);

/// Where a plan would not do what its options seem to ask: an input that reaches nothing or that the model
/// sets too, a count's interval that is longer than the plan, and the like. `completed` comes from `asked`.
Messages reviewPlanOptions(const CompiledModel& model, const PlanOptions& asked,
                           const PlanOptions& completed);

} // namespace episiam::detail
