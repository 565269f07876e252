#pragma once

#include "core/model/compiled_model.h"

#include <string>
#include <string_view>
#include <vector>

// Changes to a model's text that leave its comments and layout as they are. Each takes the model that
// was parsed from that text.

namespace episiam {

struct Replacement {
    Span span;
    std::string text;
};

/// The spans must not overlap. Insertions at one place keep their order.
std::string replaced(std::string_view text, std::vector<Replacement> replacements);

std::string_view sourceOf(std::string_view text, Span span);

/// Writes numbers in place of the formulas of these parameters or initial values.
std::string withValues(std::string_view text, const Model& model, const Settings& values);

} // namespace episiam
