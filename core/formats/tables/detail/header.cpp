#include "core/formats/tables/detail/header.h"

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/value_marks.h"

#include <algorithm>

namespace episiam {
namespace {

bool isHeadingOfTimes(std::string_view cell) {
    constexpr std::size_t longest = 60;
    return cell.size() < longest && scanTime(cell).shape == TimeText::Shape::None &&
           headsTimes(plainCell(cell));
}

/// The data begins with the first of three rows in a row that hold numbers or dates.
std::size_t firstRowOfValues(std::span<const SampleRow> rows) {
    std::size_t first = 0;
    while (first < rows.size() &&
           !std::ranges::all_of(rows.subspan(first, std::min<std::size_t>(3, rows.size() - first)),
                                &SampleRow::hasValues))
        ++first;
    return first;
}

/// A header may have a few numbers in it, such as years. It then has a word such as "week" above the times.
bool headsTimesBelow(const SampleRow& row, const SampleRow& next) {
    for (std::size_t column = 0; column < row.cells.size() && row.dates == 0; ++column)
        if (isHeadingOfTimes(row.cells[column]) && next.time(column).shape != TimeText::Shape::None)
            return true;
    return false;
}

} // namespace

SampleRow::SampleRow(Sheet::Cells row, int number) : line(number), cells(row.begin(), row.end()) {
    for (const std::string_view text : cells) {
        const TimeText scanned = scanTime(text);
        filled += text.empty() ? 0 : 1;
        dates += scanned.isDated() ? 1 : 0;
        numbers += scanned.shape == TimeText::Shape::Number || !numberBeforeQualifier(text).empty() ? 1 : 0;
    }
}

std::string_view SampleRow::cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
}

std::optional<std::size_t> findHeader(std::span<const SampleRow> rows) {
    const std::size_t first = firstRowOfValues(rows);
    if (first == rows.size())
        return 0;
    const bool headedAbove = std::ranges::any_of(rows.first(first), [](const SampleRow& row) {
        return row.filled > 1 && !row.hasValues() && std::ranges::any_of(row.cells, isHeadingOfTimes);
    });
    if (!headedAbove && first + 1 < rows.size() && rows[first].filled > 1 &&
        headsTimesBelow(rows[first], rows[first + 1]))
        return first;

    // Otherwise it is the fullest row of words above the data.
    const SampleRow& data = rows[first];
    const auto merit = [&](const SampleRow& row) {
        return std::pair(std::min(row.filled, data.filled), std::ranges::any_of(row.cells, isHeadingOfTimes));
    };
    std::optional<std::size_t> header;
    for (std::size_t i = 0; i < first; ++i)
        if (!rows[i].hasValues() && 2 * rows[i].filled >= data.filled &&
            (rows[i].filled > 1 || data.cells.size() <= 2) &&
            (!header || merit(rows[i]) >= merit(rows[*header])))
            header = i;
    if (!header)
        return std::nullopt;
    const SampleRow& row = rows[*header];
    if (row.cells.size() == 1 && data.filled > 1 && !merit(row).second)
        return std::nullopt;
    // A table in blocks has its header over each, and the first may be short.
    const auto earliest =
        static_cast<std::size_t>(std::ranges::find(rows, row.cells, &SampleRow::cells) - rows.begin());
    if (earliest + 1 < *header)
        return earliest;
    // A second row of headings may divide some of the columns.
    const bool divided = *header + 2 == first && rows[*header + 1].filled > 1 &&
                         !rows[*header + 1].hasValues() && rows[*header + 1].cell(0).empty() &&
                         row.filled < data.filled;
    return *header + (divided ? 1 : 0);
}

std::vector<std::string> headingsAt(std::span<const SampleRow> rows, std::size_t header) {
    std::vector<std::string> own;
    std::ranges::transform(rows[header].cells, std::back_inserter(own), plainCell);
    if (header == 0 || rows[header - 1].filled < 2 || rows[header - 1].line + 1 != rows[header].line)
        return own;
    const SampleRow& above = rows[header - 1];
    own.resize(std::max(own.size(), above.cells.size()));
    std::vector<std::string> names = own;
    std::string group;
    for (std::size_t column = 0; column < own.size(); ++column) {
        const std::string upper = plainCell(above.cell(column));
        group = upper.empty() ? group : upper;
        if (own[column].empty())
            names[column] = upper;
        else if (std::ranges::count(own, own[column]) > 1 && !group.empty() && group != own[column])
            names[column] = group + ' ' + own[column];
    }
    return names;
}

} // namespace episiam
