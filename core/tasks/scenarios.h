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

/// Compares the project's pinned scenarios with its present model.
Result<ScenariosResult> runScenarios(const Subject& subject, const ScenariosRequest& request,
                                     const Execution& execution = {});

/// Another project's model as a scenario, with the start date that it takes from its data.
Scenario scenarioOf(const Subject& subject, std::string name);

} // namespace tasks
} // namespace episiam
