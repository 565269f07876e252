#include "core/io/project.h"

#include "core/io/thailand.h"

#include <algorithm>

namespace episiam {

const Dataset* Project::dataset(std::string_view name) const {
    for (const ImportedData& data : imported)
        if (data.dataset->name == name)
            return data.dataset.get();
    return name == "thailand" ? &thailand() : nullptr;
}

Result<Series> Project::seriesOf(const DataMatch& match, const Period& within) const {
    const Dataset* source = dataset(match.dataset);
    if (source == nullptr)
        return message("unknown-dataset", "The project has no data named “%1”.").with(match.dataset);
    return source->select(match.series, match.smoothing, within);
}

Result<Comparison> Project::comparison(const CompiledModel& model) const {
    std::vector<Match> selected;
    for (const DataMatch& match : matches) {
        Result<Series> series = seriesOf(match, period);
        if (!series)
            return series.error();
        selected.push_back({match.output, std::move(*series)});
    }
    return Comparison::create(model, std::move(selected));
}

std::vector<Label> Project::anomalies() const {
    std::vector<Label> found;
    for (const DataMatch& match : matches)
        if (const Result<Series> series = seriesOf(match, period))
            for (const Label& anomaly : dataset(match.dataset)->anomaliesIn(*series))
                if (std::ranges::count(found, anomaly) == 0)
                    found.push_back(anomaly);
    return found;
}

FitOptions Project::fitOptions() const {
    FitOptions options;
    options.free = fit.free;
    options.method = fit.method;
    options.solver = solver;
    return options;
}

bool Project::shows(const Model& model, std::size_t column) const {
    const std::string& name = model.output(column).name;
    if (shown)
        return std::ranges::count(*shown, name) > 0;
    // Next to the whole population, a curve that follows data would lie flat on the axis.
    if (!matches.empty())
        return std::ranges::count(matches, name, &DataMatch::output) > 0;
    constexpr std::size_t mostCurves = 12;
    return column < mostCurves;
}

} // namespace episiam
