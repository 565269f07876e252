#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/report/curve_output.h"

namespace episiam::cli {
namespace {

void runSimulate(const Arguments& arguments) {
    const Job job(arguments);
    const Model& model = job.model.model();
    const Timeline timeline =
        arguments.has("dates") ? job.project.timeline(job.model) : Timeline{std::nullopt, model.timeUnit};
    if (arguments.has("dates") && !timeline.start)
        throw Failure(
            message("date-without-start", "A date needs the model to have a “start” date.").in("--dates"));
    const Schedule schedule =
        must(Schedule::regular(job.horizon(arguments), arguments.number("step").value_or(1)));
    const Trajectory run = job.need(simulate(job.model, job.values, schedule, job.project.solver));
    print(arguments.has("json") ? toJsonText(curvesToJson(model, run, timeline))
                                : curvesToCsv(model, run, timeline));
    job.report(run.report);
}

} // namespace

Command simulateCommand() {
    const Options own{
        {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
        {{"step"}, "H", Tr::tr("The time between rows (1). A count covers the step that ends at its row.")},
        {{"dates"}, "", Tr::tr("Add a column of dates.")},
        jsonOption(),
    };
    return {"simulate", "MODEL", Tr::tr("Solve a model, and print its compartments and observables as CSV."),
            own + modelOptions(), runSimulate};
}

} // namespace episiam::cli
