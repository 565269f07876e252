#pragma once

class QString;
class QWidget;

namespace episiam {

/// Opens the manual at a workspace's page, in the current language. A workspace is named as its page is, but
/// "model" stands for the three views of the model.
void showManual(QWidget* parent, const QString& workspace);

} // namespace episiam
