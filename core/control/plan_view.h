#pragma once

#include "core/control/plan.h"
#include "core/model/timeline.h"

namespace episiam {

/// A plan with all that is needed to show it.
struct PlanView {
    Plan plan;
    CompiledModel model;
    PlanOutcome uncontrolled;
    std::vector<PlanTrial> trials;
    std::optional<Rebound> rebound = {};
    std::optional<Timeline> clock = {}; ///< The project's, which may have its dates from data.

    static Result<PlanView> of(const CompiledModel& model, Plan plan, const SolverOptions& solver,
                               const std::stop_token& stop = {});
    [[nodiscard]] Timeline timeline() const { return clock.value_or(Timeline::of(model.model())); }
    /// The output that the plan is first of all about.
    [[nodiscard]] const Level& aim() const {
        return plan.options.limits.empty() ? plan.options.targets[0] : plan.options.limits[0];
    }
};

} // namespace episiam
