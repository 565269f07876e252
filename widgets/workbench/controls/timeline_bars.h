#pragma once

#include "widgets/figure/scale.h"

#include <QWidget>

namespace episiam {

/// Spans of time as bars, one to a row. Dragging a bar moves it, and dragging an end stretches it.
/// By keyboard, up and down choose a bar, left and right move it, and with Shift they move its end.
class TimelineBars : public QWidget {
    Q_OBJECT

public:
    struct Bar {
        QString text;
        Range span; ///< On the axis.
    };

    TimelineBars();

    /// The axis must have a range.
    void setBars(Figure::Axis axis, std::vector<Bar> bars, int current);
    [[nodiscard]] QRectF placeOf(std::size_t bar) const;

signals:
    void chosen(int bar);
    void dragged(int bar, episiam::Range span);
    void released();

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Grip {
        double x;
        Range span;
        bool start;
        bool end;
    };

    [[nodiscard]] double rowHeight() const { return fontMetrics().height() + 4; }

    Figure::Axis axis_;
    Scale scale_;
    std::vector<Bar> bars_;
    int current_ = -1;
    std::optional<Grip> grip_;
};

} // namespace episiam
