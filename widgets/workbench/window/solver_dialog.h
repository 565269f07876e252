#pragma once

#include "widgets/workbench/document/document.h"

namespace episiam {

/// Lets the user change the project's solver settings, which take effect as they are entered.
void editSolverSettings(Document& document, QWidget* parent);

} // namespace episiam
