#include "core/infer/detail/run_scorer.h"

#include "core/base/check.h"

#include <numeric>
#include <tuple>

namespace episiam::detail {
namespace {

/// What makes a series' mean square 1.
double scalingWeight(const Series& series) {
    double squares = 0;
    for (const Sample& sample : series.samples)
        squares += sample.value * sample.value;
    return squares > 0 ? static_cast<double>(series.samples.size()) / squares : 1;
}

} // namespace

Result<RunScorer> RunScorer::create(const CompiledModel& model, const Comparison& comparison,
                                    const BackAnalysisOptions& options) {
    if (comparison.points().empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    if (auto error = options.validate())
        return *error;

    Ensemble ensemble{model, namesOf(options.priors), comparison.schedule(), {}, options.solver};
    std::vector<double> weights;
    for (const Match& match : comparison.matches()) {
        if (auto error = match.validate())
            return *error;
        const Result<std::size_t> column = model.outputNamed(match.output);
        if (!column)
            return column.error();
        ensemble.columns.push_back(*column);
        weights.push_back(options.scaleSeries ? match.weight * scalingWeight(match.data) : match.weight);
    }
    return RunScorer(comparison, options.band, std::move(ensemble), std::move(weights));
}

/// `valueAt` gives the model's value at the point with that index.
template <class ValueAt>
RunScorer::Score RunScorer::score(const ValueAt& valueAt) const {
    const std::vector<Comparison::Point>& points = comparison_->points();
    std::vector<double> squares(weights_.size());
    std::vector<bool> withinBand(weights_.size(), true);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Comparison::Point& point = points[i];
        const double error = valueAt(i) - point.sample.value;
        squares[point.match] += weights_[point.match] * error * error;
        if (!(std::abs(error) <= band_ * std::abs(point.sample.value)))
            withinBand[point.match] = false;
    }

    const double theta = std::sqrt(std::accumulate(squares.begin(), squares.end(), 0.0));
    ScoredRun run{{}, std::move(squares), std::isnan(theta) ? HUGE_VAL : theta};
    for (double& error : run.errors)
        error = std::sqrt(error);
    return {std::move(run), std::move(withinBand)};
}

Result<EnsembleCounts> RunScorer::run(std::size_t first, std::size_t last, const Draw& draw,
                                      const Visit& visit, const Execution& execution) const {
    const std::vector<Comparison::Point>& points = comparison_->points();
    const auto scoreMember = [&](const Ensemble::Member& member) {
        Score scored =
            score([&](std::size_t i) { return member.curves[points[i].match][i] * points[i].scale; });
        scored.run.values.assign(member.drawn.begin(), member.drawn.end());
        visit(member.index, std::move(scored));
    };
    return ensemble_.run(first, last, draw, scoreMember, execution);
}

double RunScorer::thetaOf(std::span<const double> predicted) const {
    EPISIAM_CHECK(predicted.size() == comparison_->points().size());
    return score([&](std::size_t i) { return predicted[i]; }).run.theta;
}

double RunScorer::flatTheta() const {
    const std::vector<Comparison::Point>& points = comparison_->points();
    std::vector<double> sums(weights_.size());
    std::vector<double> counts(weights_.size());
    for (const Comparison::Point& point : points) {
        sums[point.match] += point.sample.value;
        ++counts[point.match];
    }
    return score([&](std::size_t i) { return sums[points[i].match] / counts[points[i].match]; }).run.theta;
}

double RunScorer::zeroTheta() const { return thetaOf(std::vector<double>(comparison_->points().size())); }

void keepBest(std::vector<ScoredRun>& runs, std::size_t most) {
    std::ranges::sort(runs, {}, [](const ScoredRun& run) { return std::tie(run.theta, run.values); });
    runs.resize(std::min(runs.size(), most));
}

} // namespace episiam::detail
