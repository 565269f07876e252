#include "core/report/import_output.h"

#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/json.h"
#include "core/text/display.h"

#include <array>

namespace episiam {
namespace {

bool isWorthShowing(const Survey& survey, const Survey::Column& column) {
    return column.kind != Survey::Column::Kind::Empty &&
           (column.named || survey.headerLine == 0 || column.filled >= 0.5);
}

} // namespace

QString linesOf(const LeftOut& rows) {
    return QString::number(rows.firstLine) +
           (rows.lastLine > rows.firstLine ? "–" + QString::number(rows.lastLine) : QString());
}

QString displayName(Series::Measure measure) {
    const std::array words{Tr::tr("Not known"), Tr::tr("New in each interval"), Tr::tr("Running total"),
                           Tr::tr("Present at each time")};
    return words.at(static_cast<std::size_t>(measure));
}

QStringList timeUnitChoices() {
    using enum TimeUnit;
    return {timeAxisTitle(Day), timeAxisTitle(Week), timeAxisTitle(Month), timeAxisTitle(Year),
            Tr::tr("The model's")};
}

Findings describeSurvey(const Workbook& book, const SurveyedSheet& source) {
    const Survey& survey = source.survey;
    Findings findings;
    if (book.sheets.size() > 1)
        findings.remarks << Tr::tr("Sheets: %1. This is “%2”.")
                                .arg(qs(joined(namesOf(book.sheets))), qs(source.sheet->name));
    if (!survey.wideHeader.empty())
        findings.remarks << Tr::tr("The dates run across the header, so each row is a series.");
    if (const std::vector<Survey::Time> times = survey.possibleTimes(); times.empty()) {
        findings.remarks << Tr::tr("No column of dates or times was found.");
    } else {
        findings.remarks << Tr::tr("The time is in “%1”.").arg(qs(survey.nameOf(times[0])));
        if (survey.looksLikeLineList(times[0]))
            findings.remarks << Tr::tr("Each row seems to be one case, so the rows can be counted.");
        if (std::ranges::all_of(survey.columns, [&](const Survey::Column& column) {
                return !times[0].uses(static_cast<std::size_t>(&column - survey.columns.data())) ||
                       column.values.size() == 1;
            }))
            findings.remarks << Tr::tr("Every row has the same time, so this is not a time series.");
    }
    Table& table = findings.tables.emplace_back(
        Table{{"#", Tr::tr("Column"), Tr::tr("Holds"), Tr::tr("First values")}, {}});
    const std::array kinds{QString(), Tr::tr("words"), Tr::tr("numbers"), Tr::tr("dates")};
    for (const Survey::Column& column : survey.columns)
        if (isWorthShowing(survey, column))
            table.rows.push_back(
                {static_cast<double>(&column - survey.columns.data() + 1), qs(column.name),
                 kinds.at(static_cast<std::size_t>(column.kind)),
                 qs(excerpt(
                     joined({column.values.begin(),
                             column.values.begin() + std::min<std::ptrdiff_t>(std::ssize(column.values), 5)},
                            "; ")))});
    return findings;
}

Table previewTable(const SurveyedSheet& source, std::size_t rows) {
    const std::vector<Survey::Column>& columns = source.survey.columns;
    Table table{{Tr::tr("Line")}, {}};
    for (const Survey::Column& column : columns)
        if (isWorthShowing(source.survey, column))
            table.headings << qs(column.name);
    static_cast<void>(source.survey.forEachRecord(*source.sheet, [&](Sheet::Cells cells, int line) {
        Table::Row& row = table.rows.emplace_back(1, QString::number(line));
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (isWorthShowing(source.survey, columns[i]))
                row.emplace_back(qs(excerpt(plainCell(cells[i]))));
        return table.rows.size() < rows;
    }));
    return table;
}

Table leftOutTable(const ImportedSeries& imported) {
    Table table{{Tr::tr("Line"), Tr::tr("Why it was left out")}, {}};
    for (const LeftOut& rows : imported.leftOut)
        table.rows.push_back({linesOf(rows), sentences(rows.reason)});
    return table;
}

Table seriesTable(const Series& series) {
    Table table{{series.dated ? "date" : "t", "value"}, {}};
    for (const Sample& sample : series.samples)
        table.rows.push_back(
            {series.dated ? Table::Cell(qs(Date::containing(sample.time).iso())) : Table::Cell(sample.time),
             sample.value});
    return table;
}

Figure seriesFigure(const Series& series) {
    Figure figure{.title = displayName(series), .x = {.dates = series.dated}};
    // Series from different files often have one name, so their first values help to tell them apart.
    constexpr std::size_t tellingSamples = 4;
    std::string identity = series.name;
    for (const Sample& sample :
         std::span(series.samples).first(std::min(tellingSamples, series.samples.size())))
        identity += '/' + formatNumber(sample.time, 8) + '=' + formatNumber(sample.value, 6);
    figure.key = drawingKey("series", {}, identity);
    if (series.timeUnit) {
        figure.x.title = timeAxisTitle(*series.timeUnit);
        figure.x.quantity = drawingKey("time", {}, spelling(*series.timeUnit));
    }
    Figure::Curve& points = figure.add(displayName(series), Figure::Curve::Style::Points, paletteInk(0));
    for (const Sample& sample : series.samples)
        points.add(sample.time, sample.value);
    return figure;
}

QJsonObject importToJson(const ImportedSeries& imported) {
    const Series& series = imported.series;
    QJsonArray points;
    for (const Sample& sample : series.samples)
        points.append(QJsonObject{{series.dated ? "date" : "t", timeToJson(sample.time, series.dated)},
                                  {"value", sample.value},
                                  {"interval", sample.to - sample.from}});
    QJsonArray leftOut;
    for (const LeftOut& rows : imported.leftOut)
        leftOut.append(QJsonObject{
            {"first_line", rows.firstLine}, {"last_line", rows.lastLine}, {"reason", toJson(rows.reason)}});
    return {{"name", qs(series.name)},
            {"time", qs(imported.used.time)},
            {"time_unit", series.timeUnit ? QJsonValue(keyword(*series.timeUnit)) : QJsonValue()},
            {"measure", keyword(series.measure)},
            {"reading", sentences(imported.reading)},
            {"points", points},
            {"left_out", leftOut},
            {"warnings", toJson(imported.warnings)}};
}

} // namespace episiam
