#include "core/control/plan_view.h"

namespace episiam {

Result<PlanView> PlanView::of(const CompiledModel& model, Plan plan, const SolverOptions& solver,
                              const std::stop_token& stop) {
    Result<PlanOutcome> uncontrolled = replay(model, plan.options, {}, solver, stop);
    if (!uncontrolled)
        return uncontrolled.error();
    // A model that cannot be run beyond the plan's end says nothing about that time.
    const Result<std::optional<Rebound>> rebound = reboundAfter(model, plan, solver, stop);
    if (stop.stop_requested())
        return cancelled();
    return PlanView{std::move(plan), model, std::move(*uncontrolled), {}, rebound ? *rebound : std::nullopt};
}

} // namespace episiam
