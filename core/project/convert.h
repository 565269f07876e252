#pragma once

#include "core/project/project.h"

#include <QByteArray>
#include <QString>

namespace episiam {

/// The project's model in the format that a file name's suffix stands for: epi, xml or sbml, py, R, or
/// episiam for the whole project. What the format loses is added to `notes`.
Result<QByteArray> convertProject(const Project& project, const QString& suffix, Messages& notes);
/// The same, with the time between a script's rows. Without one, they are those of the window's curves.
Result<QByteArray> convertProject(const Project& project, const QString& suffix, Messages& notes,
                                  std::optional<double> step);

} // namespace episiam
