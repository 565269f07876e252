#include "core/analysis/fan.h"

#include "core/analysis/detail/prefetch.h"
#include "core/base/check.h"
#include "core/model/structure.h"

#include <bit>
#include <mutex>
#include <numbers>

namespace episiam {
namespace {

constexpr std::size_t mostTallies = 50'000;
constexpr std::size_t pilotMembers = 1024;
/// More members than the pilot's are kept exactly, while all their values number no more than this.
constexpr std::size_t mostExactValues = 4'000'000;

/// Tallies members a block at a time. One member touches every tally, and together those far outgrow the
/// processor's cache; a block's values for one tally are counted while its bins stay there.
class BlockTallier {
public:
    BlockTallier(std::vector<Tally>& tallies, std::size_t outputs, unsigned workers)
        : tallies_(tallies), outputs_(outputs), blocks_(workers), locks_(tallies.size() / stripWidth + 1),
          blockMembers_(std::clamp(std::bit_floor(blockValues / std::max<std::size_t>(tallies.size(), 1)),
                                   fewestMembers, mostMembers)) {}

    void add(const Ensemble::Member& member) {
        std::vector<double>& block = blocks_[member.worker];
        block.reserve(blockMembers_ * tallies_.size());
        for (const std::span<const double> curve : member.curves)
            block.insert(block.end(), curve.begin(), curve.end());
        if (block.size() == blockMembers_ * tallies_.size())
            flush(member.worker);
    }

    /// Tallies what one worker has gathered.
    void flush(std::size_t worker) {
        std::vector<double>& block = blocks_[worker];
        if (block.empty())
            return;
        const std::size_t cells = tallies_.size();
        const std::size_t members = block.size() / cells;
        // One more line keeps the rows from competing for the same places in the cache.
        constexpr std::size_t valuesPerLine = 8;
        Matrix strip(stripWidth, blockMembers_ + valuesPerLine);
        for (std::size_t from = 0; from < cells; from += stripWidth) {
            const std::size_t width = std::min(stripWidth, cells - from);
            transpose(std::span(block).subspan(from), members, width, strip);
            const std::scoped_lock lock(locks_[from / stripWidth]);
            tallyOf(from).prefetch();
            for (std::size_t k = 0; k < width; ++k) {
                if (k + 1 < width)
                    tallyOf(from + k + 1).prefetch();
                tallyOf(from + k).add(strip.row(k).first(members));
            }
        }
        block.clear();
    }

private:
    static constexpr std::size_t blockValues = 2'000'000;
    static constexpr std::size_t fewestMembers = 128;
    static constexpr std::size_t mostMembers = 1024;
    static constexpr std::size_t stripWidth = 32; ///< Tallies that are filled together, under one lock.

    /// A block goes by output and then by time, and a fan the other way.
    Tally& tallyOf(std::size_t cell) {
        const std::size_t times = tallies_.size() / outputs_;
        return tallies_[cell % times * outputs_ + cell / times];
    }

    /// Gathers the first `width` values of each member into a row for each cell.
    void transpose(std::span<const double> block, std::size_t members, std::size_t width,
                   Matrix& strip) const {
        constexpr std::size_t membersAhead = 8;
        const auto valuesOf = [&](std::size_t member) {
            return block.subspan(member * tallies_.size(), width);
        };
        // Neighbouring stores are quicker than scattered ones, so members go four at a time.
        constexpr std::size_t together = 4;
        std::size_t member = 0;
        for (; member + together <= members; member += together) {
            for (std::size_t next = member + membersAhead;
                 next < std::min(member + membersAhead + together, members); ++next)
                detail::prefetch(valuesOf(next));
            const std::array values{valuesOf(member), valuesOf(member + 1), valuesOf(member + 2),
                                    valuesOf(member + 3)};
            for (std::size_t k = 0; k < width; ++k) {
                const std::array gathered{values[0][k], values[1][k], values[2][k], values[3][k]};
                std::ranges::copy(gathered, &strip(k, member));
            }
        }
        for (; member < members; ++member)
            for (std::size_t k = 0; k < width; ++k)
                strip(k, member) = valuesOf(member)[k];
    }

