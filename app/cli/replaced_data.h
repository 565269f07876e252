#pragma once

#include "app/cli/arguments.h"
#include "core/project/project.h"

namespace episiam::cli {

/// After --data and --match have taken the place of a saved project's own comparison: drops the excluded
/// points of a series that now holds other values, and warns of each setting that no longer applies.
void settleReplacedData(const Project& saved, Project& project, const Arguments& arguments);

} // namespace episiam::cli
