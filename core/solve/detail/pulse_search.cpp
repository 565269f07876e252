#include "core/solve/detail/pulse_search.h"

#include <cmath>
#include <numeric>
#include <queue>

namespace episiam::detail {
namespace {

/// How far some bounds reach outside a band. Nothing is outside where either is undefined.
double overshoot(Interval bounds, Interval band) {
    return std::fmax(0.0, std::fmax(bounds.high - band.high, band.low - bounds.low));
}

} // namespace

PulseSearch::PulseSearch(const Tape& forcing)
    : values_(forcing), bounds_(forcing), seen_(forcing.outputs.size(), Interval(0)),
      largest_(forcing.outputs.size()) {}

void PulseSearch::setFixed(std::span<const double> fixed) {
    if (isIdle())
        return;
    values_.setFixed(fixed);
    bounds_.setFixed(fixed);
}

double PulseSearch::reach(double from, double to) {
    constexpr int mostCuts = 40;
    for (int cut = 0; cut < mostCuts && !isIdle(); ++cut) {
        const std::optional<double> pulse = hiddenPulse(from, to);
        if (!pulse)
            break;
        to = *pulse;
    }
    return to;
}

std::optional<double> PulseSearch::hiddenPulse(double from, double to) {
    // The ends are the only times that every method samples.
    std::ranges::fill(seen_, Interval(std::nan("")));
    for (const double time : {from, to}) {
        values_.run(time, {});
        for (std::size_t k = 0; k < seen_.size(); ++k)
            seen_[k] = {std::fmin(seen_[k].low, values_[k]), std::fmax(seen_[k].high, values_[k])};
    }

    // A step that sees a third of a rise will be judged by its error.
    constexpr double unseenPerSeen = 2;
    constexpr double roundingShare = 1e-10;
    const std::vector<Interval> bounds = bounds_(Interval(from, to), {});
    for (std::size_t k = 0; k < seen_.size(); ++k) {
        const double margin =
            unseenPerSeen * (seen_[k].high - seen_[k].low) + roundingShare * std::abs(seen_[k].high);
        const Interval band(seen_[k].low - margin, seen_[k].high + margin);
        if (overshoot(bounds[k], band) > 0)
            if (const auto time = pulseOf(k, {from, to}, band))
                return time;
    }
    return std::nullopt;
}

/// Branch and bound. Bounds may be far too wide, so only a value that was computed counts as a pulse.
std::optional<double> PulseSearch::pulseOf(std::size_t formula, Interval times, Interval band) {
    struct Suspect {
        double most;
        Interval times;
        bool operator<(const Suspect& other) const { return most < other.most; }
    };
    constexpr int mostSplits = 64;
    std::priority_queue<Suspect> suspects;
    suspects.push({HUGE_VAL, times});
    std::optional<double> pulse;
    double height = 0;
    for (int split = 0; split < mostSplits && !suspects.empty() && suspects.top().most > 2 * height;
         ++split) {
        const Interval stretch = suspects.top().times;
        suspects.pop();
        const double middle = std::midpoint(stretch.low, stretch.high);
        if (middle <= stretch.low || middle >= stretch.high)
            continue;
        values_.run(middle, {});
        if (const double here = overshoot(Interval(values_[formula]), band); here > height) {
            height = here;
            pulse = middle;
        }
        for (const Interval half : {Interval(stretch.low, middle), Interval(middle, stretch.high)}) {
            bounds_.run(half, {});
            suspects.push({overshoot(bounds_[formula], band), half});
        }
    }
    return pulse;
}

double PulseSearch::steadyReach(double from, double to, double shortest) {
    // Taken at the middle of the step, a change of this share leaves an error of about its square.
    constexpr double steadyShare = 0.02;
    const auto isSteady = [&] {
        for (std::size_t k = 0; k < seen_.size(); ++k) {
            largest_[k] = std::fmax(largest_[k], std::fmax(std::abs(seen_[k].low), std::abs(seen_[k].high)));
            if (seen_[k].high - seen_[k].low > steadyShare * largest_[k])
                return false;
        }
        return true;
    };
    to = std::max(reach(from, to), std::min(to, from + shortest));
    while (to - from > shortest && !isSteady())
        to = std::max(reach(from, std::midpoint(from, to)), from + shortest / 2);
    return to;
}

} // namespace episiam::detail
