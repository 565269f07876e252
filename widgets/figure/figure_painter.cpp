#include "widgets/figure/figure_painter.h"

#include "widgets/figure/legend.h"
#include "widgets/figure/marks.h"
#include "widgets/figure/span_lanes.h"

#include <QTextBoundaryFinder>

#include <algorithm>
#include <cmath>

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

double widest(const std::vector<Tick>& ticks, const Look& look) {
    double width = 0;
    for (const Tick& tick : ticks)
        width = std::max(width, look.textWidth(tick.label));
    return width;
}

void paintAxisTitles(QPainter& painter, const Figure& figure, const QRectF& outer, const QRectF& inner,
                     const Look& look) {
    look.writeWithin(painter, {inner.center().x(), outer.bottom()}, Qt::AlignBottom, figure.x.title,
                     inner.width());
    painter.save();
    const bool overhangs = look.textWidth(figure.y.title) > inner.height();
    painter.translate(outer.left(), (overhangs ? outer : inner).center().y());
    painter.rotate(-90);
    look.writeWithin(painter, {}, Qt::AlignTop, figure.y.title, outer.height());
    painter.restore();
}

/// Without each label that would come within `gap` of the one before.
std::vector<Tick> spacedOut(std::vector<Tick> ticks, const PlotArea& area, double gap, const Look& look) {
    double taken = -HUGE_VAL;
    for (Tick& tick : ticks) {
        const double middle = area.map(tick.value, 0).x();
        const double half = look.textWidth(tick.label) / 2;
        if (middle - half > taken + gap)
            taken = middle + half;
        else
            tick.label.clear();
    }
    return ticks;
}

/// As many as have room for their labels.
std::vector<Tick> ticksAcross(const Figure& figure, const PlotArea& area, double labelWidth, bool brief,
                              const Look& look) {
    const double line = look.lineHeight();
    const double count = area.rect.width() / (labelWidth + 1.2 * line);
    // Most labels are narrower than the widest, so a small panel may have room for more than that.
    constexpr double hopeful = 1.7;
    if (brief) {
        std::vector<Tick> dense =
            spacedOut(ticksFor(figure.x, area.x, hopeful * count, look.era, brief), area, 0.4 * line, look);
        if (std::ranges::none_of(dense, [](const Tick& tick) { return tick.label.isEmpty(); }))
            return dense;
    }
    return spacedOut(ticksFor(figure.x, area.x, count, look.era, brief), area, 0.25 * line, look);
}

void paintContent(QPainter& painter, const Figure& figure, const PlotArea& area, const Look& look) {
    const SpanLanes lanes(figure, area, look);
    lanes.paintShading(painter);
    for (const bool lines : {false, true})
        for (const Figure::Curve& curve : figure.curves)
            if (isLine(curve) == lines)
                paintCurve(painter, curve, area, look, lineOrder(figure, curve, look));
    paintOverLines(painter, figure, area, look);
    for (const Figure::Guide& guide : figure.guides)
        paintGuide(painter, guide, area, look, lanes.height());
    lanes.paintBars(painter, false);
    if (figure.heatMap)
        paintColorKey(painter, *figure.heatMap, area.rect.translated(area.rect.width(), 0), look);
}

} // namespace

QRectF paintCaptions(QPainter& painter, const Figure& figure, QRectF rect, const Look& look) {
    const Look heading = look.withFontScaled(1.15, true);
    for (const QString& line : wrapped(figure.title, rect.width(), heading).mid(0, 4)) {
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
    return rect;
}

void paintFigure(QPainter& painter, const Figure& figure, QRectF rect, const Look& look) {
    const double line = look.lineHeight();
    const double tickLength = 0.25 * line;
    const bool brief = look.isNarrow(rect.width());
    const QRectF room = paintCaptions(painter, figure, rect, look);
    const Legend legend(Legend::entriesOf(figure, look), figure.legend, room.size(), look);
    rect = room.marginsRemoved(legend.margins());
    PlotArea area{rect.adjusted(0, 0.5 * line, 0, -line * (figure.x.title.isEmpty() ? 1.5 : 2.5)),
                  horizontalScale(figure),
                  {}};
    area.y = verticalScale(figure, area.x);
    area.y = SpanLanes(figure, area, look).roomyScale();
    const std::vector<Tick> up =
        ticksFor(figure.y, area.y, area.rect.height() / (1.9 * line), look.era, brief);
    area.rect.setLeft(rect.left() + (figure.y.title.isEmpty() ? 0 : 1.3 * line) + widest(up, look) +
                      2 * tickLength);
    const double labelWidth = widest(ticksFor(figure.x, area.x, 6, look.era, brief), look);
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
    for (const Tick& tick : ticksAcross(figure, area, labelWidth, brief, look)) {
        const double x = area.map(tick.value, 0).x();
        mark({x, area.rect.bottom()}, {x, area.rect.top()}, {0, tickLength}, Qt::AlignTop, tick.label);
    }
    painter.setPen(QPen(look.text, 0.8 * look.unit));
    painter.drawPolyline(QPolygonF({area.rect.topLeft(), area.rect.bottomLeft(), area.rect.bottomRight()}));
    paintAxisTitles(painter, figure, rect, area.rect, look);

    paintContent(painter, figure, area, look);
    legend.paint(painter, room, area.rect.adjusted(0, SpanLanes(figure, area, look).height(), 0, 0));
}

} // namespace episiam
