#pragma once

#include "widgets/workbench/document/live_results.h"

#include <QWidget>

namespace episiam {

/// A Play button and a slider for the time cursor.
class Player : public QWidget {
public:
    explicit Player(LiveResults& results);
};

} // namespace episiam
