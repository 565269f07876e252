#pragma once

#include "widgets/workbench/document/document.h"

#include <QDockWidget>

class QTabWidget;

namespace episiam {

class SliderPanel;

/// The sliders. Beside the model it also has the inspector and the initial values, and beside any page that
/// has no place for the main plot it shows that plot small.
class SideDock : public QDockWidget {
    Q_OBJECT

public:
    explicit SideDock(Document& document);

    SliderPanel& sliders() { return *sliders_; }
    QWidget* plotPlace() { return plotPlace_; }
    void setEditing(bool editing);

private:
    QWidget* plotPlace_;
    QTabWidget* tabs_;
    SliderPanel* sliders_;
};

} // namespace episiam
