#pragma once

#include "core/report/figure.h"
#include "core/text/display.h"

#include <QRectF>

#include <vector>

namespace episiam {

/// The stretch of values that an axis shows.
struct Scale {
    Range range;
    bool logarithmic = false;

    /// 0 at the low end and 1 at the high end. NaN for what a logarithmic axis cannot show.
    [[nodiscard]] double share(double value) const;
    [[nodiscard]] double valueAt(double share) const;

    bool operator==(const Scale&) const = default;
};

/// The axis's own range, or one that holds the curves; but with any end that the user chose.
Scale horizontalScale(const Figure& figure);
/// The same for the part of the curves that lies within `x`.
Scale verticalScale(const Figure& figure, const Scale& x);

struct Tick {
    double value;
    QString label;
};

/// About so many round values. Dates fall on days, months or years; Qt Charts' own would fall mid-day
/// and shift with the time zone. Large numbers are `brief` in thousands or millions.
std::vector<Tick> ticksFor(const Figure::Axis& axis, const Scale& scale, double count, Era era,
                           bool brief = false);

/// Where values fall in a painter's coordinates.
struct PlotArea {
    QRectF rect;
    Scale x;
    Scale y;

    [[nodiscard]] QPointF map(double atX, double atY) const {
        return {rect.left() + rect.width() * x.share(atX), rect.bottom() - rect.height() * y.share(atY)};
    }
    /// Its edges count. NaN, as for zero on a logarithmic axis, does not, though QRectF::contains() takes it.
    [[nodiscard]] bool holds(QPointF point) const {
        return !std::isnan(point.x() + point.y()) && rect.adjusted(-0.01, -0.01, 0.01, 0.01).contains(point);
    }
    [[nodiscard]] QPointF valueAt(QPointF point) const {
        return {x.valueAt((point.x() - rect.left()) / rect.width()),
                y.valueAt((rect.bottom() - point.y()) / rect.height())};
    }
};

} // namespace episiam
