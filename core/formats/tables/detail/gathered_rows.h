#pragma once

#include "core/formats/tables/detail/column_roles.h"
#include "core/formats/tables/detail/repetition.h"
#include "core/formats/tables/detail/time_text.h"

namespace episiam {

/// The cells that give a row's time. All but `main` may be empty.
struct TimeCells {
    std::string_view main;      ///< The date or number; or beside a year, the week, month or quarter.
    std::string_view year = {}; ///< From its column, or from the line that heads the row's block.
    std::string_view day = {};
    std::string_view end = {};

    /// As a message quotes them.
    [[nodiscard]] std::string text() const;
    bool operator==(const TimeCells&) const = default;
};

/// One way in which the table writes a time. Rows that the filters pass over have moments too, since the
/// whole table is evidence of its calendar.
struct RowTime {
    TimeCells cells;
    TimeText text; ///< Of the main cell.
    std::string_view witness;
    int line = 0;          ///< Where it first appears.
    std::size_t rows = 0;  ///< That pass the filters.
    bool hasValue = false; ///< Some row of it has more than an empty cell or a zero.
    std::optional<double> time = {};
    std::optional<double> end = {}; ///< The day after its period, if the table gives its last day.
    int round = 0; ///< Of weeks or months with no year, how often they have come round before it.
};

/// A row that passes the filters, with its value still as text.
struct ValueEntry {
    RowIdentity identity;
    int line = 0;
    std::string_view cell;
    std::size_t part = 0;        ///< The index of its cells in the columns of names.
    std::string_view index = {}; ///< The cell that may number its part.
    std::optional<double> value = {};
};

/// All that is kept of a sheet after the one pass over it. The cells point into the sheet and its survey.
struct GatheredRows {
    std::vector<RowTime> moments;                     ///< In the order in which they first appear.
    std::vector<ValueEntry> entries;                  ///< None if the rows are only counted.
    std::vector<std::vector<std::string_view>> names; ///< By column of names, and then by part.
    std::vector<ValueEntry> totals; ///< The rows that have no time, or only a year, and are taken for totals.
    std::size_t rowsRead = 0;
    std::size_t rowsFiltered = 0;
    std::size_t rowsUnread = 0;    ///< Whose time is there and makes no sense.
    std::optional<int> fiscalNote; ///< The line of a note that mentions fiscal years.

    [[nodiscard]] const RowTime& momentOf(const ValueEntry& entry) const {
        return moments[entry.identity.moment];
    }
    /// The first line that was read for a time, once the moments are placed; or 0.
    [[nodiscard]] int lineAt(double time) const;
    /// Lists the entries for which `unwanted` holds as left out, and returns how many there were.
    std::size_t drop(ImportLog& log, const Message& reason,
                     const std::function<bool(const ValueEntry&)>& unwanted);
};

Result<GatheredRows> gatherRows(const SurveyedSheet& source, const ColumnRoles& roles, ImportLog& log,
                                const std::stop_token& stop);

} // namespace episiam
