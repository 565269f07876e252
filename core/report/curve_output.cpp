#include "core/report/curve_output.h"

#include "core/formats/json.h"
#include "core/text/language.h"

namespace episiam {
namespace {

QString isoDateAt(const Timeline& timeline, double time) { return qs(timeline.dateAt(time).iso()); }

} // namespace

QByteArray curvesToCsv(const Model& model, const Trajectory& run, const Timeline& timeline) {
    Table::Row cells{QString("t")};
    for (const std::string& name : model.outputNames())
        cells.emplace_back(qs(name));
    if (timeline.start)
        cells.emplace_back(QString("date"));
    QByteArray text = csvLine(cells);
    for (std::size_t row = 0; row < run.times.size(); ++row) {
        cells.assign(1, run.times[row]);
        cells.insert(cells.end(), run.values.row(row).begin(), run.values.row(row).end());
        if (timeline.start)
            cells.emplace_back(isoDateAt(timeline, run.times[row]));
        text += csvLine(cells);
    }
    return text;
}

QJsonObject curvesToJson(const Model& model, const Trajectory& run, const Timeline& timeline) {
    QJsonObject curves;
    for (std::size_t column = 0; column < run.values.columns(); ++column)
        curves[qs(model.output(column).name)] = toJson(run.values.column(column));
    QJsonObject result{{"t", toJson(run.times)},
                       {"time_unit", qs(spelling(model.timeUnit))},
                       {"curves", curves},
                       {"warnings", toJson(run.report.warnings)}};
    if (timeline.start) {
        QJsonArray dates;
        for (const double time : run.times)
            dates.append(isoDateAt(timeline, time));
        result["date"] = dates;
    }
    return result;
}

} // namespace episiam
