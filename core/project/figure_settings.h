#pragma once

#include <string>

namespace episiam {

/// How the user wants figures and the report to look. No result depends on it.
struct FigureSettings {
    std::string reportTitle; ///< If empty, the model's.

    bool operator==(const FigureSettings&) const = default;
};

} // namespace episiam
