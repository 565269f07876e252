#pragma once

#include "widgets/workbench/document/live_results.h"

#include <QWidget>

namespace episiam {

/// The strip of figures that is always in view. What is undefined shows a dash, and its tool tip says why.
class Readouts : public QWidget {
    Q_OBJECT

public:
    explicit Readouts(LiveResults& results);

private:
    class Cell;

    void showSummary();
    void showCursor();

    LiveResults& results_;
    Cell* r0_;
    Cell* effective_;
    Cell* peak_;
    Cell* finalSize_;
    Cell* equilibria_;
    Cell* fit_;
};

} // namespace episiam
