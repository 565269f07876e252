#pragma once

#include "core/project/project.h"
#include "core/text/vocabulary.h"

namespace episiam {

/// The names of the project's model, and the labels of the data that it can use.
Vocabulary vocabularyOf(const Project& project, const Model& model);

} // namespace episiam
