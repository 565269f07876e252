#pragma once

#include "widgets/workbench/controls/background_job.h"

#include <QWidget>

namespace episiam {

/// A job's progress and its Cancel button. It appears only once the job has run long enough to notice.
class JobBar : public QWidget {
public:
    explicit JobBar(BackgroundJob& job);
};

} // namespace episiam
