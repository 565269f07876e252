#pragma once

#include "widgets/workbench/plot/plot_panel.h"

class QMenu;

namespace episiam {

/// The File menu's exports, which draw on the plot and on the document's results.
class Exports : public QObject {
    Q_OBJECT

public:
    Exports(Document& document, LiveResults& results, PlotPanel& plot, QWidget* window);

    void addActions(QMenu& menu);
    void exportFigure();

signals:
    void notice(const QString& text);

private:
    void exportCurves();
    void offerStep();
    void exportModel();
    void exportReport();

    Document& document_;
    LiveResults& results_;
    PlotPanel& plot_;
    QWidget* window_;
};

} // namespace episiam
