#include "widgets/figure/figure_painter.h"

#include "widgets/figure/marks.h"

#include <QFontMetricsF>
#include <QTextBoundaryFinder>

#include <algorithm>

namespace episiam {
namespace {

QStringList wrapped(const QString& text, double width, const Look& look) {
    QStringList lines;
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype from = 0, to = breaks.toNextBoundary(); to > 0; from = to, to = breaks.toNextBoundary()) {
        const QString word = text.mid(from, to - from);
        if (lines.isEmpty() || look.textWidth(lines.back() + word.trimmed()) > width)
            lines << word;
        else
            lines.back() += word;
    }
    return lines;
}

/// Paints what stands above and below the axes, and returns the room that is left.
QRectF paintCaptions(QPainter& painter, const Figure& figure, QRectF rect, const Look& look) {
    const Look heading = look.withFontScaled(1.15, true);
    for (const QString& line : wrapped(figure.title, rect.width(), heading).mid(0, 2)) {
        heading.write(painter, rect.topLeft(), Qt::AlignLeft | Qt::AlignTop, line);
        rect.setTop(rect.top() + 1.1 * heading.lineHeight());
    }
    const Look small = look.withFontScaled(0.75);
    const QStringList credit = wrapped(figure.credit, rect.width(), small);
    for (auto line = credit.crbegin(); line != credit.crend(); ++line) {
        small.write(painter, rect.bottomLeft(), Qt::AlignLeft | Qt::AlignBottom, *line,
                    look.color(plainInk, 0.65));
        rect.setBottom(rect.bottom() - small.lineHeight());
    }
    // A legend that would crowd out the plot is of no use to anyone.
    if (paintLegend(nullptr, figure, rect, look) < 0.45 * rect.height())
        rect.setTop(rect.top() + paintLegend(&painter, figure, rect, look));
    return rect;
}

double widest(const std::vector<Tick>& ticks, const Look& look) {
    double width = 0;
    for (const Tick& tick : ticks)
        width = std::max(width, look.textWidth(tick.label));
    return width;
}

void paintAxisTitles(QPainter& painter, const Figure& figure, const QRectF& outer, const QRectF& inner,
                     const Look& look) {
    const QFontMetricsF metrics(look.font);
    look.write(painter, {inner.center().x(), outer.bottom()}, Qt::AlignBottom,
               metrics.elidedText(figure.x.title, Qt::ElideRight, inner.width()));
    painter.save();
    painter.translate(outer.left(), inner.center().y());
    painter.rotate(-90);
    look.write(painter, {}, Qt::AlignTop, metrics.elidedText(figure.y.title, Qt::ElideRight, outer.height()));
    painter.restore();
}

} // namespace

void paintFigure(QPainter& painter, const Figure& figure, QRectF rect, const Look& look) {
    const double line = look.lineHeight();
    const double tickLength = 0.25 * line;
    rect = paintCaptions(painter, figure, rect, look);
    PlotArea area{rect.adjusted(0, 0.5 * line, 0, -line * (figure.x.title.isEmpty() ? 1.5 : 2.5)),
                  horizontalScale(figure),
                  {}};
    area.y = verticalScale(figure, area.x);
    const std::vector<Tick> up = ticksFor(figure.y, area.y, area.rect.height() / (1.9 * line), look.era);
    area.rect.setLeft(rect.left() + (figure.y.title.isEmpty() ? 0 : 1.3 * line) + widest(up, look) +
                      2 * tickLength);
    const double labelWidth = widest(ticksFor(figure.x, area.x, 6, look.era), look);
    area.rect.setRight(rect.right() - std::max(labelWidth / 2, colorKeyWidth(figure, look)));
    if (area.rect.width() <= 0 || area.rect.height() <= 0)
        return;

    paintHeatMap(painter, figure, area, look);
    const auto mark = [&](QPointF foot, QPointF far, QPointF outward, Qt::Alignment side,
                          const QString& label) {
        painter.setPen(QPen(look.grid, 0.6 * look.unit));
        if (!figure.heatMap)
            painter.drawLine(foot, far);
        painter.setPen(QPen(look.text, 0.8 * look.unit));
        painter.drawLine(foot, foot + outward);
        look.write(painter, foot + 1.6 * outward, side, label);
    };
    for (const Tick& tick : up) {
        const double y = area.map(0, tick.value).y();
        mark({area.rect.left(), y}, {area.rect.right(), y}, {-tickLength, 0}, Qt::AlignRight, tick.label);
    }
    for (const Tick& tick :
         ticksFor(figure.x, area.x, area.rect.width() / (labelWidth + 1.2 * line), look.era)) {
        const double x = area.map(tick.value, 0).x();
        mark({x, area.rect.bottom()}, {x, area.rect.top()}, {0, tickLength}, Qt::AlignTop, tick.label);
    }
    painter.setPen(QPen(look.text, 0.8 * look.unit));
    painter.drawPolyline(QPolygonF({area.rect.topLeft(), area.rect.bottomLeft(), area.rect.bottomRight()}));
    paintAxisTitles(painter, figure, rect, area.rect, look);

    for (const bool lines : {false, true})
        for (const Figure::Curve& curve : figure.curves)
            if (isLine(curve) == lines)
                paintCurve(painter, curve, area, look, lineOrder(figure, curve));
    for (const Figure::Guide& guide : figure.guides)
        paintGuide(painter, guide, area, look);
    if (figure.heatMap)
        paintColorKey(painter, *figure.heatMap, area.rect.translated(area.rect.width(), 0), look);
}

} // namespace episiam
