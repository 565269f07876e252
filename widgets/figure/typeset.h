#pragma once

#include "core/text/notation.h"
#include "widgets/figure/look.h"

#include <functional>

namespace episiam {

/// A piece of typeset mathematics, measured from the left end of its baseline.
struct MathBox {
    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::function<void(QPainter&, QPointF)> paint = [](QPainter& /*painter*/, QPointF /*origin*/) {};

    [[nodiscard]] QSizeF size() const { return {width, ascent + descent}; }
    void paintCentred(QPainter& painter, QPointF centre) const {
        paint(painter, centre + QPointF(-width / 2, (ascent - descent) / 2));
    }
};

/// On one line, with a/b for a fraction: for labels.
MathBox typesetInline(const Expr& formula, const Look& look);

/// One below another with their = signs aligned. A sum wider than `width` runs on to further lines.
MathBox typesetEquations(const std::vector<Equation>& equations, bool fractional, double width,
                         const Look& look);

} // namespace episiam
