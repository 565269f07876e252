#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/tasks/analysing.h"

namespace episiam::cli {
namespace {

void runAnalyze(const Arguments& arguments) {
    const Job job(arguments);
    const tasks::AnalysisResult result = job.need(tasks::runAnalysis(job));
    writeResultFiles(arguments, presentationOf(result));
    if (arguments.has("json"))
        print(toJsonText(result.json()));
    else
        print(arguments.has("latex") ? result.latex() : toPlainText(result.findings()));
    job.report(result.analysis.notes);
}

} // namespace

Command analyzeCommand() {
    const Options own{
        {{"latex"}, "", Tr::tr("Print the equations, the R₀ formula and the parameters as LaTeX.")}};
    return {"analyze", "MODEL", Tr::tr("Derive R₀, the equilibria and their stability."),
            own + resultOptions() + modelOptions(), runAnalyze};
}

} // namespace episiam::cli
