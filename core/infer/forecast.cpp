#include "core/infer/forecast.h"

#include "core/infer/periods.h"
#include "core/numeric/distributions.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

std::vector<Match> knownAt(std::vector<Match> matches, double cutoff) {
    for (Match& match : matches)
        std::erase_if(match.data.samples, [&](const Sample& sample) { return sample.to > cutoff + 1e-9; });
    return matches;
}

/// The next intervals, with nothing observed.
std::vector<Sample> intervalsAfter(const Series& known, std::size_t count) {
    const Sample last = known.samples.back();
    const double stride = known.perDay ? 1 : last.to - last.from;
    std::vector<Sample> samples;
    for (std::size_t i = 1; i <= count; ++i) {
        const double by = stride * static_cast<double>(i);
        samples.push_back({last.time + by, last.from + by, last.to + by, std::nan("")});
    }
    return samples;
}

/// Growth in the logarithm of the counts, which fades by `damping` each interval. With 0 it is the last
/// value.
class DampedTrend {
public:
    explicit DampedTrend(const Series& known) {
        for (const Sample& sample : known.samples)
            logs_.push_back(std::log1p(std::max(sample.value, 0.0)));
        // Daily counts swing with the day of the week, so their growth is taken over a week.
        lag_ = known.dated && known.usualSpan() == 1 && logs_.size() > 14 ? 7 : 1;
    }

    /// The one that would have done best on the past alone.
    [[nodiscard]] double bestDamping(std::size_t ahead) const {
        return std::ranges::min(std::array{0.7, 0.6, 0.8, 0.5, 0.9, 0.4, 0.2, 0.0}, {}, [&](double damping) {
            double miss = 0;
            for (std::size_t origin = lag_; origin + ahead < logs_.size(); ++origin)
                miss += std::abs(std::exp(logs_[origin + ahead]) - std::exp(logAt(origin, ahead, damping)));
            return miss;
        });
    }

    /// The bands are those of its own latest errors, taken both ways.
    [[nodiscard]] Prediction predict(const Sample& sample, std::size_t ahead, double damping) const {
        constexpr std::size_t memory = 30;
        std::vector<double> errors;
        for (std::size_t target = logs_.size();
             target-- > ahead + lag_ && errors.size() < 2 * memory * lag_;) {
            const double error = logs_[target] - logAt(target - ahead, ahead, damping);
            errors.insert(errors.end(), {error, -error});
        }
        std::ranges::sort(errors);
        const double centre = logAt(logs_.size() - 1, ahead, damping);
        Prediction prediction{0, sample, std::expm1(centre), {std::nan(""), std::nan("")}};
        std::ranges::transform(Prediction::levels, prediction.quantiles.begin(), [&](double level) {
            return errors.empty() ? prediction.value
                                  : std::max(0.0, std::expm1(centre + quantile(errors, level)));
        });
        return prediction;
    }

private:
    [[nodiscard]] double logAt(std::size_t origin, std::size_t ahead, double damping) const {
        const double growth =
            origin >= lag_ ? (logs_[origin] - logs_[origin - lag_]) / static_cast<double>(lag_) : 0;
        const double fading = std::pow(damping, 1 / static_cast<double>(lag_));
        return logs_[origin] + growth * fading * (1 - std::pow(fading, ahead)) / (1 - fading);
    }

    std::vector<double> logs_;
    std::size_t lag_;
};

std::optional<Message> forecastByModel(const CompiledModel& model, std::vector<Match> known,
                                       FitOptions fitOptions, const ForecastOptions& options,
                                       const Execution& execution, Forecast& result) {
    const std::vector<Sample> future = intervalsAfter(known[0].data, options.ahead);
    CompiledModel used = model;
    if (const std::vector<Sample>& samples = known[0].data.samples; options.window > 0) {
        Result<Restart> restart = restartedAt(
            model, known, {samples[samples.size() - std::min(options.window, samples.size())].time, {}});
        if (!restart)
            return restart.error();
        used = restart->model;
        known = std::move(restart->matches);
    }
    fitOptions.intervals = false;
    const Result<Comparison> past = Comparison::create(used, known);
    Result<Fit> fitted = past ? fit(used, *past, fitOptions, execution) : past.error();
    if (!fitted)
        return fitted.error();
    // The fitted points stay, since a model with no start date takes it from them.
    for (const Sample& sample : intervalsAfter(known[0].data, options.ahead))
        known[0].data.samples.push_back(sample);
    Result<std::vector<Prediction>> bands =
        predictionBands(used, *past, *Comparison::create(used, known), fitOptions, *fitted, execution.stop);
    if (!bands)
        return bands.error();
    for (Prediction& prediction : *bands) {
        if (std::isnan(prediction.sample.value)) {
            prediction.sample = future[result.predictions.size()];
            result.predictions.push_back(prediction);
        }
    }
    result.fit = std::move(*fitted);
    return std::nullopt;
}

