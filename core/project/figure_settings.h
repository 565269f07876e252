#pragma once

#include "core/project/ink.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace episiam {

/// The four corners lie inside the axes.
enum class LegendPlace : std::uint8_t {
    Above,
    Below,
    Right,
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
    None
};

/// What a figure, a curve or an axis's quantity is known by in any language, such as "profile:beta".
/// `names` are the model's, and follow a change of name. `detail` is any other text that tells it apart.
/// Keys that are joined by "/" make a key.
std::string drawingKey(std::string_view kind, const std::vector<std::string>& names = {},
                       std::string_view detail = {});

/// In these three, what has no value is left as the program draws it, and an empty text is not drawn.
struct AxisEdits {
    std::optional<std::string> label;
    std::optional<double> low;
    std::optional<double> high;
    std::optional<bool> logarithmic;

    bool operator==(const AxisEdits&) const = default;
};

struct CurveEdits {
    std::optional<std::string> name;
    std::optional<Ink> ink;

    bool operator==(const CurveEdits&) const = default;
};

/// Words and ranges are kept by the quantity that they were written for, so that they never describe or
/// crop another, and come back with their own.
struct FigureEdits {
    std::map<std::string, std::string> titles; ///< By the quantity of the vertical axis.
    std::map<std::string, AxisEdits> x;
    std::map<std::string, AxisEdits> y;
    std::map<std::string, CurveEdits> curves; ///< By their keys.
    std::optional<LegendPlace> legend;

    bool operator==(const FigureEdits&) const = default;
};

/// How the user wants figures and the report to look. No result depends on it.
struct FigureSettings {
    std::string reportTitle;                       ///< If empty, the model's.
    std::vector<std::string> unreported = {};      ///< The topics of the results that the report leaves out.
    std::map<std::string, FigureEdits> edits = {}; ///< By the figures' keys.

    /// Follows a change of name in the model.
    void rename(const std::string& name, const std::string& newName);

    bool operator==(const FigureSettings&) const = default;
};

} // namespace episiam
