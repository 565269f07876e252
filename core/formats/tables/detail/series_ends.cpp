#include "core/formats/tables/detail/series_ends.h"

#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/title_year.h"

#include <algorithm>
#include <cmath>

namespace episiam {

void reviewFinalZeros(Series& counts, const TimeAxis& axis, const std::string& title,
                      const GatheredRows& rows, ImportLog& log) {
    std::vector<Sample>& samples = counts.samples;
    auto zeros = samples.end();
    while (zeros != samples.begin() && std::prev(zeros)->value == 0)
        --zeros;
    if (!counts.dated || zeros == samples.begin() || zeros == samples.end())
        return;

    const Sample lastCount = *std::prev(zeros);
    if (const std::optional<Date> end = lastDayInTitle(title); end && lastCount.from <= end->day) {
        const auto unreached =
            std::find_if(zeros, samples.end(), [&](const Sample& sample) { return sample.from > end->day; });
        if (unreached != samples.end())
            log.warn(
                message(
                    "zeros-not-reached",
                    "The title says that the table runs to %1, so the zeros after that were left out: %2.")
                    .with(end->iso(), samples.end() - unreached));
        if (unreached != samples.end() && rows.lineAt(unreached->time) != rows.lineAt(lastCount.time))
            for (auto sample = unreached; sample != samples.end(); ++sample)
                log.leaveOut(rows.lineAt(sample->time),
                             message("row-not-reached", "Its time had not yet come."));
        samples.erase(unreached, samples.end());
        return;
    }
    // An epidemic dwindles before it ends.
    constexpr double highCount = 20;
    if (axis.namesPeriods() && lastCount.value >= highCount && samples.end() - zeros > 1)
        log.warn(
            message(
                "final-zeros",
                "The counts drop from %1 to nothing but zeros at %2. If those times had not yet come, leave them out of a fit.")
                .with(lastCount.value, tableTimeText(counts, zeros->time)));
}

void warnOfStrayDate(const Series& series, const GatheredRows& rows, ImportLog& log) {
    constexpr std::size_t fewestPoints = 5;
    constexpr double daysApart = 200;
    constexpr double stepsApart = 6;
    const std::vector<Sample>& samples = series.samples;
    if (!series.dated || samples.size() < fewestPoints)
        return;
    const double meanStep =
        (samples[samples.size() - 2].time - samples[1].time) / static_cast<double>(samples.size() - 3);
    for (const auto& [far, next] : {std::pair(samples.front().time, samples[1].time),
                                    std::pair(samples.back().time, samples[samples.size() - 2].time)})
        if (std::abs(far - next) > std::max(daysApart, stepsApart * meanStep))
            log.warn(message("stray-date", "%1 on line %2 is far from every other date, and may be a slip.")
                         .with(tableTimeText(series, far), rows.lineAt(far)));
}

} // namespace episiam
