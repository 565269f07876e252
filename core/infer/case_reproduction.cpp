#include "core/infer/case_reproduction.h"

#include "core/base/check.h"
#include "core/data/transforms.h"
#include "core/model/timeline.h"
#include "core/numeric/distributions.h"

#include <cmath>

namespace episiam {

std::optional<Message> SerialInterval::validate() const {
    constexpr double longest = 100;
    if (!(mean > 1 && mean <= longest && deviation > 0 && deviation <= longest))
        return message(
            "serial-interval",
            "The serial interval's mean must lie between 1 and 100 days, and its deviation between 0 and 100.");
    return std::nullopt;
}

/// One day plus a gamma variable, spread linearly onto whole days, as in the paper's appendix.
std::vector<double> SerialInterval::weights() const {
    EPISIAM_CHECK(!validate());
    const double shape = std::pow((mean - 1) / deviation, 2);
    const double scale = deviation * deviation / (mean - 1);
    const auto integral = [&](double x) {
        return x * gammaProbability(x, shape, scale) - shape * scale * gammaProbability(x, shape + 1, scale);
    };
    std::vector<double> result;
    for (int day = 0; day < 400 && gammaProbability(day - 2, shape, scale) < 0.9999; ++day)
        result.push_back(std::max(0.0, integral(day) - 2 * integral(day - 1) + integral(day - 2)));
    return result;
}

Result<std::vector<CaseReproduction>> reproductionFromCases(const Series& daily, SerialInterval serial) {
    if (auto error = serial.validate())
        return *error;
    const TimeUnit unit = daily.dated ? TimeUnit::Day : daily.timeUnit.value_or(TimeUnit::Day);
    // A day may have been written as 0.1429 weeks.
    const auto lasts = [&](double length, double days) {
        return std::abs(convertedDuration(length, unit, TimeUnit::Day) - days) < 0.05;
    };
    const Message refusal = message("needs-daily-counts", "Rₜ from cases needs new cases for each day.");
    if (daily.measure == Series::Measure::Cumulative || daily.measure == Series::Measure::Stock)
        return refusal.followedBy(
            message(
                "read-as-total",
                "“%1” was read as a total at each moment. If it holds new cases, import it as a count (--measure count).")
                .with(daily.name));
    if (!lasts(daily.usualSpan(), 1))
        return refusal;
    const std::vector<double> weights = serial.weights();
    const std::vector<Sample> samples = meansOfReplicates(daily).samples;
    constexpr std::size_t week = 7;
    std::vector<double> pressure(samples.size());
    std::vector<CaseReproduction> result;
    // Until most of a serial interval has been seen, the infectors are undercounted.
    const auto daysNeeded = static_cast<std::size_t>(std::ceil(week + serial.mean + serial.deviation)) + 1;
    constexpr double fewestCases = 12;
    std::size_t longest = 0;
    for (std::size_t i = 0, unbroken = 0; i < samples.size(); ++i) {
        const bool followsOn = i > 0 && lasts(samples[i - 1].to - samples[i - 1].from, 1) &&
                               lasts(samples[i].from - samples[i - 1].to, 0) &&
                               lasts(samples[i].to - samples[i].from, 1);
        unbroken = followsOn ? unbroken + 1 : 0;
        for (std::size_t lag = 1; lag < weights.size() && lag <= unbroken; ++lag)
            pressure[i] += weights[lag] * std::max(0.0, samples[i - lag].value);
        longest = std::max(longest, unbroken + 1);
        if (unbroken + 1 < daysNeeded)
            continue;
        double cases = 0;
        double infectors = 0;
        for (std::size_t k = i + 1 - week; k <= i; ++k) {
            cases += std::max(0.0, samples[k].value);
            infectors += pressure[k];
        }
        const double shape = 1 + cases;
        const double scale = 1 / (0.2 + infectors);
        if (cases >= fewestCases)
            result.push_back({samples[i].time,
                              shape * scale,
                              {gammaQuantile(0.025, shape, scale), gammaQuantile(0.975, shape, scale)}});
    }
    if (longest < daysNeeded)
        return message(
                   "too-few-days-in-a-row",
                   "Rₜ from cases needs counts for %2 days in a row, but the longest stretch of “%1” with no missing day has %3.")
            .with(daily.name, daysNeeded, longest);
    if (result.empty())
        return message(
                   "too-few-cases",
                   "Rₜ from cases needs a week with at least %2 cases after %3 days in a row, and “%1” has none.")
            .with(daily.name, fewestCases, daysNeeded - week);
    return result;
}

} // namespace episiam
