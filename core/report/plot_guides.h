#pragma once

#include "core/report/time_course.h"

#include <span>

// What the settings of a task add to the main plot, before it has any result.

namespace episiam {

/// A line at each `at` statement. Its handle is the statement's index, unless its time is a formula.
void addChangePoints(Figure& plot, const TimeCourse& course);

/// A line with the handle 0 where a forecast's data ends, or where a backtest begins.
void addCutoff(Figure& plot, const Project& project, const TimeCourse& course, bool backtest);

/// The band around the data within which a back analysis keeps a run.
void addDataBand(Figure& plot, const Project& project, const TimeCourse& course);

/// Moves curves from a series' own axis to the plot's.
void placeOnPlot(std::span<Figure::Curve> curves, const Series& series, const TimeCourse& course);

} // namespace episiam
