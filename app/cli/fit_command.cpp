#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/io/fit_output.h"

namespace episiam::cli {
namespace {

void runFit(const Arguments& arguments) {
    Job job(arguments);
    Project& project = job.project;
    job.readData(arguments);
    if (project.matches.empty())
        arguments.require("data");
    if (project.fit.free.empty() || arguments.has("free")) {
        arguments.require("free");
        project.fit.free = arguments.list("free");
    }
    project.fit.method = arguments.choice("method", project.fit.method);

    const Fit result = job.need(fit(job.model, job.comparison(), project.fitOptions()));
    const Model& model = job.model.model();
    if (arguments.has("json"))
        print(toJsonText(fitToJson(project, model, result)));
    else
        print(toPlainText(estimateTable(model, result)) + '\n' + goodnessInWords(result.goodness) + '\n' +
              sentences(result.verdict()) + '\n');
    job.report(result.warnings);
    if (!result.converged())
        throw Failure(result.verdict(), Failure::Computation);
}

} // namespace

Command fitCommand() {
    const Options own{
        {{"to"}, "X", Tr::tr("The last date or time of the data to use.")},
        {{"free"}, "A,B", Tr::tr("The parameters and initial values to fit.")},
        {{"method"},
         "levenberg-marquardt|nelder-mead|bobyqa",
         Tr::tr("How to search. The first is the default.")},
        jsonOption(),
    };
    return {"fit", "MODEL", Tr::tr("Fit parameters and initial values to data."),
            dataOptions() + own + modelOptions(), runFit};
}

} // namespace episiam::cli
