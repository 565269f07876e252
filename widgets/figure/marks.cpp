#include "widgets/figure/marks.h"

#include <QImage>
#include <QPainterPath>

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

using Style = Figure::Curve::Style;

bool isFinite(QPointF point) { return std::abs(point.x()) < 1e100 && std::abs(point.y()) < 1e100; }

/// Liang and Barsky's clipping.
std::optional<QLineF> clipped(QLineF line, const QRectF& rect) {
    double enter = 0;
    double leave = 1;
    const std::array<std::pair<double, double>, 4> sides{{{-line.dx(), line.x1() - rect.left()},
                                                          {line.dx(), rect.right() - line.x1()},
                                                          {-line.dy(), line.y1() - rect.top()},
                                                          {line.dy(), rect.bottom() - line.y1()}}};
    for (const auto& [outward, room] : sides) {
        if (outward == 0 && room < 0)
            return std::nullopt;
        if (outward < 0)
            enter = std::max(enter, room / outward);
        else if (outward > 0)
            leave = std::min(leave, room / outward);
    }
    return enter <= leave ? std::optional(QLineF(line.pointAt(enter), line.pointAt(leave))) : std::nullopt;
}

/// Drops each point that lies, with those dropped before it, within `tolerance` of a straight line.
QPolygonF thinned(const QPolygonF& points, double tolerance) {
    QPolygonF kept{points.front()};
    qsizetype anchor = 0;
    for (qsizetype end = 2; end < points.size(); ++end) {
        const QPointF along = points[end] - points[anchor];
        const double squared = QPointF::dotProduct(along, along);
        bool straight = end - anchor < 32;
        for (qsizetype i = anchor + 1; i < end && straight; ++i) {
            const QPointF offset = points[i] - points[anchor];
            const QPointF miss =
                offset -
                along *
                    (squared > 0 ? std::clamp(QPointF::dotProduct(offset, along) / squared, 0.0, 1.0) : 0);
            straight = QPointF::dotProduct(miss, miss) <= tolerance * tolerance;
        }
        if (!straight) {
            anchor = end - 1;
            kept << points[anchor];
        }
    }
    return kept << points.back();
}

/// A value below a logarithmic axis goes to its foot.
QPointF clamped(QPointF point, const QRectF& rect) {
    return {std::isnan(point.x()) ? rect.left() : std::clamp(point.x(), rect.left(), rect.right()),
            std::isnan(point.y()) ? rect.bottom() : std::clamp(point.y(), rect.top(), rect.bottom())};
}

void paintPoints(QPainter& painter, const Figure::Curve& curve, const PlotArea& area, const Look& look) {
    const QColor color = look.color(curve.ink, curve.faint ? 0.22 : 0.75);
    const double radius = look.unit * (curve.x.size() > 150 ? 1.7 : 2.8);
    painter.setPen(curve.style == Style::OpenPoints ? QPen(color, look.unit) : QPen(Qt::NoPen));
    painter.setBrush(curve.style == Style::OpenPoints ? look.background : color);
    for (std::size_t i = 0; i < curve.x.size(); ++i)
        if (const QPointF point = area.map(curve.x[i], curve.y[i]); area.holds(point))
            painter.drawEllipse(point, radius, radius);
}

void paintBand(QPainter& painter, const Figure::Curve& curve, const PlotArea& area, const Look& look) {
    QPolygonF outline;
    QPolygonF back;
    for (std::size_t i = 0; i < curve.x.size(); ++i) {
        if (std::isnan(curve.y[i]) || std::isnan(curve.base[i]))
            continue;
        outline << clamped(area.map(curve.x[i], curve.y[i]), area.rect);
        back << clamped(area.map(curve.x[i], curve.base[i]), area.rect);
    }
    std::reverse(back.begin(), back.end());
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.color(curve.ink, curve.faint ? 0.11 : 0.22));
    painter.drawPolygon(outline + back);
}

