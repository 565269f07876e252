#pragma once

#include "core/formats/json.h"
#include "core/project/kept_table.h"

namespace episiam::detail {

/// All of a kept table but its bytes.
QJsonObject keptTableToJson(const KeptTable& table);
/// Throws JsonError at a wrong field.
KeptTable keptTableFromJson(const JsonFields& fields, QByteArray bytes);

} // namespace episiam::detail
