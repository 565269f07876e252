#pragma once

#include "core/formats/tables/detail/time_text.h"
#include "core/formats/tables/survey.h"

namespace episiam {

/// One of a sheet's first rows that is neither empty nor a comment.
struct SampleRow {
    SampleRow(Sheet::Cells row, int number);

    [[nodiscard]] bool hasValues() const { return dates + numbers > 0; }
    /// These give an empty cell beyond the row's end.
    [[nodiscard]] std::string_view cell(std::size_t column) const;
    [[nodiscard]] TimeText time(std::size_t column) const { return scanTime(cell(column)); }

    int line;
    std::vector<std::string_view> cells;
    std::ptrdiff_t filled = 0;
    std::ptrdiff_t dates = 0;
    std::ptrdiff_t numbers = 0;
};

/// The row that heads columns of values, if there is one.
std::optional<std::size_t> findHeader(std::span<const SampleRow> rows);

/// The headings in that row. One that is empty or comes twice takes in the heading above it.
std::vector<std::string> headingsAt(std::span<const SampleRow> rows, std::size_t header);

} // namespace episiam
