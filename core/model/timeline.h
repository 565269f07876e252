#pragma once

#include "core/model/model.h"

#include <optional>

namespace episiam {

/// A model's clock: its unit, and the date at t = 0. It converts between the model's time and days since
/// 1970-01-01. With no start date they are the same axis.
///
/// A week is 7 days and a year 365.25, so a model means the same in days, weeks or years. Months are those
/// of the calendar: from a start on 1 January, t = 2 is 1 March.
struct Timeline {
    std::optional<Date> start;
    TimeUnit unit = TimeUnit::Day;

    static Timeline of(const Model& model) { return {model.start, model.timeUnit}; }

    [[nodiscard]] double toModel(double day) const;
    [[nodiscard]] double toAxis(double time) const;
    /// The day to show for a time. A whole number of years is the start's anniversary, which is less than
    /// a day from where years of 365.25 days put it. There must be a start.
    [[nodiscard]] Date dateAt(double time) const;

    bool operator==(const Timeline&) const = default;
};

/// The same day of a later month (or an earlier one), or the last day of a month too short to have it.
Date monthsAfter(Date date, int months);

/// A length of time in another unit, by the mean lengths of months and years.
double convertedDuration(double length, TimeUnit from, TimeUnit to);

} // namespace episiam
