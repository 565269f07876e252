#pragma once

#include "core/model/model.h"
#include "core/numeric/matrix.h"
#include "core/project/figure_settings.h"
#include "core/project/ink.h"

#include <QString>
#include <QStringList>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace episiam {

/// A plot as plain data. Qt Charts draws it on screen, and QPainter draws it to files. All text is plain.
struct Figure {
    struct Axis {
        QString title;
        bool dates = false; ///< Values are days since 1970-01-01.
        bool logarithmic = false;
        std::optional<Range> range; ///< Otherwise it fits the curves.
        QStringList categories;     ///< Names for the values 0, 1, 2 and so on.
        /// Ends that the user chose, in place of those of the range or the curves.
        std::optional<double> low = {};
        std::optional<double> high = {};
        std::string quantity =
            {}; ///< What it measures, if the figure's key leaves that open: see drawingKey().
    };

    struct Curve {
        enum class Style : std::uint8_t {
            Line,
            Dashed,
            Steps, ///< Each y holds until the next x.
            Points,
            OpenPoints,
            Band,    ///< Between `base` and y.
            Columns, ///< From zero to y.
            Bars,    ///< Lying down, from `base` (or zero) to x.
        };

        QString name; ///< For the legend. A curve with no name is left out of it.
        Style style = Style::Line;
        Ink ink = plainInk;
        std::vector<double> x;
        std::vector<double> y; ///< NaN breaks a line.
        std::vector<double> base;
        bool faint = false;  ///< Context, which the axes need not fit.
        bool framed = false; ///< The vertical axis fits it even so.
        bool arrows = false; ///< Heads along a line show the order of its points.
        /// See drawingKey(). One whose name is a fixed phrase may go without, and is then known by its look.
        std::string key = {};

        void add(double atX, double atY);
    };

    /// A line across the whole plot.
    struct Guide {
        bool vertical = true;
        double value = 0;
        QString label;
        int handle = -1; ///< From 0 up, it can be dragged on screen and is known by this number.
    };

    /// A labelled bar over a period of the x axis, which is shaded. Either end may be infinite.
    struct Span {
        Range x;
        QString label;
        Ink ink = plainInk;
        int handle = -1; ///< From 0 up, it can be dragged on screen and is known by this number.
        bool chosen = false;
    };

    /// Values over the two axes' ranges, with a row for each y.
    struct HeatMap {
        Matrix values;
        QString title;
        double neutral = 0; ///< The value at which the colour turns from cool to warm.
    };

    QString title;
    QString credit;
    Axis x;
    Axis y;
    std::vector<Curve> curves;
    std::vector<Guide> guides;
    std::optional<HeatMap> heatMap;
    std::vector<Span> spans = {};
    LegendPlace legend = LegendPlace::Above;
    std::string key = {}; ///< What the user's edits of it are kept under: see drawingKey().

    Curve& add(QString name, Curve::Style style, Ink ink, std::vector<double> xs = {},
               std::vector<double> ys = {});
};

/// A curve's value at x, by straight lines between its points, whose x must rise; NaN outside them.
double interpolated(const std::vector<double>& xs, const std::vector<double>& ys, double x);

} // namespace episiam
