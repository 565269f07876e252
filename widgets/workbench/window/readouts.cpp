#include "widgets/workbench/window/readouts.h"

#include "widgets/figure/look.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>

namespace episiam {

/// It paints its own words, so that a change of digits never lays the window out again.
class Readouts::Cell : public QWidget {
public:
    Cell(const char* name, QBoxLayout& row, int stretch) {
        setObjectName(name);
        row.addWidget(this, stretch);
    }

    void display(const Readout& readout) {
        setAccessibleName(readout.caption);
        setAccessibleDescription(readout.value);
        setToolTip(asToolTip(readout.explanation));
        update();
    }

    [[nodiscard]] QSize sizeHint() const override { return {60, fontMetrics().height() * 5 / 2}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Look look = Look::onScreen(font(), palette());
        painter.fillRect(rect(), look.background);
        const auto line = [&](const QString& text, double size, bool bold, double y, double opacity) {
            const double room = width() - 16;
            const Look fitted = look.withFontScaled(
                size * std::clamp(0.97 * room / look.withFontScaled(size, bold).textWidth(text), 0.72, 1.0),
                bold);
            fitted.write(painter, {8, y * height()}, Qt::AlignLeft,
                         QFontMetricsF(fitted.font).elidedText(text, Qt::ElideRight, room),
                         look.color(plainInk, opacity));
        };
        line(accessibleName(), 0.92, false, 0.28, 0.7);
        line(accessibleDescription(), 1.25, true, 0.72, 1);
    }
};

Readouts::Readouts(LiveResults& results) : results_(results) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    r0_ = new Cell("r0", *row, 3);
    effective_ = new Cell("rt", *row, 4);
    peak_ = new Cell("peak", *row, 6);
    finalSize_ = new Cell("finalSize", *row, 6);
    equilibria_ = new Cell("equilibria", *row, 9);
    fit_ = new Cell("r2", *row, 4);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&results, &LiveResults::summaryChanged, this, &Readouts::showSummary);
    connect(&results, &LiveResults::cursorMoved, this, &Readouts::showCursor);
    whenLanguageChanges(this, [this] { showSummary(); });
}

void Readouts::showSummary() {
    const TimeCourse* course = results_.run() != nullptr ? &results_.run()->course : nullptr;
    r0_->display(reproductionReadout(results_.summary()));
    peak_->display(peakReadout(results_.summary(), course));
    finalSize_->display(finalSizeReadout(results_.summary(), course));
    equilibria_->display(equilibriaReadout(results_.equilibria()));
    fit_->display(goodnessReadout(course));
    showCursor();
}

void Readouts::showCursor() {
    effective_->display(effectiveReadout(results_.summary(), results_.axis(), results_.cursor()));
}

} // namespace episiam
