#pragma once

#include "core/data/series.h"
#include "core/model/timeline.h"

#include <span>

namespace episiam {

/// A clock in months on which each of these days is a whole number: they all fall on one day of the month,
/// or all on the last. Nothing if they do not, or if there are fewer than two.
std::optional<Timeline> monthGridThrough(std::span<const double> days);

/// The step from one of a series' reports to the next: a fixed length, or so many months of the calendar.
class Cadence {
public:
    /// The usual length of the latest intervals. The series must have a sample.
    static Cadence ofIntervals(const Series& series);
    /// The usual distance between the latest times. The series must have two, and no replicates.
    static Cadence ofTimes(const Series& series);

    /// A time on the series' axis, so many steps later.
    [[nodiscard]] double after(double time, double steps = 1) const;
    [[nodiscard]] double stepsBetween(double from, double to) const;
    /// Of one step, on the series' axis.
    [[nodiscard]] double meanLength() const;
    /// In one step; 0 if its length is fixed.
    [[nodiscard]] double months() const { return clock_.start ? step_ : 0; }

private:
    /// `ends` holds the two ends of each step that was seen.
    Cadence(const std::vector<double>& ends, bool dated);

    Timeline clock_; ///< With no start, it is the series' own axis.
    double step_ = 1;
};

} // namespace episiam
