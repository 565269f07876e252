#pragma once

#include <string>

namespace episiam {

/// Words that travel with a model or a data set, and so cannot come from the program's translations.
struct Label {
    std::string text;
    std::string thai; ///< Empty when `text` serves for both languages.

    [[nodiscard]] bool empty() const { return text.empty() && thai.empty(); }
    bool operator==(const Label&) const = default;
};

} // namespace episiam
