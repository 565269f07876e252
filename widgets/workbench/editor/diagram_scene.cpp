#include "widgets/workbench/editor/diagram_scene.h"

#include "core/text/vocabulary.h"
#include "widgets/figure/marks.h"
#include "widgets/figure/placement.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QGraphicsItem>
#include <QStyleOptionGraphicsItem>

namespace episiam {

class DiagramScene::Item : public QGraphicsItem {
public:
    Item(const DiagramScene& owner, std::size_t index, Hit what, const QPainterPath& outline)
        : hit(std::move(what)), owner_(owner), index_(index), outline_(outline), fault_(owner.faultOf(hit)) {
        setFlag(ItemIsSelectable);
        setAcceptHoverEvents(true);
        setCacheMode(hit.isFlow ? DeviceCoordinateCache : NoCache);
        setZValue(hit.isFlow ? 0 : 1);
        setToolTip(asToolTip((owner.describe(hit) + '\n' + fault_).trimmed()));
    }

    [[nodiscard]] QRectF boundingRect() const override {
        return outline_.boundingRect().adjusted(-14, -14, 14, 14);
    }
    [[nodiscard]] QPainterPath shape() const override { return outline_; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* /*widget*/) override {
        painter->setRenderHint(QPainter::Antialiasing);
        if (!fault_.isEmpty()) {
            painter->setPen(QPen(QColor::fromRgb(paletteInk(2)), 2, Qt::DashLine));
            painter->setBrush(QColor(213, 94, 0, 40));
            painter->drawRoundedRect(hit.rect.adjusted(-5, -4, 5, 4), 5, 5);
        }
        if (hit.isFlow)
            owner_.paintArrow(*painter, index_, isSelected());
        else
            owner_.paintBox(*painter, index_, isSelected(), option->state.testFlag(QStyle::State_MouseOver));
    }