void paintBars(QPainter& painter, const Figure::Curve& curve, const PlotArea& area, const Look& look) {
    // A bar with few neighbours must not fill the plot.
    const double thickest = 0.8 * look.lineHeight() / std::abs(area.map(0, 1).y() - area.map(0, 0).y());
    const double half = curve.style == Style::Bars
                            ? std::min(0.36, thickest)
                            : (curve.x.size() > 1 ? 0.46 * (curve.x[1] - curve.x[0]) : 0.36);
    for (std::size_t i = 0; i < curve.x.size(); ++i) {
        const double base = curve.base.empty() ? 0 : curve.base[i];
        const bool lying = curve.style == Style::Bars;
        const QPointF a = lying ? area.map(base, curve.y[i] - half) : area.map(curve.x[i] - half, base);
        const QPointF b =
            lying ? area.map(curve.x[i], curve.y[i] + half) : area.map(curve.x[i] + half, curve.y[i]);
        if (std::isfinite(curve.x[i] + curve.y[i]))
            painter.fillRect(QRectF(clamped(a, area.rect), clamped(b, area.rect)).normalized(),
                             look.color(curve.ink, curve.faint ? 0.3 : 0.75));
    }
}

void paintArrowheads(QPainter& painter, const Figure::Curve& curve, const PlotArea& area, const Look& look) {
    const double size = 5 * look.unit;
    const double spacing = std::max(14 * size, 0.3 * (area.rect.width() + area.rect.height()) / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.color(curve.ink, curve.faint ? 0.35 : 1));
    for (const QPolygonF& piece : visiblePieces(curve, area, 0.05 * look.unit)) {
        QPainterPath path;
        path.addPolygon(piece);
        const double length = path.length();
        // Heads would crowd the later turns of a spiral, so only the first stretches have them.
        constexpr int mostHeads = 5;
        const double stretches = length < 3 * size ? 0 : std::max(1.0, std::floor(length / spacing));
        for (int i = 0; i < stretches && i < mostHeads; ++i) {
            const double middle = length * (i + 0.5) / stretches;
            const QLineF shaft(path.pointAtPercent(path.percentAtLength(middle - size)),
                               path.pointAtPercent(path.percentAtLength(middle + size)));
            const QPointF wing = 0.42 * QPointF(-shaft.dy(), shaft.dx());
            painter.drawPolygon(QPolygonF({shaft.p2(), shaft.p1() + wing, shaft.p1() - wing}));
        }
    }
}

Range finiteRange(const Figure::HeatMap& map) {
    Range range{HUGE_VAL, -HUGE_VAL};
    for (const double value : map.values.cells())
        if (std::isfinite(value))
            range = {std::min(range.low, value), std::max(range.high, value)};
    return range.low < range.high ? range : Range{map.neutral - 1, map.neutral + 1};
}

QColor heatColor(double value, Range range, double neutral, const Look& look) {
    if (!std::isfinite(value))
        return look.background;
    const auto shareOf = [&](double from, double to) {
        const double share = (value - from) / (to - from);
        return share > 0 ? std::min(share, 1.0) : 0;
    };
    if (look.greyscale)
        return QColor::fromHslF(0, 0, static_cast<float>(0.97 - 0.6 * shareOf(range.low, range.high)));
    const bool warm = value > neutral;
    const double strength = std::sqrt(shareOf(neutral, warm ? range.high : range.low));
    const QColor full = QColor::fromRgb(paletteInk(warm ? 2 : 0));
    const auto mixed = [&](int ink, int paper) { return qRound(paper + 0.85 * strength * (ink - paper)); };
    return {mixed(full.red(), look.background.red()), mixed(full.green(), look.background.green()),
            mixed(full.blue(), look.background.blue())};
}

} // namespace

bool isLine(const Figure::Curve& curve) { return curve.style <= Style::Steps; }

