#pragma once

#include "core/analysis/fan.h"
#include "core/infer/comparison.h"

namespace episiam {

struct BackAnalysisOptions {
    std::vector<Prior> priors;
    std::size_t samples = 10'000;
    double band = 0.15;       ///< A run is kept if every point is within this share of the data.
    bool scaleSeries = false; ///< Divide each series' error by its root mean square.
    std::uint64_t seed = 1;
    SolverOptions solver = {};

    /// Refuses bad priors or solver options, no samples or too many to keep, and a band below 0.
    [[nodiscard]] std::optional<Message> validate() const;
};

struct ScoredRun {
    std::vector<double> values;
    std::vector<double> errors; ///< For each series, the root of its summed squared error.
    double theta = HUGE_VAL;    ///< The root of the sum of their squares.
    double weight = 1;
};

struct BackAnalysis {
    std::vector<ScoredRun> kept;         ///< Best first.
    std::vector<ScoredRun> nearest;      ///< The ten best, kept or not.
    std::vector<std::size_t> withinBand; ///< For each series, how many runs stayed within its band.
    std::vector<std::pair<double, double>> orderSweep; ///< Theta of the best run at each order from 0.5 to 1.
    EnsembleCounts counts;

    [[nodiscard]] const ScoredRun& best() const { return kept.empty() ? nearest.front() : kept.front(); }
};

/// The two stages of Sioofy Khoojine and others (2022): draw from the priors and keep what stays within a
/// band of the data; then sweep the order for the best run. Keeping no run is no failure.
/// Fails on bad options or weights, if every run fails, or if it is stopped.
Result<BackAnalysis> backAnalysis(const CompiledModel& model, const Comparison& comparison,
                                  const BackAnalysisOptions& options, const Execution& execution = {});

struct Posterior {
    std::vector<ScoredRun> particles; ///< Their weights add up to 1.
    std::vector<double> tolerances;   ///< On theta, in each round.
    EnsembleCounts counts;
    bool narrowed = true; ///< False if the runs were spent first, or it never left a plateau.
    Messages warnings = {};

    // `value` is the index of a prior. For a quantile or a draw there must be a particle.

    [[nodiscard]] double mean(std::size_t value) const;
    [[nodiscard]] double quantile(std::size_t value, double probability) const;
    /// Picks particles by their weights, for an ensemble of so many members.
    [[nodiscard]] Draw draw(std::size_t members) const;
};

/// Sequential approximate Bayesian computation (Beaumont and others 2009). Each round takes the last one's
/// median theta as its tolerance. It ends when `samples` runs are spent, or when the tolerance has stopped
/// falling and further rounds show that this was a floor and not a plateau.
/// Fails as backAnalysis() does, and if a range is closed to one value.
Result<Posterior> sequentialAbc(const CompiledModel& model, const Comparison& comparison,
                                const BackAnalysisOptions& options, const Execution& execution = {});

} // namespace episiam
