#include "widgets/figure/panels.h"

#include "widgets/figure/figure_painter.h"
#include "widgets/figure/marks.h"

#include <QFontMetricsF>

#include <algorithm>

namespace episiam {
namespace {

bool hasOuterLegend(const Picture& panel) {
    return panel.figure && panel.figure->legend <= LegendPlace::Right &&
           std::ranges::any_of(panel.figure->curves,
                               [](const Figure::Curve& curve) { return !curve.name.isEmpty(); });
}

bool looksLike(const Figure::Curve& curve, const Legend::Entry& entry) {
    return curve.ink == entry.ink && curve.style == entry.style && curve.faint == entry.faint;
}

/// The entry's own panels, if it could be misread in another.
QStringList lettersToTell(const Legend::Entry& entry, const std::vector<Picture>& panels) {
    QStringList own;
    bool misleads = false;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        if (!panels[i].figure)
            continue;
        const std::vector<Figure::Curve>& curves = panels[i].figure->curves;
        const auto isIt = [&](const Figure::Curve& curve) {
            return curve.name == entry.name && looksLike(curve, entry);
        };
        const auto resembles = [&](const Figure::Curve& curve) {
            return curve.name == entry.name || looksLike(curve, entry);
        };
        if (std::ranges::any_of(curves, isIt))
            own << panelLetter(i);
        else
            misleads = misleads || std::ranges::any_of(curves, resembles);
    }
    return misleads ? own : QStringList();
}

} // namespace

QString panelLetter(std::size_t index) {
    constexpr std::size_t letters = 26;
    const QChar last(static_cast<char16_t>(u'A' + index % letters));
    return index < letters ? QString(last) : panelLetter(index / letters - 1) + last;
}

SharedLegend::SharedLegend(const std::vector<Picture>& panels, const Look& look) {
    const auto first = std::ranges::find_if(panels, hasOuterLegend);
    const auto joins = [&](const Picture& panel) {
        return hasOuterLegend(panel) && panel.figure->legend == first->figure->legend;
    };
    if (first == panels.end())
        return;
    place = first->figure->legend;
    for (const Picture& panel : panels)
        if (joins(panel))
            for (const Legend::Entry& entry : Legend::entriesOf(*panel.figure, look))
                if (std::ranges::count(entries, entry) == 0)
                    entries.push_back(entry);
    for (Legend::Entry& entry : entries)
        if (const QStringList letters = lettersToTell(entry, panels); !letters.isEmpty())
            entry.name += " (" + letters.join(", ") + ')';
}

void paintPanels(QPainter& painter, const std::vector<Picture>& panels, int columns, QRectF rect, Look look) {
    QStringList credits;
    for (const Picture& panel : panels) {
        if (!panel.figure)
            continue;
        addLineInks(look.dashOrder, *panel.figure);
        credits << panel.figure->credit;
    }
    credits.removeAll("");
    credits.removeDuplicates();
    const QRectF room = paintCaptions(painter, {.credit = credits.join(' ')}, rect, look);

    const SharedLegend shared(panels, look);
    const Legend legend(shared.entries, shared.place, room.size(), look);
    const double gap = 0.4 * look.lineHeight();
    legend.paint(painter, room, room);
    rect = room.marginsRemoved(legend.margins());
    if (legend.margins().top() > 0)
        rect.setTop(rect.top() + gap);

    const std::size_t across =
        std::max<std::size_t>(1, std::min(static_cast<std::size_t>(std::max(columns, 1)), panels.size()));
    const std::size_t down = (panels.size() + across - 1) / across;
    const Look bold = look.withFontScaled(1.15, true);
    for (std::size_t i = 0; i < panels.size(); ++i) {
        const QSizeF size(rect.width() / static_cast<double>(across),
                          rect.height() / static_cast<double>(down));
        const std::size_t row = i / across;
        const QPointF corner = rect.topLeft() + QPointF(size.width() * static_cast<double>(i % across),
                                                        size.height() * static_cast<double>(row));
        const QRectF cell = QRectF(corner, size).adjusted(0, 0, -gap, -gap);
        const double indent = bold.textWidth(panelLetter(i)) + gap;
        bold.write(painter, corner, Qt::AlignLeft | Qt::AlignTop, panelLetter(i));
        if (!panels[i].figure) {
            painter.save();
            panels[i].paint(painter, cell.adjusted(indent, 0, 0, 0), look);
            painter.restore();
            continue;
        }
        // Every title takes one line beside its letter, so that the axes of a row are level.
        Figure figure = *panels[i].figure;
        look.withFontScaled(1, true).writeWithin(
            painter, corner + QPointF(indent, QFontMetricsF(bold.font).ascent()),
            Qt::AlignLeft | Qt::AlignBaseline, figure.title, cell.width() - indent);
        figure.title.clear();
        figure.credit.clear();
        if (figure.legend == shared.place)
            figure.legend = LegendPlace::None;
        paintFigure(painter, figure, cell.adjusted(0, bold.lineHeight(), 0, 0), look);
    }
}

} // namespace episiam
