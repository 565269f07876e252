#include "core/solve/switches.h"

#include "core/solve/detail/same_truth.h"

namespace episiam {

using detail::sameTruth;

Switches::Switches(const Dynamics& dynamics, std::span<const double> parameters)
    : dynamics_(dynamics), fixed_(parameters.begin(), parameters.end()), onTime_(dynamics.timeConditions()),
      onState_(dynamics.stateConditions()), overTime_(dynamics.timeConditions()) {
    fixed_.resize(parameters.size() + dynamics.switchCount());
}

bool Switches::differs(const Evaluator<>& conditions, const std::vector<std::size_t>& slots) const {
    for (std::size_t i = 0; i < slots.size(); ++i)
        if (!sameTruth(conditions[i], fixed_[slots[i]]))
            return true;
    return false;
}

bool Switches::flippedByTime(double time) {
    onTime_.run(time, {});
    return differs(onTime_, dynamics_.timeSwitches());
}

bool Switches::flippedByState(double time, std::span<const double> state) {
    onState_.run(time, state);
    return differs(onState_, dynamics_.stateSwitches());
}

void Switches::settle(double time, std::span<const double> state) {
    // A condition reads only switches nested inside it, so each pass settles one more level.
    for (bool moved = dynamics_.switchCount() > 0; moved;) {
        onTime_.setFixed(fixed_);
        onState_.setFixed(fixed_);
        moved = flippedByTime(time);
        moved = flippedByState(time, state) || moved;
        for (std::size_t i = 0; i < onTime_.size(); ++i)
            fixed_[dynamics_.timeSwitches()[i]] = onTime_[i];
        for (std::size_t i = 0; i < onState_.size(); ++i)
            fixed_[dynamics_.stateSwitches()[i]] = onState_[i];
    }
}

std::optional<double> Switches::nextFlipInTime(double from, double to) {
    if (dynamics_.timeSwitches().empty())
        return std::nullopt;
    overTime_.setFixed(fixed_);
    searchBudget_ = 5'000;
    coarseWidth_ = (to - from) * 1e-4;
    return search(from, to);
}

std::optional<double> Switches::search(double from, double to) {
    overTime_.run(Interval(from, to), {});
    bool certain = true;
    for (std::size_t i = 0; i < overTime_.size() && certain; ++i) {
        const double held = fixed_[dynamics_.timeSwitches()[i]];
        certain = sameTruth(overTime_[i].low, held) && sameTruth(overTime_[i].high, held);
    }
    if (certain)
        return std::nullopt;

    const double middle = from + (to - from) / 2;
    if (middle <= from || middle >= to || to < 1e-30)
        return flippedByTime(to) ? std::optional(to) : std::nullopt;
    // Bounds cannot settle a condition such as sin(t)^2 + cos(t)^2 > 1. Sample it instead.
    if (--searchBudget_ < 0 && to - from < coarseWidth_ && !flippedByTime(to))
        return std::nullopt;
    const auto early = search(from, middle);
    return early ? early : search(middle, to);
}

} // namespace episiam
