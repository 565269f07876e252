#pragma once

#include "widgets/workbench/pages/page.h"

class QMenu;

namespace episiam {

/// The File menu's exports, which draw on the plot and on every page.
class Exports : public QObject {
    Q_OBJECT

public:
    Exports(Document& document, LiveResults& results, PlotPanel& plot, std::vector<Page*> pages,
            QWidget* window);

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
    std::vector<Page*> pages_;
    QWidget* window_;
};

} // namespace episiam
