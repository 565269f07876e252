#include "core/infer/forecast.h"

#include "core/base/limits.h"
#include "core/data/series_axis.h"
#include "core/data/transforms.h"
#include "core/infer/detail/damped_trend.h"
#include "core/infer/detail/period_data.h"
#include "core/infer/detail/stage_reproduction.h"
#include "core/numeric/distributions.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace episiam {
namespace {

Match knownAt(const CompiledModel& model, Match match, double cutoff) {
    const bool counts = holdsCounts(model, match);
    std::erase_if(match.data.samples, [&](const Sample& sample) {
        return completeAt(match.data, sample, counts) > cutoff + 1e-9;
    });
    return match;
}

/// The compartments whose initial value is computed from a free value.
std::vector<std::string> startsSetByFit(const CompiledModel& model, const FitOptions& options) {
    const Result<Values> before = model.values(options.settings);
    std::vector<std::string> names;
    for (const std::string& name : options.free) {
        if (!before || !indexOf(model.model().parameters, name))
            continue;
        Settings moved = options.settings;
        const double value = model.valueOf(name, *before);
        moved[name] = value != 0 ? 0.99 * value : 0.01;
        const Result<Values> after = model.values(moved);
        for (std::size_t i = 0; after && i < after->initial.size(); ++i)
            if (after->initial[i] != before->initial[i])
                names.push_back(model.model().compartments[i].name);
    }
    return names;
}

bool followsARunningTotal(const Model& model, const Match& match) {
    bool found = false;
    if (const auto index = indexOf(model.observables, match.output))
        forEachName(model.observables[*index].formula,
                    [&](const Expr& use) { found = found || use.op == Op::Cumulative; });
    return found;
}

/// Fits the model to what is known, and runs it on.
class ModelForecaster {
public:
    ModelForecaster(const CompiledModel& model, const Reports& reports, FitOptions options,
                    const Execution& execution)
        : model_(model), reports_(reports), options_(std::move(options)),
          execution_(execution), stage_{model, options_.settings} {
        options_.intervals = false;
    }

    std::optional<Message> run(const std::vector<Match>& matches, const ForecastOptions& options,
                               Forecast& result) {
        Result<Comparison> past = compareKnown(matches, options.cutoff);
        if (!past)
            return past.error();
        result.notes.insert(result.notes.end(), past->notes().begin(), past->notes().end());
        Match future = matches[0];
        future.origin = past->timeline().start;
        const Settings given = options_.settings;
        const bool restarts = options.window > 0 && options.window < reports_.known().size();
        if (restarts)
            past = restartForWindow(*past, future, options.window);
        options_.settings = stage_.settings;
        Result<Fit> fitted = past ? fit(stage_.model, *past, options_, execution_) : past.error();
        if (!fitted)
            return fitted.error();
        if (restarts)
            takeR0FromFirstState(*fitted, model_, given, stage_, *past, options_, execution_);
        fitted->reproductionAtStart = reproductionAtStageStart(stage_, *fitted);
        std::ranges::move(restartWarnings(stage_), std::back_inserter(result.notes));

        future.data.samples = reports_.next(options.ahead);
        future.elapsed = stage_.begin;
        const Result<Comparison> wanted = Comparison::create(stage_.model, {future});
        Result<std::vector<Prediction>> bands =
            wanted ? predictionBands(stage_.model, *past, *wanted, options_, *fitted, execution_.stop)
                   : wanted.error();
        if (!bands)
            return bands.error();
        result.predictions = *std::move(bands);
        // The comparison holds them in the model's unit.
        for (std::size_t i = 0; i < result.predictions.size(); ++i)
            result.predictions[i].sample = future.data.samples[i];
        result.fit = *std::move(fitted);
        return std::nullopt;
    }

private:
    /// The clock is that of all the data, so that it is the same for every cut-off.
    [[nodiscard]] Result<Comparison> compareKnown(const std::vector<Match>& matches,
                                                  std::optional<double> cutoff) const {
        const Result<Comparison> whole = Comparison::create(model_, matches);
        if (!whole)
            return whole.error();
        const Timeline& timeline = whole->timeline();
        std::vector<Match> known{knownAt(model_, matches[0], reports_.end())};
        known[0].origin = timeline.start;
        for (const Match& match : std::span(matches).subspan(1)) {
            const double end = cutoff ? SeriesAxis(match.data, timeline)
                                            .toSeries(SeriesAxis(matches[0].data, timeline).toModel(*cutoff))
                                      : HUGE_VAL;
            if (Match other = knownAt(model_, match, end); !other.data.samples.empty())
                known.push_back(std::move(other));
        }
        return Comparison::create(model_, std::move(known));
    }

