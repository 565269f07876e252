#include "widgets/figure/diagram.h"

#include "core/model/parser.h"
#include "widgets/figure/placement.h"

#include <QFontMetricsF>
#include <QPainterPath>

#include <algorithm>
#include <cmath>
#include <map>

namespace episiam {
namespace {

QRectF centredAt(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}
QRectF grown(const QRectF& rect, double by) { return rect.adjusted(-by, -by, by, by); }

/// Where the way from a point inside a rectangle to one outside leaves it.
QPointF exitPoint(QPointF inside, QPointF outside, const QRectF& rect) {
    for (int i = 0; i < 12; ++i) {
        const QPointF middle = (inside + outside) / 2;
        (rect.contains(middle) ? inside : outside) = middle;
    }
    return outside;
}

/// A parabola between two boxes' edges, `bend` away from the straight line at its middle.
QPolygonF curveBetween(const QRectF& from, const QRectF& to, double bend) {
    const QLineF chord(from.center(), to.center());
    const QPointF aside = QPointF(chord.dy(), -chord.dx()) * (bend / std::max(chord.length(), 1.0));
    const int pieces = bend == 0 ? 1 : 28;
    QPolygonF path;
    for (int i = 0; i <= pieces; ++i) {
        const double share = static_cast<double>(i) / pieces;
        path << chord.pointAt(share) + aside * 4 * share * (1 - share);
    }
    for (const QRectF& box : {grown(from, 1), grown(to, 3)}) {
        while (path.size() > 2 && box.contains(path[1]))
            path.removeFirst();
        path[0] = exitPoint(path[0], path[1], box);
        std::reverse(path.begin(), path.end());
    }
    return path;
}

/// Chooses each arrow's course and its label's place from a few candidates, by what they would cover.
class Router {
public:
    struct Ends {
        const QRectF* from;
        const QRectF* to;
    };

    Router(Diagram& diagram, std::vector<Ends> ends)
        : diagram_(diagram), ends_(std::move(ends)), thorough_(ends_.size() <= 80) {}

    void run() {
        for (std::size_t i = 0; i < ends_.size(); ++i)
            if (ends_[i].from != nullptr && ends_[i].to != nullptr)
                routeBetween(i);
        // Later passes let early choices give way to later ones.
        for (int pass = 0; pass < (thorough_ ? 3 : 1); ++pass)
            for (const bool stubs : {false, true})
                for (std::size_t i = 0; i < ends_.size(); ++i)
                    if ((ends_[i].from == nullptr || ends_[i].to == nullptr) == stubs)
                        stubs ? routeStub(i) : placeLabel(i);
    }

private:
    static bool meets(const QPolygonF& path, const QRectF& rect) {
        for (qsizetype k = 1; k < path.size(); ++k)
            if (touches({path[k - 1], path[k]}, rect))
                return true;
        return false;
    }

    [[nodiscard]] double pathCost(std::size_t arrow, const QPolygonF& path) const {
        double cost = 0;
        for (const Diagram::Box& box : diagram_.boxes)
            if (&box.rect != ends_[arrow].from && &box.rect != ends_[arrow].to &&
                meets(path, grown(box.rect, 10)))
                cost += 100;
        for (std::size_t other = 0; other < ends_.size(); ++other) {
            const Diagram::Arrow& placed = diagram_.arrows[other];
            if (other == arrow || placed.path.isEmpty())
                continue;
            cost += !placed.labelRect.isNull() && meets(path, placed.labelRect) ? 12 : 0;
            const bool isStub = ends_[arrow].from == nullptr || ends_[arrow].to == nullptr;
            for (qsizetype k = 1; k < path.size() && isStub; ++k)
                cost += meets(placed.path, centredAt(path[k - 1], {14, 14})) ||
                                meets(placed.path, centredAt(path[k], {14, 14}))
                            ? 20
                            : 0;
            for (qsizetype k = 1; k < path.size(); ++k)
                for (qsizetype m = 1; m < placed.path.size(); ++m)
                    cost += crosses({path[k - 1], path[k]}, {placed.path[m - 1], placed.path[m]})
                                ? (isStub ? 20 : 1)
                                : 0;
        }
        return cost;
    }

