#pragma once

#include <QString>

class QPainter;
class QRectF;

namespace episiam {

/// The line drawing for a place on the rail, in the painter's pen. One that has none gets that of an
/// analysis.
void paintRailIcon(QPainter& painter, const QRectF& place, const QString& name);

} // namespace episiam
