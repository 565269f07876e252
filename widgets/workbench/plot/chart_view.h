#pragma once

#include "widgets/figure/legend.h"
#include "widgets/figure/look.h"
#include "widgets/figure/scale.h"

#include <QGraphicsView>

#include <tuple>

QT_BEGIN_NAMESPACE
class QCategoryAxis;
class QChart;
class QLineSeries;
QT_END_NAMESPACE

namespace episiam {

/// A Figure on screen. Qt Charts lays out the axes and draws the lines, in shares of each axis from 0 to
/// 1: its own log axis goes blank at a zero, and its date axis shifts with the time zone.
///
/// Dragging or the wheel zooms, Shift and dragging pans, and a double click goes back. By keyboard, the
/// arrows move the cursor, + and - zoom, and 0 goes back. Up and down choose a span, Ctrl with left or right
/// moves it, and with Shift too moves only its end.
class ChartView : public QGraphicsView {
    Q_OBJECT

public:
    ChartView();

    void setFigure(Figure figure);
    /// With the user's edits of it, and in small print any reminder of them.
    void setFigure(Figure plain, const FigureSettings& settings);
    /// As it was given, with its edits.
    [[nodiscard]] const Figure& content() const { return figure_; }
    /// As it is shown: with the zoom.
    [[nodiscard]] Figure figure() const;
    [[nodiscard]] PlotArea area() const;

    /// With smaller type, no axis titles and a short legend.
    void setCompact(bool compact);
    /// A title that the user wrote then stands above the figure.
    void showOwnTitle() { showsOwnTitle_ = true; }

    /// Keeps the axes as they are while figures change.
    void holdAxes(bool held);
    /// On a page that scrolls, the wheel zooms only with Ctrl.
    void leaveWheelAlone() { wheelZooms_ = false; }
    void resetZoom();
    [[nodiscard]] bool isZoomed() const { return zoom_.has_value(); }

    /// Marks a place on the x axis, with the curves' values there.
    void setMark(std::optional<double> x);
    /// Those values, a line each.
    [[nodiscard]] QStringList markedValues() const;

signals:
    void markMoved(std::optional<double> x);
    void guideDragged(int handle, double value, bool finished);
    void spanChosen(int handle);
    void spanDragged(int handle, episiam::Range x, bool finished);
    void zoomChanged();
    /// `handle` is that of the guide under the pointer, or -1.
    void menuRequested(QPoint globalPosition, double x, int handle);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A span as it was when it was taken hold of, and which of its ends move.
    struct Grip {
        Figure::Span span;
        bool low;
        bool high;
    };
    struct Drag {
        QPointF from;
        QPointF to;
        std::optional<Figure::Guide> guide;
        std::optional<Scale> panned;
        std::optional<Grip> grip = {};
        bool moved = false;

        [[nodiscard]] bool edits() const { return guide || grip; }
    };

    void applyLook();
    void redraw();
    void updateLegend();
    [[nodiscard]] QRectF legendRoom() const;
    void updateAxis(QCategoryAxis* axis, const Figure::Axis& description, const Scale& scale,
                    const std::vector<Tick>& ticks);
    void updateLines();
    void paintGrid(QPainter& painter) const;
    void paintReminder(QPainter& painter) const;
    void zoomTo(double fromShare, double toShare, const Scale& of);
    void moveMark(std::optional<double> x);
    [[nodiscard]] const Figure::Guide* guideAt(QPointF position) const;
    [[nodiscard]] double draggedValue() const;
    [[nodiscard]] std::optional<Grip> gripAt(QPointF position) const;
    /// Where a span lies once it has been moved by a share of the axis.
    [[nodiscard]] Range shifted(const Grip& grip, double share) const;
    [[nodiscard]] Range draggedSpan() const;
    /// Returns whether the key was one for spans.
    bool workSpan(const QKeyEvent& key, double step);

    Figure figure_;
    Look look_;
    Legend legend_;
    /// What that was laid out for. Measuring its words again in each frame of a drag would be wasted.
    std::optional<std::tuple<std::vector<Legend::Entry>, LegendPlace, QSizeF>> legendBasis_;
    Scale x_;
    Scale y_;
    std::optional<Range> zoom_;
    std::optional<double> mark_;
    std::optional<Drag> drag_;
    bool held_ = false;
    bool compact_ = false;
    bool showsOwnTitle_ = false;
    bool titled_ = false;
    bool wheelZooms_ = true;
    QChart* chart_;
    QCategoryAxis* across_;
    QCategoryAxis* up_;
    QList<double> gridAcross_; ///< As shares of the axis.
    QList<double> gridUp_;
    std::vector<QLineSeries*> series_;
    std::vector<std::size_t> paintedHere_; ///< The curves that Qt Charts does not draw.
};

} // namespace episiam
