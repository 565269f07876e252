#pragma once

#include "core/formats/tables/sheet.h"

namespace episiam {

/// In text whose columns are set apart by spaces, an empty cell leaves only a wider space. Returns a short
/// row's cells, each in the column of `ruler` under which it stands; or nothing if they do not line up.
/// All cells must point into the sheet's text.
std::optional<std::vector<std::string_view>> alignedUnder(Sheet::Cells ruler, Sheet::Cells row,
                                                          const Sheet& sheet);

} // namespace episiam
