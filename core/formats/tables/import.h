#pragma once

#include "core/data/series.h"
#include "core/formats/tables/date_column.h"
#include "core/formats/tables/number_text.h"
#include "core/formats/tables/survey.h"

#include <stop_token>

namespace episiam {

/// The unit of times that are plain numbers. With years, those such as 1990 and 2565 are dates. It also says
/// whether 202301 and 2023-01 are weeks or months, and whether Nov-18 is a month or a day.
enum class TableTimeUnit : std::uint8_t { Day, Week, Month, Year, Model };

/// What several rows at one time are.
enum class RepeatedTimes : std::uint8_t {
    Parts,      ///< Of one count, such as provinces or ages. They are added up.
    Replicates, ///< Separate observations of one thing.
};

/// The time that each count covers.
struct CountInterval {
    double length = 1;
    /// With none it is in days, or in the table's own times if they have no unit.
    std::optional<TimeUnit> unit = {};

    bool operator==(const CountInterval&) const = default;
};

/// What a year's number means, where the year may run across 1 January.
enum class YearKind : std::uint8_t {
    Calendar,
    Fiscal, ///< It is named for the year in which it ends: Thailand's 2566 began in October 2565.
    Season, ///< It is named for the year in which it begins.
};

/// Which month has the number 1, in a fiscal year or a season.
enum class MonthOne : std::uint8_t {
    January,
    Opening, ///< The month with which that year begins.
};

/// What to use at a time that has both a total and its parts.
enum class TotalRows : std::uint8_t {
    Parts,
    Total,
    Add, ///< No row is a total, whatever its label or size.
};

/// Whatever is left unset is guessed. These are plain values, so with a file's bytes and TextFormat they are
/// all that must be stored to read it again.
struct ImportOptions {
    std::string sheet; ///< By name or number.
    std::optional<int> headerLine;
    std::string time;
    std::string column; ///< Or, in a wide table, a row's label.
    bool countRows = false;
    std::vector<std::pair<std::string, std::string>> where;
    std::optional<DateReading> dateOrder;
    ShortYears years = ShortYears::Automatic;
    std::optional<DecimalMark> decimal;
    bool dashIsZero = true;
    bool datesEndIntervals = false;
    std::optional<Series::Measure> measure;
    bool differences = false; ///< Turn running totals into counts.
    std::optional<TableTimeUnit> timeUnit = {};
    std::optional<RepeatedTimes> repeats = {}; ///< Not filled in if no time is repeated.
    bool datesStartIntervals = false; ///< Even if the heading or the dates suggest that they end them.
    std::optional<CountInterval> interval = {}; ///< Not filled in: a guess may differ from row to row.
    std::optional<WeekRule> weeks = {};
    std::optional<int> year = {}; ///< Of weeks, months or days that name none. Not filled in.
    std::optional<YearKind> yearKind = {};
    std::optional<int> yearBegins = {};   ///< The month or week with which a fiscal year or a season begins.
    std::optional<TotalRows> totals = {}; ///< Not filled in: a guess may differ from time to time.
    std::optional<TableLayout> layout = {};
    std::optional<bool> fillDown = {}; ///< Not filled in: a guess may differ from column to column.
    LongRows longRows = LongRows::Join;
    std::optional<double> utcOffset = {};  ///< In hours, for times that are given in UTC.
    std::optional<MonthOne> monthOne = {}; ///< Not filled in.

    bool operator==(const ImportOptions&) const = default;
};

struct LeftOut {
    int firstLine;
    int lastLine;
    Message reason;
};

struct ImportedSeries {
    Series series;
    /// The options with each guess filled in.
    ImportOptions used;
    std::size_t rowsRead = 0;
    std::size_t rowsFiltered = 0;
    std::vector<LeftOut> leftOut; ///< Every other row that gave no value, and why.
    Messages warnings;
    Message reading = {}; ///< How the table was understood, in one line.
};

struct SurveyedSheet {
    const Sheet* sheet;
    Survey survey;
    std::vector<std::string> otherSheets = {}; ///< That would do as well, if none was named.
};

/// The sheet that the options name, or else the first visible one that has what they ask for.
Result<SurveyedSheet> chooseSheet(const Workbook& book, const ImportOptions& options);

/// Reads one series in a single pass over the rows. Fails where the table could mean two things, with a
/// code that says which option settles it.
Result<ImportedSeries> importSeries(const SurveyedSheet& source, const ImportOptions& options,
                                    const std::stop_token& stop = {});

/// What an epidemiologist should know about a series: falling totals, uneven intervals and the like.
Messages reviewSeries(const Series& series, bool datesEndIntervals);
Series::Measure guessMeasure(const Series& series);

} // namespace episiam
