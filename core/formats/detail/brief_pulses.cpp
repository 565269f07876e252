#include "core/formats/detail/brief_pulses.h"

#include "core/solve/detail/pulse_search.h"
#include "core/solve/switches.h"

#include <numeric>

namespace episiam::detail {
namespace {

/// Finds a switch that flips and soon flips back.
class FlipWatch {
public:
    FlipWatch(const Dynamics& dynamics, double shortest)
        : slots_(dynamics.timeSwitches()), shortest_(shortest), history_(slots_.size()) {}

    /// The middle of the briefest pulse that ends now, if any does.
    std::optional<double> pulseEndingAt(double time, std::span<const double> fixed) {
        std::optional<double> middle;
        for (std::size_t i = 0; i < slots_.size(); ++i) {
            History& past = history_[i];
            const double value = fixed[slots_[i]];
            if (value == past.value)
                continue;
            if (value == past.earlier && time - past.since < shortest_)
                middle = std::max(middle.value_or(0), std::midpoint(past.since, time));
            past = {value, past.value, time};
        }
        return middle;
    }

private:
    struct History {
        double value = std::nan("");
        double earlier = std::nan("");
        double since = 0;
    };

    const std::vector<std::size_t>& slots_;
    double shortest_;
    std::vector<History> history_;
};

} // namespace

std::vector<double> briefPulses(const CompiledModel& model, const Solution& solution,
                                std::span<const double> times) {
    std::vector<double> pulses;
    if (times.size() < 2 || solution.states.rows() == 0)
        return pulses;
    Switches switches(model.dynamics(), solution.parametersAt(0));
    PulseSearch search(model.dynamics().forcing());
    FlipWatch flips(model.dynamics(), 2 * (times[1] - times[0]));

    constexpr std::size_t mostStretches = 200'000;
    double time = 0;
    for (std::size_t stretch = 0; stretch < mostStretches && time < times.back(); ++stretch) {
        const auto next = std::ranges::upper_bound(times, time);
        const std::size_t row =
            std::min(static_cast<std::size_t>(next - times.begin()), solution.states.rows()) - 1;
        std::ranges::copy(solution.parametersAt(time), switches.parameters().begin());
        switches.settle(time, solution.states.row(row));
        if (const auto middle = flips.pulseEndingAt(time, switches.fixed()))
            pulses.push_back(*middle);

        const auto epoch = std::ranges::upper_bound(solution.epochs, time, {}, &Solution::Epoch::from);
        double limit = epoch == solution.epochs.end() ? *next : std::min(*next, epoch->from);
        limit = switches.nextFlipInTime(time, limit).value_or(limit);
        search.setFixed(switches.fixed());
        time = search.reach(time, limit);
        if (time < limit)
            pulses.push_back(time);
    }
    return pulses;
}

} // namespace episiam::detail
