#include "core/tasks/planning.h"

#include "core/base/number.h"
#include "core/project/project_file.h"
#include "core/report/plan_output.h"
#include "core/tasks/detail/warnings.h"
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

/// The planner takes a level of zero for doing nothing, which suits a control and seldom a rate.
Messages warningsOfIdleLevels(const Subject& subject, const Plan& plan) {
    Messages warnings;
    for (const Parameter& parameter : subject.model.model().parameters) {
        const double own = subject.model.valueOf(parameter.name, subject.values);
        if (!parameter.control && own != 0 && indexOf(plan.options.inputs, parameter.name))
            warnings.push_back(
                message(
                    "effort-from-zero",
                    "The plan counts effort from zero, but “%1” is %2 with no plan. So this is not the least change, and may be worse than doing nothing. Plan a control that is 0 when nothing is done.")
                    .with(parameter.name, roundToDigits(own, 4)));
    }
    return warnings;
}

Message unusedDrawing() {
    return message(
        "drawing-unused",
        "The plan that was drawn by hand has other times, inputs or ranges, so it is not used. It is kept until you draw again or discard it.");
}

} // namespace

Findings PlanResult::findings() const {
    Findings described = describePlan(view);
    if (found)
        described.remarks << Tr::tr("This plan was drawn by hand.");
    if (drawingUnused)
        described.warn({unusedDrawing()});
    return described;
}

QJsonObject PlanResult::json() const {
    QJsonObject whole = planToJson(view);
    whole["drawn"] = found != nullptr;
    return detail::withWarnings(whole, drawingUnused ? Messages{unusedDrawing()} : Messages());
}

std::string PlanResult::modelText() const { return withMoves(subject.project.modelText, view.plan.moves); }

Project PlanResult::keptIn(Project project) const {
    project.scenarios.push_back(
        {Tr::tr("Plan %1").arg(project.scenarios.size() + 1).toStdString(), modelText()});
    return project;
}

Overlay PlanResult::overlay(std::string name) const {
    return {std::move(name), {}, withMoves({}, view.plan.moves)};
}

DrawnPlan PlanResult::drawing() const {
    const Moves& moves = view.plan.moves;
    return {moves.inputs, moves.times, {moves.levels.cells().begin(), moves.levels.cells().end()}};
}

bool PlanResult::suits(const DrawnPlan& drawn) const {
    const Plan& plan = view.plan;
    if (drawn.inputs != plan.moves.inputs || drawn.times != plan.moves.times ||
        drawn.levels.size() != plan.moves.levels.cells().size())
        return false;
    // The search may leave a level a rounding error outside its range.
    constexpr double slack = 1e-6;
    for (std::size_t i = 0; i < drawn.levels.size(); ++i) {
        const Range range = *plan.options.inputs[i % drawn.inputs.size()].range;
        if (drawn.levels[i] < between(range, -slack) || drawn.levels[i] > between(range, 1 + slack))
            return false;
    }
    return true;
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
    detail::append(plan->warnings, warningsOfIdleLevels(subject, *plan));
    const Result<PlanResult> best = planResultOf(subject, std::move(*plan), execution);
    return best ? runRedrawnPlan(*best, subject, execution) : best;
}

Result<PlanResult> runRedrawnPlan(const PlanResult& plan, const Subject& subject,
                                  const Execution& execution) {
    PlanResult best{subject, plan.found ? *plan.found : plan.view};
    const std::optional<DrawnPlan>& drawn = subject.project.drawnPlan;
    best.drawingUnused = drawn && !best.suits(*drawn);
    if (!drawn || best.drawingUnused)
        return best;
    Matrix levels = best.view.plan.moves.levels;
    for (std::size_t i = 0; i < drawn->levels.size(); ++i)
        levels(i / drawn->inputs.size(), i % drawn->inputs.size()) = drawn->levels[i];
    Result<PlanResult> result = runDrawnPlan(best, std::move(levels), execution);
    if (result)
        result->found = std::make_shared<const PlanView>(std::move(best.view));
    return result;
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
