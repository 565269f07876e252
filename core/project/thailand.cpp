#include "core/project/thailand.h"

#include "core/formats/files.h"
#include "core/formats/json.h"

#include <QJsonDocument>

#include <map>

namespace episiam {
namespace {

using Column = std::map<int, double>;

/// The built-in file is known to be clean, and start-up should not wait for a table's guesswork.
std::map<std::string, Column> readColumns() {
    const QList<QByteArray> lines = readResource("datasets/thailand-daily.csv").trimmed().split('\n');
    const QList<QByteArray> names = lines[0].trimmed().split(',');
    std::map<std::string, Column> columns;
    for (const QByteArray& line : lines.mid(1)) {
        const QList<QByteArray> cells = line.trimmed().split(',');
        const int day = Date::parse(cells[0].toStdString())->day;
        for (qsizetype i = 1; i < cells.size(); ++i)
            if (!cells[i].isEmpty())
                columns[names[i].toStdString()][day] = cells[i].toDouble();
    }
    return columns;
}

Series readSeries(const JsonFields& entry, const std::map<std::string, Column>& columns,
                  const Period& daily) {
    Series series;
    series.name = entry.text("name");
    series.label = entry.label("label");
    series.measure = entry.choice("measure", Series::Measure::Unknown);
    const std::vector<std::string> minus = entry.texts("minus");
    for (const auto& [day, total] : columns.at(entry.text("column"))) {
        Sample sample{static_cast<double>(day), static_cast<double>(day), day + 1.0, total};
        bool known = true;
        for (const std::string& name : minus) {
            known = known && columns.at(name).contains(day);
            sample.value -= known ? columns.at(name).at(day) : 0;
        }
        if (known)
            series.samples.push_back(sample);
    }
    return series.measure == Series::Measure::Count ? differences(series.within(daily)) : series;
}

} // namespace

const Dataset& thailand() {
    static const Dataset data = [] {
        const JsonFields index(QJsonDocument::fromJson(readResource("datasets/thailand.json")).object());
        const auto columns = readColumns();
        Dataset result{"thailand", index.label("label"), index.label("credit"), {}, {}, {}};
        for (const JsonFields& entry : index.objects("series"))
            result.series.push_back(
                readSeries(entry, columns, {std::nullopt, index.time("last_daily_report")}));
        for (const JsonFields& entry : index.objects("periods"))
            result.periods.push_back({entry.text("name"), entry.label("label"), entry.period()});
        for (const JsonFields& entry : index.objects("anomalies"))
            result.anomalies.push_back({entry.texts("series"), entry.period(), entry.label("label")});
        return result;
    }();
    return data;
}

} // namespace episiam
