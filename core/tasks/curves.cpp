#include "core/tasks/curves.h"

#include "core/report/curve_output.h"
#include "core/solve/dense_solution.h"
#include "core/text/language.h"

namespace episiam::tasks {

Findings Curves::findings() const {
    Table table{{"t"}, {}, Tr::tr("The model through time")};
    for (const std::string& name : model.model().outputNames())
        table.headings << qs(name);
    if (timeline.start)
        table.headings << "date";
    for (std::size_t i = 0; i < run.times.size(); ++i) {
        Table::Row& row = table.rows.emplace_back(1, run.times[i]);
        row.insert(row.end(), run.values.row(i).begin(), run.values.row(i).end());
        if (timeline.start)
            row.emplace_back(qs(timeline.dateAt(run.times[i]).iso()));
    }
    Findings findings{.tables = {std::move(table)}};
    findings.warn(run.report.warnings);
    return findings;
}

QJsonObject Curves::json() const { return curvesToJson(model.model(), run, timeline); }

QByteArray Curves::csv() const { return curvesToCsv(model.model(), run, timeline); }

Result<Curves> runCurves(const Subject& subject, const Execution& execution) {
    const Result<Schedule> schedule = Schedule::regular(subject.end(), subject.project.step.value_or(1));
    if (!schedule)
        return schedule.error();
    Result<Trajectory> run =
        simulate(subject.model, subject.values, *schedule, subject.project.solver, execution.stop);
    if (!run)
        return run.error();
    return Curves{subject.model, std::move(*run), subject.timeline()};
}

std::optional<double> betterStep(const Subject& subject) {
    const double step = defaultStep(subject.end());
    return step == 1 ? std::nullopt : std::optional(step);
}

Result<Peak> peakOf(const Subject& subject, const std::string& output, const Execution& execution) {
    const Result<std::size_t> column = subject.model.outputNamed(output);
    if (!column)
        return column.error();
    const Result<DenseSolution> run = DenseSolution::solve(subject.model, subject.values, subject.end(),
                                                           subject.project.solver, execution.stop);
    if (!run)
        return run.error();
    const DenseCurve::Point peak = run->output(*column).peak();
    return Peak{peak.time, peak.value};
}

Result<std::vector<double>> predictData(const Subject& subject, const Execution& execution) {
    const Result<Comparison> comparison = subject.comparison();
    if (!comparison)
        return comparison.error();
    return comparison->predict(subject.model, subject.values, subject.project.solver, execution.stop);
}

} // namespace episiam::tasks
