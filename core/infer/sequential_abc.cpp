#include "core/base/check.h"
#include "core/base/number.h"
#include "core/infer/back_analysis.h"
#include "core/infer/detail/abc_proposal.h"
#include "core/infer/detail/run_scorer.h"

namespace episiam {
namespace {

void normalizeWeights(std::vector<ScoredRun>& runs) {
    double total = 0;
    for (const ScoredRun& run : runs)
        total += run.weight;
    for (ScoredRun& run : runs)
        run.weight /= total;
}

/// A hundredth of the runs, which leaves enough for some dozens of rounds.
std::size_t particlesInRound(const BackAnalysisOptions& options) {
    constexpr std::size_t runsPerParticle = 100;
    // Fewer give a poor covariance. With more, the weights, whose cost is quadratic, outweigh the runs.
    constexpr std::size_t fewest = 50;
    constexpr std::size_t most = 1000;
    constexpr std::size_t morePerValue = 5;
    const std::size_t extra = morePerValue * options.priors.size();
    return std::clamp(options.samples / runsPerParticle, fewest + extra, most + extra);
}

/// The rounds of sequential ABC, as population Monte Carlo (Beaumont and others 2009).
///
/// The tolerance stops falling both at its floor, near the best fit, and on a plateau, such as the values
/// that give no outbreak. Only going on tells them apart. So the particles of a stall are set aside, and are
/// the result unless later rounds get well below them.
class AbcRounds {
public:
    AbcRounds(const detail::RunScorer& scorer, const BackAnalysisOptions& options, const Execution& execution)
        : scorer_(scorer), options_(options), execution_(execution), size_(particlesInRound(options)),
          flatTheta_(scorer.flatTheta()), zeroTheta_(scorer.zeroTheta()) {}

    Result<Posterior> run() {
        std::vector<ScoredRun> first;
        if (auto error = runBlock(latinDraw(options_.priors, size_, options_.seed), HUGE_VAL, first))
            return *error;
        if (first.empty())
            return message("too-few-samples", "This needs at least %1 runs that succeed.").with(1);
        adopt(std::move(first));

        while (!hasFoundFloor()) {
            Result<std::vector<ScoredRun>> next = nextRound();
            if (!next)
                return next.error();
            if (next->empty())
                break;
            adopt(std::move(*next));
        }
        return conclude();
    }

private:
    /// A floor lies just under a stall. Falling below this share of it shows that it was a plateau.
    static constexpr double escapedShare = 0.95;
    /// Data without noise has no floor. A tolerance below this share of its variation is narrow enough.
    static constexpr double closeShare = 0.05;

    /// The particles are in order of theta.
    [[nodiscard]] double medianTheta() const { return now_.particles[now_.particles.size() / 2].theta; }

    /// Whether the next round would hardly lower the tolerance.
    [[nodiscard]] bool hasStalled() const {
        constexpr double stalledShare = 0.998;
        return medianTheta() >= stalledShare * now_.tolerances.back();
    }

    /// Whether curves with this theta say something of the data, as those of a plateau do not.
    [[nodiscard]] bool followsData(double theta) const {
        // No curve beats a flat line through data that hardly varies. It is enough to do nearly as well, and
        // to be within this share of the data's size; or, where the data is constant, to be very close to it.
        constexpr double levelShare = 0.5;
        const bool beatsFlatLine = theta < flatTheta_;
        const bool matchesFlatLine = theta < levelShare * zeroTheta_ && escapedShare * theta <= flatTheta_;
        const bool isNearlyExact = theta <= closeShare * closeShare * zeroTheta_;
        return beatsFlatLine || matchesFlatLine || isNearlyExact;
    }

    [[nodiscard]] bool hasFoundFloor() const {
        // Each round halves what is left, so these search all but a thousandth of a stall.
        constexpr std::size_t probingRounds = 10;
        return stall_ && followsData(stall_->tolerances.back()) &&
               now_.tolerances.size() >= stall_->tolerances.size() + probingRounds;
    }

    void adopt(std::vector<ScoredRun> particles) {
        now_.particles = std::move(particles);
        normalizeWeights(now_.particles);
        detail::keepBest(now_.particles, size_);
        const double best = now_.particles.front().theta;
        const double tolerance = now_.particles.back().theta;
        now_.tolerances.push_back(tolerance);

        // A particle well below a stall shows that it was a plateau, whether it is an earlier one or this.
        if (stall_ && best < escapedShare * stall_->tolerances.back())
            stall_.reset();
        if (!stall_ && best >= escapedShare * tolerance && hasStalled())
            stall_ = now_;
    }

    /// How many particles a round must have after so many blocks of runs.
    [[nodiscard]] std::size_t particlesNeeded(std::size_t blocks) const {
        // The way off a plateau may be narrow, so after this many blocks a round makes do with just enough
        // particles to give a covariance.
        constexpr std::size_t patientBlocks = 5;
        constexpr std::size_t fewest = 5;
        constexpr std::size_t morePerValue = 2;
        return blocks >= patientBlocks && hasStalled() ? fewest + morePerValue * options_.priors.size()
                                                       : size_;
    }

