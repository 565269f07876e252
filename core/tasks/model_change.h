#pragma once

#include "core/project/project.h"

#include <QStringList>

namespace episiam::tasks {

/// A project whose model has given way to another.
struct ModelChange {
    Project project;
    QStringList lost; ///< What did not suit the new model, in words.
};

/// Gives `next`, which has the new model, all of the earlier project's work that suits it: the scenarios,
/// the limits and the targets. Fits, drawings and lessons belong to the earlier model.
ModelChange carryOver(const Project& earlier, Project next);

} // namespace episiam::tasks
