#include "core/project/detail/table_json.h"

#include "core/text/language.h"

namespace episiam::detail {
namespace {

using TableWords = std::vector<const char*>;

/// Visits each of the options that hold one value, with its key, and its words or the range that it must
/// lie in. Writing and reading share this list, so that they cannot differ.
template <class Options, class Visitor>
void visitImportOptions(Options& options, Visitor& visit) {
    visit("sheet", options.sheet);
    visit("header", options.headerLine, Range{0, 1e9});
    visit("time", options.time);
    visit("column", options.column);
    visit("count_rows", options.countRows);
    visit("date_order", options.dateOrder, TableWords{"dmy", "mdy", "ymd", "mixed"});
    visit("years", options.years, TableWords{"auto", "common", "buddhist"});
    visit("decimal", options.decimal, TableWords{"point", "comma"});
    visit("dash_is_zero", options.dashIsZero);
    visit("dates_end", options.datesEndIntervals);
    visit("dates_start", options.datesStartIntervals);
    visit("measure", options.measure, TableWords{"unknown", "count", "cumulative", "stock"});
    visit("difference", options.differences);
    visit("time_unit", options.timeUnit, TableWords{"day", "week", "month", "year", "model"});
    visit("repeats", options.repeats, TableWords{"add", "separate"});
    visit("weeks", options.weeks, TableWords{"sunday", "iso", "first-sunday", "january", "spreadsheet"});
    visit("year", options.year, Range{0, 9999});
    visit("year_kind", options.yearKind, TableWords{"calendar", "fiscal", "season"});
    visit("year_begins", options.yearBegins, Range{1, 366});
    visit("totals", options.totals, TableWords{"parts", "total", "add"});
    visit("layout", options.layout, TableWords{"long", "wide"});
    visit("empty_labels", options.fillDown, TableWords{"empty", "above"});
    visit("long_rows", options.longRows, TableWords{"join", "cut", "skip"});
    visit("utc_offset", options.utcOffset);
    visit("month_one", options.monthOne, TableWords{"january", "opening"});
}

TableWords encodingWords() { return {"utf-8", "utf-16le", "utf-16be", "windows-874", "windows-1252"}; }

struct OptionWriter {
    QJsonObject object;

    void operator()(const char* key, const std::string& text) { object[key] = qs(text); }
    void operator()(const char* key, bool flag) { object[key] = flag; }
    void operator()(const char* key, const std::optional<double>& number) {
        if (number)
            object[key] = *number;
    }
    void operator()(const char* key, const std::optional<int>& number, Range /*allowed*/) {
        if (number)
            object[key] = *number;
    }
    template <class Enum>
    void operator()(const char* key, Enum value, const TableWords& words) {
        object[key] = words.at(static_cast<std::size_t>(value));
    }
    template <class Enum>
    void operator()(const char* key, const std::optional<Enum>& value, const TableWords& words) {
        if (value)
            (*this)(key, *value, words);
    }
};

struct OptionReader {
    const JsonFields* fields;

    void operator()(const char* key, std::string& text) const { text = fields->text(key); }
    void operator()(const char* key, bool& flag) const { flag = fields->flag(key, flag); }
    void operator()(const char* key, std::optional<double>& number) const { number = fields->number(key); }
    void operator()(const char* key, std::optional<int>& whole, Range allowed) const {
        const std::optional<double> number = fields->number(key);
        if (!number)
            return;
        if (*number < allowed.low || *number > allowed.high || *number != std::floor(*number))
            throw JsonError(key);
        whole = static_cast<int>(*number);
    }
    template <class Enum>
    void operator()(const char* key, Enum& value, const TableWords& words) const {
        if (!fields->has(key))
            return;
        const Result<std::size_t> index = findKeyword(qs(fields->text(key)), words);
        if (!index)
            throw JsonError(key);
        value = static_cast<Enum>(*index);
    }
    template <class Enum>
    void operator()(const char* key, std::optional<Enum>& value, const TableWords& words) const {
        if (fields->has(key))
            (*this)(key, value.emplace(), words);
    }
};

QJsonObject readingToJson(const std::string& series, const ImportOptions& options) {
    OptionWriter writer;
    writer("name", series);
    visitImportOptions(options, writer);
    QJsonArray filters;
    for (const auto& [column, value] : options.where)
        filters.append(QJsonObject{{"column", qs(column)}, {"value", qs(value)}});
    writer.object["where"] = filters;
    if (options.interval) {
        writer.object["interval"] = options.interval->length;
        if (options.interval->unit)
            writer.object["interval_unit"] = keyword(*options.interval->unit);
    }
    return writer.object;
}

ImportOptions readingFromJson(const JsonFields& fields) {
    ImportOptions options;
    const OptionReader reader{&fields};
    visitImportOptions(options, reader);
    for (const JsonFields& filter : fields.objects("where"))
        options.where.emplace_back(filter.text("column"), filter.text("value"));
    if (const std::optional<double> length = fields.number("interval")) {
        if (*length <= 0)
            throw JsonError("interval");
        options.interval = CountInterval{*length};
        if (fields.has("interval_unit"))
            options.interval->unit = fields.choice("interval_unit", TimeUnit::Day);
    }
    return options;
}

} // namespace

QJsonObject keptTableToJson(const KeptTable& table) {
    OptionWriter writer;
    writer("encoding", table.format.encoding, encodingWords());
    if (table.format.separator)
        writer("separator", std::string(1, *table.format.separator));
    QJsonArray series;
    for (const auto& [name, options] : table.readings)
        series.append(readingToJson(name, options));
    writer.object["series"] = series;
    return writer.object;
}

KeptTable keptTableFromJson(const JsonFields& fields, QByteArray bytes) {
    KeptTable table{std::move(bytes), {}};
    OptionReader{&fields}("encoding", table.format.encoding, encodingWords());
    if (fields.has("separator")) {
        const std::string separator = fields.text("separator");
        if (separator.size() != 1)
            throw JsonError("separator");
        table.format.separator = separator[0];
    }
    for (const JsonFields& series : fields.objects("series"))
        table.readings[series.text("name")] = readingFromJson(series);
    if (table.readings.empty())
        throw JsonError("series");
    return table;
}

} // namespace episiam::detail
