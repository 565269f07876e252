#include "core/formats/tables/detail/later_header.h"

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/time_text.h"
#include "core/formats/tables/survey.h"

#include <algorithm>

namespace episiam {
namespace {

bool isSameHeading(std::string_view a, std::string_view b) {
    return a.size() == b.size() &&
           (a.empty() || qstrnicmp(a.data(), std::ssize(a), b.data(), std::ssize(b)) == 0);
}

} // namespace

bool isLaterHeader(Sheet::Cells first, Sheet::Cells row) {
    if (row.size() < 2 || first.size() < 2)
        return false;
    // Headings such as 0-4 open with a digit too.
    const bool sameCorner = !row[0].empty() && isSameHeading(row[0], first[0]);
    if (!sameCorner && std::ranges::any_of(row, opensAsValue))
        return false;
    const auto isHeading = [&](std::string_view cell) {
        return !cell.empty() && std::ranges::any_of(first, [&](std::string_view heading) {
            return isSameHeading(cell, heading);
        });
    };
    const auto isValue = [&](std::string_view cell) {
        const TimeText::Shape shape = scanTime(cell).shape;
        return shape != TimeText::Shape::None && shape != TimeText::Shape::Pair && !isHeading(cell);
    };
    const auto known = std::ranges::count_if(row, isHeading);
    if (known == 0 || std::ranges::any_of(row, isValue))
        return false;
    const auto filled = std::ranges::count_if(row, [](std::string_view cell) { return !cell.empty(); });
    return known > 1 || (filled > 1 && std::ranges::any_of(row, [](std::string_view cell) {
                             return headsTimes(plainCell(cell));
                         }));
}

std::vector<std::optional<std::size_t>> matchColumns(Sheet::Cells first, Sheet::Cells later) {
    std::vector<std::optional<std::size_t>> sources(first.size());
    std::vector<bool> taken(later.size());
    const auto matchBy = [&](const auto& alike) {
        for (std::size_t column = 0; column < first.size(); ++column) {
            for (std::size_t source = 0; source < later.size() && !sources[column]; ++source) {
                if (!taken[source] && alike(column, source)) {
                    sources[column] = source;
                    taken[source] = true;
                }
            }
        }
    };
    matchBy([&](std::size_t column, std::size_t source) {
        return !first[column].empty() && isSameHeading(first[column], later[source]);
    });
    // A column keeps its place if a heading is left out, or if the time is only called something else.
    matchBy([&](std::size_t column, std::size_t source) {
        return column == source &&
               (first[column].empty() || later[source].empty() ||
                sameText(std::string(first[column]), std::string(later[source])) ||
                (headsTimes(plainCell(first[column])) && headsTimes(plainCell(later[source]))));
    });
    return sources;
}

} // namespace episiam
