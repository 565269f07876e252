#include "widgets/workbench/controls/job_bar.h"

#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace episiam {

JobBar::JobBar(BackgroundJob& job) {
    auto* bar = new QProgressBar;
    identify(bar, "progress", Tr::later("Progress"));
    bar->setTextVisible(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(bar, 1);
    row->addWidget(makeButton("cancel", Tr::later("Cancel"), [&job] { job.cancel(); }));
    hide();

    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    connect(delay, &QTimer::timeout, this, &QWidget::show);
    connect(&job, &BackgroundJob::busyChanged, this, [=, this](bool busy) {
        bar->setRange(0, 0);
        hide();
        busy ? delay->start(250) : delay->stop();
    });
    connect(&job, &BackgroundJob::progressed, this, [=](double share) {
        bar->setRange(0, 1000);
        bar->setValue(qRound(1000 * share));
    });
}

} // namespace episiam
