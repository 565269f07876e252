#pragma once

#include "core/formats/tables/detail/time_axis.h"

// The first and last points of a series, which may be no observations at all.

namespace episiam {

/// A form for the whole year has zeros in the months not yet reached. Takes out those that come after the
/// last day that the title gives. With no such day, warns if high counts give way to nothing but zeros.
void reviewFinalZeros(Series& counts, const TimeAxis& axis, const std::string& title,
                      const GatheredRows& rows, ImportLog& log);

/// A slip in one year puts its row far before or after all the rest.
void warnOfStrayDate(const Series& series, const GatheredRows& rows, ImportLog& log);

} // namespace episiam