    /// Nothing if the runs are spent first, or if the particles have closed to a point.
    Result<std::vector<ScoredRun>> nextRound() {
        const std::optional<detail::AbcProposal> proposal =
            detail::AbcProposal::around(now_, options_.priors);
        if (!proposal)
            return std::vector<ScoredRun>();
        const Draw draw = [&](std::size_t member, std::span<double> x) {
            proposal->draw(Random(options_.seed, member), x);
        };

        std::vector<ScoredRun> next;
        for (std::size_t blocks = 0; next.size() < particlesNeeded(blocks); ++blocks) {
            if (now_.counts.runs >= options_.samples)
                return std::vector<ScoredRun>();
            if (auto error = runBlock(draw, medianTheta(), next))
                return *error;
        }

        // The importance weight is the prior over the proposal, and the prior is flat.
        for (ScoredRun& run : next)
            run.weight = 1 / proposal->density(run.values);
        return next;
    }

    /// Proposals go in blocks, and are taken in their own order, so that threads change nothing.
    std::optional<Message> runBlock(const Draw& draw, double tolerance, std::vector<ScoredRun>& accepted) {
        const std::size_t first = now_.counts.runs;
        std::vector<ScoredRun> block(size_);
        const auto store = [&](std::size_t member, detail::RunScorer::Score score) {
            block[member - first] = std::move(score.run);
        };
        const Execution withoutProgress{execution_.stop, {}, execution_.threads};
        const Result<EnsembleCounts> counts = scorer_.run(first, first + size_, draw, store, withoutProgress);
        if (!counts)
            return counts.error();
        now_.counts.add(*counts);

        // A member that failed was never stored, and so has an infinite theta.
        for (ScoredRun& run : block)
            if (run.theta < tolerance && accepted.size() < size_)
                accepted.push_back(std::move(run));
        if (execution_.progress)
            execution_.progress(static_cast<double>(now_.counts.runs) /
                                static_cast<double>(options_.samples));
        return std::nullopt;
    }

    [[nodiscard]] Posterior conclude() const {
        Posterior result = stall_.value_or(now_);
        result.counts = now_.counts;

        const double tolerance = result.tolerances.back();
        const double best = result.particles.front().theta;
        const bool levelledOff = best >= escapedShare * tolerance;
        const bool close = tolerance <= closeShare * std::max(flatTheta_, closeShare * zeroTheta_);
        result.narrowed = close || (levelledOff && followsData(tolerance));
        if (result.narrowed)
            return result;

        constexpr int shownDigits = 3;
        if (levelledOff)
            result.warnings.push_back(message(
                "abc-plateau",
                "No values were found that follow the data better than a flat line, so these ranges say little. Try other ranges, or more samples."));
        else
            result.warnings.push_back(
                message(
                    "abc-unfinished",
                    "The %1 runs were spent before the ranges had narrowed: the tolerance on θ is %2, and the best run has %3. Use more samples, or narrower ranges.")
                    .with(result.counts.runs, roundToDigits(tolerance, shownDigits),
                          roundToDigits(best, shownDigits)));
        return result;
    }

    const detail::RunScorer& scorer_;
    const BackAnalysisOptions& options_;
    const Execution& execution_;
    std::size_t size_; ///< Of a round's particles, and of a block of runs.
    double flatTheta_;
    double zeroTheta_;
    Posterior now_;
    std::optional<Posterior> stall_;
};

} // namespace

double Posterior::mean(std::size_t value) const {
    EPISIAM_CHECK(particles.empty() || value < particles.front().values.size());
    double sum = 0;
    for (const ScoredRun& run : particles)
        sum += run.weight * run.values[value];
    return sum;
}

double Posterior::quantile(std::size_t value, double probability) const {
    EPISIAM_CHECK(!particles.empty() && value < particles.front().values.size());
    std::vector<std::pair<double, double>> sorted;
    sorted.reserve(particles.size());
    for (const ScoredRun& run : particles)
        sorted.emplace_back(run.values[value], run.weight);
    std::ranges::sort(sorted);

    double left = probability;
    for (const auto& [x, weight] : sorted) {
        left -= weight;
        if (left <= 0)
            return x;
    }
    return sorted.back().first;
}

/// Systematic resampling: each member takes the particle at the middle of its own equal share of the weight.
Draw Posterior::draw(std::size_t members) const {
    EPISIAM_CHECK(!particles.empty());
    return [runs = particles, members](std::size_t member, std::span<double> x) {
        double left = (static_cast<double>(member) + 0.5) / static_cast<double>(members);
        std::size_t picked = 0;
        for (; picked + 1 < runs.size(); ++picked) {
            left -= runs[picked].weight;
            if (!(left > 0))
                break;
        }
        std::ranges::copy(runs[picked].values, x.begin());
    };
}

Result<Posterior> sequentialAbc(const CompiledModel& model, const Comparison& comparison,
                                const BackAnalysisOptions& options, const Execution& execution) {
    const Result<detail::RunScorer> scorer = detail::RunScorer::create(model, comparison, options);
    if (!scorer)
        return scorer.error();
    // The proposals need a covariance that can be inverted.
    for (const Prior& prior : options.priors)
        if (prior.range.low == prior.range.high)
            return message("no-range", "“%1” has no range to draw from.").with(prior.name);
    return AbcRounds(*scorer, options, execution).run();
}

} // namespace episiam
