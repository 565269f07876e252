#include "app/cli/table_options.h"

#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/formats/tables/rivals.h"
#include "core/report/import_output.h"

#include <QRegularExpression>

namespace episiam::cli {
namespace {

template <class Value>
std::optional<Value> chosenFrom(const Arguments& arguments, const QString& name,
                                const std::vector<const char*>& words) {
    if (!arguments.has(name))
        return std::nullopt;
    return static_cast<Value>(Arguments::within(name, findKeyword(arguments.text(name).toLower(), words)));
}

/// A number, and perhaps a unit or the start of one: 7, 2w, "1 month".
CountInterval intervalFrom(const QString& text) {
    const QRegularExpressionMatch parts =
        QRegularExpression(R"(^\s*(\d*\.?\d+)\s*([a-z]*)\s*$)").match(text.toLower());
    const double length = parts.captured(1).toDouble();
    const QString word = parts.captured(2);
    if (length > 0 && word.isEmpty())
        return {length};
    const QStringList units{"days", "weeks", "months", "years"};
    for (qsizetype unit = 0; length > 0 && unit < units.size(); ++unit)
        if (units[unit].startsWith(word))
            return {length, static_cast<TimeUnit>(unit)};
    throw Failure(
        message("bad-interval", "“%1” is not a length of time. Give one such as 7, 2weeks or 1month.")
            .with(text.toStdString())
            .in("--interval"));
}

/// Sets an option, if it is given.
template <class Value>
void takeChoice(const Arguments& arguments, const QString& name, const std::vector<const char*>& words,
                std::optional<Value>& option) {
    if (arguments.has(name))
        option = chosenFrom<Value>(arguments, name, words);
}

/// The kept reading of that column, or else another's without what was particular to it.
ImportOptions earlierReading(const KeptTable& table, const std::string& column, const Arguments& arguments) {
    const auto same = std::ranges::find_if(table.readings, [&](const auto& reading) {
        return reading.first == column || sameText(reading.second.column, column);
    });
    ImportOptions options =
        same != table.readings.end() ? same->second : forAnotherColumn(table.readings.begin()->second);
    // These change what the columns are, and so void all that was settled about them.
    if (arguments.has("sheet") || arguments.has("encoding") || arguments.has("separator"))
        return {};
    if (arguments.has("header") || arguments.has("layout"))
        return {.sheet = options.sheet};
    if (arguments.has("time")) {
        options.timeUnit.reset();
        options.yearKind.reset();
        options.yearBegins.reset();
    }
    if (arguments.has("difference"))
        options.measure.reset();
    return options;
}

void readCalendarAndShape(const Arguments& arguments, ImportOptions& options) {
    takeChoice(arguments, "weeks", {"sunday", "iso", "first-sunday", "january", "spreadsheet"},
               options.weeks);
    takeChoice(arguments, "year-kind", {"calendar", "fiscal", "season"}, options.yearKind);
    takeChoice(arguments, "month-one", {"january", "opening"}, options.monthOne);
    takeChoice(arguments, "layout", {"long", "wide"}, options.layout);
    takeChoice(arguments, "totals", {"parts", "total", "add"}, options.totals);
    takeChoice(arguments, "empty-labels", {"empty", "above"}, options.fillDown);
    options.longRows =
        chosenFrom<LongRows>(arguments, "long-rows", {"join", "cut", "skip"}).value_or(options.longRows);
    if (arguments.has("year"))
        options.year = static_cast<int>(arguments.count("year", 0, 1500, 2743));
    if (arguments.has("year-begins"))
        options.yearBegins = static_cast<int>(arguments.count("year-begins", 1, 1, 53));
    if (arguments.has("utc-offset"))
        options.utcOffset = arguments.number("utc-offset");
}

} // namespace

Options tableOptions() {
    return {
        {{"time"},
         "C",
         Tr::tr("The column of dates or times, by name or number; or YEAR+WEEK, YEAR+MONTH or START+END.")},
        {{"time-unit"},
         "day|week|month|year|model",
         Tr::tr(
             "The unit of times that are plain numbers, or such as 202301. By default, what their heading says.")},
        {{"weeks"},
         "sunday|iso|first-sunday|january|spreadsheet",
         Tr::tr("How the weeks of a year are numbered.")},
        {{"year"},
         "YEAR",
         Tr::tr("The year of weeks, months or days that name none; of several, the first.")},
        {{"year-kind"},
         "calendar|fiscal|season",
         Tr::tr(
             "A fiscal year is named for the year in which it ends, and a season for that in which it begins.")},
        {{"year-begins"}, "N", Tr::tr("The month or week with which a fiscal year or a season begins.")},
        {{"month-one"},
         "january|opening",
         Tr::tr("Whether month 1 is January, or the month that opens the fiscal year.")},
        {{"utc-offset"}, "HOURS", Tr::tr("How far local time is ahead, for times that are given in UTC.")},
        {{"layout"}, "long|wide", Tr::tr("Whether time runs down the rows or across the header.")},
        {{"totals"},
         "parts|total|add",
         Tr::tr("Where a total stands among its parts, which to use. With add, no row is a total.")},
        {{"empty-labels"},
         "above|empty",
         Tr::tr("Whether an empty cell in the first columns repeats the one above it.")},
        {{"long-rows"},
         "join|cut|skip",
         Tr::tr(
             "For a row with too many cells: join split numbers, pass over the extra cells, or leave it out.")},
        {{"repeats"},
         "add|separate",
         Tr::tr("Whether rows with the same time are parts of one count, or replicates.")},
        {{"where"}, "C=V", Tr::tr("Keep only the rows with this value. May be repeated.")},
        {{"sheet"}, "S", Tr::tr("The sheet, by name or number.")},
        {{"count-rows"}, "", Tr::tr("Count the rows at each date, for a list of cases.")},
        {{"header"}, "LINE", Tr::tr("The line of the header, or 0 if there is none.")},
        {{"date-order"},
         "dmy|mdy|ymd|mixed",
         Tr::tr("The order in dates such as 3/4/21. With mixed, each follows its neighbours.")},
        {{"years"}, "auto|common|buddhist", Tr::tr("The era of two-digit years.")},
        {{"decimal"}, "point|comma", Tr::tr("The decimal mark.")},
        {{"dash"}, "zero|missing", Tr::tr("What a lone dash means.")},
        {{"dates-end"}, "", Tr::tr("A count over several days ends on its date.")},
        {{"dates-start"}, "", Tr::tr("It starts on its date, even if the dates look like ends.")},
        {{"interval"},
         "[C=]LENGTH",
         Tr::tr(
             "The time that each count covers, in days or as in 2weeks or 1month. May be repeated, for each column.")},
        {{"measure"}, "count|cumulative|stock", Tr::tr("What the values are.")},
        {{"difference"}, "", Tr::tr("Turn running totals into counts.")},
        {{"encoding"},
         "utf-8|utf-16le|utf-16be|windows-874|windows-1252",
         Tr::tr("The encoding of a text file.")},
        {{"separator"}, "comma|semicolon|tab|bar|space", Tr::tr("What stands between cells.")},
    };
}

std::optional<TableTimeUnit> chosenTimeUnit(const Arguments& arguments) {
    return chosenFrom<TableTimeUnit>(arguments, "time-unit", {"day", "week", "month", "year", "model"});
}

bool asksForReading(const Arguments& arguments) {
    // The unit of time is a setting of a stored series too.
    return std::ranges::any_of(tableOptions(), [&](const Option& option) {
        return option.names[0] != "time-unit" && arguments.has(option.names[0]);
    });
}

TableFile::TableFile(const QString& path, const Arguments& arguments) : path_(path.toStdString()) {
    readOptions(arguments);
    open(must(readFile(path, limits::tableBytes)));
}

TableFile::TableFile(std::string name, const KeptTable& table, const std::string& column,
                     const Arguments& arguments)
    : path_(std::move(name)), options_(earlierReading(table, column, arguments)), format_(table.format) {
    if (arguments.has("where"))
        options_.where.clear();
    for (const auto& [filtered, value] : options_.where)
        warn({message("filter-kept", "As at the import, only the rows where “%1” is “%2” are read.")
                  .with(filtered, value)});
    readOptions(arguments);
    open(table.bytes);
}

void TableFile::keepIn(Project& project, const std::string& dataset, const ImportedSeries& imported) const {
    std::optional<Message> refusal = checkRoomForTable(project, dataset, size_);
    if (!refusal)
        refusal = keepTable(project, dataset, {bytes_, format_, {{imported.series.name, imported.used}}});
    if (refusal) {
        project.tables.erase(dataset);
        warn({refusal->in(path_)});
    }
}

void TableFile::readOptions(const Arguments& arguments) {
    if (arguments.has("sheet"))
        options_.sheet = arguments.text("sheet").toStdString();
    if (arguments.has("time"))
        options_.time = arguments.text("time").toStdString();
    options_.countRows = options_.countRows || arguments.has("count-rows");
    for (const auto& [column, value] : arguments.pairs("where"))
        options_.where.emplace_back(column, value.toStdString());
    if (arguments.has("header"))
        options_.headerLine = static_cast<int>(arguments.count("header", 0, 0, 1'000'000));
    takeChoice(arguments, "date-order", {"dmy", "mdy", "ymd", "mixed"}, options_.dateOrder);
    options_.years =
        chosenFrom<ShortYears>(arguments, "years", {"auto", "common", "buddhist"}).value_or(options_.years);
    takeChoice(arguments, "decimal", {"point", "comma"}, options_.decimal);
    options_.dashIsZero =
        chosenFrom<bool>(arguments, "dash", {"missing", "zero"}).value_or(options_.dashIsZero);
    if (arguments.has("time-unit"))
        options_.timeUnit = chosenTimeUnit(arguments);
    takeChoice(arguments, "repeats", {"add", "separate"}, options_.repeats);
    readCalendarAndShape(arguments, options_);
    if (arguments.has("dates-end") || arguments.has("dates-start")) {
        options_.datesEndIntervals = arguments.has("dates-end");
        options_.datesStartIntervals = arguments.has("dates-start");
    }
    if (arguments.has("dates-end") && arguments.has("dates-start"))
        throw Failure(message("starts-and-ends", "Give only one of --dates-start and --dates-end."));
    for (const QString& text : arguments.all("interval")) {
        const qsizetype sign = text.lastIndexOf('=');
        if (sign < 0)
            options_.interval = intervalFrom(text);
        else
            intervals_.emplace_back(text.first(sign).toStdString(), intervalFrom(text.sliced(sign + 1)));
    }
    options_.differences = options_.differences || arguments.has("difference");
    if (arguments.has("measure"))
        options_.measure = arguments.choice("measure", Series::Measure::Unknown);

    takeChoice(arguments, "encoding", {"utf-8", "utf-16le", "utf-16be", "windows-874", "windows-1252"},
               format_.encoding);
    if (const auto separator =
            chosenFrom<std::size_t>(arguments, "separator", {"comma", "semicolon", "tab", "bar", "space"}))
        format_.separator = ",;\t| "[*separator];
}

void TableFile::open(QByteArray bytes) {
    size_ = static_cast<std::size_t>(bytes.size());
    if (size_ <= keptTableBytes)
        bytes_ = bytes;
    Result<Workbook> book = readWorkbook(std::move(bytes), format_);
    if (!book)
        throw Failure(explained(book.error()));
    book_ = std::move(*book);
    for (const Message& note : book_.notes)
        warn({explained(note)});
}

Message TableFile::explained(const Message& message) const {
    const std::string options = optionsThatSettle(message);
    return (options.empty()
                ? message
                : message.followedBy(episiam::message("settled-by", "To choose, use %1.").with(options)))
        .in(path_);
}

SurveyedSheet TableFile::sheet(const std::string& column) const {
    ImportOptions options = options_;
    options.column = column;
    Result<SurveyedSheet> chosen = chooseSheet(book_, options);
    if (!chosen)
        throw Failure(explained(chosen.error()));
    return *std::move(chosen);
}

ImportedSeries TableFile::read(const std::string& column, bool forStock) const {
    ImportOptions options = options_;
    options.datesStartIntervals = options.datesStartIntervals || forStock;
    options.column = column;
    const SurveyedSheet source = sheet(column);
    const Result<std::size_t> wanted = source.survey.columnNamed(column);
    for (const auto& [name, interval] : intervals_)
        if (sameText(name, column) ||
            (source.survey.wideHeader.empty() && wanted &&
             Arguments::within("interval", source.survey.columnNamed(name)) == *wanted))
            options.interval = interval;
    Result<ImportedSeries> result = importSeries(source, options);
    if (!result)
        throw Failure(explained(result.error()));
    warn(sentences(result->reading));
    for (const Message& warning : result->warnings)
        warn({explained(warning)});
    constexpr std::size_t mostListed = 12;
    for (std::size_t i = 0; i < std::min(result->leftOut.size(), mostListed); ++i)
        warn(Tr::tr("Left out, line %1: %2")
                 .arg(linesOf(result->leftOut[i]), sentences(result->leftOut[i].reason)));
    if (result->leftOut.size() > mostListed)
        warn(Tr::tr("And %1 more. “episiam-cli data --json” lists them all.")
                 .arg(result->leftOut.size() - mostListed));
    return *std::move(result);
}

} // namespace episiam::cli
