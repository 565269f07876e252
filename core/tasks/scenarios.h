#pragma once

#include "core/report/plan_output.h"
#include "core/tasks/answer.h"
#include "core/tasks/subject.h"

namespace episiam {

/// About the project's limits, or else one of its hosts' infected compartments; with the uncertainty of its
/// last fit.
ScenarioQuestion scenarioQuestionOf(const Project& project, const Model& model, double horizon);

namespace tasks {

struct ScenariosResult {
    ScenarioQuestion question; ///< With its timeline.
    std::vector<ScenarioSummary> summaries;
    /// The place of the present model, if it was given no name. It is then called "Now" in any language.
    std::optional<std::size_t> unnamed = {};
    std::vector<Figure::Span> bars = {}; ///< Of the overlays.

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    [[nodiscard]] Figure figure() const;
};

/// What a project does not say about a comparison.
struct ScenariosRequest {
    std::string presentName;           ///< For the project's model as it now stands.
    std::vector<Scenario> others = {}; ///< More models, which come after that one.
    Messages caveats = {};             ///< About how they were put together.
};

/// The subject's model with the overlay's changes. Fails, naming the scenario, if they do not suit the model.
Result<Scenario> laidOver(const Subject& subject, const Overlay& overlay);

/// Compares the project's pinned scenarios, its present model, and that model under each overlay.
Result<ScenariosResult> runScenarios(const Subject& subject, const ScenariosRequest& request,
                                     const Execution& execution = {});

/// The periods in which one of the project's overlays changes a parameter, in the colour of its curve.
std::vector<Figure::Span> barsOf(const Project& project, std::size_t overlay, const Model& model,
                                 const Timeline& timeline);

/// The output that the project's scenarios are compared on.
std::string comparedOutput(const Project& project, const CompiledModel& model);

/// The pattern with the first number for %1 that no scenario of the project has.
std::string freeScenarioName(const Project& project, const QString& pattern);

/// Another project's model as a scenario, with the start date that it takes from its data.
Scenario scenarioOf(const Subject& subject, std::string name);

} // namespace tasks
} // namespace episiam
