#pragma once

#include "widgets/figure/look.h"

namespace episiam {

/// Only its title and credit. Returns the room that is left between them.
QRectF paintCaptions(QPainter& painter, const Figure& figure, QRectF rect, const Look& look);

/// A whole figure, with its title, legend, axes and credit, within `rect`.
void paintFigure(QPainter& painter, const Figure& figure, QRectF rect, const Look& look);

} // namespace episiam
