#pragma once

#include "widgets/figure/look.h"

#include <QMarginsF>

#include <vector>

namespace episiam {

/// The key to a figure's curves, laid out for the room that it shares with the axes.
class Legend {
public:
    struct Entry {
        QString name;
        Figure::Curve::Style style;
        Ink ink;
        bool faint;
        std::size_t order; ///< See lineOrder().

        bool operator==(const Entry&) const = default;
    };

    /// One for each name, unless the curves that bear it have different keys.
    static std::vector<Entry> entriesOf(const Figure& figure, const Look& look);

    Legend() = default;
    /// One that is too large for its place goes above, then shrinks, and at last is left out, since a legend
    /// that crowds out the plot is of no use to anyone.
    Legend(const std::vector<Entry>& entries, LegendPlace place, QSizeF room, const Look& look);

    /// What it takes from each side of the room.
    [[nodiscard]] QMarginsF margins() const;
    /// `plot` is what lies within the axes.
    void paint(QPainter& painter, const QRectF& room, const QRectF& plot) const;

private:
    struct Placed {
        Entry entry;
        QPointF corner;
    };

    void layOut(const std::vector<Entry>& entries, double width, bool oneColumn);
    [[nodiscard]] QPointF origin(const QRectF& room, const QRectF& plot) const;
    [[nodiscard]] bool isInside() const;

    LegendPlace place_ = LegendPlace::None;
    Look look_;
    double line_ = 0;
    QSizeF size_;
    std::vector<Placed> placed_;
};

} // namespace episiam
