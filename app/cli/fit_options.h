#pragma once

#include "app/cli/job.h"

namespace episiam::cli {

/// What to fit and how, for `fit` and `forecast`.
Options fitOptions();
/// Reads the data and those options into the job's project.
void readFitOptions(Job& job, const Arguments& arguments);

} // namespace episiam::cli
