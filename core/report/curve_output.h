#pragma once

#include "core/formats/table.h"
#include "core/model/timeline.h"
#include "core/solve/simulate.h"

#include <QJsonObject>

namespace episiam {

/// Columns t, the compartments and the observables; and last the date, if the timeline has a start.
QByteArray curvesToCsv(const Model& model, const Trajectory& run, const Timeline& timeline = {});
QJsonObject curvesToJson(const Model& model, const Trajectory& run, const Timeline& timeline = {});

} // namespace episiam
