#pragma once

#include "widgets/figure/legend.h"
#include "widgets/figure/picture.h"

#include <vector>

namespace episiam {

/// "A", "B" and so on, and after "Z", "AA".
QString panelLetter(std::size_t index);

/// One legend for several panels.
struct SharedLegend {
    /// It takes over from the figures whose legends have the same place outside their axes as the first.
    /// Where another panel uses an entry's look or name for something else, the entry names its own panels.
    SharedLegend(const std::vector<Picture>& panels, const Look& look);

    LegendPlace place = LegendPlace::None;
    std::vector<Legend::Entry> entries;
};

void paintPanels(QPainter& painter, const std::vector<Picture>& panels, int columns, QRectF rect, Look look);

} // namespace episiam
