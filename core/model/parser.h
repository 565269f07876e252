#pragma once

#include "core/model/model.h"

#include <string>
#include <string_view>
#include <vector>

namespace episiam {

struct ParsedModel {
    Model model;     ///< Every statement that could be read.
    Messages errors; ///< One for each that could not.
};

/// Reads the model language (docs/language.md). Names are not resolved here: see CompiledModel.
ParsedModel parseModel(std::string_view text);

/// The words that begin a statement.
const std::vector<std::string>& statementWords();

/// The words that may follow a formula. None of them is reserved.
const std::vector<std::string>& attributeWords();

} // namespace episiam
