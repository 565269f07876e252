#pragma once

#include "core/report/findings.h"

#include <optional>
#include <string>
#include <vector>

// The user's edits of figures. Tasks draw a figure plain, and these lay the edits over it wherever it is
// shown.

namespace episiam {

/// The key of the plot through time, until keyed() gives it its topic.
inline constexpr const char* mainPlotKey = "plot";

/// With the key that its edits are kept under. The main plot has one for each topic that is drawn on it, and
/// a figure with no key is known by its topic and its position there. Any other keeps its own.
Figure keyed(Figure figure, const std::string& topic, std::size_t position = 0);
Findings keyed(Findings findings, const std::string& topic);

/// Where in FigureEdits an axis's edits are.
std::string quantityOf(const Figure::Axis& axis);

/// A row of the legend, or what could be one.
struct EditableCurve {
    std::string key;
    QString name;
    Ink ink;
};
/// The named curves, and any other that does not take its colour from one of them.
std::vector<EditableCurve> editableCurves(const Figure& figure);

/// An end that the axis already has, as from a zoom, stays. Bands and points take the colour of their line.
Figure edited(Figure figure, const FigureEdits& edits);
/// With the edits that are kept under its key, if any.
Figure edited(Figure figure, const FigureSettings& settings);
Findings edited(Findings findings, const FigureSettings& settings);

/// Dates, names, bars and a heat map cannot have a logarithmic scale.
bool canBeLogarithmic(const Figure& figure, const Figure::Axis& axis);
/// What is wrong with the ranges and scales of an edited figure, if anything.
std::optional<Message> checkAxes(const Figure& figure);

/// What to tell someone who may have forgotten their edits: that a range hides something, or that their words
/// were for other curves. Otherwise it is empty. The figure has been edited.
QString reminderOf(const Figure& figure, const FigureEdits& edits);

} // namespace episiam
