#pragma once

#include "core/model/compiled_model.h"

namespace episiam {

/// The model's values; or why neither SBML nor a script can hold the model.
Result<Values> exportableValues(const CompiledModel& model);

} // namespace episiam
