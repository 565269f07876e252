#include "widgets/workbench/window/readouts.h"

#include "widgets/figure/look.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>

namespace episiam {

/// It paints its own words, so that a change of digits never lays the window out again.
class Readouts::Cell : public QWidget {
public:
    Cell(const char* name, QBoxLayout& row, int stretch) : row_(row), stretch_(stretch) {
        setObjectName(name);
        row.addWidget(this, stretch);
    }

    void display(const Readout& readout) {
        setAccessibleName(readout.caption);
        setAccessibleDescription(readout.note.isEmpty() ? readout.value
                                                        : readout.value + " (" + readout.note + ')');
        setToolTip(asToolTip(readout.explanation));
        if (readout.note.isEmpty() != readout_.note.isEmpty())
            row_.setStretchFactor(this, readout.note.isEmpty() ? stretch_ : stretch_ + stretchForNote);
        if (readout.applies != readout_.applies)
            setVisible(readout.applies);
        if (std::exchange(readout_, readout) != readout)
            update();
    }

    [[nodiscard]] QSize sizeHint() const override { return {60, fontMetrics().height() * 5 / 2}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr double margin = 8;
        constexpr Ink cautionInk = 0xC25E00;
        QPainter painter(this);
        const Look look = Look::onScreen(font(), palette());
        painter.fillRect(rect(), look.background);
        // Returns where the words end.
        const auto write = [&](const QString& text, double size, bool bold, QPointF at, const QColor& ink) {
            const double room = width() - margin - at.x();
            const Look fitted = look.withFontScaled(
                size * std::clamp(0.97 * room / look.withFontScaled(size, bold).textWidth(text), 0.72, 1.0),
                bold);
            fitted.write(painter, at, Qt::AlignLeft,
                         QFontMetricsF(fitted.font).elidedText(text, Qt::ElideRight, room), ink);
            return at.x() + fitted.textWidth(text);
        };
        const QColor quiet = look.color(plainInk, 0.7);
        write(readout_.caption, 0.92, false, {margin, 0.28 * height()}, quiet);
        const double end = write(readout_.value, 1.25, true, {margin, 0.72 * height()}, look.color(plainInk));
        if (!readout_.note.isEmpty())
            write(readout_.note, 0.92, readout_.doubtful, {end + margin, 0.74 * height()},
                  readout_.doubtful ? look.color(cautionInk) : quiet);
    }

private:
    static constexpr int stretchForNote = 6;

    QBoxLayout& row_;
    int stretch_;
    Readout readout_;
};

Readouts::Readouts(LiveResults& results) : results_(results) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 0);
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
    equilibria_->display(equilibriaReadout(results_.equilibria(), results_.summary()));
    fit_->display(goodnessReadout(course));
    showCursor();
}

void Readouts::showCursor() {
    effective_->display(effectiveReadout(results_.summary(), results_.axis(), results_.cursor()));
}

} // namespace episiam
