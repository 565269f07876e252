#pragma once

#include "core/formats/json.h"
#include "core/project/project.h"

namespace episiam {

/// Everything in a project but its model text and its data. Throws JsonError.
Project projectFromJson(const JsonFields& fields);
QJsonObject projectToJson(const Project& project);

} // namespace episiam
