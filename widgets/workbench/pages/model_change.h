#pragma once

#include "widgets/workbench/document/document.h"

class QWidget;

namespace episiam {

/// Takes a project that has another model, as one undo step, with all of the present work that suits it. If
/// some does not, it asks first. Returns whether it went ahead.
bool takeOtherModel(Document& document, QWidget* parent, Phrase name, Project next);

} // namespace episiam