    const Hit hit;

private:
    const DiagramScene& owner_;
    std::size_t index_;
    QPainterPath outline_;
    QString fault_;
};

DiagramScene::DiagramScene(Document& document, LiveResults& results, QObject* parent)
    : QGraphicsScene(parent), document_(document), results_(results) {
    setItemIndexMethod(NoIndex);
    // Only what can have changed is painted again, and only after the main plot, which a drag waits for.
    const auto refresh = [this](bool arrowsToo) {
        for (Item* item : items_)
            if (arrowsToo || !item->hit.isFlow)
                item->update();
    };
    connect(&results, &LiveResults::summaryChanged, this,
            [=, this] { refresh(results_.cursor().has_value()); });
    connect(&results, &LiveResults::cursorMoved, this, [=] { refresh(true); });
    rebuild({});
}

void DiagramScene::rebuild(const Look& look, QPointF by) {
    const DiagramSelection chosen = selection();
    const Model& model = document_.model();
    std::vector<QPointF> centres = placeBoxes(model, document_.project().layout);
    for (std::size_t i = 0; i < centres.size(); ++i)
        centres[i] += chosen.compartments.contains(model.compartments[i].name) ? by : QPointF();
    // The selection is only carried over, so it is announced once, at the end.
    QSignalBlocker quiet(this);
    items_.clear();
    clear();
    quiet.unblock();
    diagram_ = std::make_unique<Diagram>(model, document_.project(), centres, look);
    for (std::size_t i = 0; i < diagram_->boxes.size(); ++i) {
        const Diagram::Box& box = diagram_->boxes[i];
        QPainterPath outline;
        outline.setFillRule(Qt::WindingFill);
        outline.addRect(box.rect);
        outline.addRect(knobOf(box.rect));
        addItem(items_.emplace_back(new Item(*this, i, {box.name, false, box.rect}, outline)));
    }
    QPainterPathStroker stroker;
    stroker.setWidth(12);
    for (std::size_t i = 0; i < diagram_->arrows.size(); ++i) {
        const Diagram::Arrow& arrow = diagram_->arrows[i];
        QPainterPath line;
        line.addPolygon(arrow.path);
        QPainterPath outline = stroker.createStroke(line);
        outline.addRect(arrow.labelRect);
        addItem(items_.emplace_back(new Item(*this, i, {arrow.name, true, arrow.labelRect}, outline)));
    }
    select(chosen);
}

QRectF DiagramScene::knobOf(const QRectF& box) { return {box.right() - 10, box.center().y() - 10, 20, 20}; }

std::optional<DiagramScene::Hit> DiagramScene::hitAt(QPointF point) const {
    for (const Item* item : items_)
        if (item->hit.rect.contains(point) || item->contains(point))
            return item->hit;
    return std::nullopt;
}

std::vector<DiagramScene::Hit> DiagramScene::everything() const {
    std::vector<Hit> hits(items_.size());
    std::ranges::transform(items_, hits.begin(), &Item::hit);
    return hits;
}

DiagramSelection DiagramScene::selection() const {
    DiagramSelection chosen;
    for (const Item* item : items_)
        if (item->isSelected())
            (item->hit.isFlow ? chosen.flows : chosen.compartments).insert(item->hit.name);
    return chosen;
}

void DiagramScene::select(const DiagramSelection& selection) {
    {
        const QSignalBlocker once(this);
        for (Item* item : items_)
            item->setSelected(
                (item->hit.isFlow ? selection.flows : selection.compartments).contains(item->hit.name));
    }
    emit selectionChanged();
}

QString DiagramScene::faultOf(const Hit& hit) const {
    const Model& model = document_.model();
    for (const Message& error : document_.errors()) {
        const auto holds = [&](const Definition& item) {
            return item.name == hit.name && error.span.line > 0 && error.span.begin >= item.span.begin &&
                   error.span.begin < item.span.end;
        };
        if (hit.isFlow ? std::ranges::any_of(model.flows, holds)
                       : std::ranges::any_of(model.compartments, holds))
            return sentences(error);
    }
    return {};
}

QString DiagramScene::describe(const Hit& hit) const {
    const Model& model = document_.model();
    const Definition& item =
        hit.isFlow ? static_cast<const Definition&>(model.flows[*indexOf(model.flows, hit.name)])
                   : model.compartments[*indexOf(model.compartments, hit.name)];
    return hit.isFlow ? displayName(item) + " = " + namesInWords(toText(item.formula)) : displayName(item);
}

void DiagramScene::paintBox(QPainter& painter, std::size_t index, bool selected, bool hovered) const {
    const Diagram::Box& box = diagram_->boxes[index];
    const Look& look = diagram_->look;
    const LiveResults::Run* run = results_.run();
    const auto column =
        run != nullptr ? indexOf(run->course.model.model().compartments, box.name) : std::nullopt;
    if (column) {
        const TimeCourse::Output& curve = run->course.outputs[*column];
        const double highest = std::max(largestMagnitude(curve.values), 1e-300);
        const PlotArea area{{box.rect.left() + 7, box.rect.bottom() - (box.label.isEmpty() ? 28 : 17),
                             box.rect.width() - 14, box.label.isEmpty() ? 24.0 : 13.0},
                            {{0, run->course.horizon}},
                            {{0, highest}}};
        painter.setPen(QPen(look.color(box.ink), 1.5));
        for (const QPolygonF& piece : visiblePieces({.x = curve.times, .y = curve.values}, area, 0.15))
            painter.drawPolyline(piece);
        if (const double level = results_.cursor()
                                     ? interpolated(curve.times, curve.values, *results_.cursor())
                                     : std::nan("");
            level >= 0 && area.holds(area.map(*results_.cursor(), level))) {
            painter.fillRect(
                box.rect.adjusted(2, 2 + (box.rect.height() - 4) * (1 - level / highest), -2, -2),
                look.color(box.ink, 0.22));
            painter.setBrush(look.color(box.ink));
            painter.drawEllipse(area.map(*results_.cursor(), level), 2.5, 2.5);
        }
    }
    diagram_->paintBox(painter, box, column.has_value());
    if (selected) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box.rect.adjusted(-5, -5, 5, 5), 10, 10);
    }
    if (selected || hovered) {
        const QPointF knob = knobOf(box.rect).center();
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette().highlight());
        painter.drawEllipse(knob, 9, 9);
        painter.setBrush(palette().highlightedText());
        painter.drawPolygon(
            QPolygonF({knob + QPointF(5.5, 0), knob + QPointF(-3.5, 4.5), knob + QPointF(-3.5, -4.5)}));
    }
}

/// By the square root of the flow against the largest of the run, so that small ones still show.
double DiagramScene::weightOf(const std::string& flow) const {
    const RunSummary* summary = results_.summary();
    const auto index =
        results_.run() != nullptr ? indexOf(results_.run()->course.model.model().flows, flow) : std::nullopt;
    if (!results_.cursor() || summary == nullptr || !index || *index >= summary->flows.columns() ||
        summary->flows.rows() == 0)
        return 1.4;
    const auto row = static_cast<std::size_t>(std::ranges::lower_bound(summary->times, *results_.cursor()) -
                                              summary->times.begin());
    const double share =
        std::abs(summary->flows(std::min(row, summary->flows.rows() - 1), *index)) / summary->strongestFlow;
    return 0.6 + (share <= 1 ? 8 * std::sqrt(share) : 0);
}

void DiagramScene::paintArrow(QPainter& painter, std::size_t index, bool selected) const {
    const Diagram::Arrow& arrow = diagram_->arrows[index];
    if (selected)
        painter.fillRect(arrow.labelRect.adjusted(-3, -2, 3, 2), diagram_->look.color(paletteInk(0), 0.2));
    diagram_->paintArrow(painter, arrow,
                         selected ? palette().highlight().color() : diagram_->look.color(plainInk, 0.8),
                         weightOf(arrow.name) + (selected ? 1 : 0));
}

} // namespace episiam
