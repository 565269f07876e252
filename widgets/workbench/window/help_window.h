#pragma once

class QWidget;

namespace episiam {

/// Opens the manual, which is built into the program.
void showManual(QWidget* parent);

} // namespace episiam
