#pragma once

#include "widgets/figure/look.h"
#include "widgets/figure/scale.h"

#include <optional>

namespace episiam {

/// A figure's spans, as bars in lanes at the top of the plot. Each has a lane of its own, so that none jumps
/// in a drag; and the lanes narrow where there are many. It refers to the figure.
class SpanLanes {
public:
    SpanLanes(const Figure& figure, const PlotArea& area, const Look& look);

    /// Of all the lanes together.
    [[nodiscard]] double height() const;
    /// The vertical scale with room above the curves for the lanes, unless its top has been stated.
    [[nodiscard]] Scale roomyScale() const;
    /// Cut to the plot; nothing if it lies outside.
    [[nodiscard]] std::optional<QRectF> bar(std::size_t index) const;

    /// This goes behind the curves.
    void paintShading(QPainter& painter) const;
    /// With `grips`, those that can be dragged look so, and the chosen one stands out.
    void paintBars(QPainter& painter, bool grips) const;

private:
    void paintLabel(QPainter& painter, const QString& label, const QRectF& place) const;

    const Figure& figure_;
    PlotArea area_;
    const Look& look_;
    double pitch_ = 0;
};

} // namespace episiam
