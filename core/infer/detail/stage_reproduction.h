#pragma once

#include "core/infer/detail/restart.h"

namespace episiam {

/// Corrects the R0 of a restarted stage's fit, and its profile, to that of the original model's disease-free
/// state with the stage's rates. The state at a restart has lost susceptibles, so it gives no R0.
/// `given` holds the settings of the original model.
void takeR0FromFirstState(Fit& fit, const CompiledModel& original, const Settings& given,
                          const ModelStage& stage, const Comparison& comparison, const FitOptions& options,
                          const Execution& execution);

/// R at the stage's own beginning, with the fitted values; or nothing where it is undefined.
std::optional<double> reproductionAtStageStart(const ModelStage& stage, const Fit& fit);

} // namespace episiam
