#pragma once

#include "core/formats/table.h"

#include <QFontMetrics>

#include <vector>

namespace episiam {

struct ColumnWidths {
    std::vector<int> widths;
    int headingLines = 1;
};

/// Widths that show every cell whole. Where there is too little room, headings wrap, and so does text if
/// `wraps`; numbers never do, so the total may still be more than `room`. `padding` is added to each.
ColumnWidths columnWidths(const Table& table, const QFontMetrics& metrics, int room, int padding, bool wraps);

} // namespace episiam
