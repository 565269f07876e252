#include "core/report/figure_edits.h"

#include "core/text/language.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace episiam {
namespace {

/// One for each curve. A curve with no key of its own is known by its look, which no language changes.
std::vector<std::string> curveKeys(const Figure& figure) {
    std::vector<std::string> keys;
    std::map<QString, std::string> byName;
    std::map<std::string, int> uses;
    for (const Figure::Curve& curve : figure.curves) {
        const std::string ink = QString::number(curve.ink, 16).toStdString();
        if (curve.name.isEmpty()) {
            keys.push_back("unnamed/" + ink);
        } else if (!curve.key.empty()) {
            keys.push_back(curve.key);
        } else {
            std::string& key = byName[curve.name];
            if (key.empty()) {
                key = "look/" + ink + '-' + std::to_string(static_cast<int>(curve.style)) +
                      (curve.faint ? "f" : "");
                const int use = ++uses[key];
                key += '-' + std::to_string(use);
            }
            keys.push_back(key);
        }
    }
    return keys;
}

bool takesColourFrom(const Figure::Curve& curve, const Figure::Curve& leader) {
    if (curve.ink != leader.ink || leader.name.isEmpty())
        return false;
    const auto leads = [](const Figure::Curve& one) { return one.style == Figure::Curve::Style::Line; };
    return curve.name.isEmpty() || (leads(leader) && !leads(curve) && curve.ink != plainInk);
}

void editCurves(Figure& figure, const std::map<std::string, CurveEdits>& edits) {
    const std::vector<std::string> keys = curveKeys(figure);
    const std::size_t count = keys.size();
    std::vector<CurveEdits> own(count);
    for (std::size_t i = 0; i < count; ++i)
        if (const auto found = edits.find(keys[i]); found != edits.end())
            own[i] = found->second;

    std::vector<std::optional<Ink>> inks(count);
    for (std::size_t leader = 0; leader < count; ++leader)
        for (std::size_t i = 0; own[leader].ink && i < count; ++i)
            if (i == leader || (!inks[i] && takesColourFrom(figure.curves[i], figure.curves[leader])))
                inks[i] = own[leader].ink;

    for (std::size_t i = 0; i < count; ++i) {
        Figure::Curve& curve = figure.curves[i];
        curve.ink = inks[i].value_or(curve.ink);
        curve.key = keys[i];
        if (own[i].name)
            curve.name = qs(*own[i].name);
    }
}

void editAxis(const Figure& figure, Figure::Axis& axis, const std::map<std::string, AxisEdits>& byQuantity) {
    const auto found = byQuantity.find(quantityOf(axis));
    if (found == byQuantity.end())
        return;
    const AxisEdits& edits = found->second;
    if (edits.label)
        axis.title = qs(*edits.label);
    if (edits.logarithmic && canBeLogarithmic(figure, axis))
        axis.logarithmic = *edits.logarithmic;
    if (!axis.low && !axis.high) {
        axis.low = edits.low;
        axis.high = edits.high;
    }
}

using Coordinates = std::vector<double> Figure::Curve::*;

template <class Test>
bool anyValue(const Figure& figure, Coordinates values, Test test) {
    return std::ranges::any_of(figure.curves, [&](const Figure::Curve& curve) {
        return !curve.faint && std::ranges::any_of(curve.*values, test);
    });
}

std::optional<Message> checkAxis(const Figure& figure, const Figure::Axis& axis, Coordinates values) {
    if (axis.low && axis.high && *axis.low >= *axis.high)
        return message("axis-range", "The start of the range must lie below its end.");
    if (axis.logarithmic && (axis.low.value_or(1) <= 0 || axis.high.value_or(1) <= 0))
        return message("axis-log-range",
                       "A logarithmic scale cannot reach zero. Give ends above it, or none.");
    if (axis.logarithmic && !anyValue(figure, values, [](double value) { return value > 0; }))
        return message("axis-log-values",
                       "No value lies above zero, so a logarithmic scale would show nothing.");
    return std::nullopt;
}

bool crops(const Figure& figure, const Figure::Axis& axis, Coordinates values,
           const std::map<std::string, AxisEdits>& byQuantity) {
    const auto found = byQuantity.find(quantityOf(axis));
    if (found == byQuantity.end() || (!found->second.low && !found->second.high))
        return false;
    const Range kept{found->second.low.value_or(-HUGE_VAL), found->second.high.value_or(HUGE_VAL)};
    // Rounding in a solver leaves a curve a hair below zero.
    constexpr double hair = 1e-6;
    return anyValue(figure, values,
                    [&](double value) { return value < kept.low - hair || value > kept.high + hair; });
}

template <class Value>
bool isOnlyForOthers(const std::map<std::string, Value>& byQuantity, const Figure::Axis& axis) {
    return !byQuantity.empty() && !byQuantity.contains(quantityOf(axis));
}

} // namespace

