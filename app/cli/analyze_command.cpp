#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/report/analysis_output.h"

namespace episiam::cli {
namespace {

void runAnalyze(const Arguments& arguments) {
    const Job job(arguments);
    const Model& model = job.model.model();
    const Analysis analysis = job.need(analyze(job.model));
    Findings findings = describeInvasion(analysis);
    if (arguments.has("json")) {
        print(toJsonText(analysisToJson(analysis)));
    } else if (arguments.has("latex")) {
        const QString formula = findings.formulas.empty() ? QString() : toLatex(findings.formulas) + '\n';
        print(toLatex(equationsOf(model), !job.values.isOrdinary()) + '\n' + formula +
              toLatex(parameterTable(job.model, job.values)));
    } else {
        findings.append(describeEquilibria(analysis));
        print(toPlainText(findings));
    }
    job.report(analysis.notes);
}

} // namespace

Command analyzeCommand() {
    return {
        "analyze", "MODEL", Tr::tr("Derive R₀, the equilibria and their stability."),
        Options{jsonOption(),
                {{"latex"}, "", Tr::tr("Print the equations, the R₀ formula and the parameters as LaTeX.")}} +
            modelOptions(),
        runAnalyze};
}

} // namespace episiam::cli
