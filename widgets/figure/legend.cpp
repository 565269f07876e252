#include "widgets/figure/legend.h"

#include "widgets/figure/marks.h"

#include <algorithm>
#include <set>

namespace episiam {
namespace {

// In lines of text.
constexpr double sampleWidth = 1.5;
constexpr double sampleGap = 0.3;
constexpr double legendPitch = 1.1;
constexpr double legendInset = 0.5;

void paintSample(QPainter& painter, const Legend::Entry& entry, const QRectF& box, const Look& look) {
    using enum Figure::Curve::Style;
    Figure::Curve sample{{}, entry.style, entry.ink, {0, 1}, {0.5, 0.5}, {}, entry.faint};
    if (entry.style == Points || entry.style == OpenPoints)
        sample.x = sample.y = {0.5};
    if (entry.style == Band || entry.style == Columns || entry.style == Bars)
        painter.fillRect(box,
                         look.color(entry.ink, (entry.style == Band ? 0.3 : 0.75) * (entry.faint ? 0.4 : 1)));
    else
        paintCurve(painter, sample, {box, {}, {}}, look, entry.order);
}

} // namespace

std::vector<Legend::Entry> Legend::entriesOf(const Figure& figure, const Look& look) {
    std::vector<Entry> entries;
    std::set<std::pair<QString, std::string>> listed;
    for (const Figure::Curve& curve : figure.curves)
        if (!curve.name.isEmpty() && listed.emplace(curve.name, curve.key).second)
            entries.push_back(
                {curve.name, curve.style, curve.ink, curve.faint, lineOrder(figure, curve, look)});
    return entries;
}

Legend::Legend(const std::vector<Entry>& entries, LegendPlace place, QSizeF room, const Look& look)
    : place_(entries.empty() ? LegendPlace::None : place), look_(look), line_(look.lineHeight()) {
    constexpr double mostOfWidth = 0.45;
    constexpr double mostOfHeight = 0.36;
    if (place_ == LegendPlace::None)
        return;
    if (place_ == LegendPlace::Right || isInside()) {
        layOut(entries, (isInside() ? 1.5 : 1) * mostOfWidth * room.width(), true);
        // The axis and its title take about three lines.
        if (size_.height() < room.height() - (isInside() ? 4 : 1) * line_)
            return;
        place_ = LegendPlace::Above;
    }
    for (const double scale : {1.0, 0.85, 0.7}) {
        look_ = scale < 1 ? look.withFontScaled(scale) : look;
        line_ = look_.lineHeight();
        layOut(entries, room.width(), false);
        // Slightly smaller type is better than a third row.
        constexpr double mostRowsAtFullSize = 2.5;
        if (size_.height() < mostOfHeight * room.height() &&
            (scale < 1 || size_.height() < mostRowsAtFullSize * legendPitch * line_))
            return;
    }
    place_ = LegendPlace::None;
}

void Legend::layOut(const std::vector<Entry>& entries, double width, bool oneColumn) {
    const double indent = (sampleWidth + sampleGap) * line_;
    placed_.clear();
    size_ = {0, 0};
    QPointF next;
    for (Entry entry : entries) {
        double needed = indent + look_.textWidth(entry.name);
        if (needed > width) {
            entry.name = look_.elided(entry.name, width - indent);
            needed = width;
        }
        if (!placed_.empty() && (oneColumn || next.x() + needed > width))
            next = {0, next.y() + legendPitch * line_};
        placed_.push_back({std::move(entry), next});
        size_ = size_.expandedTo({next.x() + needed, next.y() + legendPitch * line_});
        next.rx() += needed + line_;
    }
}

bool Legend::isInside() const { return place_ >= LegendPlace::TopLeft && place_ <= LegendPlace::BottomRight; }

QMarginsF Legend::margins() const {
    switch (place_) {
    case LegendPlace::Above: return {0, size_.height(), 0, 0};
    case LegendPlace::Below: return {0, 0, 0, size_.height() + sampleGap * line_};
    case LegendPlace::Right: return {0, 0, size_.width() + legendInset * line_, 0};
    default: return {};
    }
}

QPointF Legend::origin(const QRectF& room, const QRectF& plot) const {
    const double inset = legendInset * line_;
    const double left = plot.left() + inset;
    const double right = plot.right() - inset - size_.width();
    const double top = plot.top() + inset;
    const double bottom = plot.bottom() - inset - size_.height();
    switch (place_) {
    case LegendPlace::Below: return {room.center().x() - size_.width() / 2, room.bottom() - size_.height()};
    case LegendPlace::Right: return {room.right() - size_.width(), plot.top()};
    case LegendPlace::TopLeft: return {left, top};
    case LegendPlace::TopRight: return {right, top};
    case LegendPlace::BottomLeft: return {left, bottom};
    case LegendPlace::BottomRight: return {right, bottom};
    default: return room.topLeft();
    }
}

void Legend::paint(QPainter& painter, const QRectF& room, const QRectF& plot) const {
    if (place_ == LegendPlace::None)
        return;
    const QPointF corner = origin(room, plot);
    if (isInside()) {
        const double padding = sampleGap * line_;
        QColor paper = look_.background;
        paper.setAlphaF(0.88F);
        painter.setPen(QPen(look_.color(plainInk, 0.25), 0.6 * look_.unit));
        painter.setBrush(paper);
        painter.drawRect(QRectF(corner, size_).adjusted(-padding, -padding / 2, padding, 0));
    }
    for (const Placed& item : placed_) {
        const QRectF box(corner + item.corner + QPointF(0, 0.2 * line_),
                         QSizeF(sampleWidth * line_, 0.6 * line_));
        paintSample(painter, item.entry, box, look_);
        look_.write(painter, {box.right() + sampleGap * line_, box.center().y()}, Qt::AlignLeft,
                    item.entry.name);
    }
}

} // namespace episiam
