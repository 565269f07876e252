#pragma once

#include "widgets/workbench/document/live_results.h"

class QMenu;

namespace episiam {

/// The model's `at` statements as lines on the main plot, to add, drag and remove.
class ChangePoints {
public:
    ChangePoints(Document& document, LiveResults& results) : document_(document), results_(results) {}

    void move(int handle, double x);
    void extendMenu(QMenu& menu, const std::string& parameter, double x, int handle);

private:
    Document& document_;
    LiveResults& results_;
};

} // namespace episiam
