#pragma once

#include "core/formats/json.h"
#include "core/project/project.h"

namespace episiam::detail {

/// An end that is not finite is null.
QJsonObject rangeToJson(Range range);
Range rangeFromJson(const JsonFields& fields);

QJsonObject fitRecordToJson(const FitRecord& record);
FitRecord fitRecordFromJson(const JsonFields& fields);

} // namespace episiam::detail
