#include "widgets/workbench/plot/cursor_values.h"

#include "widgets/figure/marks.h"

namespace episiam {
namespace {

struct CursorValue {
    const Figure::Curve* curve;
    QPointF point;
    QString text;
};

std::vector<CursorValue> valuesAt(const Figure& figure, const PlotArea& area, double x) {
    using Style = Figure::Curve::Style;
    constexpr std::size_t most = 12;
    std::vector<CursorValue> values;
    for (const Figure::Curve& curve : figure.curves) {
        if (curve.name.isEmpty() || curve.x.empty() || curve.style == Style::Bars ||
            !std::ranges::is_sorted(curve.x) || values.size() == most)
            continue;
        QPointF point(x, interpolated(curve.x, curve.y, x));
        if (curve.style == Style::Steps && std::isfinite(point.y())) {
            point.setY(
                curve
                    .y[static_cast<std::size_t>(std::ranges::upper_bound(curve.x, x) - curve.x.begin() - 1)]);
        } else if (!isLine(curve) && curve.style != Style::Band) {
            // Data is never interpolated: show the nearest point, if one is near.
            const auto nearest =
                std::ranges::min_element(curve.x, {}, [&](double at) { return std::abs(at - x); });
            const bool near = std::abs(area.map(*nearest, 0).x() - area.map(x, 0).x()) < 12;
            point = {*nearest,
                     near ? curve.y[static_cast<std::size_t>(nearest - curve.x.begin())] : std::nan("")};
        }
        if (std::isfinite(point.y()))
            values.push_back({&curve, point,
                              curve.style == Style::Band
                                  ? displayRange({interpolated(curve.x, curve.base, x), point.y()})
                                  : displayNumber(point.y())});
    }
    return values;
}

} // namespace

QStringList cursorLines(const Figure& figure, const PlotArea& area, double x) {
    QStringList lines{figure.x.dates ? displayDate(Date::containing(x))
                                     : (figure.x.title + ' ' + displayNumber(x)).trimmed()};
    for (const CursorValue& value : valuesAt(figure, area, x))
        lines << value.curve->name + ": " + value.text;
    return lines;
}

void paintCursorValues(QPainter& painter, const Figure& figure, const PlotArea& area, double x,
                       const Look& look, double drop) {
    const double at = area.map(x, 0).x();
    if (!(at >= area.rect.left() && at <= area.rect.right()))
        return;
    painter.setPen(QPen(look.color(plainInk, 0.45), look.unit));
    painter.drawLine(QLineF(at, area.rect.top(), at, area.rect.bottom()));

    const Look small = look.withFontScaled(0.92);
    const double line = small.lineHeight();
    const QStringList lines = cursorLines(figure, area, x);
    const std::vector<CursorValue> values = valuesAt(figure, area, x);
    painter.setPen(QPen(look.background, look.unit));
    for (const CursorValue& value : values) {
        painter.setBrush(look.color(value.curve->ink));
        if (const QPointF point = area.map(value.point.x(), value.point.y());
            area.holds(point) && value.curve->style != Figure::Curve::Style::Band)
            painter.drawEllipse(point, 4 * look.unit, 4 * look.unit);
    }
    double width = 0;
    for (const QString& text : lines)
        width = std::max(width, small.textWidth(text) + 1.5 * line);
    const QRectF box(at + line + width < area.rect.right() ? at + 0.6 * line
                                                           : std::max(0.0, at - 0.6 * line - width),
                     area.rect.top() + drop + 2, width, line * (static_cast<double>(lines.size()) + 0.4));
    QColor paper = look.background;
    paper.setAlphaF(0.9F);
    painter.setPen(QPen(look.color(plainInk, 0.25), 1));
    painter.setBrush(paper);
    painter.drawRoundedRect(box, 4, 4);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QPointF left(box.left() + 0.35 * line, box.top() + line * (static_cast<double>(i) + 0.7));
        if (i > 0)
            painter.fillRect(QRectF(left.x(), left.y() - 0.22 * line, 0.45 * line, 0.45 * line),
                             look.color(values[static_cast<std::size_t>(i - 1)].curve->ink));
        small.write(painter, left + QPointF(i > 0 ? 0.75 * line : 0, 0), Qt::AlignLeft, lines[i]);
    }
}

} // namespace episiam
