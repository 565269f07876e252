#pragma once

#include "core/model/model.h"

#include <QWidget>

namespace episiam {

/// A step chart whose levels are drawn with the mouse. Left and Right choose a step, and Up and Down move it.
class StepEditor : public QWidget {
    Q_OBJECT

public:
    StepEditor();

    void setLevels(QString title, std::vector<double> levels, Range range);
    [[nodiscard]] const std::vector<double>& levels() const { return levels_; }

signals:
    void edited();
    /// The button is up, so the next stroke is another edit.
    void released();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF chart() const;
    void drawTo(QPointF point, bool fromCurrent);

    QString title_;
    std::vector<double> levels_;
    Range range_;
    std::size_t current_ = 0;
};

} // namespace episiam
