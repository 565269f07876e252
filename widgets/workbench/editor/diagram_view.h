#pragma once

#include "widgets/workbench/editor/diagram_scene.h"

#include <QGraphicsView>

namespace episiam {

/// Turns the mouse into gestures on the diagram: selecting, moving, connecting, zooming and panning.
class DiagramView : public QGraphicsView {
    Q_OBJECT

public:
    DiagramView(Document& document, LiveResults& results);

    DiagramScene& diagram() { return *scene_; }
    /// Shows the whole diagram, and goes on doing so until the user zooms or draws.
    void showAll();
    void zoomBy(double factor);
    /// Keeps the view where it is, so that what was just drawn stays under the pointer.
    void holdStill() { following_ = false; }

    /// The nearest point on the grid.
    static QPointF snapped(QPointF point);

signals:
    /// An empty end is the outside.
    void flowDrawn(const std::string& from, const std::string& to, QPointF middle);
    void moved(QPointF by);
    void emptySpaceOpened(QPointF point);
    void itemOpened();
    void pressed();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    enum class Gesture : std::uint8_t { None, Move, Connect, Pan };

    void rebuild(QPointF by = {});
    [[nodiscard]] std::string boxAt(QPointF point) const;

    Document& document_;
    DiagramScene* scene_;
    Gesture gesture_ = Gesture::None;
    QPointF from_;
    QPointF to_;
    QPointF shift_;
    Layout drawnLayout_;
    bool following_ = true;
    bool outdated_ = true;
};

} // namespace episiam
