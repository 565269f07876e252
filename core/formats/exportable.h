#pragma once

#include "core/model/compiled_model.h"

namespace episiam {

/// The model's values; or an error if it has a fractional order, which neither SBML nor a script can hold.
Result<Values> ordinaryValues(const CompiledModel& model);

/// The same, and an error too for `during`, which SBML cannot hold.
Result<Values> exportableValues(const CompiledModel& model);

} // namespace episiam
