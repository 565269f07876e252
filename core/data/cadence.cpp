#include "core/data/cadence.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Enough to outvote a gap and a part week, and few enough to follow a change from days to weeks.
constexpr std::size_t stepsToSee = 5;

std::span<const Sample> latestOf(const Series& series, std::size_t count) {
    return std::span(series.samples).last(std::min(count, series.samples.size()));
}

} // namespace

std::optional<Timeline> monthGridThrough(std::span<const double> days) {
    if (days.size() < 2)
        return std::nullopt;
    constexpr int longestMonth = 31;
    int latestDay = 1;
    for (const double day : days)
        latestDay = std::max(latestDay, Date::containing(day).parts().day);
    for (const int dayOfMonth : {longestMonth, latestDay}) {
        const Timeline grid{Date::fromParts({2000, 1, dayOfMonth}), TimeUnit::Month};
        if (std::ranges::all_of(days, [&](double day) { return std::fmod(grid.toModel(day), 1) == 0; }))
            return grid;
    }
    return std::nullopt;
}

Cadence::Cadence(const std::vector<double>& ends, bool dated)
    : clock_(dated ? monthGridThrough(ends).value_or(Timeline()) : Timeline()) {
    std::vector<double> lengths;
    for (std::size_t i = 0; i + 1 < ends.size(); i += 2)
        lengths.push_back(clock_.toModel(ends[i + 1]) - clock_.toModel(ends[i]));
    // Times that were written with few digits give lengths that differ a little.
    constexpr double alike = 1e-3;
    const auto votes = [&](double length) {
        return std::ranges::count_if(
            lengths, [&](double other) { return std::abs(other - length) <= alike * length; });
    };
    step_ = std::ranges::max(lengths, {}, [&](double length) { return std::pair(votes(length), length); });
}

Cadence Cadence::ofIntervals(const Series& series) {
    std::vector<double> ends;
    for (const Sample& sample : latestOf(series, stepsToSee))
        ends.insert(ends.end(), {sample.from, sample.to});
    return {ends, series.dated};
}

Cadence Cadence::ofTimes(const Series& series) {
    const std::span<const Sample> latest = latestOf(series, stepsToSee + 1);
    std::vector<double> ends;
    for (std::size_t i = 1; i < latest.size(); ++i)
        ends.insert(ends.end(), {latest[i - 1].time, latest[i].time});
    return {ends, series.dated};
}

double Cadence::after(double time, double steps) const {
    return clock_.toAxis(clock_.toModel(time) + steps * step_);
}

double Cadence::stepsBetween(double from, double to) const {
    return (clock_.toModel(to) - clock_.toModel(from)) / step_;
}

double Cadence::meanLength() const {
    return clock_.start ? convertedDuration(step_, TimeUnit::Month, TimeUnit::Day) : step_;
}

} // namespace episiam
