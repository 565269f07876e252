#include "core/tasks/linearizing.h"

#include "core/project/project_file.h"
#include "core/report/plan_output.h"
#include "core/text/display.h"

#include <cmath>

namespace episiam::tasks {
namespace {

Table matrixTable(const QString& title, const Matrix& matrix, const std::vector<std::string>& rows,
                  const std::vector<std::string>& columns) {
    Table table{{""}, {}, title, true};
    for (const std::string& name : columns)
        table.headings << qs(name);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        Table::Row& row = table.rows.emplace_back(1, qs(rows[i]));
        row.insert(row.end(), matrix.row(i).begin(), matrix.row(i).end());
    }
    return table;
}

QJsonArray matrixRowsToJson(const Matrix& matrix) {
    QJsonArray rows;
    for (std::size_t i = 0; i < matrix.rows(); ++i)
        rows.append(toJson(std::vector<double>(matrix.row(i).begin(), matrix.row(i).end())));
    return rows;
}

} // namespace

std::vector<Table> LinearControlResult::matrices() const {
    const Model& model = subject.model.model();
    const std::vector<std::string> states = namesOf(model.compartments);
    const std::vector<std::string>& inputs = control.onLinear.moves.inputs;
    const QString step = displayDuration(control.onLinear.options.every, model.timeUnit);
    return {matrixTable("A", control.a, states, states), matrixTable("B", control.b, states, inputs),
            matrixTable("A_d, " + step, control.discrete.a, states, states),
            matrixTable("B_d, " + step, control.discrete.b, states, inputs)};
}

Findings LinearControlResult::findings() const {
    Findings found = describePlan(feedback);
    found.remarks.prepend(Tr::tr("The linear controller is given the full model's state before each move."));
    const std::string& steered = control.onLinear.options.targets[0].output;
    const double last = control.onLinear.linearPrediction.column(0).back();
    found.remarks << Tr::tr("Steering its own linear model, it ends with %1 at %2.")
                         .arg(qs(steered), displayNumber(last));
    for (const Level& limit : control.onLinear.options.limits)
        if (limit.output == steered && last - limit.value > limitAllowance * std::abs(limit.value))
            found.remarks
                << Tr::tr(
                       "That is over the limit of %1. Linear MPC steers for a limit as a target, and may pass it.")
                       .arg(displayNumber(limit.value));
    found.append({.tables = matrices()});
    return found;
}

QJsonObject LinearControlResult::json() const {
    QJsonObject result = planToJson(feedback);
    result["linear"] = QJsonObject{{"states", toJson(namesOf(subject.model.model().compartments))},
                                   {"inputs", toJson(control.onLinear.moves.inputs)},
                                   {"equilibrium", toJson(control.rest)},
                                   {"equilibrium_inputs", toJson(control.restLevels)},
                                   {"a", matrixRowsToJson(control.a)},
                                   {"b", matrixRowsToJson(control.b)},
                                   {"a_d", matrixRowsToJson(control.discrete.a)},
                                   {"b_d", matrixRowsToJson(control.discrete.b)},
                                   {"moves", matrixRowsToJson(control.onLinear.moves.levels)},
                                   {"targets", matrixRowsToJson(control.onLinear.linearPrediction)}};
    return result;
}

std::string LinearControlResult::linearText() const {
    const Timeline clock = subject.timeline();
    const double from = control.onLinear.options.from;
    // A model can start only on a whole day.
    constexpr double rounding = 1e-9;
    const bool dated = clock.start && std::abs(std::remainder(clock.toAxis(from), 1)) < rounding;
    return linearModelText(subject.model.model(), control,
                           dated ? std::optional(Date::containing(std::round(clock.toAxis(from))))
                                 : std::nullopt);
}

std::string LinearControlResult::feedbackText() const {
    return withMoves(subject.project.modelText, control.withFeedback.moves);
}

Result<QByteArray> LinearControlResult::toFile(const QString& suffix) const {
    if (suffix == "epi")
        return QByteArray::fromStdString(linearText());
    if (suffix == "json")
        return toJsonText(json());
    if (suffix != "episiam")
        return toFileContent(matrices(), suffix);
    Project project = subject.project;
    // An undated scenario would be taken to begin at the project's t = 0.
    if (subject.timeline().start || control.onLinear.options.from == 0)
        project.scenarios.push_back({Tr::tr("Linear model").toStdString(), linearText()});
    project.scenarios.push_back({Tr::tr("With feedback").toStdString(), feedbackText()});
    return packProject(project);
}

Result<LinearControlResult> runLinearControl(const Subject& subject, const Execution& execution) {
    PlanOptions options = subject.project.plan;
    options.to = options.to.value_or(subject.end());
    Result<LinearControl> control =
        controlLinearly(subject.model, options, subject.project.solver, execution);
    if (!control)
        return control.error();
    Result<PlanView> view =
        PlanView::of(subject.model, control->withFeedback, subject.project.solver, execution.stop);
    if (!view)
        return view.error();
    view->clock = subject.timeline();
    return LinearControlResult{subject, std::move(*control), std::move(*view)};
}

} // namespace episiam::tasks
