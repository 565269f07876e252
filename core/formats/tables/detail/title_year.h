#pragma once

#include "core/base/date.h"

#include <optional>
#include <string>

namespace episiam {

/// The year that a title, a heading or a sheet's name gives to the weeks or months under it.
struct TitleYear {
    int year = 0;        ///< As written; of two in a row, the first.
    bool season = false; ///< It names two years in a row.
    bool fiscal = false;
    bool called = false; ///< A word such as "year" or พ.ศ. goes with it, or it stands alone.
};

/// Nothing if the text names no year, or several. The date on which a table was drawn up does not count.
std::optional<TitleYear> yearInTitle(const std::string& text);

/// The day up to which a title says that its table runs, as in "1 Jan - 31 Aug 2024" or "as of 31/8/2024". Of
/// several, or of a date that reads two ways, the latest.
std::optional<Date> lastDayInTitle(const std::string& text);

/// The month, from 1, that a title gives to the days under it. Nothing if it names none, or several.
std::optional<int> monthInTitle(const std::string& text);

} // namespace episiam
