#pragma once

#include "core/formats/table.h"
#include "widgets/figure/picture.h"

namespace episiam {

/// A table as a panel of a figure, ruled as journals do, and made smaller if it must be.
Picture tablePicture(Table table);

} // namespace episiam
