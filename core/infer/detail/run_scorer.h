#pragma once

#include "core/infer/back_analysis.h"

namespace episiam::detail {

/// Runs the members of an ensemble, and scores each against the data.
class RunScorer {
public:
    struct Score {
        ScoredRun run;
        std::vector<bool> withinBand; ///< For each series, whether all its points are.
    };
    using Visit = std::function<void(std::size_t member, Score score)>;

    /// Fails on bad options or weights, or on an output that the model lacks. The comparison must outlive it.
    static Result<RunScorer> create(const CompiledModel& model, const Comparison& comparison,
                                    const BackAnalysisOptions& options);

    /// As Ensemble::run. Any thread may call `visit`.
    [[nodiscard]] Result<EnsembleCounts> run(std::size_t first, std::size_t last, const Draw& draw,
                                             const Visit& visit, const Execution& execution) const;

    /// Theta of a value for each of the comparison's points. Infinite if one is NaN.
    [[nodiscard]] double thetaOf(std::span<const double> predicted) const;
    /// Theta of flat lines through the means of the series.
    [[nodiscard]] double flatTheta() const;
    /// Theta of curves that stay at zero.
    [[nodiscard]] double zeroTheta() const;

private:
    RunScorer(const Comparison& comparison, double band, Ensemble ensemble, std::vector<double> weights)
        : comparison_(&comparison), band_(band), ensemble_(std::move(ensemble)),
          weights_(std::move(weights)) {}

    template <class ValueAt>
    Score score(const ValueAt& valueAt) const;

    const Comparison* comparison_;
    double band_;
    Ensemble ensemble_;
    std::vector<double> weights_; ///< Of each series' squared errors.
};

/// Sorts by theta, and drops all but so many. Ties go by the values, so the order does not depend on the
/// threads.
void keepBest(std::vector<ScoredRun>& runs, std::size_t most);

} // namespace episiam::detail
