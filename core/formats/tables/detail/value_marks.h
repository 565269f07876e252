#pragma once

#include "core/formats/tables/detail/gathered_rows.h"

#include <map>

// Values that are more than a plain number, or only look like one.

namespace episiam {

/// The number in "12 cases", "12 ราย" or "51 (10.9)". Empty for any other cell, and for a plain number.
std::string_view numberBeforeQualifier(std::string_view cell);
bool hasQualifiedNumbers(const Survey::Column& column);
/// Cuts each such cell down to its number, and says so.
void takeOffQualifiers(GatheredRows& rows, ImportLog& log);

/// A number with a mark or a note, such as 15* or <5, is a value that the series lacks.
void warnOfMarkedNumbers(const GatheredRows& rows, ImportLog& log);

/// A run of nines that is far above every other value, in the column or among the sums at each time, is
/// likely to be a code for a missing one.
void warnOfMissingCode(const GatheredRows& rows, const Survey::Column& column,
                       const std::map<double, double>& sums, ImportLog& log);

} // namespace episiam
