#pragma once

#include "core/io/project.h"
#include "core/io/table.h"

#include <QJsonObject>

namespace episiam {

/// A row for each estimate.
Table estimateTable(const Model& model, const Fit& fit);

/// "SSE … RMSD … R² …", on one line.
QString goodnessInWords(const Goodness& goodness);

/// The estimates, then how well and whether the fit converged.
Table fitTable(const Model& model, const Fit& fit);

/// The results, with the model and settings that repeat them.
QJsonObject fitToJson(const Project& project, const Model& model, const Fit& fit);

} // namespace episiam
