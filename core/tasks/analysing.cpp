#include "core/tasks/analysing.h"

#include "core/report/analysis_output.h"
#include "core/report/findings_json.h"

namespace episiam::tasks {
namespace {

/// The first of `names` that is not `taken`; or, if there is no other, that one.
std::string firstOther(const std::vector<std::string>& names, const std::string& taken) {
    const auto other = std::ranges::find_if(names, [&](const std::string& name) { return name != taken; });
    return other != names.end() ? *other : taken;
}

Result<Portrait> portraitOf(const Subject& subject, PortraitKind kind, const std::stop_token& stop) {
    const CompiledModel& model = subject.model;
    const PortraitAxes axes = portraitAxes(subject.project, model.model());
    switch (kind) {
    case PortraitKind::Bifurcation:
        return bifurcationDiagram(model, axes.acrossParameter, axes.branchHeight, stop);
    case PortraitKind::Phase:
        return phasePortrait(subject.project, model, axes.acrossCompartment, axes.upCompartment, stop);
    case PortraitKind::ReproductionMap:
        return reproductionMap(model, axes.acrossParameter, axes.upParameter, stop);
    case PortraitKind::Effective: break;
    }
    return reproductionCurve(subject.project, model, stop);
}

} // namespace

Findings AnalysisResult::invasion() const { return describeInvasion(analysis); }

Findings AnalysisResult::equilibria() const { return describeEquilibria(analysis); }

Findings AnalysisResult::findings() const {
    Findings both = invasion();
    both.append(equilibria());
    return both;
}

QJsonObject AnalysisResult::json() const { return analysisToJson(analysis); }

QString AnalysisResult::latex() const {
    const std::vector<Equation> formulas = invasion().formulas;
    return toLatex(equationsOf(analysis.model.model()), !analysis.values.isOrdinary()) + '\n' +
           (formulas.empty() ? QString() : toLatex(formulas) + '\n') +
           toLatex(parameterTable(analysis.model, analysis.values));
}

Result<AnalysisResult> runAnalysis(const Subject& subject, const Execution& execution) {
    Result<Analysis> analysis = analyze(subject.model, execution.stop);
    if (!analysis)
        return analysis.error();
    return AnalysisResult{std::move(*analysis)};
}

Findings PortraitResult::findings() const { return {.figures = {figure()}}; }

QJsonObject PortraitResult::json() const { return figureToJson(figure()); }

Result<PortraitResult> runPortrait(const Subject& subject, PortraitKind kind, const Execution& execution) {
    Result<Portrait> portrait = portraitOf(subject, kind, execution.stop);
    if (!portrait)
        return portrait.error();
    return PortraitResult{std::move(*portrait)};
}

PortraitAxes portraitAxes(const Project& project, const Model& model) {
    PortraitAxes axes = project.axes;
    const std::vector<std::string> parameters = namesOf(model.parameters);
    const std::vector<std::string> compartments = namesOf(model.compartments);
    if (model.quantity(axes.acrossParameter) == nullptr)
        axes.acrossParameter = firstOther(parameters, {});
    if (model.quantity(axes.upParameter) == nullptr)
        axes.upParameter = firstOther(parameters, axes.acrossParameter);
    if (!indexOf(model.compartments, axes.branchHeight))
        axes.branchHeight.clear();
    if (!indexOf(model.compartments, axes.acrossCompartment))
        axes.acrossCompartment = firstOther(compartments, {});
    if (!indexOf(model.compartments, axes.upCompartment)) {
        const std::vector<std::size_t> infected = infectedCompartments(model);
        axes.upCompartment = infected.empty() ? firstOther(compartments, axes.acrossCompartment)
                                              : compartments[infected.back()];
    }
    return axes;
}

} // namespace episiam::tasks
