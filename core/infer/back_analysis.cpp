#include "core/infer/back_analysis.h"

#include "core/base/number.h"

#include <numeric>

namespace episiam {
namespace {

/// Runs members, and scores each against the data.
class RunScorer {
public:
    RunScorer(const CompiledModel& model, const Comparison& comparison, const BackAnalysisOptions& options)
        : comparison_(comparison), band_(options.band), ensemble_{model,
                                                                  namesOf(options.priors),
                                                                  comparison.schedule(),
                                                                  {},
                                                                  options.solver} {
        for (const Match& match : comparison.matches()) {
            ensemble_.columns.push_back(*model.outputNamed(match.output));
            double squares = 0;
            for (const Sample& sample : match.data.samples)
                squares += sample.value * sample.value;
            weights_.push_back(match.weight * (options.scaleSeries && squares > 0
                                                   ? static_cast<double>(match.data.samples.size()) / squares
                                                   : 1));
        }
    }

    /// `valueAt` gives the model's value for a point. Says too which series left their band.
    template <class ValueAt>
    ScoredRun score(ValueAt valueAt, std::vector<bool>& strayed) const {
        ScoredRun run{{}, std::vector<double>(weights_.size()), 0};
        strayed.assign(weights_.size(), false);
        for (std::size_t i = 0; i < comparison_.points().size(); ++i) {
            const Comparison::Point& point = comparison_.points()[i];
            const double error = valueAt(i, point) - point.sample.value;
            run.errors[point.match] += weights_[point.match] * error * error;
            if (!(std::abs(error) <= band_ * std::abs(point.sample.value)))
                strayed[point.match] = true;
        }
        run.theta = std::sqrt(std::accumulate(run.errors.begin(), run.errors.end(), 0.0));
        run.theta = std::isnan(run.theta) ? HUGE_VAL : run.theta;
        for (double& error : run.errors)
            error = std::sqrt(error);
        return run;
    }

    /// Theta of flat lines through the means of the series.
    [[nodiscard]] double flatTheta() const {
        std::vector<double> sums(weights_.size());
        std::vector<double> counts(weights_.size());
        for (const Comparison::Point& point : comparison_.points()) {
            sums[point.match] += point.sample.value;
            ++counts[point.match];
        }
        std::vector<bool> strayed;
        return score([&](std::size_t,
                         const Comparison::Point& point) { return sums[point.match] / counts[point.match]; },
                     strayed)
            .theta;
    }

    /// Theta of curves that stay at zero.
    [[nodiscard]] double zeroTheta() const {
        std::vector<bool> strayed;
        return score([](std::size_t, const Comparison::Point&) { return 0.0; }, strayed).theta;
    }

    using Visit = std::function<void(const Ensemble::Member&, ScoredRun, const std::vector<bool>& strayed)>;

