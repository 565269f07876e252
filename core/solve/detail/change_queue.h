#pragma once

#include "core/expr/evaluator.h"
#include "core/solve/integrate.h"

namespace episiam::detail {

/// Which of a run's `at` and `when` statements are due. Each solver carries them out in its own way.
class ChangeQueue {
public:
    /// Both must outlive this.
    ChangeQueue(const CompiledModel& model, const Values& values)
        : changeTimes_(&values.changeTimes), triggered_(&model.equations().triggeredChanges),
          order_(changesByTime(values)) {
        for (const std::size_t change : *triggered_)
            wasTrue_.push_back(!std::get<Trigger>(model.model().changes[change].when).atStart);
    }

    /// Infinite if there is no `at` statement left.
    [[nodiscard]] double nextTime() const {
        return taken_ < order_.size() ? (*changeTimes_)[order_[taken_]] : HUGE_VAL;
    }
    /// The `at` statement of that time, as a list of one. There must be one left.
    std::span<const std::size_t> takeNext() { return std::span(order_).subspan(taken_++, 1); }

    [[nodiscard]] bool hasTriggers() const { return !wasTrue_.empty(); }
    /// The `when` statements whose conditions have turned true since the last call.
    std::vector<std::size_t> takeTriggered(const Evaluator<>& conditions) {
        std::vector<std::size_t> due;
        for (std::size_t i = 0; i < wasTrue_.size(); ++i) {
            const bool isTrue = conditions[i] == 1;
            if (isTrue && !wasTrue_[i])
                due.push_back((*triggered_)[i]);
            wasTrue_[i] = isTrue;
        }
        return due;
    }

private:
    const std::vector<double>* changeTimes_;
    const std::vector<std::size_t>* triggered_;
    std::vector<std::size_t> order_;
    std::size_t taken_ = 0;
    std::vector<bool> wasTrue_;
};

} // namespace episiam::detail
