#pragma once

#include "core/base/result.h"
#include "core/formats/table.h"

namespace episiam {

/// A workbook with a sheet for each table.
Result<QByteArray> toXlsx(const std::vector<Table>& tables);

} // namespace episiam
