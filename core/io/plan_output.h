#pragma once

#include "core/io/findings.h"
#include "core/io/json.h"
#include "core/io/time_course.h"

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

/// That output with and without the plan. The first limit is a guide that can be dragged.
Figure planFigure(const PlanView& view);
Figure movesFigure(const PlanView& view);
Table movesTable(const PlanView& view);
/// All that is to be said against a plan, with its times in the current language.
Messages planWarnings(const PlanView& view);
Findings describePlan(const PlanView& view);
QJsonObject planToJson(const PlanView& view);

/// About the project's limits, or else one of its hosts' infected compartments; with the uncertainty of its
/// last fit.
ScenarioQuestion scenarioQuestionOf(const Project& project, const Model& model, double horizon);
Figure scenarioFigure(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                      const Timeline& timeline);
Findings describeScenarios(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                           const Timeline& timeline);
Messages scenarioWarnings(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                          const Timeline& timeline);
QJsonObject scenariosToJson(const std::vector<ScenarioSummary>& summaries);
/// The same, with the period, every limit and the warnings.
QJsonObject scenariosToJson(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                            const Timeline& timeline);

} // namespace episiam
