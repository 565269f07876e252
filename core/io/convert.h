#pragma once

#include "core/io/project.h"

#include <QByteArray>
#include <QString>

namespace episiam {

/// The project's model in the format that a file name's suffix stands for: epi, xml or sbml, py, R, or
/// episiam for the whole project. What the format loses is added to `notes`.
Result<QByteArray> convertProject(const Project& project, const QString& suffix, Messages& notes);

} // namespace episiam
