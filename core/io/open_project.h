#pragma once

#include "core/io/project.h"

#include <QString>

namespace episiam {

/// Opens a project or a model file or, if there is no such file, the library model of that name. The model
/// may still have errors. What had to be assumed is added to `notes`.
Result<Project> openProject(const QString& pathOrName, Messages& notes);

} // namespace episiam
