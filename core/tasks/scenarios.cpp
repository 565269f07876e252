#include "core/tasks/scenarios.h"

#include "core/base/number.h"
#include "core/model/structure.h"
#include "core/tasks/detail/fit_request.h"

namespace episiam {

ScenarioQuestion scenarioQuestionOf(const Project& project, const Model& model, double horizon) {
    ScenarioQuestion question{model.output(0).name, {}, horizon, project.solver};
    if (const Result<CompiledModel> compiled = CompiledModel::compile(model))
        for (const std::size_t i : compiled->structure().infectedHosts())
            question.output = question.output == "I" ? question.output : model.compartments[i].name;
    if (!project.plan.limits.empty()) {
        question.output = project.plan.limits[0].output;
        question.capacity = project.plan.limits[0].value;
        question.otherLimits.assign(project.plan.limits.begin() + 1, project.plan.limits.end());
    }
    question.timeline = Timeline::of(model);
    question.countInterval = project.plan.countInterval.value_or(1);
    if (!project.fits.empty()) {
        question.uncertainty = {namesOf(project.fits.back().estimates), {}, project.fits.back().covariance};
        for (const Estimate& estimate : project.fits.back().estimates)
            question.uncertainty.bounds.push_back(estimate.bounds);
    }
    return question;
}

namespace tasks {
namespace {

/// A fit's error is for the value that it found. It may not suit another.
void warnOfUnfittedValues(ScenarioSummary& summary, const Scenario& scenario, const FitRecord& fit) {
    const auto hasInterval = [](const ScenarioSummary::Value& measure) {
        return measure.interval.has_value();
    };
    if (std::ranges::none_of(summary.measures, hasInterval))
        return;
    const Result<Subject> own = Subject::of({.modelText = scenario.modelText});
    if (!own)
        return;
    for (const Estimate& estimate : fit.estimates)
        if (!detail::holdsEstimate(own->model, own->values, estimate))
            summary.warnings.push_back(
                message(
                    "not-at-estimate",
                    "“%1” is not at its fitted value, %2. The intervals shift it by the fit's error all the same, within its bounds, and so may mislead.")
                    .with(estimate.name, roundToDigits(estimate.value, 4)));
}

} // namespace

Findings ScenariosResult::findings() const {
    return describeScenarios(summaries, question, *question.timeline);
}

QJsonObject ScenariosResult::json() const { return scenariosToJson(summaries, question, *question.timeline); }

Figure ScenariosResult::figure() const { return scenarioFigure(summaries, question, *question.timeline); }

Result<ScenariosResult> runScenarios(const Subject& subject, const ScenariosRequest& request,
                                     const Execution& execution) {
    const Project& project = subject.project;
    ScenarioQuestion question = scenarioQuestionOf(project, subject.model.model(), subject.end());
    question.timeline = subject.timeline();
    if (subject.model.outputNamed(project.scenarioOutput))
        question = question.about(project.scenarioOutput);

    std::vector<Scenario> scenarios = project.scenarios;
    scenarios.push_back({request.presentName, project.modelText});
    scenarios.insert(scenarios.end(), request.others.begin(), request.others.end());
    Result<std::vector<ScenarioSummary>> summaries = compareScenarios(scenarios, question, execution);
    if (!summaries)
        return summaries.error();
    for (ScenarioSummary& summary : *summaries)
        summary.caveats.insert(summary.caveats.begin(), request.caveats.begin(), request.caveats.end());
    for (std::size_t i = 0; i < scenarios.size() && !project.fits.empty(); ++i)
        warnOfUnfittedValues(summaries->at(i), scenarios[i], project.fits.back());
    return ScenariosResult{std::move(question), std::move(*summaries)};
}

Scenario scenarioOf(const Subject& subject, std::string name) {
    Scenario scenario{std::move(name), subject.project.modelText};
    const std::optional<Date> start = subject.timeline().start;
    if (start && !subject.model.model().start)
        scenario.modelText += "\nstart " + start->iso() + '\n';
    return scenario;
}

} // namespace tasks
} // namespace episiam
