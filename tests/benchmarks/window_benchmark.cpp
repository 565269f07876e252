// Drags a slider in the real window, and prints the time from each move to the repainted curve, in
// milliseconds, and the process's peak memory. Then prints the longest that the window's thread was held up
// by opening any page, or by adding a compartment there.

#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/window/appearance.h"
#include "widgets/workbench/window/main_window.h"
#include "widgets/workbench/window/workspaces.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>

#include <cstdio>
#include <sys/resource.h>

using namespace episiam;

namespace {

class PaintWatcher : public QObject {
public:
    bool painted = false;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted = painted || event->type() == QEvent::Paint;
        return false;
    }
};

void waitFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

double longestStall(MainWindow& window) {
    QElapsedTimer clock;
    qint64 longest = 0;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] { longest = std::max(longest, clock.restart()); });
    clock.start();
    pulse.start(1);
    for (const Page* page : window.workspaces().pages()) {
        window.workspaces().open(page->objectName());
        waitFor(500);
        window.document().edit({}, [=](Project& project) {
            project.modelText += "\ncompartment extra_" + page->objectName().toStdString() + " = 0";
        });
        waitFor(500);
    }
    return static_cast<double>(longest);
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    restoreAppearance();
    MainWindow window;
    window.files().open(QApplication::arguments().value(1));
    window.resize(1366, 768);
    window.show();
    waitFor(1500);

    auto* slider = window.findChild<QSlider*>("slider " + QApplication::arguments().value(2));
    PaintWatcher watcher;
    window.findChild<ChartView*>("plot")->viewport()->installEventFilter(&watcher);
    bool solved = false;
    QObject::connect(&window.results(), &LiveResults::runChanged, [&] {
        solved = true;
        watcher.painted = false;
    });
    std::vector<double> times;
    slider->setSliderDown(true);
    for (int move = 0, start = slider->value(); move < 400; ++move) {
        QElapsedTimer clock;
        clock.start();
        solved = false;
        slider->setSliderPosition(start + 1 + std::abs(move % 100 - 50));
        while (!solved || !watcher.painted)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
        waitFor(std::max(1, 16 - static_cast<int>(times.back())));
    }
    std::ranges::sort(times);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("{\"median\": %g, \"p95\": %g, \"megabytes\": %ld, \"stall\": %g}\n", times[times.size() / 2],
                times[times.size() * 95 / 100], usage.ru_maxrss * 1024 / 1'000'000, longestStall(window));
}
