#pragma once

#include "widgets/figure/look.h"
#include "widgets/figure/scale.h"

#include <QPolygonF>

#include <vector>

// What goes inside a plot's frame. Shapes are cut to the frame by arithmetic, since Qt's SVG has no clipping.

namespace episiam {

bool isLine(const Figure::Curve& curve);

/// The unbroken pieces of a line that lie within the area, thinned to what its width can show.
std::vector<QPolygonF> visiblePieces(const Figure::Curve& curve, const PlotArea& area, double resolution);

/// In greyscale, lines are told apart by their dashes, which follow `order`.
QPen linePen(const Figure::Curve& curve, const Look& look, std::size_t order = 0);

void paintCurve(QPainter& painter, const Figure::Curve& curve, const PlotArea& area, const Look& look,
                std::size_t order = 0);
void paintGuide(QPainter& painter, const Figure::Guide& guide, const PlotArea& area, const Look& look);
void paintHeatMap(QPainter& painter, const Figure& figure, const PlotArea& area, const Look& look);

/// The heat map's colours and what they mean, in a strip as high as `rect`, from its left edge.
void paintColorKey(QPainter& painter, const Figure::HeatMap& map, QRectF rect, const Look& look);
double colorKeyWidth(const Figure& figure, const Look& look);

/// Paints the named curves' key in rows from the top of `rect`, unless the painter is null. Returns its
/// height.
double paintLegend(QPainter* painter, const Figure& figure, QRectF rect, const Look& look);

/// A curve's place among the figure's named lines.
std::size_t lineOrder(const Figure& figure, const Figure::Curve& curve);

} // namespace episiam