    [[nodiscard]] double labelCost(std::size_t arrow, const QRectF& rect) const {
        double cost = 0;
        for (const Diagram::Box& box : diagram_.boxes)
            cost += grown(box.rect, 2).intersects(rect) ? 100 : 0;
        for (std::size_t other = 0; other < ends_.size(); ++other) {
            const Diagram::Arrow& placed = diagram_.arrows[other];
            if (other != arrow)
                cost += (grown(placed.labelRect, 4).intersects(rect) && !placed.labelRect.isNull() ? 40 : 0) +
                        (meets(placed.path, rect) ? 12 : 0) + (meets(placed.path, grown(rect, 9)) ? 2 : 0);
        }
        return cost;
    }

    void routeBetween(std::size_t arrow) {
        const auto [from, to] = ends_[arrow];
        const auto parallel = [&, a = from, b = to](const Ends& other) {
            return std::minmax(other.from, other.to) == std::minmax(a, b);
        };
        const bool alone = !thorough_ || std::ranges::count_if(ends_, parallel) == 1;
        double least = HUGE_VAL;
        double chosen = 0;
        for (const double bend : {0, 20, -20, 55, -55, 85, -85, 120, -120, 170, -170}) {
            // The same curve, seen from either end.
            const double signedBend = from < to ? bend : -bend;
            if ((bend == 0 && !alone) || used_[std::minmax(from, to)].contains(signedBend) ||
                least <= std::abs(bend) / 15)
                continue;
            const QPolygonF path = curveBetween(*from, *to, bend);
            if (const double cost = (thorough_ ? pathCost(arrow, path) : 0) + std::abs(bend) / 15;
                cost < least) {
                least = cost;
                chosen = signedBend;
                diagram_.arrows[arrow].path = path;
            }
        }
        if (diagram_.arrows[arrow].path.isEmpty())
            diagram_.arrows[arrow].path = curveBetween(*from, *to, 0);
        used_[std::minmax(from, to)].append(chosen);
    }

    /// The label's rectangle, just clear of `point` in the direction `away`.
    [[nodiscard]] QRectF labelBeside(std::size_t arrow, QPointF point, QPointF away) const {
        const QSizeF size = diagram_.arrows[arrow].label.size();
        return centredAt(point + away * (std::abs(away.x()) * size.width() / 2 +
                                         std::abs(away.y()) * size.height() / 2 + 4),
                         size);
    }

    void placeLabel(std::size_t arrow) {
        Diagram::Arrow& item = diagram_.arrows[arrow];
        QPainterPath path;
        path.addPolygon(item.path);
        double least = HUGE_VAL;
        for (const double share : {0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85}) {
            const QLineF along = QLineF(path.pointAtPercent(share - 0.01), path.pointAtPercent(share + 0.01));
            const QPointF normal = QPointF(along.dy(), -along.dx()) / std::max(along.length(), 1e-9);
            for (const QPointF away : {normal, -normal}) {
                const double preference = 6 * std::abs(share - 0.5) + (away.y() > 0.01 ? 0.3 : 0);
                for (double lift = 0; lift < 0.75 * boxSize.height() && preference + lift / 3 < least;
                     lift += 9) {
                    const QRectF rect = labelBeside(arrow, along.center() + away * lift, away);
                    const double cost =
                        preference + lift / 3 +
                        (thorough_ ? labelCost(arrow, rect) + (meets(item.path, rect) ? 12 : 0) : 0);
                    if (cost < least) {
                        least = cost;
                        item.labelRect = rect;
                    }
                }
            }
        }
    }

