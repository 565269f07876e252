#include "core/io/clean_csv.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/base/utf8.h"
#include "core/io/encoding.h"
#include "core/io/files.h"

namespace episiam {
namespace {

Result<Dataset> parseCleanCsv(const QByteArray& text) {
    Dataset data;
    int line = 0;
    for (const QByteArray& row : text.split('\n')) {
        const Span place{.line = ++line};
        const QList<QByteArray> cells = row.trimmed().split(',');
        if (row.trimmed().isEmpty())
            continue;
        if (data.series.empty()) {
            for (const QByteArray& heading : cells.mid(1))
                data.series.emplace_back().name = heading.trimmed().toStdString();
            continue;
        }
        const std::string when = cells[0].trimmed().toStdString();
        const Result<Date> date = Date::parse(when);
        const std::optional<double> time = date ? date->day : parseNumber(when);
        if (!time)
            return date.error().at(place);
        for (std::size_t i = 0; i < data.series.size(); ++i) {
            const std::string cell = cells.value(static_cast<qsizetype>(i + 1)).trimmed().toStdString();
            const auto value = parseNumber(cell);
            if (!value && !cell.empty())
                return message("not-a-number", "“%1” is not a number.").with(excerpt(cell)).at(place);
            data.series[i].dated = static_cast<bool>(date);
            if (value)
                data.series[i].samples.push_back({*time, *time, *time, *value});
        }
    }
    for (Series& series : data.series)
        inferIntervals(series);
    return data;
}

} // namespace

Result<Dataset> readCleanCsv(const QString& path) {
    const Result<QByteArray> bytes = readFile(path, limits::tableBytes);
    if (!bytes)
        return bytes.error();
    const Result<DecodedText> text = decodeText(*bytes);
    Result<Dataset> data = text ? parseCleanCsv(text->utf8) : text.error();
    if (!data)
        return data.error().in(path.toStdString());
    data->name = path.toStdString();
    return data;
}

} // namespace episiam
