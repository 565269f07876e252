#pragma once

#include "core/control/plan.h"
#include "core/solve/dense_solution.h"

namespace episiam::detail {

/// Moves run on the full model, by the same solver as every other run. Every verdict on a plan comes from
/// this.
class Replay {
public:
    /// Runs from t = 0 to `end`. The options must be those of a Plan, and outlive this.
    static Result<Replay> run(const CompiledModel& model, const PlanOptions& options, const Moves& moves,
                              double end, const SolverOptions& solver, const std::stop_token& stop);

    /// The model with the moves as its last changes.
    [[nodiscard]] const CompiledModel& model() const { return model_; }
    [[nodiscard]] const DenseSolution& solution() const { return solution_; }
    /// The output of a limit or target, numbered as in levelOf().
    [[nodiscard]] const DenseCurve& curve(std::size_t level) const { return curves_[level]; }

    /// What a limit's allowance is a share of: the limit, unless it is zero.
    [[nodiscard]] double scaleOfLimit(std::size_t limit) const;
    /// Where a limit is in force and is passed by more than a share, each from one crossing to the next.
    [[nodiscard]] std::vector<DenseCurve::Stretch> excursions(std::size_t limit, double share) const;

    [[nodiscard]] PlanOutcome outcome(const Moves& moves) const;

private:
    Replay(CompiledModel model, const PlanOptions& options, DenseSolution solution);

    void tabulate(PlanOutcome& outcome) const;
    void judgeLimits(PlanOutcome& outcome) const;
    void judgeTargets(PlanOutcome& outcome) const;
    [[nodiscard]] Messages brokenRules(const Moves& moves) const;

    CompiledModel model_;
    const PlanOptions* options_;
    DenseSolution solution_;
    std::vector<DenseCurve> curves_;
};

} // namespace episiam::detail
