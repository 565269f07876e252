#pragma once

#include "core/expr/evaluator.h"
#include "core/solve/detail/change_queue.h"
#include "core/solve/integrate.h"

namespace episiam {

/// One run's parameters, and its `at` and `when` statements, for a solver that looks at them only between
/// its steps.
class DueChanges {
public:
    /// `triggers` is the tape of the model's own; all three must outlive this.
    DueChanges(const CompiledModel& model, const Values& values, const Tape& triggers);

    /// Infinite if there is no `at` statement left.
    [[nodiscard]] double nextTime() const { return queue_.nextTime(); }
    [[nodiscard]] bool mayBeDue(double time) const { return nextTime() <= time || queue_.hasTriggers(); }
    /// Makes every change that is due, and returns whether there was one.
    bool apply(double time, std::span<double> state);

    [[nodiscard]] const std::vector<double>& parameters() const { return epochs.back().parameters; }

    std::vector<Solution::Epoch> epochs;

private:
    const CompiledModel* model_;
    detail::ChangeQueue queue_;
    Evaluator<> triggers_;
};

} // namespace episiam
