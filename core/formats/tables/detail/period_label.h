#pragma once

#include "core/formats/tables/detail/gathered_rows.h"

namespace episiam {

enum class PeriodUnit : std::uint8_t { Day, Week, Month, Quarter, Year };

/// A moment's cells taken as naming a period of one unit, before the calendar is known.
struct PeriodLabel {
    std::optional<int> year = {}; ///< As written; of a season, its first.
    int number = 0;               ///< The week, month or quarter. Of a day, its month.
    int day = 0;
    bool season = false;
    bool fiscal = false;
};

/// Nothing if the cells cannot name such a period.
std::optional<PeriodLabel> labelOf(const RowTime& moment, PeriodUnit unit);

/// The weeks, months or quarters in a year, not counting a week 53.
int periodsInYear(PeriodUnit unit);

} // namespace episiam
