#include "core/solve/due_changes.h"

namespace episiam {

DueChanges::DueChanges(const CompiledModel& model, const Values& values, const Tape& triggers)
    : epochs{{0, values.parameters}}, model_(&model), queue_(model, values),
      triggers_(triggers, values.parameters) {}

bool DueChanges::apply(double time, std::span<double> state) {
    const std::size_t before = epochs.size();
    const auto make = [&](std::span<const std::size_t> changes) {
        epochs.push_back({time, parameters()});
        model_->applyChanges(changes, time, epochs.back().parameters, state);
        triggers_.setFixed(parameters());
    };
    while (nextTime() <= time)
        make(queue_.takeNext());
    // One change may set off another at the same moment. A circle of them is cut short, to go on at the next
    // step.
    constexpr int mostRounds = 1000;
    for (int round = 0; round < mostRounds; ++round) {
        triggers_.run(time, state);
        const std::vector<std::size_t> due = queue_.takeTriggered(triggers_);
        if (due.empty())
            break;
        make(due);
    }
    return epochs.size() > before;
}

} // namespace episiam
