#pragma once

#include "widgets/figure/look.h"
#include "widgets/figure/scale.h"

namespace episiam {

/// The place on the x axis, and then each named curve's value there.
QStringList cursorLines(const Figure& figure, const PlotArea& area, double x);

/// A line at x, with those values in a box beside it, `drop` below the top.
void paintCursorValues(QPainter& painter, const Figure& figure, const PlotArea& area, double x,
                       const Look& look, double drop);

} // namespace episiam
