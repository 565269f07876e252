// A reading goes through these steps, each in a file of detail/: the columns get their roles; one pass
// gathers the rows; their distinct times are placed; the values at each time are tallied; and the series is
// assembled.

#include "core/formats/tables/import.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/assembly.h"
#include "core/formats/tables/detail/count_intervals.h"

#include <algorithm>

namespace episiam {
namespace {

Result<Survey> surveyFor(const Sheet& sheet, const ImportOptions& options) {
    TableShape shape{options.headerLine, options.layout, options.fillDown, options.longRows};
    Result<Survey> survey = Survey::shaped(sheet, shape);
    if (!survey || survey->wideHeader.empty() || options.layout)
        return survey;
    // Years may head columns of values beside a column of dates, or beside other columns that are wanted.
    const std::size_t labels = survey->columns.size() - survey->upperTiers.size() - 2;
    const std::vector<Survey::Time> times = survey->possibleTimes();
    const auto isLabel = [&](const Survey::Time& time) {
        return time.within.empty() && time.column < labels;
    };
    const bool hasOwnDates = survey->columns[labels].name.starts_with("year") &&
                             std::ranges::any_of(times, [&](const Survey::Time& time) {
                                 return isLabel(time) &&
                                        survey->columns[time.column].kind == Survey::Column::Kind::Date &&
                                        survey->columns[time.column].values.size() > 1;
                             });
    const bool timeRunsDown = std::ranges::any_of(
        times, [&](const Survey::Time& time) { return !time.within.empty() && time.within[0] < labels; });
    const Result<std::size_t> wanted = survey->columnNamed(options.column);
    if (!hasOwnDates && !(timeRunsDown && wanted && *wanted < labels))
        return survey;
    shape.layout = TableLayout::Long;
    return Survey::shaped(sheet, shape);
}

/// 0 for a sheet that cannot be surveyed, 1 for one with no time, 2 for one that lacks the values, and 3.
int suitability(const Result<Survey>& survey, const ImportOptions& options) {
    if (!survey)
        return 0;
    if (options.time.empty() ? survey->possibleTimes().empty() : !survey->timeNamed(options.time))
        return 1;
    return options.column.empty() || options.countRows || survey->columnNamed(options.column) ||
                   !survey->wideHeader.empty()
               ? 3
               : 2;
}

TimeContext contextOf(const SurveyedSheet& source, const ColumnRoles& roles) {
    const Survey& survey = source.survey;
    const Survey::Time& time = roles.time;
    const bool hasYears = !time.within.empty() && !time.yearless;
    return {.heading = survey.columns[roles.mainTimeColumn()].name,
            .yearHeading = hasYears ? std::optional(survey.columns[time.column].name) : std::nullopt,
            .title = survey.title,
            .valueHeading = roles.value ? survey.columns[*roles.value].name : "",
            .sheetName = source.sheet->name,
            .time = time,
            .acrossHeader = !survey.wideHeader.empty(),
            .from1904 = source.sheet->from1904};
}

/// A stray row is only listed. Where many have no time that can be read, the reading itself is in doubt.
std::optional<Message> checkUnreadRows(const GatheredRows& rows, ImportLog& log) {
    std::size_t unread = rows.rowsUnread;
    std::size_t read = 0;
    for (const RowTime& moment : rows.moments) {
        read += moment.time ? moment.rows : 0;
        unread += !moment.time && moment.hasValue ? moment.rows : 0;
    }
    if (read == 0)
        return message("no-dates", "No row has a date or time under “%1”.").with(log.used.time);
    if (unread > 2 && 10 * unread > read)
        log.warn(
            message("times-unread", "Rows whose time under “%1” could not be read were left out: %2 of %3.")
                .with(log.used.time, unread, unread + read));
    return std::nullopt;
}

Message readingOf(const SurveyedSheet& source, const Series& series, const ImportLog& log) {
    const std::string first = tableTimeText(series, series.samples.front().time);
    const std::string last = tableTimeText(series, series.samples.back().time);
    Message reading = log.used.countRows
                          ? message("reading-rows", "The rows were counted by “%1”, from %2 to %3.")
                                .with(log.used.time, first, last)
                          : message("reading-values", "“%1” was read by “%2”, from %3 to %4.")
                                .with(series.name, log.used.time, first, last);
    if (!source.sheet->name.empty())
        reading.details.push_back(message("reading-sheet", "The sheet is “%1”.").with(source.sheet->name));
    if (!source.survey.wideHeader.empty())
        reading.details.push_back(message("reading-wide", "Time runs across the header."));
    reading.details.insert(reading.details.end(), log.reading.begin(), log.reading.end());
    if (series.measure == Series::Measure::Cumulative)
        reading.details.push_back(message("reading-running-totals", "The values are running totals."));
    return reading;
}

} // namespace

Result<SurveyedSheet> chooseSheet(const Workbook& book, const ImportOptions& options) {
    constexpr int suitable = 3;
    const bool allHidden = std::ranges::all_of(book.sheets, &Sheet::hidden);
    std::optional<Result<SurveyedSheet>> best;
    int bestSuitability = -1;
    for (const Sheet& sheet : book.sheets) {
        const bool byNumber = options.sheet == std::to_string(&sheet - book.sheets.data() + 1) &&
                              !indexOf(book.sheets, options.sheet);
        if (options.sheet.empty() ? sheet.hidden && !allHidden
                                  : !sameText(sheet.name, options.sheet) && !byNumber)
            continue;
        Result<Survey> survey = surveyFor(sheet, options);
        const int found = suitability(survey, options);
        if (found > bestSuitability) {
            best = survey ? Result(SurveyedSheet{&sheet, std::move(*survey)}) : survey.error();
            bestSuitability = found;
        } else if (found == suitable) {
            (*best)->otherSheets.push_back(sheet.name);
        }
    }
    return best.value_or(
        suggesting(message("unknown-sheet", "There is no sheet “%1”.").with(excerpt(options.sheet)),
                   options.sheet, namesOf(book.sheets)));
}

Result<ImportedSeries> importSeries(const SurveyedSheet& source, const ImportOptions& options,
                                    const std::stop_token& stop) {
    ImportLog log(options);
    log.used.sheet = source.sheet->name;
    log.used.headerLine = source.survey.headerLine;
    log.used.layout = source.survey.wideHeader.empty() ? TableLayout::Long : TableLayout::Wide;
    if (!source.otherSheets.empty())
        log.warn(message("other-sheets", "Only the sheet “%1” was read. These have such a table too: %2.")
                     .with(source.sheet->name, excerpt(joined(source.otherSheets))));

    const Result<ColumnRoles> roles = assignRoles(source.survey, log);
    Result<GatheredRows> rows = roles ? gatherRows(source, *roles, log, stop) : roles.error();
    if (!rows)
        return rows.error();
    const TimeContext context = contextOf(source, *roles);
    Result<TimeAxis> axis = placeTimes(rows->moments, context, log);
    if (const std::optional<Message> error = axis ? checkUnreadRows(*rows, log) : axis.error())
        return *error;
    Result<TimeTally> tally =
        roles->value ? tallyValues(*rows, source, *roles, *axis, log) : countRows(*rows, *axis, log);
    Result<Series> series =
        tally ? assembleSeries(roles->seriesName, std::move(*tally), *rows, *axis, context, log)
              : tally.error();
    if (!series)
        return series.error();

    Message reading = readingOf(source, *series, log);
    std::ranges::stable_sort(log.leftOut, {}, &LeftOut::firstLine);
    return ImportedSeries{std::move(*series), std::move(log.used),    rows->rowsRead,
                          rows->rowsFiltered, std::move(log.leftOut), std::move(log.warnings),
                          std::move(reading)};
}

} // namespace episiam
