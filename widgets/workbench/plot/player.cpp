#include "widgets/workbench/plot/player.h"

#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

namespace episiam {

Player::Player(LiveResults& results) {
    constexpr int frames = 300;
    auto* slider = new QSlider(Qt::Horizontal);
    identify(slider, "timeCursor", Tr::later("Time"));
    slider->setRange(0, frames);
    auto* timer = new QTimer(this);
    timer->setInterval(33);
    QPushButton* play = makeButton("play", Tr::later("Play"), {});
    play->setCheckable(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 4, 0);
    row->addWidget(play);
    row->addWidget(slider, 1);

    connect(play, &QPushButton::toggled, this, [=](bool playing) {
        if (playing && slider->value() == frames)
            slider->setValue(0);
        playing ? timer->start() : timer->stop();
    });
    connect(timer, &QTimer::timeout, this, [=, this] {
        slider->setValue(slider->value() + 1);
        play->setChecked(slider->value() < frames && isVisible());
    });
    connect(slider, &QSlider::valueChanged, this, [&results](int frame) {
        if (results.run() != nullptr)
            results.setCursor(results.run()->course.horizon * (static_cast<double>(frame) / frames));
    });
    connect(&results, &LiveResults::cursorMoved, this, [slider, &results] {
        const QSignalBlocker quiet(slider);
        if (results.cursor() && results.run() != nullptr)
            slider->setValue(
                qRound(frames * std::clamp(*results.cursor() / results.run()->course.horizon, 0.0, 1.0)));
    });
}

} // namespace episiam
