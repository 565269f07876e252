#pragma once

#include "core/project/project.h"

#include <QPointF>
#include <QSizeF>

#include <vector>

namespace episiam {

inline constexpr QSizeF boxSize(124, 62);
/// Boxes snap to this. Automatic positions lie on it too.
inline constexpr double gridStep = 10;

/// The centre of each compartment's box: where the layout says, and otherwise somewhere free. With no
/// positions at all, the boxes run from left to right, arranged so that few arrows cross.
std::vector<QPointF> placeBoxes(const Model& model, const Layout& layout);

/// Whether the diagram needs more height than a short row of boxes does.
bool isTall(const Model& model, const Layout& layout);

/// Whether a segment meets a rectangle.
bool touches(QLineF line, const QRectF& rect);
/// Whether two segments cross other than at their ends.
bool crosses(QLineF a, QLineF b);

} // namespace episiam
