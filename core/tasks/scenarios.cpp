#include "core/tasks/scenarios.h"

#include "core/base/number.h"
#include "core/model/edit.h"
#include "core/model/parser.h"
#include "core/model/structure.h"
#include "core/tasks/detail/fit_request.h"
#include "core/tasks/detail/warnings.h"
#include "core/tasks/overview.h"
#include "core/tasks/time_course.h"
#include "core/text/display.h"

#include <set>

namespace episiam {
namespace {

/// I if the hosts have it, or else the last of their infected compartments.
std::string usualOutputOf(const CompiledModel& model) {
    std::string output = model.model().output(0).name;
    for (const std::size_t i : model.structure().infectedHosts())
        output = output == "I" ? output : model.model().compartments[i].name;
    return output;
}

} // namespace

ScenarioQuestion scenarioQuestionOf(const Project& project, const Model& model, double horizon) {
    const Result<CompiledModel> compiled = CompiledModel::compile(model);
    ScenarioQuestion question{
        compiled ? usualOutputOf(*compiled) : model.output(0).name, {}, horizon, project.solver};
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

/// A value from the start gives way to the model's own changes, which a reader may not expect.
Messages warningsOfShortValues(const Overlay& overlay, const Model& model) {
    std::set<std::string> changed;
    for (const Change& change : model.changes)
        for (const Definition& assignment : change.assignments)
            changed.insert(assignment.name);
    for (const Intervention& item : model.interventions)
        changed.insert(item.assignment.name);
    Messages warnings;
    for (const Parameter& parameter : model.parameters)
        if (overlay.values.contains(parameter.name) && changed.contains(parameter.name))
            warnings.push_back(
                message(
                    "value-gives-way",
                    "“%1” has the scenario's value only until the model itself changes it. To hold it, set it for a period.")
                    .with(parameter.name));
    return warnings;
}

/// As when 50 is typed for 50%, which would make a flow run backwards.
Messages warningsOfRanges(const Overlay& overlay, const Model& model) {
    std::vector<std::pair<std::string, double>> levels(overlay.values.begin(), overlay.values.end());
    const Model changes = parseModel(overlay.statements).model;
    for (const Intervention& item : changes.interventions)
        if (const std::optional<double> value = constantValue(item.assignment.formula))
            levels.emplace_back(item.assignment.name, *value);
    Messages warnings;
    for (const auto& [name, value] : levels) {
        const std::optional<Range> range = model.quantity(name)->range;
        if (range && (value < range->low || value > range->high))
            warnings.push_back(
                message("outside-range",
                        "“%1” is set to %2, outside its range of %3 to %4. The results may mean nothing.")
                    .with(name, value, range->low, range->high));
    }
    return warnings;
}

/// Whether the model has the fit's values, and yet no longer gives the run that was fitted.
bool hasLeftItsFit(const Subject& subject, const Execution& execution) {
    const auto holds = [&](const Estimate& estimate) {
        return detail::holdsEstimate(subject.model, subject.values, estimate);
    };
    if (!std::ranges::all_of(subject.project.fits.back().estimates, holds))
        return false;
    const Result<TimeCourse> course = runTimeCourse(subject.project, subject.model, {}, execution.stop);
    return course && !summarizeRun(subject.project, *course, execution).fitted;
}

std::vector<ScenarioSummary> namedSummaries(const ScenariosResult& result) {
    std::vector<ScenarioSummary> summaries = result.summaries;
    if (result.unnamed)
        summaries.at(*result.unnamed).name = Tr::tr("Now").toStdString();
    return summaries;
}

} // namespace

Findings ScenariosResult::findings() const {
    Findings found = describeScenarios(namedSummaries(*this), question, *question.timeline);
    found.figures.at(0).spans = bars;
    // Its name changes with the language, and the user's edits of its curve must not.
    if (unnamed)
        found.figures[0].curves.at(*unnamed).key = drawingKey("present");
    return found;
}

QJsonObject ScenariosResult::json() const {
    return scenariosToJson(namedSummaries(*this), question, *question.timeline);
}

Figure ScenariosResult::figure() const { return findings().figures.at(0); }

Result<Scenario> laidOver(const Subject& subject, const Overlay& overlay) {
    const Message refusal =
        message("overlay-unsuited", "The scenario “%1” does not suit the model as it now is.")
            .with(overlay.name);
    const Model& model = subject.model.model();
    for (const auto& entry : overlay.values)
        if (model.quantity(entry.first) == nullptr)
            return refusal.followedBy(message("overlay-name", "The model has no “%1”.").with(entry.first));
    Scenario scenario{overlay.name, withValues(subject.project.modelText, model, overlay.values) + '\n' +
                                        overlay.statements};
    if (const Result<Subject> changed = Subject::of({.modelText = scenario.modelText}); !changed)
        return refusal.followedBy(changed.error());
    return scenario;
}

Result<ScenariosResult> runScenarios(const Subject& subject, const ScenariosRequest& request,
                                     const Execution& execution) {
    const Project& project = subject.project;
    ScenarioQuestion question = scenarioQuestionOf(project, subject.model.model(), subject.end());
    question.timeline = subject.timeline();
    if (subject.model.outputNamed(project.scenarioOutput))
        question = question.about(project.scenarioOutput);

    std::vector<Scenario> scenarios = project.scenarios;
    scenarios.push_back(
        {request.presentName.empty() ? Tr::tr("Now").toStdString() : request.presentName, project.modelText});
    for (const Overlay& overlay : project.overlays) {
        Result<Scenario> scenario = laidOver(subject, overlay);
        if (!scenario)
            return scenario.error();
        scenarios.push_back(std::move(*scenario));
    }
    scenarios.insert(scenarios.end(), request.others.begin(), request.others.end());
    Result<std::vector<ScenarioSummary>> summaries = compareScenarios(scenarios, question, execution);
    if (!summaries)
        return summaries.error();
    for (ScenarioSummary& summary : *summaries)
        summary.caveats.insert(summary.caveats.begin(), request.caveats.begin(), request.caveats.end());
    for (std::size_t i = 0; i < scenarios.size() && !project.fits.empty(); ++i)
        warnOfUnfittedValues(summaries->at(i), scenarios[i], project.fits.back());
    if (!question.uncertainty.covariance.empty() && hasLeftItsFit(subject, execution))
        for (ScenarioSummary& summary : *summaries)
            summary.caveats.push_back(message(
                "fit-out-of-date",
                "The model or its data has changed since the last fit, so the intervals may not hold. Fit again, and apply it."));
    for (std::size_t i = 0; i < project.overlays.size(); ++i) {
        Messages& warnings = summaries->at(project.scenarios.size() + 1 + i).warnings;
        detail::append(warnings, warningsOfRanges(project.overlays[i], subject.model.model()));
        detail::append(warnings, warningsOfShortValues(project.overlays[i], subject.model.model()));
    }
    ScenariosResult result{std::move(question), std::move(*summaries)};
    if (request.presentName.empty())
        result.unnamed = project.scenarios.size();
    for (std::size_t i = 0; i < project.overlays.size(); ++i)
        std::ranges::move(barsOf(project, i, subject.model.model(), *result.question.timeline),
                          std::back_inserter(result.bars));
    return result;
}

std::vector<Figure::Span> barsOf(const Project& project, std::size_t overlay, const Model& model,
                                 const Timeline& timeline) {
    // The pinned copies and the model itself take the first colours.
    const Ink ink = paletteInk(project.scenarios.size() + 1 + overlay);
    const auto at = [&](const Moment& moment) {
        return timeline.toAxis(fixedTime(model, moment).value_or(0));
    };
    const Model changes = parseModel(project.overlays.at(overlay).statements).model;
    std::vector<Figure::Span> bars;
    for (const Intervention& item : changes.interventions)
        bars.push_back({{at(item.from), at(item.to)},
                        displaySymbol(item.assignment.name) + " = " + qs(toText(item.assignment.formula)),
                        ink});
    return bars;
}

std::string comparedOutput(const Project& project, const CompiledModel& model) {
    if (model.outputNamed(project.scenarioOutput))
        return project.scenarioOutput;
    return project.plan.limits.empty() ? usualOutputOf(model) : project.plan.limits[0].output;
}

std::string freeScenarioName(const Project& project, const QString& pattern) {
    for (int number = 1;; ++number) {
        std::string name = pattern.arg(number).toStdString();
        if (!indexOf(project.scenarios, name) && !indexOf(project.overlays, name))
            return name;
    }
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
