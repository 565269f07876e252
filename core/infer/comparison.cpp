#include "core/infer/comparison.h"

#include "core/base/check.h"
#include "core/data/date_text.h"
#include "core/data/series_axis.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace episiam {

std::optional<Message> Match::validate() const {
    if (!(weight > 0 && std::isfinite(weight)))
        return message("weight-range", "The weight of “%1” must be above 0.").with(output);
    return std::nullopt;
}

Result<Comparison> Comparison::create(const CompiledModel& model, std::vector<Match> matches) {
    if (matches.empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    Comparison result;
    result.matches_ = std::move(matches);
    result.timeline_ = Timeline::of(model.model());
    if (!result.timeline_.start)
        result.takeStartFromData();
    for (Match& match : result.matches_)
        result.convertToModelUnit(match.data);
    std::vector<Reading> readings;
    for (std::size_t match = 0; match < result.matches_.size(); ++match)
        if (auto error = result.add(model, match, readings))
            return *error;
    result.schedule_ = Schedule(std::move(readings));
    return result;
}

void Comparison::takeStartFromData() {
    std::optional<Date>& start = timeline_.start;
    for (const Match& match : matches_) {
        if (match.origin)
            start = std::min(*match.origin, start.value_or(*match.origin));
        if (!match.data.dated || match.data.samples.empty())
            continue;
        const Date first = Date::containing(match.data.samples.front().from);
        start = std::min(first, start.value_or(first));
    }
    if (start)
        notes_.push_back(
            message("start-from-data", "The model has no start date, so t = 0 is the data's first day, %1.")
                .with(start->iso()));
}

void Comparison::convertToModelUnit(Series& data) {
    if (data.dated || data.samples.empty())
        return;
    if (!data.timeUnit && timeline_.unit == TimeUnit::Year && startOfCalendarYear(data.samples[0].time))
        notes_.push_back(
            message(
                "years-as-times",
                "“%1” begins %2 years after the model's start. If its times are calendar years, give their unit as years.")
                .with(data.name, data.samples[0].time));
    if (data.timeUnit.value_or(timeline_.unit) == timeline_.unit)
        return;
    const SeriesAxis axis(data, timeline_);
    notes_.push_back(
        message("unit-converted",
                "The time unit of “%1” is “%2” and the model's is “%3”, so the data's time 1 is t = %4.")
            .with(data.name, spelling(*data.timeUnit), spelling(timeline_.unit), axis.toModel(1)));
    for (Sample& sample : data.samples)
        sample = {axis.toModel(sample.time), axis.toModel(sample.from), axis.toModel(sample.to),
                  sample.value};
    data.timeUnit = timeline_.unit;
}

std::optional<Message> Comparison::add(const CompiledModel& model, std::size_t match,
                                       std::vector<Reading>& readings) {
    const std::string& output = matches_[match].output;
    const Series& data = matches_[match].data;
    const Result<std::size_t> column = model.outputNamed(output);
    if (!column)
        return column.error();
    const bool count = model.isCount(*column);
    const SeriesAxis axis(data, timeline_);
    const double elapsed = matches_[match].elapsed;
    std::size_t early = 0;
    for (const Sample& sample : data.samples) {
        const Reading reading{axis.toModel(count ? sample.from : sample.time) - elapsed,
                              axis.toModel(count ? sample.to : sample.time) - elapsed};
        if (reading.from < -1e-9) {
            ++early;
            continue;
        }
        readings.push_back({std::max(0.0, reading.from), std::max(0.0, reading.to)});
        points_.push_back({match, *column, sample, count && data.perDay ? 1 / (sample.to - sample.from) : 1});
    }

    if (early == data.samples.size())
        return message("data-before-start", "“%1” has no data from the model's start on.").with(data.name);
    if (early > 0)
        notes_.push_back(message("points-before-start",
                                 "Points of “%1” that fall before the model's start are left out: %2.")
                             .with(data.name, early));
    if (count && (data.measure == Series::Measure::Stock || data.measure == Series::Measure::Cumulative))
        notes_.push_back(
            message("count-against-stock",
                    "“%1” counts events in each interval, but the data “%2” is a total at one moment.")
                .with(output, data.name));
    if (!count && data.measure == Series::Measure::Count)
        notes_.push_back(
            message("stock-against-count",
                    "“%1” is a total at one moment, but the data “%2” counts events in each interval.")
                .with(output, data.name));
    return std::nullopt;
}

Result<std::vector<double>> Comparison::predict(const CompiledModel& model, const Values& values,
                                                const SolverOptions& options, const std::stop_token& stop,
                                                Messages* warnings) const {
    const Result<Trajectory> run = requireComplete(simulate(model, values, schedule_, options, stop));
    if (!run)
        return run.error();
    std::vector<double> predicted(points_.size());
    for (std::size_t i = 0; i < points_.size(); ++i) {
        predicted[i] = run->values(i, points_[i].column) * points_[i].scale;
        if (!std::isfinite(predicted[i]))
            return message("observable-not-a-number", "“%1” is not a number at t = %2.")
                .with(matches_[points_[i].match].output, run->times[i])
                .inComputation();
    }
    if (warnings != nullptr)
        warnings->insert(warnings->end(), run->report.warnings.begin(), run->report.warnings.end());
    return predicted;
}

Goodness Comparison::goodness(std::span<const double> predicted, std::optional<std::size_t> match) const {
    EPISIAM_CHECK(predicted.size() == points_.size());
    std::vector<double> sums(matches_.size());
    std::vector<double> counts(matches_.size());
    for (const Point& point : points_) {
        sums[point.match] += point.sample.value;
        ++counts[point.match];
    }
    Goodness result;
    double spread = 0;
    for (std::size_t i = 0; i < points_.size(); ++i) {
        const Point& point = points_[i];
        if (match.value_or(point.match) != point.match)
            continue;
        ++result.points;
        result.sse += std::pow(predicted[i] - point.sample.value, 2);
        spread += std::pow(point.sample.value - sums[point.match] / counts[point.match], 2);
    }
    result.rmsd = std::sqrt(result.sse / static_cast<double>(result.points));
    result.r2 = spread > 0 ? 1 - result.sse / spread : std::numeric_limits<double>::quiet_NaN();
    return result;
}

} // namespace episiam
