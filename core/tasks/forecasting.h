#pragma once

#include "core/report/forecast_output.h"

namespace episiam {

/// The project's first series, unsmoothed and with its unit stated. There must be one.
Result<Series> casesForReproduction(const Project& project, const Model& model, const Period& period);

/// Reads k, P and the removal off a model of one compartment whose rate of change is a parabola, and takes
/// the project's data if those are running totals.
Result<LogisticQuestion> logisticQuestionOf(const Project& project, const CompiledModel& model);

} // namespace episiam