std::vector<QPolygonF> visiblePieces(const Figure::Curve& curve, const PlotArea& area, double resolution) {
    const QRectF inside = area.rect.adjusted(-resolution, -resolution, resolution, resolution);
    std::vector<QPolygonF> pieces;
    const auto join = [&](QPointF from, QPointF to) {
        const auto part = isFinite(from) && isFinite(to) ? clipped({from, to}, inside) : std::nullopt;
        if (!part)
            return;
        if (pieces.empty() || (pieces.back().back() - part->p1()).manhattanLength() > 1e-3 * resolution)
            pieces.push_back({QList{part->p1()}});
        pieces.back() << part->p2();
    };
    for (std::size_t i = 1; i < curve.x.size(); ++i) {
        const QPointF from = area.map(curve.x[i - 1], curve.y[i - 1]);
        const QPointF to = area.map(curve.x[i], curve.y[i]);
        const QPointF corner = curve.style == Style::Steps ? QPointF(to.x(), from.y()) : from;
        if (curve.style == Style::Steps)
            join(from, corner);
        join(corner, to);
    }
    for (QPolygonF& piece : pieces)
        piece = thinned(piece, resolution);
    return pieces;
}

QPen linePen(const Figure::Curve& curve, const Look& look, std::size_t order) {
    QPen pen(look.color(curve.ink, curve.faint ? 0.35 : 1), look.unit * (curve.faint ? 1.4 : 2),
             Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    static const std::array<QList<qreal>, 6> dashes{
        {{}, {6, 2}, {1, 1.5}, {6, 1.5, 1, 1.5}, {10, 3}, {5, 1.5, 1, 1.5, 1, 1.5}}};
    if (curve.style == Style::Dashed)
        pen.setDashPattern({3, 2.5});
    else if (look.greyscale && order % dashes.size() > 0)
        pen.setDashPattern(dashes.at(order % dashes.size()));
    return pen;
}

void addLineInks(std::vector<Ink>& inks, const Figure& figure) {
    for (const Figure::Curve& curve : figure.curves)
        if (isLine(curve) && std::ranges::count(inks, curve.ink) == 0)
            inks.push_back(curve.ink);
}

std::size_t lineOrder(const Figure& figure, const Figure::Curve& curve, const Look& look) {
    if (!look.greyscale)
        return 0;
    std::vector<Ink> inks = look.dashOrder;
    addLineInks(inks, figure);
    return static_cast<std::size_t>(std::ranges::find(inks, curve.ink) - inks.begin());
}

void paintOverLines(QPainter& painter, const Figure& figure, const PlotArea& area, const Look& look) {
    for (const Figure::Curve& curve : figure.curves)
        if (curve.arrows && isLine(curve))
            paintArrowheads(painter, curve, area, look);
    for (const Figure::Curve& curve : figure.curves)
        if (curve.x.size() == 1 && !curve.faint &&
            (curve.style == Style::Points || curve.style == Style::OpenPoints))
            paintPoints(painter, curve, area, look);
}

void paintCurve(QPainter& painter, const Figure::Curve& curve, const PlotArea& area, const Look& look,
                std::size_t order) {
    if (isLine(curve)) {
        QPainterPath path;
        for (const QPolygonF& piece : visiblePieces(curve, area, 0.05 * look.unit))
            path.addPolygon(piece);
        painter.strokePath(path, linePen(curve, look, order));
    } else if (curve.style == Style::Band) {
        paintBand(painter, curve, area, look);
    } else if (curve.style == Style::Columns || curve.style == Style::Bars) {
        paintBars(painter, curve, area, look);
    } else {
        paintPoints(painter, curve, area, look);
    }
}

void paintGuide(QPainter& painter, const Figure::Guide& guide, const PlotArea& area, const Look& look,
                double labelDrop) {
    const double share = (guide.vertical ? area.x : area.y).share(guide.value);
    if (!(share >= 0 && share <= 1))
        return;
    const QPointF at = area.map(guide.value, guide.value);
    const QRectF& rect = area.rect;
    const QLineF line = guide.vertical ? QLineF(at.x(), rect.top(), at.x(), rect.bottom())
                                       : QLineF(rect.right(), at.y(), rect.left(), at.y());
    painter.setPen(QPen(look.color(plainInk, 0.55), look.unit, Qt::DashLine, Qt::FlatCap));
    painter.drawLine(line);
    const Look small = look.withFontScaled(0.9);
    const double gap = 7 * look.unit;
    if (!guide.vertical)
        small.write(painter, line.p1() - QPointF(gap, 0),
                    Qt::AlignRight | (share > 0.9 ? Qt::AlignTop : Qt::AlignBottom), guide.label);
    else if (at.x() + gap + small.textWidth(guide.label) < rect.right())
        small.write(painter, line.p1() + QPointF(gap, labelDrop), Qt::AlignLeft | Qt::AlignTop, guide.label);
    else
        small.write(painter, line.p1() + QPointF(-gap, labelDrop), Qt::AlignRight | Qt::AlignTop,
                    guide.label);
}

void paintHeatMap(QPainter& painter, const Figure& figure, const PlotArea& area, const Look& look) {
    if (!figure.heatMap || !figure.x.range || !figure.y.range)
        return;
    const Matrix& values = figure.heatMap->values;
    const Range range = finiteRange(*figure.heatMap);
    const Scale across{*figure.x.range, false};
    const Scale up{*figure.y.range, false};
    // Sampled over the visible part, so that a zoomed map needs no clipping.
    QImage image(160, 160, QImage::Format_RGB32);
    for (int row = 0; row < image.height(); ++row) {
        for (int column = 0; column < image.width(); ++column) {
            const double x = across.share(area.x.valueAt((column + 0.5) / image.width())) *
                             static_cast<double>(values.columns() - 1);
            const double y = up.share(area.y.valueAt(1 - (row + 0.5) / image.height())) *
                             static_cast<double>(values.rows() - 1);
            double value = std::nan("");
            if (x >= 0 && y >= 0 && x < static_cast<double>(values.columns() - 1) &&
                y < static_cast<double>(values.rows() - 1)) {
                const auto i = static_cast<std::size_t>(y);
                const auto j = static_cast<std::size_t>(x);
                const auto along = [&](std::size_t r) {
                    return std::lerp(values(r, j), values(r, j + 1), x - std::floor(x));
                };
                value = std::lerp(along(i), along(i + 1), y - std::floor(y));
            }
            image.setPixelColor(column, row, heatColor(value, range, figure.heatMap->neutral, look));
        }
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(area.rect, image);
}

double colorKeyWidth(const Figure& figure, const Look& look) {
    return figure.heatMap ? 2 * look.lineHeight() +
                                look.textWidth(displayNumber(finiteRange(*figure.heatMap).high, 2) + ".0")
                          : 0;
}

void paintColorKey(QPainter& painter, const Figure::HeatMap& map, QRectF rect, const Look& look) {
    const double line = look.lineHeight();
    const Scale scale{finiteRange(map), false};
    const QRectF strip(rect.left() + 0.6 * line, rect.top() + 1.3 * line, 0.7 * line,
                       rect.height() - 1.3 * line);
    QImage image(1, 100, QImage::Format_RGB32);
    for (int row = 0; row < image.height(); ++row)
        image.setPixelColor(
            0, row,
            heatColor(scale.valueAt(1 - (row + 0.5) / image.height()), scale.range, map.neutral, look));
    painter.drawImage(strip, image);
    look.write(painter, {strip.left(), rect.top()}, Qt::AlignLeft | Qt::AlignTop, map.title);
    for (const Tick& tick : ticksFor({}, scale, strip.height() / line / 2, look.era))
        look.write(painter,
                   {strip.right() + 0.3 * line, strip.bottom() - strip.height() * scale.share(tick.value)},
                   Qt::AlignLeft, tick.label);
}

} // namespace episiam
