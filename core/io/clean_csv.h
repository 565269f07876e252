#pragma once

#include "core/data/dataset.h"

#include <QString>

namespace episiam {

/// Reads a comma-separated file with a header row, and ISO dates or times in its first column.
Result<Dataset> readCleanCsv(const QString& path);

} // namespace episiam
