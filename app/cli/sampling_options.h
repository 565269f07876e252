#pragma once

#include "app/cli/job.h"

namespace episiam::cli {

/// What to draw and how often, for `sample`, `prcc` and `back`.
Options drawOptions();

/// Reads those options into the job's project, for this topic. A saved project's own settings stand where
/// they are silent. A bare or a library model has none, and is drawn from its whole ranges.
void readDrawOptions(Job& job, const Arguments& arguments, SamplingSettings::Topic topic);

} // namespace episiam::cli