void addOutcome(Prediction& prediction, const Series& all) {
    const auto found =
        std::ranges::lower_bound(all.samples, prediction.sample.time - 1e-9, {}, &Sample::time);
    if (found != all.samples.end() &&
        std::abs(found->from - prediction.sample.from) + std::abs(found->to - prediction.sample.to) < 1e-6)
        prediction.sample.value = found->value;
}

} // namespace

Result<Forecast> forecast(const CompiledModel& model, const std::vector<Match>& matches,
                          const FitOptions& fitOptions, const ForecastOptions& options,
                          const Execution& execution) {
    if (matches.empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    if (options.ahead < 1 || options.ahead > 1000)
        return message("whole-number", "Give a whole number from %1 to %2.").with(1, 1000);
    const std::vector<Match> known = knownAt(matches, options.cutoff.value_or(HUGE_VAL));
    const Series& series = known[0].data;
    if (series.samples.size() < 3)
        return message("too-early", "A forecast needs at least three points before its cut-off.");
    Forecast result{series.samples.back().to, series.samples.back().value, {}, {}};
    if (options.method == ForecastOptions::Method::Trend) {
        const DampedTrend trend(series);
        for (const Sample& sample : intervalsAfter(series, options.ahead))
            result.predictions.push_back(trend.predict(sample, result.predictions.size() + 1,
                                                       trend.bestDamping(result.predictions.size() + 1)));
    } else if (auto error = forecastByModel(model, known, fitOptions, options, execution, result)) {
        return *error;
    }
    for (Prediction& prediction : result.predictions)
        addOutcome(prediction, matches[0].data);
    return result;
}

ForecastScore scoreOf(const std::vector<Prediction>& predictions) {
    std::vector<double> outcomes;
    std::vector<double> shares;
    ForecastScore score;
    double squares = 0;
    for (const Prediction& prediction : predictions) {
        const double outcome = prediction.sample.value;
        if (std::isnan(outcome))
            continue;
        outcomes.push_back(outcome);
        if (outcome != 0)
            shares.push_back(std::pow(1 - prediction.value / outcome, 2));
        squares += std::pow(outcome - prediction.value, 2);
        score.mae += std::abs(outcome - prediction.value);
        score.coverage +=
            outcome >= prediction.quantiles.front() && outcome <= prediction.quantiles.back() ? 1 : 0;
        // The same as twice the mean of the quantiles' pinball losses.
        for (std::size_t i = 0; i < Prediction::levels.size(); ++i)
            score.wis += 2 * (outcome - prediction.quantiles[i]) *
                         (Prediction::levels[i] - (outcome < prediction.quantiles[i] ? 1 : 0)) /
                         Prediction::levels.size();
    }
    const auto count = static_cast<double>(outcomes.size());
    return {outcomes.size(),        std::sqrt(mean(shares)),
            score.mae / count,      1 - squares / (std::pow(standardDeviation(outcomes), 2) * (count - 1)),
            score.coverage / count, score.wis / count};
}

Result<Backtest> backtest(const CompiledModel& model, const std::vector<Match>& matches,
                          const FitOptions& fitOptions, const ForecastOptions& options,
                          const Execution& execution) {
    if (matches.empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    const std::vector<Sample>& samples = matches[0].data.samples;
    std::vector<double> origins;
    for (std::size_t i = 2; i + 1 < samples.size(); ++i)
        if (options.cutoff ? samples[i].to >= *options.cutoff : 3 * i >= samples.size())
            origins.push_back(samples[i].to);
    std::vector<Result<Forecast>> forecasts(origins.size(), cancelled());
    execution.forEach(origins.size(), [&](std::size_t i) {
        ForecastOptions single = options;
        single.cutoff = origins[i];
        forecasts[i] = forecast(model, matches, fitOptions, single, execution.inner());
    });
    if (execution.stopped())
        return cancelled();
    if (std::ranges::none_of(forecasts,
                             [](const Result<Forecast>& result) { return static_cast<bool>(result); }))
        return forecasts.empty()
                   ? message("no-origins", "There is no data after the cut-off to test against.")
                   : forecasts.back().error();

    Backtest result{std::vector<Backtest::Horizon>(options.ahead)};
    for (const Result<Forecast>& made : forecasts) {
        if (!made) {
            ++result.failures;
            continue;
        }
        result.unconverged += made->fit && !made->fit->converged() ? 1 : 0;
        const DampedTrend flat(knownAt({matches[0]}, made->cutoff)[0].data);
        for (std::size_t h = 0; h < options.ahead; ++h) {
            result.horizons[h].predictions.push_back(made->predictions[h]);
            result.horizons[h].baseline.push_back(flat.predict(made->predictions[h].sample, h + 1, 0));
            result.horizons[h].baseline.back().value = made->lastValue;
        }
    }
    return result;
}

} // namespace episiam
