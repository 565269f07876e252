#pragma once

#include "widgets/figure/look.h"

namespace episiam {

/// A whole figure, with its title, legend, axes and credit, within `rect`.
void paintFigure(QPainter& painter, const Figure& figure, QRectF rect, const Look& look);

} // namespace episiam
