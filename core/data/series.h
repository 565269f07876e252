#pragma once

#include "core/base/date.h"
#include "core/base/label.h"
#include "core/model/model.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace episiam {

/// Times are days since 1970-01-01 in a dated series, and otherwise count from the model's start.
struct Sample {
    double time; ///< As the source gives it. Taken as a stock, the value holds at this time.
    double from; ///< Taken as a count, it covers this interval.
    double to;
    double value;

    bool operator==(const Sample&) const = default;
};

/// From one time to another, both included, on a series' own axis. A missing end is open.
struct Period {
    std::optional<double> from;
    std::optional<double> to;

    [[nodiscard]] bool contains(double time) const {
        return time >= from.value_or(time) && time <= to.value_or(time);
    }
    bool operator==(const Period&) const = default;
};

/// Observations in order of time. A missing one has no sample: it is never a zero. Several at one
/// time are replicates.
struct Series {
    enum class Measure : std::uint8_t { Unknown, Count, Cumulative, Stock };

    std::string name;
    Label label;
    Measure measure = Measure::Unknown;
    bool dated = true;
    bool perDay = false; ///< A count that has been divided by the days that it covers.
    std::vector<Sample> samples;
    std::optional<TimeUnit> timeUnit = {}; ///< Of undated times. With none, they are in the model's.

    [[nodiscard]] Series within(const Period& period) const;
    /// The most common length of the samples' intervals.
    [[nodiscard]] double usualSpan() const;

    bool operator==(const Series&) const = default;
};

/// Gives each sample its interval. A dated count starts on its date (or ends on it) and lasts as long as
/// the spacing around it, so a gap in daily data is missing days and not a longer count. An undated count
/// ends at its time. Dates that are whole months apart give months of the calendar. There must be no
/// replicates.
void inferIntervals(Series& series, bool datesEndIntervals = false);

} // namespace episiam
