#pragma once

#include "core/expr/evaluator.h"
#include "core/solve/integrate.h"

namespace episiam {

/// One run's parameters, and its `at` and `when` statements, for a solver that looks at them only between
/// its steps.
class DueChanges {
public:
    /// `triggers` is the tape of the model's own; all three must outlive this.
    DueChanges(const CompiledModel& model, const Values& values, const Tape& triggers);

    /// Infinite if there is no `at` statement left.
    [[nodiscard]] double nextTime() const {
        return made_ < order_.size() ? values_->changeTimes[order_[made_]] : HUGE_VAL;
    }
    [[nodiscard]] bool mayBeDue(double time) const { return nextTime() <= time || !wasTrue_.empty(); }
    /// Makes every change that is due, and returns whether there was one.
    bool apply(double time, std::span<double> state);

    [[nodiscard]] const std::vector<double>& parameters() const { return epochs.back().parameters; }

    std::vector<Solution::Epoch> epochs;

private:
    const CompiledModel* model_;
    const Values* values_;
    std::vector<std::size_t> order_;
    std::size_t made_ = 0;
    Evaluator<> triggers_;
    std::vector<bool> wasTrue_;
};

} // namespace episiam