    Result<Comparison> restartForWindow(const Comparison& known, const Match& first, std::size_t window) {
        const Sample& earliest = reports_.known()[reports_.known().size() - window];
        const bool byInterval = model_.isCount(known.points()[0].column) && !first.data.perDay;
        const double cut =
            SeriesAxis(first.data, known.timeline()).toModel(byInterval ? earliest.from : earliest.time);
        const Result<PeriodData> latest = dataBetween(model_, known, cut, HUGE_VAL);
        if (!latest)
            return latest.error();

        const std::vector<std::string> fittedStarts = startsSetByFit(model_, options_);
        const auto isCompartment = [&](const std::string& name) {
            return indexOf(model_.model().compartments, name).has_value();
        };
        const auto isTotal = [&](const Match& match) { return followsARunningTotal(model_.model(), match); };
        // A fresh start is of use only if the fit can bring it to the level of the data.
        const bool afresh = (!fittedStarts.empty() || std::ranges::any_of(options_.free, isCompartment)) &&
                            std::ranges::none_of(known.matches(), isTotal);
        if (const auto error = afresh ? std::nullopt : fitEarlier(known, cut))
            return *error;
        Result<ModelStage> stage =
            stageAfter(model_, stage_, latest->begin, afresh ? RestartState::Afresh : RestartState::Carried,
                       options_, execution_.stop);
        if (!stage)
            return stage.error();
        stage_ = *std::move(stage);
        return compareStage(stage_, latest->matches, afresh ? fittedStarts : std::vector<std::string>());
    }

    /// Fits the points before the cut, or all that are known if those are too few.
    std::optional<Message> fitEarlier(const Comparison& known, double cut) {
        const Result<PeriodData> data = dataBetween(model_, known, -HUGE_VAL, cut);
        const Result<Comparison> earlier = data ? Comparison::create(model_, data->matches) : data.error();
        const bool enough = earlier && earlier->points().size() > options_.free.size() + 1;
        const Result<Fit> fitted =
            fit(model_, enough ? *earlier : known, options_, {execution_.stop, {}, execution_.threads});
        if (!fitted)
            return fitted.error();
        stage_.settings = fitted->settings(stage_.settings);
        return std::nullopt;
    }