    std::vector<Tally>& tallies_;
    std::size_t outputs_;
    std::vector<std::vector<double>> blocks_; ///< For each worker: member after member, curve after curve.
    std::vector<std::mutex> locks_;
    std::size_t blockMembers_;
};

Result<EnsembleCounts> tallyMembers(Fan& fan, const Ensemble& ensemble, std::size_t first, std::size_t last,
                                    const Draw& draw, const Execution& execution) {
    BlockTallier tallier(fan.tallies, fan.outputs.size(), execution.threadCount());
    Result<EnsembleCounts> counts = ensemble.run(
        first, last, draw, [&](const Ensemble::Member& member) { tallier.add(member); }, execution);
    const Execution quietly{execution.stop, {}, execution.threads};
    quietly.forEach(execution.threadCount(), [&](std::size_t worker) { tallier.flush(worker); });
    quietly.forEach(fan.tallies.size(), [&](std::size_t cell) { fan.tallies[cell].sort(); });
    return execution.stopped() ? cancelled() : std::move(counts);
}

/// The share of the bins that lie below a quantile of the pilot. Most go to the fan's levels, spread over the
/// pilot's doubt about where each is; the rest cover everything else evenly.
double shareOfBinsBelow(double probability) {
    constexpr double evenShare = 0.3;
    constexpr double spreadInErrors = 1.5;
    double nearLevels = 0;
    for (const double level : Fan::levels) {
        const double spread = spreadInErrors * std::sqrt(level * (1 - level) / pilotMembers);
        nearLevels += std::erfc((level - probability) / (spread * std::numbers::sqrt2)) / 2;
    }
    return std::lerp(nearLevels / Fan::levels.size(), probability, evenShare);
}

/// The quantiles of the pilot at which bins begin. A large fan has fewer, to keep its counting quick.
std::vector<double> binProbabilities(std::size_t cells) {
    constexpr std::size_t binsInAll = 500'000;
    constexpr std::size_t fewestBins = 128;
    constexpr std::size_t mostBins = 1024;
    constexpr int halvings = 20;
    // The two places that are left over are for what falls beyond the pilot.
    const std::size_t bins =
        std::clamp(std::bit_floor(binsInAll / std::max<std::size_t>(cells, 1)), fewestBins, mostBins) - 2;
    std::vector<double> probabilities(bins);
    for (std::size_t i = 1; i + 1 < bins; ++i) {
        Range range{0, 1};
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = between(range, 0.5);
            const bool below =
                shareOfBinsBelow(middle) < static_cast<double>(i) / static_cast<double>(bins - 1);
            (below ? range.low : range.high) = middle;
        }
        probabilities[i] = range.high;
    }
    probabilities.back() = 1;
    return probabilities;
}

/// Fixes the bins of an empty fan. With `keepMembers`, the pilot's own members stay in it.
void runPilot(Fan& fan, const Ensemble& ensemble, bool keepMembers, const Draw& draw,
              const Execution& execution) {
    const Result<EnsembleCounts> counts = tallyMembers(fan, ensemble, 0, pilotMembers, draw, execution);
    // Whatever made the pilot fail is reported if it makes the members that were asked for fail too.
    if (!counts)
        return;
    const std::vector<double> probabilities = binProbabilities(fan.tallies.size());
    Execution{execution.stop, {}, execution.threads}.forEach(fan.tallies.size(), [&](std::size_t cell) {
        Tally suited = fan.tallies[cell].withBinsAt(probabilities);
        if (keepMembers)
            suited.add(fan.tallies[cell]);
        fan.tallies[cell] = std::move(suited);
    });
    if (keepMembers)
        fan.counts = *counts;
}

} // namespace

std::vector<double> Fan::curve(std::size_t output, double level) const {
    EPISIAM_CHECK(output < outputs.size() && tallies.size() == times.size() * outputs.size());
    std::vector<double> values(times.size());
    for (std::size_t row = 0; row < times.size(); ++row)
        values[row] = tallies[row * outputs.size() + output].quantile(level);
    return values;
}

void Fan::add(const Fan& other) {
    EPISIAM_CHECK(other.tallies.size() == tallies.size());
    for (std::size_t i = 0; i < tallies.size(); ++i)
        tallies[i].add(other.tallies[i]);
    counts.add(other.counts);
    coarse = coarse || other.coarse;
}

Result<Fan> fanOf(const Ensemble& ensemble, std::size_t first, std::size_t last, const Draw& draw,
                  const Execution& execution) {
    EPISIAM_CHECK(first <= last);
    const std::size_t cells = ensemble.schedule.readings().size() * ensemble.columns.size();
    if (cells > mostTallies)
        return message("too-many-values", "The result would hold more than %1 numbers. Use a longer step.")
            .with(mostTallies);
    if (auto error = ensemble.validate())
        return *error;

    const Model& model = ensemble.model.model();
    Fan fan{.byChance = ensemble.chance != Chance::None,
            .hasInfection = !ensemble.model.structure().infected().empty()};
    for (const Reading& reading : ensemble.schedule.readings())
        fan.times.push_back(reading.to);
    for (const std::size_t column : ensemble.columns)
        fan.outputs.push_back(model.output(column).name);
    fan.tallies.resize(cells);

    // This goes by `last`, and not by the size of the part: the last part then has bins exactly when the
    // whole would, and exact parts fall into them when they are added.
    const std::size_t exactMembers =
        std::clamp(mostExactValues / std::max<std::size_t>(cells, 1), pilotMembers, Tally::exactCapacity);
    double pilotShare = 0;
    if (last > exactMembers && first < last) {
        pilotShare = static_cast<double>(pilotMembers) / static_cast<double>(pilotMembers + last - first);
        runPilot(fan, ensemble, first == 0, draw, execution.stage(0, pilotShare));
    }

    const std::size_t next = first + fan.counts.runs;
    const Result<EnsembleCounts> counts =
        tallyMembers(fan, ensemble, next, last, draw, execution.stage(pilotShare, 1));
    if (!counts && (next == first || execution.stopped()))
        return counts.error();
    // After a pilot that ran, an error means only that all the rest failed.
    fan.counts.add(
        counts ? *counts
               : EnsembleCounts{.runs = last - next, .failed = last - next, .firstFailure = counts.error()});
    return fan;
}

Range shareInterval(std::size_t hits, std::size_t tries) {
    constexpr double z2 = 3.841459;
    const auto n = static_cast<double>(tries);
    const auto k = static_cast<double>(hits);
    const double half = std::sqrt(z2 * (k * (n - k) / n + z2 / 4));
    return {(k + z2 / 2 - half) / (n + z2), (k + z2 / 2 + half) / (n + z2)};
}

} // namespace episiam
