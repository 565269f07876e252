#pragma once

#include "widgets/figure/diagram.h"
#include "widgets/workbench/document/live_results.h"
#include "widgets/workbench/editor/diagram_edits.h"

#include <QGraphicsScene>

#include <memory>

namespace episiam {

/// An item for each box and arrow, showing each compartment's curve and, at the time cursor, its level
/// and the strength of each flow.
class DiagramScene : public QGraphicsScene {
    Q_OBJECT

public:
    struct Hit {
        std::string name;
        bool isFlow = false;
        QRectF rect; ///< The box, or the arrow's label.
    };

    DiagramScene(Document& document, LiveResults& results, QObject* parent);

    /// Builds the items again, with the selected boxes moved `by` so much while they are dragged.
    void rebuild(const Look& look, QPointF by = {});
    [[nodiscard]] QRectF bounds() const { return diagram_->bounds(); }

    [[nodiscard]] std::optional<Hit> hitAt(QPointF point) const;
    /// Boxes, then arrows.
    [[nodiscard]] std::vector<Hit> everything() const;
    /// The knob on a box's edge from which a flow is dragged.
    [[nodiscard]] static QRectF knobOf(const QRectF& box);

    [[nodiscard]] DiagramSelection selection() const;
    void select(const DiagramSelection& selection);

private:
    class Item;

    void paintBox(QPainter& painter, std::size_t index, bool selected, bool hovered) const;
    void paintArrow(QPainter& painter, std::size_t index, bool selected) const;
    [[nodiscard]] double weightOf(const std::string& flow) const;
    [[nodiscard]] QString faultOf(const Hit& hit) const;
    [[nodiscard]] QString describe(const Hit& hit) const;

    Document& document_;
    LiveResults& results_;
    std::unique_ptr<Diagram> diagram_;
    std::vector<Item*> items_;
};

} // namespace episiam
