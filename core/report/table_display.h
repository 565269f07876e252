#pragma once

#include "core/formats/table.h"

namespace episiam {

/// A table for a reader, where the original is for programs too. The model's names are symbols, an estimate
/// and its 95% limits have only the digits that the interval supports, and in Thai the dates are Thai.
Table displayTable(Table table);

} // namespace episiam
