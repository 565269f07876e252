#include "core/infer/back_analysis.h"

#include "core/base/limits.h"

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
    if (options.samples < 1 || options.samples * options.priors.size() > limits::storedSampleValues)
        return message("too-many-samples", "That would keep more than %1 numbers. Use fewer samples.")
            .with(limits::storedSampleValues);
    return std::nullopt;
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

} // namespace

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
    const std::size_t size = std::clamp<std::size_t>(options.samples / 100, 50 + 5 * options.priors.size(),
                                                     1000 + 5 * options.priors.size());
    const RunScorer scorer(model, comparison, options);
    Posterior result;
    // Proposals go in blocks, and are taken in their own order, so that threads change nothing.
    const auto collect = [&](const Draw& draw, double tolerance,
                             std::vector<ScoredRun>& accepted) -> std::optional<Message> {
        const std::size_t first = result.counts.runs;
        std::vector<ScoredRun> block(size);
        const Result<EnsembleCounts> counts =
            scorer.run(first, first + size, draw,
                       [&](const Ensemble::Member& member, ScoredRun run, const std::vector<bool>&) {
                           block[member.index - first] = std::move(run);
                       },
                       {execution.stop, {}, execution.threads});
        if (!counts)
            return counts.error();
        result.counts.add(*counts);
        for (ScoredRun& run : block)
            if (run.theta < tolerance && accepted.size() < size)
                accepted.push_back(std::move(run));
        if (execution.progress)
            execution.progress(static_cast<double>(result.counts.runs) /
                               static_cast<double>(options.samples));
        return std::nullopt;
    };
    if (auto error = collect(latinDraw(options.priors, size, options.seed), HUGE_VAL, result.particles))
        return *error;
    if (result.particles.empty())
        return message("too-few-samples", "This needs at least %1 runs that succeed.").with(1);
    while (true) {
        normalizeWeights(result.particles);
        keepBest(result.particles, size);
        result.tolerances.push_back(result.particles.back().theta);
        const double tolerance = result.particles[result.particles.size() / 2].theta;
        const AbcProposal proposal(result, options.priors);
        std::vector<ScoredRun> next;
        while (next.size() < size && result.counts.runs < options.samples && proposal.isUsable() &&
               tolerance < 0.998 * result.tolerances.back())
            if (auto error =
                    collect([&](std::size_t member,
                                std::span<double> x) { proposal.draw(Random(options.seed, member), x); },
                            tolerance, next))
                return *error;
        if (next.size() < size)
            return result;
        for (ScoredRun& run : next)
            run.weight = 1 / proposal.density(run.values);
        result.particles = std::move(next);
    }
}

} // namespace episiam
