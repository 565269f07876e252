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
/// Arrowheads; and lone points again, since an equilibrium lies where lines are thickest.
void paintOverLines(QPainter& painter, const Figure& figure, const PlotArea& area, const Look& look);
/// An upright guide's label stands `labelDrop` below the top, to clear any spans.
void paintGuide(QPainter& painter, const Figure::Guide& guide, const PlotArea& area, const Look& look,
                double labelDrop = 0);
void paintHeatMap(QPainter& painter, const Figure& figure, const PlotArea& area, const Look& look);

/// The heat map's colours and what they mean, in a strip as high as `rect`, from its left edge.
void paintColorKey(QPainter& painter, const Figure::HeatMap& map, QRectF rect, const Look& look);
double colorKeyWidth(const Figure& figure, const Look& look);

/// Adds those of the figure's lines that are not there yet.
void addLineInks(std::vector<Ink>& inks, const Figure& figure);
/// The place of a line's dashes in greyscale.
std::size_t lineOrder(const Figure& figure, const Figure::Curve& curve, const Look& look);

} // namespace episiam
