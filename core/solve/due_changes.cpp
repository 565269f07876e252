#include "core/solve/due_changes.h"

namespace episiam {

DueChanges::DueChanges(const CompiledModel& model, const Values& values, const Tape& triggers)
    : epochs{{0, values.parameters}}, model_(&model), values_(&values), order_(changesByTime(values)),
      triggers_(triggers, values.parameters) {
    for (const std::size_t change : model.equations().triggeredChanges)
        wasTrue_.push_back(!std::get<Trigger>(model.model().changes[change].when).atStart);
}

bool DueChanges::apply(double time, std::span<double> state) {
    const std::size_t before = epochs.size();
    const auto make = [&](std::span<const std::size_t> changes) {
        epochs.push_back({time, parameters()});
        model_->applyChanges(changes, time, epochs.back().parameters, state);
        triggers_.setFixed(parameters());
    };
    while (nextTime() <= time)
        make(std::span(order_).subspan(made_++, 1));
    // One change may set off another at the same moment. A circle of them is cut short, to go on at the next
    // step.
    constexpr int mostRounds = 1000;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<std::size_t> due;
        triggers_.run(time, state);
        for (std::size_t i = 0; i < wasTrue_.size(); ++i) {
            if (triggers_[i] == 1 && !wasTrue_[i])
                due.push_back(model_->equations().triggeredChanges[i]);
            wasTrue_[i] = triggers_[i] == 1;
        }
        if (due.empty())
            break;
        make(due);
    }
    return epochs.size() > before;
}

} // namespace episiam
