#pragma once

#include "core/model/compiled_model.h"

#include <cstdint>
#include <string>

namespace episiam {

/// What a species' column and box hold. By default it is whichever its initial value was given as.
enum class SpeciesUnit : std::uint8_t { AsGiven, Amount, Concentration };

bool looksLikeXml(std::string_view text);

/// SBML Level 2 or 3 as model text. Anything that would change the result, and that the model language
/// cannot say, is refused by name.
Result<std::string> importSbml(const std::string& xml, Messages& notes,
                               SpeciesUnit unit = SpeciesUnit::AsGiven);

/// SBML Level 3 Version 1. What SBML has no place for (ranges, labels, the infected marks, counts over an
/// interval) goes into annotations, which importSbml() reads back.
Result<std::string> exportSbml(const CompiledModel& model, Messages& notes);

} // namespace episiam
