#pragma once

#include "core/formats/tables/sheet.h"

namespace episiam {

/// Splits the first rows by each separator in turn, and takes the one that gives the best table: rows of one
/// width, with times or numbers in them, and with no quotation cut in two.
char guessSeparator(const Sheet& sheet);

} // namespace episiam
