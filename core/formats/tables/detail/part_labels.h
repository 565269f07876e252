#pragma once

#include "core/formats/tables/detail/gathered_rows.h"

// What the labels of the rows at one time say against adding them up. The entries must have their times.

namespace episiam {

/// Leaves out a row such as "of which in prisons", which is already counted in another.
void dropSubsets(GatheredRows& rows, ImportLog& log);

/// Fails if rows at one time measure different things. `headings` are those of the columns of names.
std::optional<Message> refuseUnlikeParts(const GatheredRows& rows, const std::vector<std::string>& headings);

/// Sexes and ages in one column divide the same cases twice, even if their sums differ.
void warnOfMixedGroups(const GatheredRows& rows, ImportLog& log);

} // namespace episiam
