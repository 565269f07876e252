#pragma once

#include "core/project/project.h"
#include "widgets/figure/picture.h"
#include "widgets/figure/typeset.h"

#include <QPolygonF>

#include <vector>

namespace episiam {

/// A model's boxes and arrows, placed and routed. The editor and the exported picture paint the same one.
struct Diagram {
    struct Box {
        std::string name;
        QString label;
        Ink ink;
        bool infected;
        QRectF rect;
    };

    struct Arrow {
        std::string name;
        QPolygonF path; ///< From tail to head.
        MathBox label;
        QRectF labelRect;
    };

    /// `centres` has one point for each compartment. A flow with an unknown end has no arrow.
    Diagram(const Model& model, const Project& project, const std::vector<QPointF>& centres,
            const Look& paper);

    [[nodiscard]] QRectF bounds() const;

    /// The box's frame and words. With `roomForCurve`, the words keep to its upper part.
    void paintBox(QPainter& painter, const Box& box, bool roomForCurve = false) const;
    /// `weight` is the line's width.
    void paintArrow(QPainter& painter, const Arrow& arrow, const QColor& color, double weight = 1.4) const;

    Look look; ///< With a font of a fixed size, since the whole diagram is scaled.
    std::vector<Box> boxes;
    std::vector<Arrow> arrows;
};

Picture diagramPicture(const Project& project);

/// Anything of a fixed size, centred in `rect` and scaled to fit it.
void paintScaled(QPainter& painter, QRectF content, QRectF rect, double mostScale,
                 const std::function<void()>& paint);

} // namespace episiam