    /// A birth or death is a short arrow on whichever side of its box is free.
    void routeStub(std::size_t arrow) {
        const bool birth = ends_[arrow].from == nullptr;
        const QRectF box = grown(birth ? *ends_[arrow].to : *ends_[arrow].from, birth ? 3 : 1);
        struct Side {
            QPointF foot; ///< In half-widths and half-heights from the centre.
            QPointF away;
        };
        std::vector<Side> sides{{{0, 1}, {0, 1}},       {{0, -1}, {0, -1}},     {{-0.65, 1}, {0, 1}},
                                {{0.65, 1}, {0, 1}},    {{-0.65, -1}, {0, -1}}, {{0.65, -1}, {0, -1}},
                                {{1, 0}, {1, 0}},       {{-1, 0}, {-1, 0}},     {{1, 1}, {0.7, 0.7}},
                                {{-1, 1}, {-0.7, 0.7}}, {{1, -1}, {0.7, -0.7}}, {{-1, -1}, {-0.7, -0.7}}};
        if (birth)
            sides.insert(sides.begin(), {sides[7], sides[1]});
        double least = HUGE_VAL;
        for (std::size_t k = 0; k < sides.size() && static_cast<double>(k) * 0.4 < least; ++k) {
            const QPointF foot =
                box.center() + QPointF(sides[k].foot.x() * box.width(), sides[k].foot.y() * box.height()) / 2;
            const QPointF tip = foot + sides[k].away * (sides[k].away.y() == 0 ? 36 : 26);
            const QPolygonF path(birth ? QList{tip, foot} : QList{foot, tip});
            const QRectF label = labelBeside(arrow, tip, sides[k].away);
            if (const double cost = static_cast<double>(k) * 0.4 +
                                    (thorough_ ? pathCost(arrow, path) + labelCost(arrow, label) : 0);
                cost < least) {
                least = cost;
                diagram_.arrows[arrow].path = path;
                diagram_.arrows[arrow].labelRect = label;
            }
        }
    }

