#include "core/tasks/scenarios.h"

#include "core/model/structure.h"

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

} // namespace episiam
