#include "core/tasks/planning.h"

#include "core/project/project_file.h"
#include "core/report/plan_output.h"
#include "core/text/language.h"

namespace episiam::tasks {
namespace {

double planEnd(const Subject& subject) {
    const std::optional<double>& own = subject.project.plan.to;
    return own ? *own : subject.end();
}

Result<PlanResult> planResultOf(const Subject& subject, Plan plan, const Execution& execution) {
    Result<PlanView> view =
        PlanView::of(subject.model, std::move(plan), subject.project.solver, execution.stop);
    if (!view)
        return view.error();
    view->clock = subject.timeline();
    return PlanResult{subject, std::move(*view)};
}

} // namespace

Findings PlanResult::findings() const { return describePlan(view); }

QJsonObject PlanResult::json() const { return planToJson(view); }

std::string PlanResult::modelText() const { return withMoves(subject.project.modelText, view.plan.moves); }

Project PlanResult::keptIn(Project project) const {
    project.scenarios.push_back(
        {Tr::tr("Plan %1").arg(project.scenarios.size() + 1).toStdString(), modelText()});
    return project;
}

Result<QByteArray> PlanResult::toFile(const QString& suffix) const {
    if (suffix == "epi")
        return QByteArray::fromStdString(modelText());
    if (suffix == "episiam")
        return packProject(keptIn(subject.project));
    if (suffix == "json")
        return toJsonText(json());
    return toFileContent({movesTable(view)}, suffix);
}

Result<PlanResult> runPlan(const Subject& subject, const Execution& execution) {
    PlanOptions options = subject.project.plan;
    options.to = planEnd(subject);
    Result<Plan> plan = makePlan(subject.model, options, subject.project.solver, execution);
    if (!plan)
        return plan.error();
    return planResultOf(subject, std::move(*plan), execution);
}

Result<PlanResult> runDrawnPlan(PlanResult plan, Matrix levels, const Execution& execution) {
    const Subject& subject = plan.subject;
    Plan& drawn = plan.view.plan;
    drawn.moves.levels = std::move(levels);
    // What was said of the search does not apply to a plan that is drawn by hand.
    drawn.earliest.reset();
    drawn.linearPrediction = {};
    drawn.converged = true;
    drawn.predictionError = 0;
    Result<PlanOutcome> outcome =
        replay(subject.model, drawn.options, drawn.moves, subject.project.solver, execution.stop);
    if (!outcome)
        return outcome.error();
    drawn.outcome = std::move(*outcome);
    return planResultOf(subject, std::move(drawn), execution);
}

Result<PlanResult> runPlanTrials(PlanResult plan, const Execution& execution) {
    Result<std::vector<PlanTrial>> trials =
        tryPlan(plan.subject.model, plan.view.plan, plan.subject.project.solver, execution);
    if (!trials)
        return trials.error();
    plan.view.trials = std::move(*trials);
    return plan;
}

std::optional<double> timeBetweenMovesFor(const Subject& subject) {
    const double length = planEnd(subject) - subject.project.plan.from;
    if (!(length > 0))
        return std::nullopt;
    return suitableTimeBetweenMoves(subject.model.model().timeUnit, length);
}

} // namespace episiam::tasks
