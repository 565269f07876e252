#include "core/analysis/fan.h"

#include <bit>
#include <numeric>

namespace episiam {
namespace {

/// A key is the top bits of a double, counted from 2^-40, below which a value is taken as zero.
constexpr unsigned keyShift = 45;
constexpr int zeroKey = (1023 - 40) * 128;
constexpr int largestKey = 120 * 128;

} // namespace

void Tally::add(double value) {
    if (std::isnan(value))
        return;
    const auto top = static_cast<int>(
        (std::bit_cast<std::uint64_t>(std::abs(value)) + (1ULL << (keyShift - 1))) >> keyShift);
    addKey(std::clamp(top - zeroKey, 0, largestKey) * (value < 0 ? -1 : 1), 1);
}

void Tally::addKey(int key, std::uint32_t count) {
    if (key == 0) {
        zeros_ += count;
        return;
    }
    Side& side = sides_[key > 0 ? 1 : 0];
    key = std::abs(key);
    if (side.counts.empty())
        side.first = key;
    if (key < side.first) {
        const int more = side.first - std::max(1, key - 64);
        std::vector<std::uint32_t> wider(side.counts.size() + static_cast<std::size_t>(more));
        std::ranges::copy(side.counts, wider.begin() + more);
        side = {side.first - more, std::move(wider)};
    }
    const auto at = static_cast<std::size_t>(key - side.first);
    if (at >= side.counts.size()) {
        side.counts.reserve(at + 64);
        side.counts.resize(at + 64);
    }
    side.counts[at] += count;
}

std::vector<double> Tally::bins() const {
    std::vector<double> pairs;
    const auto note = [&](int key, std::uint32_t count) {
        if (count > 0)
            pairs.insert(pairs.end(), {static_cast<double>(key), static_cast<double>(count)});
    };
    for (std::size_t i = sides_[0].counts.size(); i-- > 0;)
        note(-sides_[0].first - static_cast<int>(i), sides_[0].counts[i]);
    note(0, zeros_);
    for (std::size_t i = 0; i < sides_[1].counts.size(); ++i)
        note(sides_[1].first + static_cast<int>(i), sides_[1].counts[i]);
    return pairs;
}

bool Tally::addBins(std::span<const double> pairs) {
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        if (i + 1 == pairs.size() ||
            !(std::abs(pairs[i]) <= largestKey && pairs[i + 1] >= 0 && pairs[i + 1] < 4e9))
            return false;
        addKey(static_cast<int>(pairs[i]), static_cast<std::uint32_t>(pairs[i + 1]));
    }
    return true;
}

void Tally::add(const Tally& other) { addBins(other.bins()); }

double Tally::quantile(double probability) const {
    const std::vector<double> pairs = bins();
    double left = 0;
    for (std::size_t i = 1; i < pairs.size(); i += 2)
        left += pairs[i];
    left *= probability;
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        left -= pairs[i + 1];
        if (left <= 0)
            return pairs[i] == 0 ? 0
                                 : std::copysign(std::bit_cast<double>(
                                                     static_cast<std::uint64_t>(std::abs(pairs[i]) + zeroKey)
                                                     << keyShift),
                                                 pairs[i]);
    }
    return std::nan("");
}

std::vector<double> Fan::curve(std::size_t output, double level) const {
    std::vector<double> values(times.size());
    for (std::size_t row = 0; row < times.size(); ++row)
        values[row] = tallies[row * outputs.size() + output].quantile(level);
    return values;
}

void Fan::add(const Fan& other) {
    for (std::size_t i = 0; i < tallies.size(); ++i)
        tallies[i].add(other.tallies[i]);
    counts.add(other.counts);
}

Result<Fan> fanOf(const Ensemble& ensemble, std::size_t first, std::size_t last, const Draw& draw,
                  const Execution& execution) {
    constexpr std::size_t mostTallies = 50'000;
    Fan empty{.byChance = ensemble.chance != Chance::None};
    for (const Reading& reading : ensemble.schedule.readings())
        empty.times.push_back(reading.to);
    for (const std::size_t column : ensemble.columns)
        empty.outputs.push_back(ensemble.model.model().output(column).name);
    if (empty.times.size() * empty.outputs.size() > mostTallies)
        return message("too-many-values", "The result would hold more than %1 numbers. Use a longer step.")
            .with(mostTallies);
    std::vector<Fan> parts(execution.threadCount(), empty);
    empty.tallies.resize(empty.times.size() * empty.outputs.size());
    const Result<EnsembleCounts> counts = ensemble.run(
        first, last, draw,
        [&](const Ensemble::Member& member) {
            std::vector<Tally>& tallies = parts[member.worker].tallies;
            tallies.resize(empty.tallies.size());
            for (std::size_t row = 0, i = 0; row < empty.times.size(); ++row)
                for (const std::span<const double> curve : member.curves)
                    tallies[i++].add(curve[row]);
        },
        execution);
    if (!counts)
        return counts.error();
    Fan whole = std::move(parts[0]);
    whole.tallies.resize(empty.tallies.size());
    for (const Fan& part : std::span(parts).subspan(1))
        if (!part.tallies.empty())
            whole.add(part);
    whole.counts = *counts;
    return whole;
}

Range shareInterval(std::size_t hits, std::size_t tries) {
    constexpr double z2 = 3.841459;
    const auto n = static_cast<double>(tries);
    const auto k = static_cast<double>(hits);
    const double half = std::sqrt(z2 * (k * (n - k) / n + z2 / 4));
    return {(k + z2 / 2 - half) / (n + z2), (k + z2 / 2 + half) / (n + z2)};
}

} // namespace episiam
