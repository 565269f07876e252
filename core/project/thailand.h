#pragma once

#include "core/data/dataset.h"

namespace episiam {

/// Thailand's national COVID-19 figures, named "thailand". datasets/README.md gives their sources.
const Dataset& thailand();

} // namespace episiam
