#include "core/infer/back_analysis.h"

#include "core/infer/detail/run_scorer.h"

#include <mutex>

namespace episiam {
namespace {

using detail::RunScorer;

/// Counts one run of the first stage, and keeps it if it is within every band or among the nearest.
void recordRun(BackAnalysis& result, RunScorer::Score score) {
    constexpr std::size_t nearestShown = 10;

    bool withinEveryBand = true;
    for (std::size_t series = 0; series < score.withinBand.size(); ++series) {
        if (score.withinBand[series])
            ++result.withinBand[series];
        else
            withinEveryBand = false;
    }
    if (withinEveryBand)
        result.kept.push_back(score.run);

    if (result.nearest.size() < nearestShown || score.run.theta <= result.nearest.back().theta) {
        result.nearest.push_back(std::move(score.run));
        detail::keepBest(result.nearest, nearestShown);
    }
}

/// The second stage: theta with every compartment at each Caputo order from 0.5 to 1. It is NaN where a run
/// fails.
std::vector<std::pair<double, double>> sweepOrder(const CompiledModel& model, const Values& best,
                                                  const Comparison& comparison, const RunScorer& scorer,
                                                  const SolverOptions& solver, const Execution& execution) {
    // Counting in twentieths makes each order the very number that a user would type.
    constexpr std::size_t stepsToOne = 20;
    constexpr std::size_t firstStep = stepsToOne / 2;

    std::vector<std::pair<double, double>> sweep(stepsToOne - firstStep + 1);
    execution.forEach(sweep.size(), [&](std::size_t k) {
        Values values = best;
        values.orders.clear();
        values.order = static_cast<double>(firstStep + k) / stepsToOne;
        const Result<std::vector<double>> predicted =
            comparison.predict(model, values, solver, execution.stop);
        sweep[k] = {values.order, predicted ? scorer.thetaOf(*predicted) : std::nan("")};
    });
    return sweep;
}

} // namespace

std::optional<Message> BackAnalysisOptions::validate() const {
    if (auto error = checkPriors(priors))
        return error;
    if (samples < 1)
        return message("too-few-samples", "This needs at least %1 runs that succeed.").with(1);
    if (auto error = checkKeptValues(samples, priors.size()))
        return error;
    if (!(band >= 0))
        return message("band-range", "The band must be a share of 0 or more, not %1.").with(band);
    return solver.validate();
}

Result<BackAnalysis> backAnalysis(const CompiledModel& model, const Comparison& comparison,
                                  const BackAnalysisOptions& options, const Execution& execution) {
    constexpr double firstStageShare = 0.9; // Of the progress.

    const Result<RunScorer> scorer = RunScorer::create(model, comparison, options);
    if (!scorer)
        return scorer.error();

    BackAnalysis result{.withinBand = std::vector<std::size_t>(comparison.matches().size())};
    std::mutex mutex;
    const auto record = [&](std::size_t /*member*/, RunScorer::Score score) {
        const std::scoped_lock lock(mutex);
        recordRun(result, std::move(score));
    };
    const Draw draw = latinDraw(options.priors, options.samples, options.seed);
    const Result<EnsembleCounts> counts =
        scorer->run(0, options.samples, draw, record, execution.stage(0, firstStageShare));
    if (!counts)
        return counts.error();
    result.counts = *counts;
    detail::keepBest(result.kept, options.samples);

    Settings settings;
    for (std::size_t j = 0; j < options.priors.size(); ++j)
        settings[options.priors[j].name] = result.best().values[j];
    const Result<Values> best = model.values(settings);
    if (!best)
        return best.error();
    result.orderSweep =
        sweepOrder(model, *best, comparison, *scorer, options.solver, execution.stage(firstStageShare, 1));
    if (execution.stopped())
        return cancelled();
    return result;
}

} // namespace episiam
