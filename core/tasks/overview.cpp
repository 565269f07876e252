#include "core/tasks/overview.h"

#include "core/expr/evaluator.h"
#include "core/formats/json.h"
#include "core/model/structure.h"
#include "core/report/fit_output.h"
#include "core/tasks/detail/fit_request.h"
#include "core/tasks/time_course.h"
#include "core/text/language.h"
#include "core/text/vocabulary.h"

namespace episiam::tasks {
namespace {

QString namesInBrief(const Model& model, const std::vector<std::size_t>& compartments) {
    constexpr qsizetype mostNames = 12;
    QStringList names;
    for (const std::size_t i : compartments)
        names << namesInWords(model.compartments[i].name);
    return names.mid(0, mostNames).join(", ") + (names.size() > mostNames ? ", …" : "");
}

/// Rt costs a factorisation at each time, so a large model gets fewer of the plot's times.
std::vector<double> summaryTimes(const TimeCourse& course) {
    constexpr std::size_t largeModel = 40;
    const std::size_t stride = course.model.model().compartments.size() > largeModel ? 16 : 2;
    const std::vector<double>& all = course.outputs[0].times;
    std::vector<double> times;
    for (std::size_t i = 0; i < all.size(); i += stride)
        times.push_back(all[i]);
    if (!all.empty() && times.back() != all.back())
        times.push_back(all.back());
    return times;
}

Matrix flowRates(const TimeCourse& course, const std::vector<double>& times, const SolverOptions& solver,
                 const std::stop_token& stop) {
    const Result<Solution> solution = integrate(course.model, course.values, times, solver, stop);
    if (!solution)
        return {};
    Matrix rates(solution->states.rows(), course.model.model().flows.size());
    for (std::size_t row = 0; row < rates.rows(); ++row)
        Evaluator<>(course.model.asSolved().rates(), solution->parametersAt(times[row]))
            .run(times[row], solution->states.row(row), rates.row(row));
    return rates;
}

bool isNear(double value, double recorded) {
    constexpr double rounding = 1e-4;
    return std::abs(value - recorded) <= rounding * std::max(1.0, std::abs(recorded));
}

/// The run has the fit's values, and follows the same data as well as the fit did.
bool stillHolds(const FitRecord& fit, const TimeCourse& course) {
    const auto holds = [&](const Estimate& estimate) {
        return detail::holdsEstimate(course.model, course.values, estimate);
    };
    return std::ranges::all_of(fit.estimates, holds) && course.goodness &&
           course.goodness->points == fit.points && isNear(course.goodness->r2, fit.r2);
}

bool reproductionReads(const std::string& name, const TimeCourse& course, double r0) {
    constexpr double nudge = 1.01;
    const Result<Values> nudged =
        course.model.values({{name, nudge * course.model.valueOf(name, course.values)}});
    if (!nudged)
        return true;
    const Result<Reproduction> other = reproductionNumber(FlowField(course.model), *nudged);
    return !other || !isNear(other->r0, r0);
}

/// An interval holds only for the run that was fitted. A value that could not be identified stays a doubt
/// for as long as the model has it.
void addWhatTheFitKnows(RunSummary& summary, const FitRecord& fit, const TimeCourse& course) {
    summary.fitted = stillHolds(fit, course);
    if (!summary.reproduction)
        return;
    const double r0 = summary.reproduction->r0;
    if (summary.fitted && fit.r0 && isNear(r0, fit.r0->value))
        summary.r0Interval = fit.r0->interval;
    if (summary.r0Interval)
        return;
    for (const Estimate& estimate : fit.estimates)
        if (estimate.interval && estimate.interval->verdict == Verdict::NotIdentifiable &&
            course.model.model().quantity(estimate.name) != nullptr &&
            detail::holdsEstimate(course.model, course.values, estimate) &&
            reproductionReads(estimate.name, course, r0))
            summary.r0RestsOn.push_back(estimate.name);
}

Messages overviewWarnings(const Overview& overview) {
    Messages warnings = overview.course.report.warnings;
    const Messages& marks = overview.summary.markWarnings;
    warnings.insert(warnings.end(), marks.begin(), marks.end());
    return warnings;
}

QJsonValue outbreakToJson(const Result<Outbreak>& outbreak, const Model& model) {
    if (!outbreak)
        return {};
    QJsonArray infected;
    for (const std::size_t i : outbreak->infected)
        infected.append(qs(model.compartments[i].name));
    return QJsonObject{{"infected", infected},
                       {"peak", toJson(outbreak->peak)},
                       {"peak_time", toJson(outbreak->peakTime)},
                       {"final_size", toJson(outbreak->finalSize)},
                       {"population", toJson(outbreak->population)},
                       {"ended", outbreak->ended},
                       {"still_rising", outbreak->stillRising},
                       {"may_return", outbreak->mayReturn}};
}

} // namespace

RunSummary summarizeRun(const Project& project, const TimeCourse& course, const Execution& execution) {
    const CompiledModel& model = course.model;
    RunSummary summary{
        reproductionNumber(FlowField(model), course.values),
        summarizeOutbreak(model, course.values, course.horizon, project.solver, execution.stop),
        summaryTimes(course)};
    summary.effective =
        effectiveReproduction(model, course.values, summary.times, project.solver, execution.stop);
    summary.flows = flowRates(course, summary.times, project.solver, execution.stop);
    summary.strongestFlow = largestMagnitude(summary.flows.cells());
    if (summary.outbreak) {
        summary.infectedNames = namesInBrief(model.model(), summary.outbreak->infected);
        summary.hostNames = namesInBrief(model.model(), summary.outbreak->hosts);
    }
    summary.atStart = reproductionAtStart(model, course.values);
    summary.markWarnings = model.structure().warnings();
    if (!project.fits.empty())
        addWhatTheFitKnows(summary, project.fits.back(), course);
    return summary;
}

Equilibria equilibriaOfRun(const TimeCourse& course, const Execution& execution) {
    return findEquilibria(FlowField(course.model), course.values, execution.stop);
}

Result<Overview> runOverview(const Subject& subject, const Execution& execution) {
    Result<TimeCourse> course = runTimeCourse(subject.project, subject.model, {}, execution.stop);
    if (!course)
        return course.error();
    if (course->report.failure)
        return course->report.failure->inComputation();
    RunSummary summary = summarizeRun(subject.project, *course, execution);
    Equilibria equilibria = equilibriaOfRun(*course, execution);
    if (execution.stopped())
        return cancelled();
    return Overview{subject.project, std::move(*course), std::move(summary), std::move(equilibria)};
}

std::vector<Table> valueTables(const Project& project, const TimeCourse& course) {
    std::vector<Table> tables;
    if (!project.fits.empty() && stillHolds(project.fits.back(), course))
        tables.push_back(estimateTable(course.model.model(), project.fits.back().estimates));
    tables.push_back(parameterTable(course.model, course.values));
    return tables;
}

Findings Overview::findings() const {
    Table table{{Tr::tr("Quantity"), Tr::tr("Value"), Tr::tr("Meaning")}, {}, Tr::tr("Readouts")};
    for (Readout readout : {reproductionReadout(&summary), effectiveReadout(&summary, course.axis()),
                            peakReadout(&summary, &course), finalSizeReadout(&summary, &course),
                            equilibriaReadout(&equilibria), goodnessReadout(&course)})
        table.rows.push_back(
            {readout.caption,
             readout.note.isEmpty() ? readout.value : readout.value + " (" + readout.note + ')',
             readout.explanation.replace('\n', " · ")});
    Findings findings{.tables = valueTables(project, course), .figures = {timeCourseFigure(project, course)}};
    findings.tables.insert(findings.tables.begin(), std::move(table));
    findings.warn(overviewWarnings(*this));
    return findings;
}

QJsonObject Overview::json() const {
    return {{"r0", summary.reproduction ? toJson(summary.reproduction->r0) : QJsonValue()},
            {"r_at_start", toJson(summary.atStart)},
            {"rt_at_end", summary.effective.empty() ? QJsonValue() : toJson(summary.effective.back())},
            {"outbreak", outbreakToJson(summary.outbreak, course.model.model())},
            {"r2", course.goodness ? toJson(course.goodness->r2) : QJsonValue()},
            {"to", course.horizon},
            {"time_unit", keyword(course.timeline.unit)},
            {"warnings", toJson(overviewWarnings(*this))}};
}

} // namespace episiam::tasks
