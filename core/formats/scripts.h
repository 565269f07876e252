#pragma once

#include "core/model/compiled_model.h"

#include <cstdint>
#include <string>

namespace episiam {

enum class ScriptLanguage : std::uint8_t { Python, R };

/// A program for SciPy or deSolve that prints what `episiam-cli simulate` does. It refuses fractional orders.
Result<std::string> toScript(const CompiledModel& model, ScriptLanguage language, double end, double step);

} // namespace episiam
