#include "core/data/series.h"

#include "core/base/number.h"

#include <algorithm>
#include <map>

namespace episiam {
namespace {

double mostCommon(const std::vector<double>& lengths) {
    std::map<double, int> counts;
    for (const double length : lengths)
        ++counts[roundToDigits(length, 9)];
    const auto best = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return best == counts.end() ? 1 : best->first;
}

} // namespace

Series Series::within(const Period& period) const {
    Series result = *this;
    std::erase_if(result.samples, [&](const Sample& sample) { return !period.contains(sample.time); });
    return result;
}

double Series::usualSpan() const {
    std::vector<double> lengths(samples.size());
    std::ranges::transform(samples, lengths.begin(),
                           [](const Sample& sample) { return sample.to - sample.from; });
    return mostCommon(lengths);
}

void inferIntervals(Series& series) {
    std::vector<Sample>& samples = series.samples;
    std::vector<double> gaps;
    for (std::size_t i = 1; i < samples.size(); ++i)
        gaps.push_back(samples[i].time - samples[i - 1].time);
    const double usual = mostCommon(gaps);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        // The gap on the side that the count covers. Much more than usual means that rows are missing.
        const bool hasNeighbour = series.dated ? i < gaps.size() : i > 0;
        const double gap = hasNeighbour ? gaps[series.dated ? i : i - 1] : usual;
        const double span = gap < 1.5 * usual ? gap : usual;
        samples[i].from = series.dated ? samples[i].time : samples[i].time - span;
        samples[i].to = series.dated ? samples[i].time + span : samples[i].time;
    }
}

} // namespace episiam
