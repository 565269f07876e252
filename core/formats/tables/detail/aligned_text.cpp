#include "core/formats/tables/detail/aligned_text.h"

#include <QString>

#include <algorithm>

namespace episiam {
namespace {

/// Where a cell stands in its line, in characters.
struct CellExtent {
    int from;
    int until;
};

/// Thai marks above and below a letter take no room on a screen, but a program that pads text counts them.
enum class ThaiMarks : std::uint8_t { TakeNoRoom, Counted };

std::vector<CellExtent> extentsOfCells(Sheet::Cells cells, const Sheet& sheet, ThaiMarks marks) {
    constexpr int tabStop = 8;
    const char* next = cells[0].data();
    while (next > sheet.text.cbegin() && next[-1] != '\n' && next[-1] != '\r')
        --next;
    int place = 0;
    const auto advanceTo = [&](const char* end) {
        for (const QChar character : QString::fromUtf8(next, end - next)) {
            if (character == '\t')
                place += tabStop - place % tabStop;
            else if (marks == ThaiMarks::Counted || !character.isMark())
                ++place;
        }
        next = end;
        return place;
    };
    std::vector<CellExtent> extents;
    for (const std::string_view cell : cells) {
        const int from = advanceTo(cell.data());
        extents.push_back({from, advanceTo(cell.data() + cell.size())});
    }
    return extents;
}

} // namespace

std::optional<std::vector<std::string_view>> alignedUnder(Sheet::Cells ruler, Sheet::Cells row,
                                                          const Sheet& sheet) {
    if (ruler.empty() || row.empty())
        return std::nullopt;
    for (const ThaiMarks marks : {ThaiMarks::TakeNoRoom, ThaiMarks::Counted}) {
        const std::vector<CellExtent> columns = extentsOfCells(ruler, sheet, marks);
        std::vector<std::string_view> placed(ruler.size());
        std::size_t count = 0;
        auto free = columns.begin();
        for (const CellExtent& cell : extentsOfCells(row, sheet, marks)) {
            const auto overlaps = [&](const CellExtent& column) {
                return column.from < cell.until && cell.from < column.until;
            };
            const auto column = std::find_if(free, columns.end(), overlaps);
            if (column == columns.end() || std::ranges::count_if(columns, overlaps) > 1)
                break;
            placed[static_cast<std::size_t>(column - columns.begin())] = row[count];
            ++count;
            free = column + 1;
        }
        if (count == row.size())
            return placed;
    }
    return std::nullopt;
}

} // namespace episiam
