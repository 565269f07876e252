#pragma once

#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

/// The value at each time, once parts are added up.
struct TimeTally {
    std::map<double, double> values;
    std::map<std::pair<double, std::size_t>, double>
        replicates; ///< By time and replicate, in place of `values`.
};

/// Counts a list's rows in each day or period. Those between that have none are zeros.
Result<TimeTally> countRows(const GatheredRows& rows, TimeAxis& axis, ImportLog& log);

/// Reads the entries' numbers, and decides what several at one time are.
Result<TimeTally> tallyValues(GatheredRows& rows, const SurveyedSheet& source, const ColumnRoles& roles,
                              TimeAxis& axis, ImportLog& log);

} // namespace episiam
