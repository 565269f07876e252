#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/analysis/reproduction.h"
#include "core/io/display.h"

namespace episiam::cli {
namespace {

void runAnalyze(const Arguments& arguments) {
    const Job job(arguments);
    const Reproduction result = job.need(reproductionNumber(FlowField(job.model), job.values));
    job.report(result.notes);
    if (arguments.has("json"))
        print(toJsonText({{"r0", result.r0},
                          {"disease_free_state",
                           namedValues(namesOf(job.model.model().compartments), result.diseaseFree.state)}}));
    else
        print("R₀ = " + displayNumber(result.r0, 6) + '\n');
}

} // namespace

Command analyzeCommand() {
    return {"analyze", "MODEL", Tr::tr("Derive R₀, the equilibria and their stability."),
            Options{jsonOption()} + modelOptions(), runAnalyze};
}

} // namespace episiam::cli
