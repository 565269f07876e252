#include "widgets/workbench/window/rail_icons.h"

#include <QPainter>
#include <QPainterPath>

#include <map>

namespace episiam {
namespace {

/// The side of the square that the drawings are made in.
constexpr double iconGrid = 24;

class Sketch {
public:
    Sketch& line(std::initializer_list<QPointF> points) {
        path.addPolygon(QPolygonF(points));
        return *this;
    }
    /// A start, and then two control points and an end for each arc.
    Sketch& curve(const std::vector<QPointF>& points) {
        path.moveTo(points[0]);
        for (std::size_t i = 1; i + 2 < points.size(); i += 3)
            path.cubicTo(points[i], points[i + 1], points[i + 2]);
        return *this;
    }
    Sketch& box(QRectF rect) {
        path.addRoundedRect(rect, 1.5, 1.5);
        return *this;
    }
    Sketch& dots(std::initializer_list<QPointF> centres, double radius = 0.7) {
        for (const QPointF centre : centres)
            path.addEllipse(centre, radius, radius);
        return *this;
    }
    Sketch& wave(double top) {
        return curve({{2, 20}, {8, 20}, {7, top}, {11, top}, {15, top}, {14, 20}, {22, 20}});
    }

    QPainterPath path;
};

const std::map<QString, Sketch>& railSketches() {
    static const std::map<QString, Sketch> all{
        {"library", Sketch().box({3, 3, 7, 7}).box({14, 3, 7, 7}).box({3, 14, 7, 7}).box({14, 14, 7, 7})},
        {"explorePage", Sketch().wave(4)},
        {"model", Sketch()
                      .box({1, 8, 7, 8})
                      .box({16, 8, 7, 8})
                      .line({{8, 12}, {15, 12}})
                      .line({{12, 9}, {15, 12}, {12, 15}})},
        {"dataPage", Sketch()
                         .box({3, 4, 18, 16})
                         .line({{3, 9}, {21, 9}})
                         .line({{3, 14.5}, {21, 14.5}})
                         .line({{10, 4}, {10, 20}})},
        {"analysisPage", Sketch().line({{18, 7}, {18, 4}, {6, 4}, {13, 12}, {6, 20}, {18, 20}, {18, 17}})},
        {"fitPage",
         Sketch().curve({{3, 20}, {13, 20}, {11, 5}, {21, 4}}).dots({{4, 15}, {13, 19}, {9, 10}, {20, 9}})},
        {"uncertaintyPage", Sketch()
                                .line({{6, 4}, {6, 16}})
                                .line({{3, 4}, {9, 4}})
                                .line({{3, 16}, {9, 16}})
                                .line({{18, 8}, {18, 21}})
                                .line({{15, 8}, {21, 8}})
                                .line({{15, 21}, {21, 21}})
                                .dots({{6, 10}, {18, 14.5}}, 1.5)},
        {"forecastPage", Sketch().line({{2, 19}, {6, 13}, {9, 16}, {12, 12}, {22, 3}, {22, 16}, {12, 12}})},
        {"scenariosPage",
         Sketch().wave(3).curve({{2, 20}, {11, 20}, {11, 13}, {15, 13}, {19, 13}, {20, 15}, {22, 16}})},
        {"policyPage",
         Sketch().line({{2, 5}, {22, 5}}).line({{2, 20}, {7, 20}, {7, 10}, {14, 10}, {14, 15}, {22, 15}})},
        {"studyPage", Sketch()
                          .box({5, 2, 14, 20})
                          .line({{8.5, 8}, {15.5, 8}})
                          .line({{8.5, 12}, {15.5, 12}})
                          .line({{8.5, 16}, {13, 16}})},
        {"sliders",
         Sketch().line({{3, 7}, {21, 7}}).line({{3, 17}, {21, 17}}).dots({{9, 7}, {16, 17}}, 2.5)}};
    return all;
}

} // namespace

void paintRailIcon(QPainter& painter, const QRectF& place, const QString& name) {
    constexpr double lineWidth = 1.7;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(place.topLeft());
    painter.scale(place.width() / iconGrid, place.height() / iconGrid);
    const Sketch& sketch = railSketches().at(railSketches().contains(name) ? name : "analysisPage");
    painter.strokePath(sketch.path,
                       QPen(painter.pen().color(), lineWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.restore();
}

} // namespace episiam
