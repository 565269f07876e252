#pragma once

#include "core/formats/tables/survey.h"

namespace episiam {

/// A survey of a long sheet looks at no more rows than this.
inline constexpr std::size_t mostRowsSurveyed = 5000;

/// A row below the header in the survey's columns; or of a wide sheet, one of that row's values.
struct TableRecord {
    enum class Fit : std::uint8_t {
        Plain,
        Filled,  ///< An empty cell was given the label above it.
        Joined,  ///< A number that commas had split was put together.
        TooLong, ///< It has more cells than the header, and its values may have moved.
        Short,   ///< It is text with too few cells, and its spaces do not show which are empty.
        Header,  ///< It heads the rows below with other columns. Theirs are put in the survey's order.
    };

    Sheet::Cells cells;
    int line;
    Fit fit;
};

bool isDittoMark(std::string_view cell);

/// Visits each until `visit` returns false.
std::optional<Message> walkRecords(const Survey& survey, const Sheet& sheet,
                                   const std::function<bool(const TableRecord&)>& visit);

} // namespace episiam
