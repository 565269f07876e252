// A reading goes through these steps, each in a file of detail/: the columns get their roles; one pass
// gathers the rows; their distinct times are placed; the values at each time are tallied; and the series is
// assembled.

#include "core/formats/tables/import.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/assembly.h"
#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/rounds.h"
#include "core/formats/tables/detail/title_year.h"

#include <algorithm>

namespace episiam {
namespace {

Result<Survey> surveyFor(const Sheet& sheet, const ImportOptions& options) {
    TableShape shape{options.headerLine, options.layout, options.fillDown, options.longRows};
    Result<Survey> survey = Survey::shaped(sheet, shape);
    // A column of a later panel is asked for by itself.
    if (survey && !survey->laterPanels.empty() &&
        ((!options.column.empty() && !survey->columnNamed(options.column)) ||
         (!options.time.empty() && !survey->timeNamed(options.time)))) {
        shape.joinPanels = false;
        return Survey::shaped(sheet, shape);
    }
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

/// The corner of a wide sheet may say what the times beside it are, as a title does.
std::string titleWithCorner(const Survey& survey, const Survey::Time& time) {
    std::string title = survey.title;
    for (std::size_t label = 0; label < survey.isDateColumn.size() && !survey.isDateColumn[label]; ++label)
        if (const Survey::Column& column = survey.columns[label];
            column.kind == Survey::Column::Kind::Text && !time.uses(label) &&
            (namesFiscalYears(column.name) || namesPeriodEnds(column.name)))
            title += '\n' + column.name;
    return title;
}

/// The heading or label that calls the values last year's, and does not say which year that is.
std::optional<std::string> nameOfLastYear(const Survey& survey, const ColumnRoles& roles) {
    std::vector<std::string> names{roles.value ? survey.columns[*roles.value].name : ""};
    for (const ColumnRoles::Filter& filter : roles.filters)
        names.push_back(filter.value);
    const auto found = std::ranges::find_if(names, namesLastYear);
    return found == names.end() || yearInTitle(names[0]) ? std::nullopt : std::optional(*found);
}

TimeContext contextOf(const SurveyedSheet& source, const ColumnRoles& roles) {
    const Survey& survey = source.survey;
    const Survey::Time& time = roles.time;
    const bool hasYears = !time.within.empty() && !time.yearless;
    return {.heading = survey.columns[roles.mainTimeColumn()].name,
            .yearHeading = hasYears ? std::optional(survey.columns[time.column].name) : std::nullopt,
            .title = titleWithCorner(survey, time),
            .valueHeading = roles.value ? survey.columns[*roles.value].name : "",
            .sheetName = source.sheet->name,
            .time = time,
            .acrossHeader = !survey.wideHeader.empty(),
            .from1904 = source.sheet->from1904,
            .listsCases = !roles.value,
            .ofLastYear = nameOfLastYear(survey, roles).has_value()};
}

/// A stray row is only listed. Where many have no time that can be read, the reading itself is in doubt.
std::optional<Message> checkUnreadRows(const GatheredRows& rows, bool wide, ImportLog& log) {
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
    // Two years together head their total.
    const auto lost = std::ranges::find_if(rows.moments, [](const RowTime& moment) {
        return !moment.time && moment.hasValue && moment.rows > 0 && !moment.text.season &&
               (moment.cells.year.empty() || scanTime(moment.cells.year).isYear());
    });
    if (wide && lost != rows.moments.end())
        log.warn(
            message(
                "heading-not-time",
                "The numbers under “%1” were left out, since that heading could not be read like the times beside it.")
                .with(lost->cells.text()));
    return std::nullopt;
}

void warnOfLastYear(const std::string& name, const TimeAxis& axis, ImportLog& log) {
    if (axis.movedBack)
        log.warn(message("last-year", "“%1” was dated a year before the year of the title.").with(name));
    else if (axis.dated && !(axis.yearIsImplied && log.used.year))
        log.warn(message("last-year-not-moved",
                         "“%1” seems to be of the year before, but has the dates that the table gives.")
                     .with(name));
}

Message readingOf(const SurveyedSheet& source, const std::string& name, const Series& series,
                  const ImportLog& log) {
    const std::string first = tableTimeText(series, series.samples.front().time);
    const std::string last = tableTimeText(series, series.samples.back().time);
    Message reading = log.used.countRows
                          ? message("reading-rows", "The rows were counted by “%1”, from %2 to %3.")
                                .with(log.used.time, first, last)
                          : message("reading-values", "“%1” was read by “%2”, from %3 to %4.")
                                .with(name, log.used.time, first, last);
    if (!source.sheet->name.empty())
        reading.details.push_back(message("reading-sheet", "The sheet is “%1”.").with(source.sheet->name));
    if (!source.survey.wideHeader.empty())
        reading.details.push_back(message("reading-wide", "Time runs across the header."));
    if (!source.survey.laterPanels.empty())
        reading.details.push_back(
            message("reading-panels", "The parts that stand side by side were read as one table."));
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

    const Result<ColumnRoles> roles = assignRoles(source, log);
    Result<GatheredRows> rows = roles ? gatherRows(source, *roles, log, stop) : roles.error();
    if (!rows)
        return rows.error();
    const TimeContext context = contextOf(source, *roles);
    if (!roles->numbersRows(source.survey))
        if (const std::optional<Message> error = separateRounds(*rows, context, log))
            return *error;
    Result<TimeAxis> axis = placeTimes(rows->moments, context, log);
    if (const std::optional<Message> error =
            axis ? checkUnreadRows(*rows, context.acrossHeader, log) : axis.error())
        return *error;
    if (const std::optional<std::string> name = nameOfLastYear(source.survey, *roles))
        warnOfLastYear(*name, *axis, log);
    const bool yearsApart = axis->months == 12 || context.yearHeading || axis->yearIsImplied;
    if (rows->fiscalNote && yearsApart && !options.yearKind && log.used.yearKind == YearKind::Calendar)
        log.warn(message("fiscal-note",
                         "Line %1 mentions fiscal years, but the years were read as those of the calendar.")
                     .with(*rows->fiscalNote));
    Result<TimeTally> tally =
        roles->value ? tallyValues(*rows, source, *roles, *axis, log) : countRows(*rows, *axis, log);
    Result<Series> series =
        tally ? assembleSeries(roles->seriesName, std::move(*tally), *rows, *axis, context, log)
              : tally.error();
    if (!series)
        return series.error();

    // A column that was chosen by its number is called by its heading, which shows a wrong choice.
    Message reading =
        readingOf(source, context.acrossHeader ? series->name : context.valueHeading, *series, log);
    std::ranges::stable_sort(log.leftOut, {}, &LeftOut::firstLine);
    return ImportedSeries{std::move(*series), std::move(log.used),    rows->rowsRead,
                          rows->rowsFiltered, std::move(log.leftOut), std::move(log.warnings),
                          std::move(reading)};
}

} // namespace episiam
