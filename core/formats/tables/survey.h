#pragma once

#include "core/formats/tables/sheet.h"

#include <cstdint>

namespace episiam {

/// Whether time runs down the rows or across the header.
enum class TableLayout : std::uint8_t { Long, Wide };

/// What to do with a row that has more cells than the header, where that may have moved its values.
enum class LongRows : std::uint8_t {
    Join, ///< Put 1,234 together again if that accounts for the extra cells, and otherwise stop.
    Cut,  ///< Pass over the extra cells.
    Skip, ///< Leave the row out.
};

/// How a sheet's cells make records. Whatever is left unset is guessed.
struct TableShape {
    std::optional<int> headerLine = {}; ///< 0 means that there is no header.
    std::optional<TableLayout> layout = {};
    std::optional<bool> fillDown = {}; ///< Whether an empty label or year repeats the one above it.
    LongRows longRows = LongRows::Join;
    bool joinPanels = true; ///< Whether a table that is printed in halves side by side is read as one.
};

/// What a sheet's first rows show of its header and columns.
///
/// A wide sheet, with dates across its header, is presented as a long one: its other columns, then "date"
/// and "value". Each row of such a header makes a column: "year" and "month" if years stand above months, and
/// "series" for labels such as cases and deaths below them.
struct Survey {
    struct Column {
        enum class Kind : std::uint8_t { Empty, Text, Number, Date };

        std::string name; ///< Its number, if it has no heading.
        bool named = false;
        Kind kind = Kind::Empty;
        double filled = 0;               ///< The share of rows in which it has something.
        std::vector<std::string> values; ///< The distinct ones, as far as the first few hundred.
        bool rises = false;              ///< Its numbers never fall.
    };

    /// Where a row's time is. With `within`, `column` holds the year, and the others the week, or the month
    /// and day.
    struct Time {
        std::size_t column = 0;
        std::vector<std::size_t> within;
        bool weeks = false;
        bool quarters = false;
        bool yearless = false;               ///< `column` holds the month, and `within` the day.
        std::optional<std::size_t> end = {}; ///< The last day of each row's period.
        int daysInStep = 0; ///< If `within` numbers the days of the year, 1; if its fortnights, 14.

        [[nodiscard]] bool uses(std::size_t other) const;
        bool operator==(const Time&) const = default;
    };

    /// `headerLine` overrides the guess; 0 means that there is no header.
    static Result<Survey> of(const Sheet& sheet, std::optional<int> headerLine = std::nullopt);
    static Result<Survey> shaped(const Sheet& sheet, const TableShape& shape);

    /// Visits the rows below the header, each with at least as many cells as there are columns.
    std::optional<Message> forEachRecord(const Sheet& sheet,
                                         const std::function<bool(Sheet::Cells, int line)>& visit) const;

    /// By name, whatever its case and spacing, or by number from 1.
    [[nodiscard]] Result<std::size_t> columnNamed(const std::string& name) const;
    /// A column, or "year+week" or "year+month+day" by their columns' names.
    [[nodiscard]] Result<Time> timeNamed(const std::string& name) const;
    [[nodiscard]] std::string nameOf(const Time& time) const;
    /// Whatever could be the time, the likeliest first.
    [[nodiscard]] std::vector<Time> possibleTimes() const;
    /// The columns of numbers other than the time, the likeliest to be cases first.
    [[nodiscard]] std::vector<std::size_t> valueColumns(const Time& time) const;
    /// Whether each row seems to be one case.
    [[nodiscard]] bool looksLikeLineList(const Time& time) const;

    int headerLine = 0;
    int firstLine = 1;
    std::vector<Column> columns;
    std::size_t rowsSeen = 0;
    /// Of a wide sheet: the header's cells, and which of them are dates.
    std::vector<std::string> wideHeader;
    std::vector<bool> isDateColumn;
    /// The rows of its header above `wideHeader`, with each cell repeated over the columns that it spans.
    std::vector<std::vector<std::string>> upperTiers = {};
    std::string title = {};     ///< The lines above the header.
    std::size_t width = 0;      ///< The cells that a row of text should have; 0 if nothing says.
    std::size_t filledDown = 0; ///< In so many of the first columns, an empty cell repeats the one above.
    LongRows longRows = LongRows::Join;
    /// Of a table in panels side by side: the sheet's column at which each but the first begins.
    std::vector<std::size_t> laterPanels = {};
    std::size_t panelWidth = 0;
    bool hasDittoMarks = false; ///< Each stands for the cell above it.
};

/// Whether a name holds any of these words, whatever its case.
bool mentions(const std::string& name, std::initializer_list<const char*> words);
bool sameText(const std::string& a, const std::string& b);
std::string_view withoutMark(std::string_view cell);

} // namespace episiam
