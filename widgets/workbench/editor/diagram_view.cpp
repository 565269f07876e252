#include "widgets/workbench/editor/diagram_view.h"

#include "widgets/figure/placement.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace episiam {

DiagramView::DiagramView(Document& document, LiveResults& results)
    : document_(document), scene_(new DiagramScene(document, results, this)) {
    identify(this, "diagram", Tr::later("Diagram"));
    setScene(scene_);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(BoundingRectViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSceneRect(-1e5, -1e5, 2e5, 2e5);
    setDragMode(RubberBandDrag);
    setAcceptDrops(false);
    connect(&document, &Document::replaced, this, [this] {
        following_ = true;
        scene_->select({});
    });
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.structure || document_.project().layout != drawnLayout_)
            rebuild();
    });
    whenLanguageChanges(this, [this] { rebuild(); });
}

void DiagramView::rebuild(QPointF by) {
    outdated_ = !isVisible();
    if (outdated_)
        return;
    drawnLayout_ = document_.project().layout;
    scene_->rebuild(Look::onScreen(font(), palette()), by);
    viewport()->update();
    if (following_)
        showAll();
}

void DiagramView::showAll() {
    following_ = true;
    const QRectF bounds = scene_->bounds();
    const double largest = std::max(1.0, fontMetrics().height() / 21.0);
    const double scale = std::clamp(
        std::min((viewport()->width() - 16) / bounds.width(), (viewport()->height() - 12) / bounds.height()),
        0.03, largest);
    setTransform(QTransform::fromScale(scale, scale));
    centerOn(bounds.center());
}

void DiagramView::zoomBy(double factor) {
    following_ = false;
    factor = std::clamp(transform().m11() * factor, 0.03, 4.0) / transform().m11();
    scale(factor, factor);
}

QPointF DiagramView::snapped(QPointF point) { return QPointF((point / gridStep).toPoint()) * gridStep; }

std::string DiagramView::boxAt(QPointF point) const {
    const auto hit = scene_->hitAt(point);
    return hit && !hit->isFlow ? hit->name : "";
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    emit pressed();
    setFocus();
    from_ = to_ = mapToScene(event->pos());
    shift_ = {};
    const auto hit = scene_->hitAt(from_);
    const bool left = event->button() == Qt::LeftButton;
    if (event->button() == Qt::MiddleButton) {
        gesture_ = Gesture::Pan;
    } else if (left && (event->modifiers().testFlag(Qt::ShiftModifier) ||
                        (hit && !hit->isFlow && DiagramScene::knobOf(hit->rect).contains(from_)))) {
        gesture_ = Gesture::Connect;
    } else if (hit) {
        DiagramSelection chosen = scene_->selection();
        const auto names = hit->isFlow ? &DiagramSelection::flows : &DiagramSelection::compartments;
        const bool toggles = event->modifiers().testFlag(Qt::ControlModifier);
        if (!toggles && !(chosen.*names).contains(hit->name))
            chosen = {};
        if (!(chosen.*names).insert(hit->name).second && toggles)
            (chosen.*names).erase(hit->name);
        scene_->select(chosen);
        gesture_ = left && !hit->isFlow ? Gesture::Move : Gesture::None;
    } else {
        QGraphicsView::mousePressEvent(event);
    }
}

void DiagramView::mouseMoveEvent(QMouseEvent* event) {
    to_ = mapToScene(event->pos());
    if (gesture_ == Gesture::Pan) {
        following_ = false;
        const QPoint by = mapFromScene(from_) - event->pos();
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + by.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + by.y());
    } else if (gesture_ == Gesture::Move && snapped(to_ - from_) != shift_) {
        following_ = false;
        rebuild(shift_ = snapped(to_ - from_));
    } else if (gesture_ == Gesture::Connect) {
        viewport()->update();
    } else if (gesture_ == Gesture::None) {
        QGraphicsView::mouseMoveEvent(event);
    }
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event) {
    to_ = mapToScene(event->pos());
    const Gesture gesture = std::exchange(gesture_, Gesture::None);
    viewport()->update();
    if (gesture == Gesture::Move && !shift_.isNull())
        emit moved(shift_);
    else if (gesture == Gesture::Connect && boxAt(from_) != boxAt(to_))
        emit flowDrawn(boxAt(from_), boxAt(to_), (from_ + to_) / 2);
    else if (!rubberBandRect().isNull() || !scene_->hitAt(from_))
        QGraphicsView::mouseReleaseEvent(event);
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const QPointF point = mapToScene(event->pos());
    if (const auto hit = scene_->hitAt(point)) {
        scene_->select(hit->isFlow ? DiagramSelection{{}, {hit->name}} : DiagramSelection{{hit->name}, {}});
        emit itemOpened();
    } else {
        emit emptySpaceOpened(snapped(point));
    }
}

void DiagramView::wheelEvent(QWheelEvent* event) {
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(1.0015, event->angleDelta().y()));
    setTransformationAnchor(AnchorViewCenter);
}

void DiagramView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (event->key() == Qt::Key_Escape && (gesture_ != Gesture::None || scene_->selection().size() > 0)) {
        gesture_ = Gesture::None;
        rebuild();
        scene_->select({});
    } else if (arrows.contains(event->key())) {
        following_ = false;
        if (scene_->selection().compartments.empty())
            QGraphicsView::keyPressEvent(event);
        else
            emit moved(arrows.at(event->key()) * gridStep);
    } else {
        event->ignore();
    }
}

/// Tab walks through the boxes and arrows before it leaves the view.
bool DiagramView::focusNextPrevChild(bool next) {
    std::vector<DiagramScene::Hit> all = scene_->everything();
    if (!next)
        std::ranges::reverse(all);
    const DiagramSelection chosen = scene_->selection();
    auto following = std::ranges::find_if(all, [&](const auto& hit) {
        return (hit.isFlow ? chosen.flows : chosen.compartments).contains(hit.name);
    });
    following = following == all.end() ? all.begin() : following + 1;
    if (!hasFocus() || following == all.end()) {
        scene_->select({});
        return QWidget::focusNextPrevChild(next); // The scene has no focus chain of its own.
    }
    scene_->select(following->isFlow ? DiagramSelection{{}, {following->name}}
                                     : DiagramSelection{{following->name}, {}});
    ensureVisible(following->rect, 0, 0);
    return true;
}

void DiagramView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    if (gesture_ == Gesture::Connect) {
        painter->setPen(QPen(palette().highlight(), 2, Qt::DashLine));
        painter->drawLine(from_, to_);
    }
    if (document_.model().compartments.empty()) {
        painter->resetTransform();
        painter->setPen(palette().color(QPalette::PlaceholderText));
        painter->drawText(
            viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
            Tr::tr(
                "Double-click to add a compartment.\nThen drag from its knob to another, to draw a flow."));
    }
}

void DiagramView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (following_)
        showAll();
}

void DiagramView::showEvent(QShowEvent* event) {
    QGraphicsView::showEvent(event);
    if (outdated_)
        rebuild();
}

void DiagramView::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        rebuild();
}

} // namespace episiam
