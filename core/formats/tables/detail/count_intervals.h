#pragma once

#include "core/formats/tables/import.h"

// The time that each of a table's counts covers. These series have a sample for every time in the table,
// which is NaN where the value is missing.

namespace episiam {

/// Whether the dates are the last days of their periods: by their heading, by all being the ends of months,
/// or by each value closing a block of empty rows.
bool datesSeemToEnd(const Series& rows, const std::string& heading);

/// Takes out the empty rows between values that come at a steady spacing, since those are no missing reports.
/// Returns the time from which values are regularly sparser than rows, if they are.
std::optional<double> dropSpacerRows(Series& rows);

/// Gives every sample this interval. Whole months and years are those of the calendar.
std::optional<Message> stateIntervals(Series& series, CountInterval interval, bool datesEndIntervals);

/// Says what the counts from that time on were taken to cover. The series must have no empty rows left.
Message sparseValuesNote(const Series& series, double from);

void warnOfNegativeValues(const Series& series, Messages& warnings);

std::string tableTimeText(const Series& series, double time);

} // namespace episiam
