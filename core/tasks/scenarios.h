#pragma once

#include "core/report/plan_output.h"

namespace episiam {

/// About the project's limits, or else one of its hosts' infected compartments; with the uncertainty of its
/// last fit.
ScenarioQuestion scenarioQuestionOf(const Project& project, const Model& model, double horizon);

} // namespace episiam
