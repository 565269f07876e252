#pragma once

#include "core/formats/sbml/sbml.h"
#include "core/project/project.h"

#include <QString>

namespace episiam {

/// Opens a project, a model or an SBML file or, if there is no such file, the library model of that name. The
/// model may still have errors. What had to be assumed is added to `notes`.
Result<Project> openProject(const QString& pathOrName, Messages& notes,
                            SpeciesUnit unit = SpeciesUnit::AsGiven);

/// Whether that is a saved project, with settings of the user's own, rather than a bare or a library model.
bool isProjectFile(const QString& pathOrName);

/// Whether a file is a table, rather than a project or a model: by its name, or failing that its content.
bool looksLikeTable(const QString& path);

} // namespace episiam