    const CompiledModel& model_;
    const Reports& reports_;
    FitOptions options_;
    const Execution& execution_;
    ModelStage stage_;
};

Messages notesOn(const Series& series, const Reports& reports, bool byTrend) {
    Messages notes;
    if (reports.setAsideLast())
        notes.push_back(
            message(
                "part-interval",
                "The last count of “%1” covers only part of its interval. It is set aside, and the forecast begins with that whole interval.")
                .with(series.name));
    if (byTrend &&
        std::ranges::any_of(reports.known(), [](const Sample& sample) { return sample.value < 0; }))
        notes.push_back(message("trend-of-negatives", "The trend takes the negative values of “%1” as 0.")
                            .with(series.name));
    return notes;
}

/// One message of each kind, with how often it came if that was not always.
Messages warningsAcross(const std::vector<Result<Forecast>>& forecasts) {
    Messages firsts;
    std::map<std::string_view, std::size_t> counts;
    for (const Result<Forecast>& one : forecasts) {
        Messages own = one ? one->notes : Messages{one.error()};
        if (one && one->fit)
            own.insert(own.end(), one->fit->warnings.begin(), one->fit->warnings.end());
        const std::map<std::string_view, std::size_t> before = counts;
        for (const Message& warning : own) {
            const auto earlier = before.find(warning.code);
            counts[warning.code] = earlier == before.end() ? 1 : earlier->second + 1;
            if (earlier == before.end())
                firsts.push_back(warning);
        }
    }
    for (Message& warning : firsts)
        if (counts[warning.code] < forecasts.size())
            warning = warning.followedBy(message("at-some-origins", "Origins with such a message: %1 of %2.")
                                             .with(counts[warning.code], forecasts.size()));
    return firsts;
}

std::optional<Message> checkForecast(const std::vector<Match>& matches, const FitOptions& fitOptions,
                                     const ForecastOptions& options) {
    if (matches.empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    if (auto error = options.validate())
        return error;
    return options.method == ForecastOptions::Method::Model ? fitOptions.validate() : std::nullopt;
}

} // namespace

std::optional<Message> ForecastOptions::validate() const {
    if (ahead < 1 || ahead > limits::forecastIntervals)
        return message("whole-number", "A forecast looks from 1 to %1 intervals ahead.")
            .with(limits::forecastIntervals);
    if (cutoff && std::isnan(*cutoff))
        return message("cutoff-not-a-number", "The cut-off must be a date or a number.");
    return std::nullopt;
}

Result<Forecast> forecast(const CompiledModel& model, const std::vector<Match>& matches,
                          const FitOptions& fitOptions, const ForecastOptions& options,
                          const Execution& execution) {
    if (auto error = checkForecast(matches, fitOptions, options))
        return *error;
    const Result<Reports> reports =
        Reports::of(knownAt(model, matches[0], options.cutoff.value_or(HUGE_VAL)).data,
                    holdsCounts(model, matches[0]), model.model().timeUnit);
    if (!reports)
        return reports.error();
    const bool byTrend = options.method == ForecastOptions::Method::Trend;
    Forecast result{
        reports->end(), reports->lastValue(), {}, {}, {}, notesOn(matches[0].data, *reports, byTrend)};

    const DampedTrend trend(*reports);
    const std::vector<Sample> future = reports->next(options.ahead);
    if (byTrend) {
        for (const Sample& sample : future)
            result.predictions.push_back(trend.predict(sample, trend.bestDamping(sample)));
        if (!std::ranges::all_of(future, [&](const Sample& sample) { return trend.hasBands(sample); }))
            result.notes.push_back(message(
                "trend-without-bands",
                "There is too little data to learn the trend's errors so far ahead. Bands with no width do not mean that it is certain."));
    } else if (auto error =
                   ModelForecaster(model, *reports, fitOptions, execution).run(matches, options, result)) {
        return *error;
    }

    const Series outcomes = meansOfReplicates(matches[0].data);
    for (Prediction& prediction : result.predictions) {
        prediction.sample.value = reports->outcomeIn(outcomes, prediction.sample);
        result.baseline.push_back(trend.predict(prediction.sample, 0));
        result.baseline.back().value = reports->lastValueOver(prediction.sample);
    }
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
    if (auto error = checkForecast(matches, fitOptions, options))
        return *error;
    const Series series = meansOfReplicates(matches[0].data);
    const bool counts = holdsCounts(model, matches[0]);
    std::vector<double> origins;
    for (std::size_t i = 2; i + 1 < series.samples.size(); ++i) {
        const double end = completeAt(series, series.samples[i], counts);
        if (options.cutoff ? end >= *options.cutoff : 3 * i >= series.samples.size())
            origins.push_back(end);
    }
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

    // After a part interval that was set aside, the forecast is that of the origin before.
    for (std::size_t i = origins.size() - 1; i > 0; --i)
        if (forecasts[i] && forecasts[i]->cutoff == origins[i - 1])
            forecasts.erase(forecasts.begin() + static_cast<std::ptrdiff_t>(i));

    Backtest result{std::vector<Backtest::Horizon>(options.ahead), 0, 0, warningsAcross(forecasts)};
    for (const Result<Forecast>& made : forecasts) {
        if (!made) {
            ++result.failures;
            continue;
        }
        result.unconverged += made->fit && !made->fit->converged() ? 1 : 0;
        for (std::size_t h = 0; h < options.ahead; ++h) {
            result.horizons[h].predictions.push_back(made->predictions[h]);
            result.horizons[h].baseline.push_back(made->baseline[h]);
        }
    }
    return result;
}

} // namespace episiam
