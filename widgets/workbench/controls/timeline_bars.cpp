#include "widgets/workbench/controls/timeline_bars.h"

#include "widgets/figure/look.h"

#include <QMouseEvent>

namespace episiam {

TimelineBars::TimelineBars() {
    setCursor(Qt::SizeHorCursor);
    setFocusPolicy(Qt::StrongFocus);
}

void TimelineBars::setBars(Figure::Axis axis, std::vector<Bar> bars, int current) {
    axis_ = std::move(axis);
    scale_ = {axis_.range.value_or(Range())};
    bars_ = std::move(bars);
    current_ = current;
    setFixedHeight(
        qRound(rowHeight() * static_cast<double>(std::clamp<std::size_t>(bars_.size(), 1, 6) + 1)));
    update();
}

QRectF TimelineBars::placeOf(std::size_t bar) const {
    const double row = (height() - rowHeight()) / static_cast<double>(bars_.size());
    return {QPointF(width() * scale_.share(bars_[bar].span.low), row * static_cast<double>(bar) + 1),
            QPointF(width() * scale_.share(bars_[bar].span.high), row * static_cast<double>(bar + 1) - 1)};
}

void TimelineBars::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Look look = Look::onScreen(font(), palette());
    const double bottom = height() - rowHeight();
    painter.fillRect(QRectF(0, 0, width(), bottom), look.background);
    for (const Tick& tick : ticksFor(axis_, scale_, width() / 90.0, look.era)) {
        const double x = width() * scale_.share(tick.value);
        painter.fillRect(QRectF(x, 0, 1, bottom), look.grid);
        const double half = look.textWidth(tick.label) / 2;
        look.write(painter, {std::max(half, std::min(x, width() - half)), bottom},
                   Qt::AlignHCenter | Qt::AlignTop, tick.label);
    }
    for (std::size_t k = 0; k < bars_.size(); ++k) {
        const QRectF place = placeOf(k);
        painter.fillRect(place, look.color(paletteInk(1), std::cmp_equal(k, current_) ? 0.5 : 0.25));
        if (hasFocus() && std::cmp_equal(k, current_)) {
            painter.setPen(look.text);
            painter.drawRect(place);
        }
        look.write(painter,
                   {std::max(2.0, std::min(place.left() + 4, width() - look.textWidth(bars_[k].text))),
                    place.center().y()},
                   Qt::AlignLeft | Qt::AlignVCenter, bars_[k].text);
    }
}

void TimelineBars::keyPressEvent(QKeyEvent* event) {
    const int key = current_ >= 0 && std::cmp_less(current_, bars_.size()) ? event->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        emit chosen(
            std::clamp(current_ + (key == Qt::Key_Down ? 1 : -1), 0, static_cast<int>(bars_.size()) - 1));
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const double shift = (key == Qt::Key_Right ? 1 : -1) *
                             std::max(axis_.dates ? 1.0 : 0.0, (scale_.range.high - scale_.range.low) / 50);
        const Range span = bars_[static_cast<std::size_t>(current_)].span;
        emit dragged(current_, {span.low + (event->modifiers().testFlag(Qt::ShiftModifier) ? 0 : shift),
                                span.high + shift});
        emit released();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void TimelineBars::mousePressEvent(QMouseEvent* event) {
    constexpr double reach = 6;
    const double x = event->position().x();
    for (std::size_t k = 0; k < bars_.size(); ++k) {
        if (const QRectF place = placeOf(k);
            place.adjusted(-reach, -1, reach, 1).contains(event->position())) {
            const bool atEnd = x > place.right() - reach;
            grip_ = {x, bars_[k].span, !atEnd, atEnd || x > place.left() + reach};
            emit chosen(current_ = static_cast<int>(k));
            return;
        }
    }
}

void TimelineBars::mouseMoveEvent(QMouseEvent* event) {
    if (!grip_)
        return;
    const double shift =
        (event->position().x() - grip_->x) / width() * (scale_.range.high - scale_.range.low);
    emit dragged(current_,
                 {grip_->span.low + (grip_->start ? shift : 0), grip_->span.high + (grip_->end ? shift : 0)});
}

void TimelineBars::mouseReleaseEvent(QMouseEvent* /*event*/) {
    grip_.reset();
    emit released();
}

} // namespace episiam
