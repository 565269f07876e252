#include "core/infer/detail/period_data.h"

#include "core/numeric/distributions.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// A time that has been through a change of units is this close to where it was.
double slackAt(double time) { return std::isfinite(time) ? 1e-11 * std::max(1.0, std::abs(time)) : 0; }

} // namespace

Result<PeriodData> dataBetween(const CompiledModel& model, const Comparison& whole, double from, double to) {
    PeriodData part{whole.matches(), HUGE_VAL};
    for (Match& match : part.matches) {
        match.data.samples.clear();
        match.origin = whole.timeline().start;
    }
    for (std::size_t i = 0; i < whole.points().size(); ++i) {
        const Comparison::Point& point = whole.points()[i];
        Series& data = part.matches[point.match].data;
        const double begin = whole.schedule().readings()[i].from;
        // Means overlap, so each goes by its middle day.
        const double place =
            data.perDay && model.isCount(point.column) ? whole.timeline().toModel(point.sample.time) : begin;
        if (place < from - slackAt(from) || place >= to - slackAt(to))
            continue;
        data.samples.push_back(point.sample);
        part.begin = std::min(part.begin, begin);
    }
    for (const Match& match : part.matches)
        if (match.data.samples.empty())
            return message("no-data-in-range", "“%1” has no data in that range.").with(match.data.name);
    return part;
}

Result<Comparison> compareStage(ModelStage& stage, std::vector<Match> matches,
                                const std::vector<std::string>& kept) {
    for (Match& match : matches)
        match.elapsed = stage.begin;
    Result<Comparison> comparison = Comparison::create(stage.model, std::move(matches));
    if (!comparison)
        return comparison;
    const std::vector<Compartment>& compartments = stage.model.model().compartments;
    std::map<std::string, std::vector<double>> firstValues;
    for (std::size_t i = 0; i < comparison->points().size(); ++i) {
        const Comparison::Point& point = comparison->points()[i];
        if (point.column < compartments.size() &&
            comparison->schedule().readings()[i].to <= slackAt(stage.begin))
            firstValues[compartments[point.column].name].push_back(point.sample.value);
    }
    for (const auto& [name, replicates] : firstValues)
        if (std::ranges::count(kept, name) == 0)
            stage.settings[name] = mean(replicates);
    return comparison;
}

Messages restartWarnings(const ModelStage& stage) {
    const Result<Values> values = stage.model.values(stage.settings);
    if (stage.begin == 0 || !values || values->isOrdinary())
        return {};
    return {
        message("memory-restarts",
                "A model of fractional order remembers its past, and that memory is lost at the restart.")};
}

} // namespace episiam
