#include "core/report/figure_overlay.h"

#include "core/report/figure_edits.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace episiam {
namespace {

bool measuresTheSame(const Figure::Axis& a, const Figure::Axis& b) {
    return quantityOf(a) == quantityOf(b) &&
           (!quantityOf(a).empty() || (a.title == b.title && !a.title.isEmpty()));
}

bool sameValues(const std::vector<double>& a, const std::vector<double>& b) {
    return std::ranges::equal(a, b,
                              [](double p, double q) { return p == q || (std::isnan(p) && std::isnan(q)); });
}

bool sameCurve(const Figure::Curve& a, const Figure::Curve& b) {
    return a.style == b.style && sameValues(a.x, b.x) && sameValues(a.y, b.y) && sameValues(a.base, b.base);
}

/// An end that is left to the curves in either is left to them in both.
void widen(Figure::Axis& axis, const Figure::Axis& other) {
    if (axis.range && other.range)
        axis.range =
            Range{std::min(axis.range->low, other.range->low), std::max(axis.range->high, other.range->high)};
    else
        axis.range.reset();
    axis.logarithmic = axis.logarithmic && other.logarithmic;
}

QString joinedWords(const std::vector<Figure>& figures, QString (*wordsOf)(const Figure&),
                    const QString& between) {
    QStringList words;
    for (const Figure& figure : figures)
        words << wordsOf(figure);
    words.removeAll("");
    words.removeDuplicates();
    return words.join(between);
}

Ink unusedInk(const std::set<Ink>& taken) {
    std::size_t index = 0;
    while (index < taken.size() && taken.contains(paletteInk(index)))
        ++index;
    return paletteInk(index);
}

/// All that had one colour in their own figure, such as a line and its bands, still have one.
void addCurvesOf(Figure& whole, const Figure& part) {
    std::vector<Figure::Curve> added = part.curves;
    std::erase_if(added, [&](const Figure::Curve& curve) {
        return std::ranges::any_of(whole.curves,
                                   [&](const Figure::Curve& old) { return sameCurve(curve, old); });
    });
    std::set<Ink> taken;
    for (const Figure* figure : {static_cast<const Figure*>(&whole), &part})
        for (const Figure::Curve& curve : figure->curves)
            taken.insert(curve.ink);

    std::map<Ink, Ink> changedInks;
    for (Figure::Curve& curve : added) {
        const auto looksAlike = [&](const Figure::Curve& old) {
            return old.ink == curve.ink && old.style == curve.style;
        };
        if (!changedInks.contains(curve.ink) && std::ranges::any_of(whole.curves, looksAlike)) {
            changedInks[curve.ink] = unusedInk(taken);
            taken.insert(changedInks[curve.ink]);
        }
        if (!curve.name.isEmpty() &&
            std::ranges::find(whole.curves, curve.name, &Figure::Curve::name) != whole.curves.end())
            curve.name += " (" + part.title + ')';
        if (!curve.key.empty())
            curve.key += '/' + part.key;
    }
    for (Figure::Curve& curve : added) {
        if (const auto changed = changedInks.find(curve.ink); changed != changedInks.end())
            curve.ink = changed->second;
        whole.curves.push_back(std::move(curve));
    }
}

} // namespace

Result<Figure> overlaid(const std::vector<Figure>& figures) {
    const Figure& first = figures.at(0);
    Figure whole{.title = joinedWords(
                     figures, [](const Figure& figure) { return figure.title; }, "; "),
                 .credit = joinedWords(
                     figures, [](const Figure& figure) { return figure.credit; }, " "),
                 .x = first.x,
                 .y = {.title = joinedWords(
                           figures, [](const Figure& figure) { return figure.y.title; }, "; "),
                       .logarithmic = first.y.logarithmic,
                       .range = first.y.range},
                 .key = "overlay"};
    whole.x.low.reset();
    whole.x.high.reset();
    for (const Figure& part : figures) {
        if (part.heatMap || !part.x.categories.isEmpty() || !part.y.categories.isEmpty())
            return message("overlay-kind", "“%1” cannot share its axes. Use panels.")
                .with(part.title.toStdString());
        if (!measuresTheSame(first.x, part.x))
            return message("overlay-axes", "“%1” and “%2” do not have the same horizontal axis. Use panels.")
                .with(first.title.toStdString(), part.title.toStdString());
        widen(whole.x, part.x);
        widen(whole.y, part.y);
        whole.key += '/' + part.key;
        whole.y.quantity += '/' + part.y.quantity;
        addCurvesOf(whole, part);
        for (const Figure::Guide& guide : part.guides)
            if (std::ranges::none_of(whole.guides, [&](const Figure::Guide& old) {
                    return old.vertical == guide.vertical && old.value == guide.value;
                }))
                whole.guides.push_back(guide);
        for (const Figure::Span& span : part.spans)
            if (std::ranges::none_of(whole.spans, [&](const Figure::Span& old) {
                    return old.x == span.x && old.label == span.label;
                }))
                whole.spans.push_back(span);
    }
    // One figure's label must not seem to describe the curves of another that has none.
    if (std::ranges::any_of(figures, [](const Figure& figure) { return figure.y.title.isEmpty(); }))
        whole.y.title.clear();
    return whole;
}

} // namespace episiam
