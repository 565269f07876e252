#pragma once

#include "core/control/plan_view.h"
#include "core/formats/json.h"
#include "core/report/findings.h"
#include "core/report/time_course.h"

namespace episiam {

/// That output with and without the plan. The first limit is a guide that can be dragged.
Figure planFigure(const PlanView& view);
Figure movesFigure(const PlanView& view);
Table movesTable(const PlanView& view);
/// All that is to be said against a plan, with its times in the current language.
Messages planWarnings(const PlanView& view);
Findings describePlan(const PlanView& view);
QJsonObject planToJson(const PlanView& view);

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