Figure keyed(Figure figure, const std::string& topic, std::size_t position) {
    if (figure.key.empty())
        figure.key = drawingKey("figure", {}, topic + '-' + std::to_string(position + 1));
    else if (figure.key == mainPlotKey)
        figure.key = drawingKey(mainPlotKey, {}, topic.empty() ? "model" : topic);
    return figure;
}

Findings keyed(Findings findings, const std::string& topic) {
    for (std::size_t i = 0; i < findings.figures.size(); ++i)
        findings.figures[i] = keyed(std::move(findings.figures[i]), topic, i);
    return findings;
}

std::string quantityOf(const Figure::Axis& axis) { return axis.dates ? "dates" : axis.quantity; }

std::vector<EditableCurve> editableCurves(const Figure& figure) {
    const std::vector<std::string> keys = curveKeys(figure);
    std::vector<EditableCurve> rows;
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const Figure::Curve& curve = figure.curves[i];
        const auto leads = [&](const Figure::Curve& other) { return takesColourFrom(curve, other); };
        const bool follows =
            curve.name.isEmpty() && (curve.x.empty() || std::ranges::any_of(figure.curves, leads));
        if (!follows && std::ranges::find(rows, keys[i], &EditableCurve::key) == rows.end())
            rows.push_back({keys[i], curve.name, curve.ink});
    }
    return rows;
}

Figure edited(Figure figure, const FigureEdits& edits) {
    if (const auto title = edits.titles.find(quantityOf(figure.y)); title != edits.titles.end())
        figure.title = qs(title->second);
    editAxis(figure, figure.x, edits.x);
    editAxis(figure, figure.y, edits.y);
    if (!edits.curves.empty())
        editCurves(figure, edits.curves);
    figure.legend = edits.legend.value_or(figure.legend);
    return figure;
}

Figure edited(Figure figure, const FigureSettings& settings) {
    const auto found = settings.edits.find(figure.key);
    if (found == settings.edits.end())
        return figure;
    return edited(std::move(figure), found->second);
}

Findings edited(Findings findings, const FigureSettings& settings) {
    for (Figure& figure : findings.figures)
        figure = edited(std::move(figure), settings);
    return findings;
}

bool canBeLogarithmic(const Figure& figure, const Figure::Axis& axis) {
    return !axis.dates && !figure.heatMap && figure.x.categories.isEmpty() && figure.y.categories.isEmpty();
}

std::optional<Message> checkAxes(const Figure& figure) {
    if (const std::optional<Message> fault = checkAxis(figure, figure.x, &Figure::Curve::x))
        return message("horizontal-axis", "Horizontal axis:").followedBy(*fault);
    if (const std::optional<Message> fault = checkAxis(figure, figure.y, &Figure::Curve::y))
        return message("vertical-axis", "Vertical axis:").followedBy(*fault);
    return std::nullopt;
}

QString reminderOf(const Figure& figure, const FigureEdits& edits) {
    if (crops(figure, figure.y, &Figure::Curve::y, edits.y) ||
        crops(figure, figure.x, &Figure::Curve::x, edits.x))
        return Tr::tr("Some values lie outside the range that you set.");
    const bool hasOwn = edits.titles.contains(quantityOf(figure.y)) || edits.y.contains(quantityOf(figure.y));
    if ((!hasOwn && (!edits.titles.empty() || !edits.y.empty())) || isOnlyForOthers(edits.x, figure.x))
        return Tr::tr("Your title, labels or ranges were for other curves, and are not used.");
    return {};
}

} // namespace episiam