    Diagram& diagram_;
    std::vector<Ends> ends_;
    bool thorough_; ///< The search grows as the square of the arrows, so a large model goes without.
    std::map<std::pair<const QRectF*, const QRectF*>, QList<double>> used_;
};

} // namespace

Diagram::Diagram(const Model& model, const Project& project, const std::vector<QPointF>& centres,
                 const Look& paper)
    : look(paper) {
    look.font.setPixelSize(15);
    look.font.setHintingPreference(QFont::PreferNoHinting);
    for (std::size_t i = 0; i < centres.size(); ++i) {
        const Compartment& item = model.compartments[i];
        boxes.push_back({item.name, inWords(item.label), project.inkOf(model, i), item.infected,
                         centredAt(centres[i], boxSize)});
    }
    std::map<std::string_view, const QRectF*> rects{{"", nullptr}};
    for (const Box& box : boxes)
        rects.try_emplace(box.name, &box.rect);
    std::vector<Router::Ends> ends;
    for (const Flow& flow : model.flows) {
        if (!rects.contains(flow.from) || !rects.contains(flow.to) || flow.from == flow.to)
            continue;
        constexpr double widestLabel = 170;
        MathBox label =
            toText(flow.formula).size() < 200 ? typesetInline(flow.formula, look) : MathBox{HUGE_VAL};
        if (label.width > widestLabel) {
            const Look small = look.withFontScaled(0.85);
            const QString name =
                QFontMetricsF(small.font).elidedText(displaySymbol(flow.name), Qt::ElideRight, widestLabel);
            label = {small.textWidth(name), 11, 4, [=](QPainter& painter, QPointF at) {
                         small.write(painter, at, Qt::AlignLeft | Qt::AlignBaseline, name);
                     }};
        }
        arrows.push_back({flow.name, {}, std::move(label), {}});
        ends.push_back({rects[flow.from], rects[flow.to]});
    }
    Router(*this, std::move(ends)).run();
}

QRectF Diagram::bounds() const {
    QRectF all;
    for (const Box& box : boxes)
        all |= box.rect;
    for (const Arrow& arrow : arrows)
        all |= arrow.path.boundingRect() | arrow.labelRect;
    return grown(all, 6);
}

void Diagram::paintBox(QPainter& painter, const Box& box, bool roomForCurve) const {
    painter.setPen(QPen(look.color(box.ink), box.infected ? 3 : 1.4));
    painter.setBrush(look.color(box.ink, box.infected ? 0.16 : 0.06));
    painter.drawRoundedRect(box.rect, 7, 7);
    const double room = box.rect.width() - 10;
    const double middle = roomForCurve ? box.rect.top() + (box.label.isEmpty() ? 19 : 14)
                                       : box.rect.center().y() - (box.label.isEmpty() ? 0 : 10);
    const MathBox name =
        typesetInline(Expr::named(box.name), look.withFontScaled(roomForCurve ? 1.25 : 1.45));
    paintScaled(painter, centredAt({}, name.size()), centredAt({box.rect.center().x(), middle}, {room, 40}),
                1, [&] { name.paintCentred(painter, {}); });
    const Look usual = look.withFontScaled(0.87);
    const Look small = usual.withFontScaled(std::clamp(0.96 * room / usual.textWidth(box.label), 0.76, 1.0));
    small.write(painter, {box.rect.center().x(), middle + (roomForCurve ? 19 : 25)}, Qt::AlignCenter,
                QFontMetricsF(small.font).elidedText(box.label, Qt::ElideRight, room + 4));
}

void Diagram::paintArrow(QPainter& painter, const Arrow& arrow, const QColor& color, double weight) const {
    QPolygonF shaft = arrow.path;
    const QPointF tip = shaft.back();
    const double length = 8 + 1.3 * weight;
    while (shaft.size() > 2 && QLineF(shaft[shaft.size() - 2], tip).length() < length)
        shaft.remove(shaft.size() - 2);
    const QLineF last(shaft[shaft.size() - 2], tip);
    const QPointF along = (tip - last.p1()) / std::max(last.length(), 1e-9);
    const QPointF base = tip - along * length;
    const QPointF across = QPointF(along.y(), -along.x()) * (3.2 + 0.7 * weight);
    shaft.back() = base + along;
    painter.setPen(QPen(color, weight, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.drawPolyline(shaft);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(QPolygonF({tip, base + across, base - across}));
    arrow.label.paintCentred(painter, arrow.labelRect.center());
}

void paintScaled(QPainter& painter, QRectF content, QRectF rect, double mostScale,
                 const std::function<void()>& paint) {
    const double scale =
        std::min({mostScale, rect.width() / content.width(), rect.height() / content.height()});
    painter.save();
    painter.translate(rect.center());
    painter.scale(scale, scale);
    painter.translate(-content.center());
    paint();
    painter.restore();
}

Picture diagramPicture(const Project& project) {
    const Model model = parseModel(project.modelText).model;
    const QString title =
        model.title.empty() ? Tr::tr("Diagram") : Tr::tr("Diagram") + ": " + inWords(model.title);
    return {title,
            [project, model, language = currentLanguage()](QPainter& painter, QRectF rect, const Look& look) {
                const LanguageScope scope(language);
                const Diagram diagram(model, project, placeBoxes(model, project.layout), look);
                paintScaled(painter, diagram.bounds(), rect,
                            1.3 * look.lineHeight() / diagram.look.lineHeight(), [&] {
                                for (const Diagram::Box& box : diagram.boxes)
                                    diagram.paintBox(painter, box);
                                for (const Diagram::Arrow& arrow : diagram.arrows)
                                    diagram.paintArrow(painter, arrow, look.text);
                            });
            }};
}

} // namespace episiam
