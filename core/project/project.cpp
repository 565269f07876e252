#include "core/project/project.h"

#include "core/project/kept_table.h"
#include "core/project/thailand.h"

#include <algorithm>

namespace episiam {
namespace {

/// An output of the same kind, count or stock; and among those one of a like name, or else the infectious.
std::string outputFor(const CompiledModel& model, const Series& series) {
    const bool count = series.measure == Series::Measure::Count || series.measure == Series::Measure::Unknown;
    const std::vector<std::string> names = model.model().outputNames();
    const auto score = [&](const std::string& name) {
        const auto column = static_cast<std::size_t>(&name - names.data());
        const bool alike =
            name == series.name || (name.size() > 3 && series.name.find(name) != std::string::npos) ||
            (name == "D" && series.name == "deaths") || (name == "R" && series.name == "recovered");
        const bool infected =
            column < model.model().compartments.size() && model.model().compartments[column].infected;
        return std::tuple(model.isCount(column) == count, alike, name == "I", infected);
    };
    return *std::ranges::max_element(names, {}, score);
}

bool hasOneTime(const Series& series) { return series.samples.front().time == series.samples.back().time; }

/// Before any point is excluded or smoothed away, so that neither moves the model's start.
std::optional<Date> firstDayOf(const Dataset& data, const std::string& name, const Period& period) {
    const Series& series = data.series[indexOf(data.series, name).value()];
    const auto first = std::ranges::find_if(
        series.samples, [&](const Sample& sample) { return period.contains(sample.time); });
    if (!series.dated || first == series.samples.end())
        return std::nullopt;
    return Date::containing(std::max(first->from, period.from.value_or(first->from)));
}

} // namespace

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
    const auto times = excluded.find({match.dataset, match.series});
    Result<Series> series = source->select(match.series, match.smoothing, within,
                                           times == excluded.end() ? std::vector<double>() : times->second);
    if (const auto unit = timeUnits.find({match.dataset, match.series});
        unit != timeUnits.end() && series && !series->dated)
        series->timeUnit = unit->second;
    return series;
}

Result<std::vector<Match>> Project::selectedMatches() const {
    std::vector<Match> selected;
    for (const DataMatch& match : matches) {
        Result<Series> series = seriesOf(match, period);
        if (!series)
            return series.error();
        if (hasOneTime(*series) && hasOneTime(*seriesOf(match, {})))
            return message("single-point", "“%1” has a value at only one time, so it is not a time series.")
                .with(match.series);
        selected.push_back({match.output, std::move(*series), match.weight,
                            firstDayOf(*dataset(match.dataset), match.series, period)});
    }
    return selected;
}

Result<Comparison> Project::comparison(const CompiledModel& model) const {
    Result<std::vector<Match>> selected = selectedMatches();
    return selected ? Comparison::create(model, std::move(*selected)) : selected.error();
}

Timeline Project::timeline(const CompiledModel& model) const {
    if (model.model().start)
        return Timeline::of(model.model());
    const Result<Comparison> compared = comparison(model);
    return compared ? compared->timeline() : Timeline::of(model.model());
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
    FitOptions options = fit;
    options.solver = solver;
    return options;
}

FitOptions Project::fitOptions(const Model& model) const {
    FitOptions options = fitOptions();
    std::erase_if(options.free, [&](const std::string& name) { return model.quantity(name) == nullptr; });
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

Ink Project::inkOf(const Model& model, std::size_t column) const {
    const auto chosen = layout.colors.find(model.output(column).name);
    return chosen == layout.colors.end() ? paletteInk(column) : chosen->second;
}

std::string Project::store(const std::string& datasetName, const Series& series) {
    Dataset data{.name = datasetName == thailand().name ? datasetName + " (2)" : datasetName};
    const auto known =
        std::ranges::find(imported, data.name, [](const ImportedData& item) { return item.dataset->name; });
    if (known != imported.end())
        data = *known->dataset;
    const auto place = indexOf(data.series, series.name);
    Series& stored = place ? data.series[*place] : data.series.emplace_back();
    stored = series;
    // The unit is a setting, which can be changed without copying the data.
    stored.timeUnit.reset();
    timeUnits.erase({data.name, series.name});
    if (series.timeUnit)
        timeUnits[{data.name, series.name}] = *series.timeUnit;
    (known != imported.end() ? *known : imported.emplace_back()).dataset = std::make_shared<Dataset>(data);
    return data.name;
}

void Project::forget(const std::string& datasetName, const std::string& series) {
    for (ImportedData& item : imported) {
        if (item.dataset->name != datasetName)
            continue;
        Dataset rest = *item.dataset;
        std::erase_if(rest.series, [&](const Series& other) { return other.name == series; });
        item.dataset = std::make_shared<Dataset>(std::move(rest));
    }
    std::erase_if(imported, [](const ImportedData& item) { return item.dataset->series.empty(); });
    std::erase_if(matches, [&](const DataMatch& match) {
        return match.dataset == datasetName && match.series == series;
    });
    excluded.erase({datasetName, series});
    timeUnits.erase({datasetName, series});
    if (const KeptTable* table = keptTable(*this, datasetName)) {
        KeptTable rest = *table;
        rest.readings.erase(series);
        if (rest.readings.empty())
            tables.erase(datasetName);
        else
            tables[datasetName] = {std::make_shared<KeptTable>(std::move(rest))};
    }
}

void Project::compareWith(const std::optional<CompiledModel>& model, const std::string& datasetName,
                          const std::string& series, std::optional<std::size_t> position) {
    DataMatch match{"", datasetName, series};
    const Result<Series> data = seriesOf(match, {});
    if (!data)
        return;
    match.output = model ? outputFor(*model, *data) : "";
    const bool sameSource = !matches.empty() && matches[0].dataset == datasetName;
    if (sameSource && data->dated)
        match.smoothing = matches[std::min(position.value_or(0), matches.size() - 1)].smoothing;
    if (!position)
        matches.clear();
    if (position.value_or(0) < matches.size())
        matches[position.value_or(0)] = match;
    else
        matches.push_back(match);
    if (!sameSource && matches.size() == 1) {
        // Three years with several waves are no place to start a model that has no date of its own.
        const bool undated = model && !model->model().start && datasetName == thailand().name;
        period = undated ? *thailand().periodNamed("2021") : Period();
        horizon.reset();
    }
    shown.reset();
}

Project Project::withDataOf(const Project& other) const {
    Project result = *this;
    result.imported = other.imported;
    result.tables = other.tables;
    result.excluded = other.excluded;
    result.timeUnits = other.timeUnits;
    if (other.matches.empty())
        return result;
    const Result<CompiledModel> model = CompiledModel::fromText(modelText);
    result.matches.clear();
    result.compareWith(model ? std::optional(*model) : std::nullopt, other.matches[0].dataset,
                       other.matches[0].series);
    if (!result.matches.empty()) {
        result.matches[0].smoothing = other.matches[0].smoothing;
        result.period = other.period;
    }
    return result;
}

bool Project::solvesLike(const Project& other) const {
    return modelText == other.modelText && imported == other.imported && matches == other.matches &&
           excluded == other.excluded && period == other.period && solver == other.solver &&
           horizon == other.horizon && timeUnits == other.timeUnits;
}

} // namespace episiam