    [[nodiscard]] Result<EnsembleCounts> run(std::size_t first, std::size_t last, const Draw& draw,
                                             const Visit& visit, const Execution& execution) const {
        return ensemble_.run(
            first, last, draw,
            [&](const Ensemble::Member& member) {
                std::vector<bool> strayed;
                ScoredRun scored = score(
                    [&](std::size_t i, const Comparison::Point& point) {
                        return member.curves[point.match][i] * point.scale;
                    },
                    strayed);
                scored.values.assign(member.drawn.begin(), member.drawn.end());
                visit(member, std::move(scored), strayed);
            },
            execution);
    }

private:
    const Comparison& comparison_;
    double band_;
    Ensemble ensemble_;
    std::vector<double> weights_;
};

/// Ties go by the values, so that the order does not depend on the threads.
void keepBest(std::vector<ScoredRun>& runs, std::size_t most) {
    std::ranges::sort(runs, {}, [](const ScoredRun& run) { return std::tie(run.theta, run.values); });
    runs.resize(std::min(runs.size(), most));
}

std::optional<Message> checkBackAnalysis(const Comparison& comparison, const BackAnalysisOptions& options) {
    if (comparison.points().empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    for (const Match& match : comparison.matches())
        if (auto error = match.validate())
            return error;
    return options.validate();
}

/// A normal step with the particles' own covariance, from a particle picked by weight.
class AbcProposal {
public:
    AbcProposal(const Posterior& last, const std::vector<Prior>& priors) : last_(last), priors_(priors) {
        const std::size_t size = priors.size();
        std::vector<double> centre(size);
        for (std::size_t i = 0; i < size; ++i)
            centre[i] = last.mean(i);
        Matrix covariance(size, size);
        for (const ScoredRun& run : last.particles) {
            sums_.push_back((sums_.empty() ? 0 : sums_.back()) + run.weight);
            for (std::size_t i = 0; i < size; ++i)
                for (std::size_t j = 0; j < size; ++j)
                    covariance(i, j) += (i == j ? 0.500001 : 0.5) * run.weight * (run.values[i] - centre[i]) *
                                        (run.values[j] - centre[j]);
        }
        root_ = cholesky(covariance);
        whiten_ = root_ ? inverse(*root_) : std::nullopt;
        for (std::size_t k = 0; whiten_ && k < last.particles.size(); ++k)
            whitened_.push_back(*whiten_ * last.particles[k].values);
    }

    [[nodiscard]] bool isUsable() const { return whiten_.has_value(); }

    void draw(Random random, std::span<double> x) const {
        std::vector<double> noise(x.size());
        for (bool inside = false; !inside;) {
            const auto parent =
                std::ranges::lower_bound(sums_, random.uniform() * sums_.back()) - sums_.begin();
            std::ranges::generate(noise, [&] { return random.normal(); });
            inside = true;
            for (std::size_t i = 0; i < x.size() && inside; ++i) {
                x[i] =
                    last_.particles[static_cast<std::size_t>(parent)].values[i] + dot(root_->row(i), noise);
                inside = x[i] >= priors_[i].range.low && x[i] <= priors_[i].range.high;
            }
        }
    }

    /// Up to a constant.
    [[nodiscard]] double density(std::span<const double> x) const {
        const std::vector<double> point = *whiten_ * x;
        double sum = 0;
        for (std::size_t k = 0; k < whitened_.size(); ++k) {
            double squares = 0;
            for (std::size_t i = 0; i < point.size(); ++i)
                squares += (point[i] - whitened_[k][i]) * (point[i] - whitened_[k][i]);
            sum += last_.particles[k].weight * std::exp(-squares / 2);
        }
        return sum;
    }

private:
    const Posterior& last_;
    const std::vector<Prior>& priors_;
    std::vector<double> sums_;
    std::optional<Matrix> root_;
    std::optional<Matrix> whiten_;
    std::vector<std::vector<double>> whitened_;
};

void normalizeWeights(std::vector<ScoredRun>& runs) {
    double total = 0;
    for (const ScoredRun& run : runs)
        total += run.weight;
    for (ScoredRun& run : runs)
        run.weight /= total;
}

/// The rounds of sequential ABC.
///
/// The tolerance stops falling both at its floor, near the best fit, and on a plateau, such as the values
/// that give no outbreak. Only going on tells them apart. So the particles of a stall are set aside, and are
/// the result unless later rounds get well below them.
class AbcRounds {
public:
    AbcRounds(const RunScorer& scorer, const BackAnalysisOptions& options, const Execution& execution)
        : scorer_(scorer), options_(options), execution_(execution),
          size_(std::clamp<std::size_t>(options.samples / 100, 50 + 5 * options.priors.size(),
                                        1000 + 5 * options.priors.size())),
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
    /// The tolerance has stalled when the median theta is above this share of it.
    static constexpr double stalledShare = 0.998;
    /// A floor lies just under a stall. Falling below this share of it shows that it was a plateau.
    static constexpr double escapedShare = 0.95;
    /// Each round halves what is left, so these search all but a thousandth of a stall.
    static constexpr std::size_t probingRounds = 10;
    /// The way off a plateau may be narrow, so after this many blocks a round makes do with fewer particles.
    static constexpr std::size_t patientBlocks = 5;
    /// Data without noise has no floor. A tolerance below this share of its variation is narrow enough.
    static constexpr double closeShare = 0.05;
    /// Data that hardly varies is followed well by a curve that is within this share of its size.
    static constexpr double levelShare = 0.5;

    [[nodiscard]] double medianTheta() const { return now_.particles[now_.particles.size() / 2].theta; }

    [[nodiscard]] bool followsData(double theta) const {
        return theta < flatTheta_ ||
               (theta < levelShare * zeroTheta_ && escapedShare * theta <= flatTheta_) ||
               theta <= closeShare * closeShare * zeroTheta_;
    }

    [[nodiscard]] bool hasFoundFloor() const {
        return stall_ && followsData(stall_->tolerances.back()) &&
               now_.tolerances.size() >= stall_->tolerances.size() + probingRounds;
    }

    void adopt(std::vector<ScoredRun> particles) {
        now_.particles = std::move(particles);
        normalizeWeights(now_.particles);
        keepBest(now_.particles, size_);
        const double tolerance = now_.particles.back().theta;
        now_.tolerances.push_back(tolerance);
        if (stall_ && now_.particles.front().theta < escapedShare * stall_->tolerances.back())
            stall_.reset();
        const bool anyFarBelow = now_.particles.front().theta < escapedShare * tolerance;
        if (!stall_ && !anyFarBelow && hasStalled())
            stall_ = now_;
    }

    [[nodiscard]] bool hasStalled() const { return medianTheta() >= stalledShare * now_.tolerances.back(); }

    /// Nothing if the runs are spent first, or if the particles have closed to a point.
    Result<std::vector<ScoredRun>> nextRound() {
        const AbcProposal proposal(now_, options_.priors);
        const Draw draw = [&](std::size_t member, std::span<double> x) {
            proposal.draw(Random(options_.seed, member), x);
        };
        const std::size_t fewest = hasStalled() ? 5 + 2 * options_.priors.size() : size_;
        std::vector<ScoredRun> next;
        for (std::size_t blocks = 0; next.size() < (blocks < patientBlocks ? size_ : fewest); ++blocks) {
            if (now_.counts.runs >= options_.samples || !proposal.isUsable())
                return std::vector<ScoredRun>();
            if (auto error = runBlock(draw, medianTheta(), next))
                return *error;
        }
        for (ScoredRun& run : next)
            run.weight = 1 / proposal.density(run.values);
        return next;
    }

    /// Proposals go in blocks, and are taken in their own order, so that threads change nothing.
    std::optional<Message> runBlock(const Draw& draw, double tolerance, std::vector<ScoredRun>& accepted) {
        const std::size_t first = now_.counts.runs;
        std::vector<ScoredRun> block(size_);
        const Result<EnsembleCounts> counts =
            scorer_.run(first, first + size_, draw,
                        [&](const Ensemble::Member& member, ScoredRun run, const std::vector<bool>&) {
                            block[member.index - first] = std::move(run);
                        },
                        {execution_.stop, {}, execution_.threads});
        if (!counts)
            return counts.error();
        now_.counts.add(*counts);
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
        if (levelledOff)
            result.warnings.push_back(message(
                "abc-plateau",
                "No values were found that follow the data better than a flat line, so these ranges say little. Try other ranges, or more samples."));
        else
            result.warnings.push_back(
                message(
                    "abc-unfinished",
                    "The %1 runs were spent before the ranges had narrowed: the tolerance on θ is %2, and the best run has %3. Use more samples, or narrower ranges.")
                    .with(result.counts.runs, roundToDigits(tolerance, 3), roundToDigits(best, 3)));
        return result;
    }

    const RunScorer& scorer_;
    const BackAnalysisOptions& options_;
    const Execution& execution_;
    std::size_t size_; ///< Of a round's particles, and of a block of runs.
    double flatTheta_;
    double zeroTheta_;
    Posterior now_;
    std::optional<Posterior> stall_;
};

} // namespace

std::optional<Message> BackAnalysisOptions::validate() const {
    if (auto error = checkPriors(priors))
        return error;
    if (samples < 1)
        return message("too-few-samples", "This needs at least %1 runs that succeed.").with(1);
    if (auto error = checkKeptValues(samples, priors.size()))
        return error;
    if (!(band >= 0))
        return message("band-range", "The band must be a share of 0 or more, not %1.").with(band);
    return solver.validate();
}

Result<BackAnalysis> backAnalysis(const CompiledModel& model, const Comparison& comparison,
                                  const BackAnalysisOptions& options, const Execution& execution) {
    if (auto error = checkBackAnalysis(comparison, options))
        return *error;
    constexpr std::size_t shown = 10;
    const RunScorer scorer(model, comparison, options);
    BackAnalysis result{.withinBand = std::vector<std::size_t>(comparison.matches().size())};
    std::mutex mutex;
    const Result<EnsembleCounts> counts = scorer.run(
        0, options.samples, latinDraw(options.priors, options.samples, options.seed),
        [&](const Ensemble::Member&, ScoredRun run, const std::vector<bool>& strayed) {
            const std::scoped_lock lock(mutex);
            for (std::size_t j = 0; j < strayed.size(); ++j)
                result.withinBand[j] += strayed[j] ? 0 : 1;
            if (std::count(strayed.begin(), strayed.end(), true) == 0)
                result.kept.push_back(run);
            if (result.nearest.size() < shown || run.theta <= result.nearest.back().theta) {
                result.nearest.push_back(std::move(run));
                keepBest(result.nearest, shown);
            }
        },
        execution.stage(0, 0.9));
    if (!counts)
        return counts.error();
    result.counts = *counts;
    keepBest(result.kept, options.samples);

    Settings settings;
    for (std::size_t j = 0; j < options.priors.size(); ++j)
        settings[options.priors[j].name] = result.best().values[j];
    result.orderSweep.resize(11);
    execution.stage(0.9, 1).forEach(result.orderSweep.size(), [&](std::size_t k) {
        Values values = *model.values(settings);
        values.orders.clear();
        values.order = static_cast<double>(10 + k) / 20;
        const Result<std::vector<double>> predicted =
            comparison.predict(model, values, options.solver, execution.stop);
        std::vector<bool> strayed;
        result.orderSweep[k] = {
            values.order,
            predicted ? scorer
                            .score([&](std::size_t i, const Comparison::Point&) { return (*predicted)[i]; },
                                   strayed)
                            .theta
                      : std::nan("")};
    });
    return execution.stopped() ? Result<BackAnalysis>(cancelled()) : std::move(result);
}

double Posterior::mean(std::size_t value) const {
    double sum = 0;
    for (const ScoredRun& run : particles)
        sum += run.weight * run.values[value];
    return sum;
}

double Posterior::quantile(std::size_t value, double probability) const {
    std::vector<std::pair<double, double>> sorted;
    sorted.reserve(particles.size());
    for (const ScoredRun& run : particles)
        sorted.emplace_back(run.values[value], run.weight);
    std::ranges::sort(sorted);
    for (const auto& [x, weight] : sorted)
        if ((probability -= weight) <= 0)
            return x;
    return sorted.back().first;
}

Draw Posterior::draw(std::size_t members) const {
    return [runs = particles, members](std::size_t member, std::span<double> x) {
        double left = (static_cast<double>(member) + 0.5) / static_cast<double>(members);
        std::size_t k = 0;
        while (k + 1 < runs.size() && (left -= runs[k].weight) > 0)
            ++k;
        std::ranges::copy(runs[k].values, x.begin());
    };
}

Result<Posterior> sequentialAbc(const CompiledModel& model, const Comparison& comparison,
                                const BackAnalysisOptions& options, const Execution& execution) {
    if (auto error = checkBackAnalysis(comparison, options))
        return *error;
    // The proposals need a covariance that can be inverted.
    for (const Prior& prior : options.priors)
        if (prior.range.low == prior.range.high)
            return message("no-range", "“%1” has no range to draw from.").with(prior.name);
    const RunScorer scorer(model, comparison, options);
    return AbcRounds(scorer, options, execution).run();
}

} // namespace episiam
