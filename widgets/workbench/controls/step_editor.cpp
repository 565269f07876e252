#include "widgets/workbench/controls/step_editor.h"

#include "widgets/figure/look.h"

#include <QMouseEvent>

namespace episiam {

StepEditor::StepEditor() {
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::CrossCursor);
    setFixedHeight(5 * fontMetrics().height());
}

void StepEditor::setLevels(QString title, std::vector<double> levels, Range range) {
    title_ = std::move(title);
    levels_ = std::move(levels);
    range_ = range;
    current_ = current_ < levels_.size() ? current_ : 0;
    setAccessibleDescription(title_);
    update();
}

QRectF StepEditor::chart() const { return QRectF(rect()).adjusted(1, fontMetrics().height(), -1, -1); }

void StepEditor::paintEvent(QPaintEvent* /*event*/) {
    if (levels_.empty())
        return;
    QPainter painter(this);
    const Look look = Look::onScreen(font(), palette());
    const QRectF area = chart();
    painter.fillRect(area, look.background);
    const double width = area.width() / static_cast<double>(levels_.size());
    for (std::size_t k = 0; k < levels_.size(); ++k) {
        const double height =
            std::max(1.0, area.height() * (levels_[k] - range_.low) / (range_.high - range_.low));
        painter.fillRect(QRectF(area.left() + width * static_cast<double>(k), area.bottom() - height,
                                std::max(1.0, width - 1), height),
                         look.color(paletteInk(0), hasFocus() && k == current_ ? 1 : 0.6));
    }
    look.write(painter, {0, 0}, Qt::AlignLeft | Qt::AlignTop,
               fontMetrics().elidedText(title_, Qt::ElideRight, qRound(0.85 * area.width())));
    look.write(painter, {area.right(), 0}, Qt::AlignRight | Qt::AlignTop,
               displayNumber(levels_[current_], 3));
}

void StepEditor::drawTo(QPointF point, bool fromCurrent) {
    if (levels_.empty())
        return;
    const QRectF area = chart();
    const auto step =
        static_cast<std::size_t>(std::clamp((point.x() - area.left()) / area.width(), 0.0, 1 - 1e-9) *
                                 static_cast<double>(levels_.size()));
    const double level = between(
        range_, std::round(100 * std::clamp((area.bottom() - point.y()) / area.height(), 0.0, 1.0)) / 100);
    const std::size_t other = fromCurrent ? current_ : step;
    for (std::size_t k = std::min(step, other); k <= std::max(step, other); ++k)
        levels_[k] = k == other && k != step ? levels_[k] : level;
    current_ = step;
    update();
    emit edited();
}

void StepEditor::mousePressEvent(QMouseEvent* event) { drawTo(event->position(), false); }

void StepEditor::mouseMoveEvent(QMouseEvent* event) { drawTo(event->position(), true); }

void StepEditor::mouseReleaseEvent(QMouseEvent* /*event*/) { emit released(); }

void StepEditor::keyPressEvent(QKeyEvent* event) {
    const int key = levels_.empty() ? 0 : event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        current_ = (current_ + (key == Qt::Key_Right ? 1 : levels_.size() - 1)) % levels_.size();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        levels_[current_] =
            std::clamp(levels_[current_] + (key == Qt::Key_Up ? 0.02 : -0.02) * (range_.high - range_.low),
                       range_.low, range_.high);
        emit edited();
    } else {
        QWidget::keyPressEvent(event);
    }
    update();
}

} // namespace episiam
