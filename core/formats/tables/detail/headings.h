#pragma once

#include "core/model/model.h"

#include <optional>
#include <string>

// What a column's heading says of it, in English or Thai.

namespace episiam {

/// The shortest unit that it names, so that "day of year" is in days.
std::optional<TimeUnit> unitInHeading(const std::string& heading);
/// "t" or "time", which is the model's own.
bool headsPlainTime(const std::string& heading);
/// Its dates are the last days of their periods, as in "week ending".
bool headsEnds(const std::string& heading);
/// It tells one replicate from another, as "run" does.
bool headsReplicates(const std::string& heading);
/// Its numbers name the parts of a count, as ages and the codes of provinces do.
bool headsParts(const std::string& heading);

} // namespace episiam
