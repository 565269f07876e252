#include "widgets/figure/span_lanes.h"

#include <algorithm>
#include <cmath>

namespace episiam {

SpanLanes::SpanLanes(const Figure& figure, const PlotArea& area, const Look& look)
    : figure_(figure), area_(area), look_(look) {
    constexpr double mostOfHeight = 0.4;
    if (!figure.spans.empty() && area.rect.height() > 0)
        pitch_ = std::min(1.15 * look.lineHeight(),
                          mostOfHeight * area.rect.height() / static_cast<double>(figure.spans.size()));
}

double SpanLanes::height() const { return pitch_ * static_cast<double>(figure_.spans.size()); }

Scale SpanLanes::roomyScale() const {
    Scale scale = area_.y;
    if (pitch_ > 0 && !figure_.y.high && !figure_.y.range && figure_.y.categories.isEmpty())
        scale.range.high = area_.y.valueAt(area_.rect.height() / (area_.rect.height() - height()));
    return std::isfinite(scale.range.high) ? scale : area_.y;
}

std::optional<QRectF> SpanLanes::bar(std::size_t index) const {
    const Range period = figure_.spans[index].x;
    const Range shown{std::max(period.low, area_.x.range.low), std::min(period.high, area_.x.range.high)};
    if (!(shown.low <= shown.high) || pitch_ <= 0)
        return std::nullopt;
    // A moment still needs a bar that can be seen and held.
    const double least = 5 * look_.unit;
    const double left = std::min(area_.map(shown.low, 0).x(), area_.rect.right() - least);
    const double right = std::max(area_.map(shown.high, 0).x(), left + least);
    return QRectF(left, area_.rect.top() + pitch_ * (static_cast<double>(index) + 0.1), right - left,
                  0.9 * pitch_);
}

void SpanLanes::paintShading(QPainter& painter) const {
    for (std::size_t i = 0; i < figure_.spans.size(); ++i)
        if (const std::optional<QRectF> place = bar(i))
            painter.fillRect(QRectF(place->left(), area_.rect.top(), place->width(), area_.rect.height()),
                             look_.color(figure_.spans[i].ink, 0.07));
}

void SpanLanes::paintBars(QPainter& painter, bool grips) const {
    for (std::size_t i = 0; i < figure_.spans.size(); ++i) {
        const Figure::Span& span = figure_.spans[i];
        const std::optional<QRectF> place = bar(i);
        if (!place)
            continue;
        const bool chosen = grips && span.chosen;
        painter.fillRect(*place, look_.background);
        painter.setPen(chosen ? QPen(look_.text, 1.4 * look_.unit)
                              : QPen(look_.color(span.ink), 0.8 * look_.unit));
        painter.setBrush(look_.color(span.ink, chosen ? 0.42 : 0.26));
        painter.drawRect(*place);
        if (grips && span.handle >= 0) {
            const QSizeF grip(2.5 * look_.unit, place->height());
            painter.fillRect(QRectF(place->topLeft(), grip), look_.color(span.ink));
            painter.fillRect(QRectF(place->topRight() - QPointF(grip.width(), 0), grip),
                             look_.color(span.ink));
        }
        paintLabel(painter, span.label, *place);
    }
}

/// Inside the bar if it fits, and otherwise wherever the lane has most room.
void SpanLanes::paintLabel(QPainter& painter, const QString& label, const QRectF& place) const {
    const Look small = look_.withFontScaled(std::clamp(place.height() / look_.lineHeight(), 0.5, 0.9));
    const double gap = 6 * look_.unit;
    const double inside = place.width() - 2 * gap;
    const double after = area_.rect.right() - place.right() - gap;
    const double before = place.left() - area_.rect.left() - gap;
    const double needed = std::min(small.textWidth(label), std::max({inside, after, before}));
    const double middle = place.center().y();
    if (inside >= needed)
        small.write(painter, {place.left() + gap, middle}, Qt::AlignLeft, small.elided(label, inside + 1));
    else if (after >= needed)
        small.write(painter, {place.right() + gap, middle}, Qt::AlignLeft, small.elided(label, after + 1));
    else
        small.write(painter, {place.left() - gap, middle}, Qt::AlignRight, small.elided(label, before + 1));
}

} // namespace episiam
