#pragma once

#include "core/project/project.h"

namespace episiam {

/// The values that a step has to change. One that the model already has keeps its form, such as 1/7, and one
/// whose name the model has lost is left out.
Settings changesFor(const LessonStep& step, const Model& model);

/// The project with the values of its lesson's first step, if it has a lesson.
Project atFirstStep(Project project);

} // namespace episiam
