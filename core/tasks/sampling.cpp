#include "core/tasks/sampling.h"

#include "core/report/ensemble_output.h"
#include "core/report/findings_json.h"
#include "core/tasks/detail/ensembles.h"
#include "core/text/language.h"

namespace episiam::tasks {

Findings BandsResult::findings() const {
    Findings found = describeFan(fan);
    found.tables = {fanTable(fan)};
    if (hasCounts)
        found.remarks << Tr::tr("In the table, a count covers the step that ends at its row.");
    if (!draws)
        return found;
    if (!draws->priors.empty())
        found.remarks << draws->inWords();
    found.warn(draws->warnings);
    return found;
}

QJsonObject BandsResult::json() const {
    const auto good = static_cast<double>(fan.counts.runs - fan.counts.failed);
    const bool canDieOut = fan.byChance && fan.hasInfection;
    // It does not say what was drawn, since merged shards must print the same and do not know.
    return {{"quantiles", columnsToJson(fanTable(fan))},
            {"runs", static_cast<double>(fan.counts.runs)},
            {"failed", static_cast<double>(fan.counts.failed)},
            {"died_out", canDieOut ? toJson(static_cast<double>(fan.counts.diedOut) / good) : QJsonValue()}};
}

void BandsResult::draw(Figure& plot, const Project& project, const TimeCourse& course) const {
    addOutputBands(plot, plotted, project, course);
}

std::optional<Message> BandsRequest::validate() const {
    if (shard < 1 || shard > shards)
        return message("bad-shard", "Give K/N, with K from 1 to N.");
    return std::nullopt;
}

Result<BandsResult> runBands(const Subject& subject, const BandsRequest& request,
                             const Execution& execution) {
    if (const std::optional<Message> error = request.validate())
        return *error;
    Result<Draws> draws = Draws::of(subject);
    if (!draws)
        return draws.error();
    const Result<Ensemble> ensemble = detail::ensembleOf(subject, draws->priors, request.outputs);
    if (!ensemble)
        return ensemble.error();
    const std::size_t runs = subject.project.sampling.samples;
    const std::size_t first = runs * (request.shard - 1) / request.shards;
    const std::size_t last = runs * request.shard / request.shards;
    const Draw draw = latinDraw(draws->priors, runs, draws->seed);
    Result<Fan> fan = fanOf(*ensemble, first, last, draw, execution);
    if (!fan)
        return fan.error();
    BandsResult result{std::move(*fan), std::move(*draws)};
    result.hasCounts = std::ranges::any_of(ensemble->columns,
                                           [&](std::size_t column) { return subject.model.isCount(column); });
    if (!request.toDraw || request.shards > 1)
        return result;
    Result<std::vector<OutputBands>> plotted =
        detail::bandsForPlot(subject, *ensemble, draw, result.fan, execution);
    if (!plotted)
        return plotted.error();
    result.plotted = std::move(*plotted);
    return result;
}

} // namespace episiam::tasks
