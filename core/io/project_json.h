#pragma once

#include "core/io/json.h"
#include "core/io/project.h"

namespace episiam {

/// Everything in a project but its model text and its data. Throws JsonError.
Project projectFromJson(const JsonFields& fields);
QJsonObject projectToJson(const Project& project);

} // namespace episiam
