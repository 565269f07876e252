#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/tasks/curves.h"
#include "core/tasks/overview.h"

namespace episiam::cli {
namespace {

void runSimulate(const Arguments& arguments) {
    Job job(arguments);
    if (arguments.has("dates") && !job.timeline().start)
        throw Failure(
            message("date-without-start", "A date needs the model to have a “start” date.").in("--dates"));
    job.readEndAndStep(arguments);
    tasks::Curves curves = job.need(tasks::runCurves(job));
    if (!arguments.has("dates"))
        curves.timeline.start.reset();
    writeResultFiles(arguments, presentationOf(curves));
    print(arguments.has("json") ? toJsonText(curves.json()) : curves.csv());
    job.report(curves.run.report);
}

void runSummary(const Arguments& arguments) {
    Job job(arguments);
    job.readData(arguments, "data-to");
    job.readEndAndStep(arguments);
    job.reportData();
    present(arguments, presentationOf(job.need(tasks::runOverview(job))));
}

} // namespace

Command simulateCommand() {
    const Options own{endOption(),
                      stepOption(),
                      {{"dates"}, "", Tr::tr("Add a column of dates.")},
                      jsonOption(),
                      tablesOption()};
    return {"simulate", "MODEL", Tr::tr("Solve a model, and print its compartments and observables as CSV."),
            own + modelOptions(), runSimulate};
}

Command summaryCommand() {
    return {"summary", "MODEL",
            Tr::tr("Give the readouts: R₀, the peak, the final size and the match with the data."),
            Options{endOption(), dataEndOption()} + resultOptions() + dataOptions() + modelOptions(),
            runSummary};
}

} // namespace episiam::cli
