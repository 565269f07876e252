#include "core/infer/detail/reports.h"

#include "core/data/transforms.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Times or lengths that differ by less than this share of a step are the same.
constexpr double sameShare = 0.01;
constexpr std::size_t fewestReports = 3;

} // namespace

bool holdsCounts(const CompiledModel& model, const Match& match) {
    const Result<std::size_t> column = model.outputNamed(match.output);
    return match.data.measure == Series::Measure::Count ||
           (column ? model.isCount(*column) : match.data.measure == Series::Measure::Unknown);
}

double completeAt(const Series& series, const Sample& sample, bool counts) {
    // A stock whose interval begins before its date may be a mean over that interval.
    const bool ofOneDay = series.dated && !counts && sample.from >= sample.time;
    return ofOneDay ? sample.time + 1 : sample.to;
}

Reports::Reports(Series series, bool counts, TimeUnit modelUnit)
    : series_(std::move(series)), counts_(counts),
      unit_(series_.dated ? TimeUnit::Day : series_.timeUnit.value_or(modelUnit)),
      cadence_(areTotals() ? Cadence::ofIntervals(series_) : Cadence::ofTimes(series_)) {}

Result<Reports> Reports::of(const Series& series, bool counts, TimeUnit modelUnit) {
    const Message tooEarly =
        message("too-early", "A forecast needs at least three points before its cut-off.");
    Series means = meansOfReplicates(series);
    if (means.samples.size() < fewestReports)
        return tooEarly;
    Reports reports(std::move(means), counts, modelUnit);
    std::vector<Sample>& samples = reports.series_.samples;
    // Six days of a week are a part of it, and February is no part of a longer month.
    constexpr double leastWhole = 0.88;
    const auto isPart = [&](const Sample& sample) { return reports.shareOfStep(sample) < leastWhole; };
    reports.setAsideLast_ = isPart(samples.back()) && !isPart(samples[samples.size() - 2]);
    if (reports.setAsideLast_)
        samples.pop_back();
    return samples.size() < fewestReports ? Result<Reports>(tooEarly) : std::move(reports);
}

std::vector<Sample> Reports::next(std::size_t count) const {
    const Sample& last = known().back();
    std::vector<Sample> samples;
    for (std::size_t i = 0; i < count; ++i) {
        const auto steps = static_cast<double>(i);
        if (areTotals()) {
            const double from = cadence_.after(last.to, steps);
            const double to = cadence_.after(last.to, steps + 1);
            samples.push_back(
                {last.time == last.from ? from : to - (last.to - last.time), from, to, std::nan("")});
        } else {
            const double time = cadence_.after(last.time, steps + 1);
            samples.push_back(
                {time, time + (last.from - last.time), time + (last.to - last.time), std::nan("")});
        }
    }
    return samples;
}

bool Reports::isDaily() const {
    const auto isOneDay = [&](double length) {
        return std::abs(convertedDuration(length, unit_, TimeUnit::Day) - 1) < sameShare;
    };
    return isOneDay(cadence_.meanLength()) && isOneDay(series_.usualSpan());
}

double Reports::positionOf(const Sample& sample) const {
    const auto place = [&](const Sample& item) {
        return areTotals() ? (item.from + item.to) / 2 : item.time;
    };
    return cadence_.stepsBetween(place(known().back()), place(sample));
}

double Reports::shareOfStep(const Sample& sample) const {
    return areTotals() ? (sample.to - sample.from) / cadence_.meanLength() : 1;
}

double Reports::lastValueOver(const Sample& sample) const {
    return known().back().value * (shareOfStep(sample) / shareOfStep(known().back()));
}

double Reports::lastValue() const {
    const Sample& last = known().back();
    const bool whole = !areTotals() || std::abs(cadence_.stepsBetween(last.from, last.to) - 1) < sameShare;
    return whole ? last.value : last.value / shareOfStep(last);
}

double Reports::outcomeIn(const Series& all, const Sample& sample) const {
    const double slack = sameShare * cadence_.meanLength();
    const auto found = std::ranges::lower_bound(all.samples, sample.time - slack, {}, &Sample::time);
    if (found == all.samples.end())
        return std::nan("");
    const double distance = counts_ ? std::abs(found->from - sample.from) + std::abs(found->to - sample.to)
                                    : std::abs(found->time - sample.time);
    return distance < slack ? found->value : std::nan("");
}

} // namespace episiam
