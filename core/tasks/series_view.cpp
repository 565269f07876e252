#include "core/tasks/series_view.h"

#include "core/formats/json.h"
#include "core/report/import_output.h"
#include "core/text/display.h"

namespace episiam::tasks {

QStringList SeriesView::remarks() const {
    QStringList sentences{Tr::tr("The values are: %1").arg(displayName(series.measure))};
    for (const Label& anomaly : anomalies)
        sentences << inWords(anomaly);
    if (!credit.empty())
        sentences << inWords(credit);
    return sentences;
}

Findings SeriesView::findings() const {
    Findings found{.remarks = remarks(), .tables = {seriesTable(series)}, .figures = {figure()}};
    Table& table = found.tables[0];
    table.headings << "used";
    for (std::size_t i = 0; i < used.size(); ++i)
        table.rows[i].emplace_back(used[i] ? 1.0 : 0.0);
    return found;
}

QJsonObject SeriesView::json() const {
    ImportedSeries imported;
    imported.series = series;
    QJsonObject result = importToJson(imported);
    QJsonArray excluded;
    for (std::size_t i = 0; i < used.size(); ++i)
        if (!used[i])
            excluded.append(timeToJson(series.samples[i].time, series.dated));
    result["excluded"] = excluded;
    return result;
}

Figure SeriesView::figure() const {
    Figure plot = seriesFigure(series);
    const bool anyLeft = std::ranges::count(used, false) > 0;
    Figure::Curve& left =
        plot.add(anyLeft ? Tr::tr("Excluded") : QString(), Figure::Curve::Style::OpenPoints, paletteInk(2));
    for (std::size_t i = 0; i < used.size(); ++i)
        if (!used[i])
            left.add(series.samples[i].time, series.samples[i].value);
    return plot;
}

Result<SeriesView> viewSeries(const Project& project, const std::string& dataset, const std::string& series) {
    const Dataset* source = project.dataset(dataset);
    if (source == nullptr)
        return message("unknown-dataset", "The project has no data named “%1”.").with(dataset);
    Result<Series> whole = source->select(series);
    if (!whole)
        return whole.error();
    SeriesView view{.series = std::move(*whole), .credit = source->credit};
    if (const auto unit = project.timeUnits.find({dataset, series}); unit != project.timeUnits.end())
        view.series.timeUnit = unit->second;
    view.anomalies = source->anomaliesIn(view.series);
    const auto excluded = project.excluded.find({dataset, series});
    for (const Sample& sample : view.series.samples)
        view.used.push_back(excluded == project.excluded.end() ||
                            std::ranges::count(excluded->second, sample.time) == 0);
    return view;
}

} // namespace episiam::tasks
