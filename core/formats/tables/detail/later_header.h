#pragma once

#include "core/formats/tables/sheet.h"

// A table in blocks, or two exports joined, has a header over each part, and their columns may differ.

namespace episiam {

/// A quick sign that a cell is a number or a date.
inline bool opensAsValue(std::string_view cell) {
    const char first = cell.empty() ? ' ' : cell[0];
    return (first >= '0' && first <= '9') || first == Sheet::storedDate || first == Sheet::storedNumber;
}

/// Whether the row has headings of the first header, and no values.
bool isLaterHeader(Sheet::Cells first, Sheet::Cells row);

/// For each column of the first header, the column of the later one that has its heading.
std::vector<std::optional<std::size_t>> matchColumns(Sheet::Cells first, Sheet::Cells later);

} // namespace episiam
