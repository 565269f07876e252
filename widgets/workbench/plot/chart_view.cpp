#include "widgets/workbench/plot/chart_view.h"

#include "core/report/figure_edits.h"
#include "widgets/figure/marks.h"
#include "widgets/figure/span_lanes.h"
#include "widgets/workbench/plot/cursor_values.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QMouseEvent>

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

constexpr double gripRadius = 4.5;

} // namespace

ChartView::ChartView() : chart_(new QChart), across_(new QCategoryAxis), up_(new QCategoryAxis) {
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene()->addItem(chart_);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setAcceptDrops(false);
    setMouseTracking(true);
    setMinimumSize(200, 130);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    for (QCategoryAxis* axis : {across_, up_}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setTruncateLabels(false);
        axis->setGridLineVisible(false);
        axis->setLineVisible(false);
        axis->setStartValue(-1);
        axis->setRange(0, 1);
        chart_->addAxis(axis, axis == across_ ? Qt::AlignBottom : Qt::AlignLeft);
    }
    applyLook();
}

void ChartView::applyLook() {
    look_ = Look::onScreen(font(), palette());
    if (compact_)
        look_ = look_.withFontScaled(0.85);
    legendBasis_.reset();
    for (QCategoryAxis* axis : {across_, up_}) {
        axis->setLabelsFont(look_.font);
        axis->setTitleFont(look_.font);
        axis->setLabelsBrush(look_.text);
        axis->setTitleBrush(look_.text);
    }
}

void ChartView::setCompact(bool compact) {
    if (std::exchange(compact_, compact) == compact)
        return;
    applyLook();
    redraw();
}

void ChartView::setFigure(Figure plain, const FigureSettings& settings) {
    const auto found = settings.edits.find(plain.key);
    if (found == settings.edits.end()) {
        titled_ = false;
        setAccessibleDescription({});
        return setFigure(std::move(plain));
    }
    Figure figure = edited(std::move(plain), found->second);
    titled_ = showsOwnTitle_ && !compact_ && found->second.titles.contains(quantityOf(figure.y));
    setAccessibleDescription(reminderOf(figure, found->second));
    setFigure(std::move(figure));
}

void ChartView::setFigure(Figure figure) {
    // A zoom belongs to the axis that it was made on.
    if (figure.x.dates != figure_.x.dates || figure.x.range != figure_.x.range ||
        figure.x.low != figure_.x.low || figure.x.high != figure_.x.high ||
        figure.x.logarithmic != figure_.x.logarithmic)
        resetZoom();
    figure_ = std::move(figure);
    look_.era = currentEra();
    redraw();
}

Figure ChartView::figure() const {
    Figure shown = figure_;
    if (zoom_) {
        shown.x.low = zoom_->low;
        shown.x.high = zoom_->high;
    }
    return shown;
}

PlotArea ChartView::area() const { return {chart_->plotArea(), x_, y_}; }

void ChartView::holdAxes(bool held) {
    held_ = held;
    if (!held)
        redraw();
}

void ChartView::resetZoom() {
    if (std::exchange(zoom_, std::nullopt)) {
        redraw();
        emit zoomChanged();
    }
}

QRectF ChartView::legendRoom() const {
    const double line = look_.lineHeight();
    const double side = compact_ ? 0.4 * line : line;
    const double title = titled_ && !figure_.title.isEmpty() ? 1.2 * line : 0;
    return QRectF(viewport()->rect()).adjusted(side, 0.25 * line + title, -side, 0);
}

void ChartView::updateLegend() {
    std::vector<Legend::Entry> entries = Legend::entriesOf(figure_, look_);
    LegendPlace place = figure_.legend;
    if (compact_) {
        // "I: Infectious" becomes "I", and "Data: cases" becomes "Data".
        for (Legend::Entry& entry : entries)
            entry.name = entry.name.section(": ", 0, 0);
        place = place == LegendPlace::None ? place : LegendPlace::Above;
    }
    std::tuple basis(entries, place, legendRoom().size());
    if (basis == legendBasis_)
        return;
    legendBasis_ = std::move(basis);
    legend_ = Legend(entries, place, legendRoom().size(), look_);
}

void ChartView::redraw() {
    const QSizeF size = viewport()->size();
    const double line = look_.lineHeight();
    updateLegend();
    const QMarginsF taken = legend_.margins();
    const bool hasGrips = std::ranges::any_of(
        figure_.guides, [](const Figure::Guide& guide) { return guide.vertical && guide.handle >= 0; });
    const double top = legendRoom().top() + taken.top() + (hasGrips ? gripRadius * look_.unit : 0);
    if (!held_ && !(drag_ && drag_->edits())) {
        x_ = zoom_ ? Scale{*zoom_, figure_.x.logarithmic} : horizontalScale(figure_);
        y_ = verticalScale(figure_, x_);
        // Qt Charts has yet to lay out the axis and its title, which take about three lines.
        const QRectF expected(0, 0, size.width(), size.height() - top - taken.bottom() - 3 * line);
        y_ = SpanLanes(figure_, {expected, x_, y_}, look_).roomyScale();
    }
    const bool brief = compact_ || look_.isNarrow(size.width());
    const double width = size.width() - taken.right();
    const std::vector<Tick> across =
        ticksFor(figure_.x, x_, width / (line * (figure_.x.dates ? 4.6 : 5.5)), look_.era, brief);
    // Qt Charts leaves no room for a last label that overhangs the plot.
    double right = std::max(0.5 * line, colorKeyWidth(figure_, look_));
    if (!across.empty())
        right = std::max(right, look_.textWidth(across.back().label) / 2 + 2 -
                                    0.6 * width * (1 - x_.share(across.back().value)));
    const int edge = compact_ ? 0 : 2;
    const QMargins margins(edge, qRound(top), qRound(right + (taken.right() > 0 ? taken.right() + line : 0)),
                           edge + qRound(taken.bottom()));
    if (margins != chart_->margins())
        chart_->setMargins(margins);
    updateAxis(across_, figure_.x, x_, across);
    updateAxis(
        up_, figure_.y, y_,
        ticksFor(figure_.y, y_, (size.height() - top - taken.bottom()) / (2.1 * line) - 1, look_.era, brief));
    chart_->layout()->activate();
    updateLines();
    viewport()->update();
}

void ChartView::updateAxis(QCategoryAxis* axis, const Figure::Axis& description, const Scale& scale,
                           const std::vector<Tick>& ticks) {
    // Qt Charts reads titles and labels as HTML, and wants no two labels alike.
    const QMargins margins = chart_->margins();
    const double room =
        axis == up_ ? viewport()->height() - margins.top() - margins.bottom() - 3.5 * look_.lineHeight()
                    : viewport()->width() - margins.right() - 5 * look_.lineHeight();
    const QString title = compact_ ? QString() : look_.elided(description.title, room).toHtmlEscaped();
    if (title != axis->titleText())
        axis->setTitleText(title);
    QStringList labels;
    QList<double> shares;
    for (const Tick& tick : ticks) {
        labels << tick.label.toHtmlEscaped() + QString(labels.size(), QChar(0x200B));
        shares << std::clamp(scale.share(tick.value), 0.0, 1.0);
    }
    (axis == up_ ? gridUp_ : gridAcross_) = shares;
    const auto inPlace = [&](const QString& label, double share) { return axis->endValue(label) == share; };
    if (labels == axis->categoriesLabels() &&
        std::equal(labels.begin(), labels.end(), shares.begin(), inPlace))
        return;
    for (const QString& old : axis->categoriesLabels())
        axis->remove(old);
    axis->setStartValue(-1);
    for (qsizetype i = 0; i < labels.size(); ++i)
        axis->append(labels[i], shares[i]);
}

void ChartView::updateLines() {
    constexpr std::size_t mostSeries = 40;
    const QSizeF size = viewport()->size();
    const PlotArea pixels{{{}, size}, x_, y_};
    paintedHere_.clear();
    std::size_t used = 0;
    for (std::size_t i = 0; i < figure_.curves.size(); ++i) {
        const Figure::Curve& curve = figure_.curves[i];
        std::vector<QPolygonF> pieces =
            isLine(curve) ? visiblePieces(curve, pixels, 0.15) : std::vector<QPolygonF>();
        if (!isLine(curve) || pieces.size() > 4 || used + pieces.size() > mostSeries) {
            paintedHere_.push_back(i);
            continue;
        }
        for (QPolygonF& piece : pieces) {
            if (used == series_.size()) {
                chart_->addSeries(series_.emplace_back(new QLineSeries));
                series_.back()->attachAxis(across_);
                series_.back()->attachAxis(up_);
            }
            for (QPointF& point : piece)
                point = {point.x() / size.width(), 1 - point.y() / size.height()};
            series_[used]->setPen(linePen(curve, look_));
            series_[used++]->replace(piece); // append() takes quadratic time.
        }
    }
    for (; used < series_.size(); ++used)
        if (series_[used]->count() > 0)
            series_[used]->replace(QList<QPointF>());
}

/// On whole pixels. Qt Charts' smoothed grid and axes take longer to draw than all the rest of the plot.
void ChartView::paintGrid(QPainter& painter) const {
    constexpr int tick = 4;
    const QRect plot = area().rect.toRect();
    const QColor rule = look_.color(plainInk, 0.6);
    for (const double share : gridAcross_) {
        const int x = plot.left() - 1 + qRound(share * plot.width());
        painter.fillRect(x, plot.top(), 1, plot.height(), look_.grid);
        painter.fillRect(x, plot.bottom() + 2, 1, tick, rule);
    }
    for (const double share : gridUp_) {
        const int y = plot.top() + qRound((1 - share) * plot.height());
        painter.fillRect(plot.left(), y, plot.width(), 1, look_.grid);
        painter.fillRect(plot.left() - tick, y, tick - 1, 1, rule);
    }
    painter.fillRect(plot.left() - 1, plot.top(), 1, plot.height(), rule);
    painter.fillRect(plot.left() - 1, plot.bottom() + 1, plot.width() + 1, 1, rule);
}

void ChartView::drawBackground(QPainter* painter, const QRectF& rect) {
    painter->fillRect(rect, look_.background);
    paintGrid(*painter);
    paintHeatMap(*painter, figure_, area(), look_);
    SpanLanes(figure_, area(), look_).paintShading(*painter);
    for (const std::size_t i : paintedHere_)
        paintCurve(*painter, figure_.curves[i], area(), look_);
}

void ChartView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    const PlotArea plot = area();
    const SpanLanes lanes(figure_, plot, look_);
    const QRectF room = legendRoom();
    if (titled_) {
        const Look bold = look_.withFontScaled(1, true);
        bold.write(*painter, room.topLeft(), Qt::AlignLeft | Qt::AlignBottom,
                   bold.elided(figure_.title, room.width()));
    }
    paintOverLines(*painter, figure_, plot, look_);
    if (figure_.heatMap)
        paintColorKey(*painter, *figure_.heatMap, plot.rect.translated(plot.rect.width(), 0), look_);
    for (const Figure::Guide& guide : figure_.guides) {
        paintGuide(*painter, guide, plot, look_, lanes.height());
        const QPointF at = plot.map(guide.value, guide.value);
        const QPointF grip =
            guide.vertical ? QPointF(at.x(), plot.rect.top()) : QPointF(plot.rect.right(), at.y());
        if (guide.handle >= 0 && plot.holds(grip)) {
            painter->setPen(QPen(look_.text, look_.unit));
            painter->setBrush(palette().highlight());
            painter->drawEllipse(grip, gripRadius * look_.unit, gripRadius * look_.unit);
        }
    }
    lanes.paintBars(*painter, true);
    legend_.paint(*painter, room, plot.rect.adjusted(0, lanes.height(), 0, 0));
    paintReminder(*painter);
    if (drag_ && !drag_->edits() && !drag_->panned)
        painter->fillRect(
            QRectF(QPointF(drag_->from.x(), plot.rect.top()), QPointF(drag_->to.x(), plot.rect.bottom()))
                    .normalized() &
                plot.rect,
            look_.color(paletteInk(0), 0.18));
    else if (mark_ && !drag_)
        paintCursorValues(*painter, figure_, plot, *mark_, look_, lanes.height());
}

void ChartView::paintReminder(QPainter& painter) const {
    if (accessibleDescription().isEmpty())
        return;
    const Look small = look_.withFontScaled(0.85);
    const double gap = 0.3 * small.lineHeight();
    const QString words = small.elided(accessibleDescription(), area().rect.width() - 4 * gap);
    QRectF place(0, 0, small.textWidth(words) + 2 * gap, small.lineHeight());
    place.moveBottomRight(area().rect.bottomRight() - QPointF(gap, gap));
    painter.fillRect(place, look_.background);
    painter.fillRect(place, look_.color(paletteInk(1), 0.18));
    small.write(painter, place.center(), Qt::AlignCenter, words);
}

void ChartView::setMark(std::optional<double> x) {
    if (std::exchange(mark_, x) != x)
        viewport()->update();
}

QStringList ChartView::markedValues() const {
    return mark_ ? cursorLines(figure_, area(), *mark_) : QStringList();
}

void ChartView::moveMark(std::optional<double> x) {
    setMark(x && figure_.x.dates ? std::round(*x) : x);
    emit markMoved(mark_);
}

void ChartView::zoomTo(double fromShare, double toShare, const Scale& of) {
    const Range whole = horizontalScale(figure_).range;
    const Range next{std::max(whole.low, of.valueAt(fromShare)), std::min(whole.high, of.valueAt(toShare))};
    if (!figure_.x.categories.isEmpty() ||
        !(next.high - next.low > (figure_.x.dates ? 2 : 1e-6 * (whole.high - whole.low))))
        return;
    zoom_ = next == whole ? std::nullopt : std::optional(next);
    redraw();
    emit zoomChanged();
}

const Figure::Guide* ChartView::guideAt(QPointF position) const {
    for (const Figure::Guide& guide : figure_.guides) {
        const QPointF offset = area().map(guide.value, guide.value) - position;
        if (guide.handle >= 0 && std::abs(guide.vertical ? offset.x() : offset.y()) < 7 * look_.unit)
            return &guide;
    }
    return nullptr;
}

double ChartView::draggedValue() const {
    const QRectF rect = area().rect;
    const QPointF value = area().valueAt({std::clamp(drag_->to.x(), rect.left(), rect.right()),
                                          std::clamp(drag_->to.y(), rect.top(), rect.bottom())});
    if (!drag_->guide->vertical)
        return value.y();
    return figure_.x.dates ? std::round(value.x()) : value.x();
}

std::optional<ChartView::Grip> ChartView::gripAt(QPointF position) const {
    const SpanLanes lanes(figure_, area(), look_);
    const double reach = 6 * look_.unit;
    for (std::size_t i = 0; i < figure_.spans.size(); ++i) {
        const Figure::Span& span = figure_.spans[i];
        const std::optional<QRectF> bar = lanes.bar(i);
        if (span.handle < 0 || !bar || !bar->adjusted(-reach, -1, reach, 1).contains(position))
            continue;
        // A short bar keeps its middle third for moving it whole, and a moment has no ends of its own.
        const double inward = std::min(reach, bar->width() / 3);
        const bool lasts = span.x.low < span.x.high;
        return Grip{span, !lasts || position.x() < bar->right() - inward,
                    !lasts || position.x() > bar->left() + inward};
    }
    return std::nullopt;
}

Range ChartView::shifted(const Grip& grip, double share) const {
    const Range was = grip.span.x;
    const auto shown = [&](double value) { return std::clamp(value, x_.range.low, x_.range.high); };
    const auto rounded = [&](double value) { return figure_.x.dates ? std::round(value) : value; };
    const auto moved = [&](double value) { return shown(x_.valueAt(x_.share(shown(value)) + share)); };
    if (grip.low && grip.high) {
        // It stops at an edge of the plot, unless it already runs beyond that edge.
        const double shift = rounded(was.low < x_.range.low ? moved(was.high) - shown(was.high)
                                                            : moved(was.low) - shown(was.low));
        const double most = was.high > x_.range.high ? HUGE_VAL : x_.range.high - was.high;
        return {was.low + std::min(shift, most), was.high + std::min(shift, most)};
    }
    const double shortest = figure_.x.dates ? 1 : (x_.range.high - x_.range.low) / 500;
    if (grip.low)
        return {std::min(rounded(moved(was.low)), was.high - shortest), was.high};
    return {was.low, std::max(rounded(moved(was.high)), was.low + shortest)};
}

Range ChartView::draggedSpan() const {
    return shifted(*drag_->grip, (drag_->to.x() - drag_->from.x()) / area().rect.width());
}

bool ChartView::workSpan(const QKeyEvent& key, double step) {
    std::vector<Figure::Span> spans = figure_.spans;
    std::erase_if(spans, [](const Figure::Span& span) { return span.handle < 0; });
    const auto chosen = std::ranges::find(spans, true, &Figure::Span::chosen);
    if (!spans.empty() && (key.key() == Qt::Key_Up || key.key() == Qt::Key_Down)) {
        const std::ptrdiff_t next =
            chosen == spans.end() ? 0 : chosen - spans.begin() + (key.key() == Qt::Key_Up ? -1 : 1);
        emit spanChosen(
            spans[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(next, 0, std::ssize(spans) - 1))]
                .handle);
        return true;
    }
    if (chosen == spans.end() || !key.modifiers().testFlag(Qt::ControlModifier) ||
        (key.key() != Qt::Key_Left && key.key() != Qt::Key_Right))
        return false;
    const bool whole = !key.modifiers().testFlag(Qt::ShiftModifier) || chosen->x.low == chosen->x.high;
    emit spanDragged(chosen->handle,
                     shifted({*chosen, whole, true}, key.key() == Qt::Key_Left ? -step : step), true);
    return true;
}

void ChartView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    setSceneRect({{}, viewport()->size()});
    chart_->resize(viewport()->size());
    redraw();
}

void ChartView::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange) {
        applyLook();
        redraw();
    }
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        return;
    drag_ = Drag{event->position(), event->position(), {}, {}};
    if (event->button() == Qt::MiddleButton || event->modifiers().testFlag(Qt::ShiftModifier))
        drag_->panned = x_;
    else if (const std::optional<Grip> grip = gripAt(event->position()))
        drag_->grip = grip;
    else if (const Figure::Guide* guide = guideAt(event->position()))
        drag_->guide = *guide;
    if (drag_->grip)
        emit spanChosen(drag_->grip->span.handle);
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        Qt::CursorShape shape = Qt::ArrowCursor;
        if (const std::optional<Grip> grip = gripAt(event->position()))
            shape = grip->low && grip->high ? Qt::OpenHandCursor : Qt::SizeHorCursor;
        else if (const Figure::Guide* guide = guideAt(event->position()))
            shape = guide->vertical ? Qt::SplitHCursor : Qt::SplitVCursor;
        viewport()->setCursor(shape);
        moveMark(area().rect.contains(event->position())
                     ? std::optional(area().valueAt(event->position()).x())
                     : std::nullopt);
        return;
    }
    drag_->to = event->position();
    // A click that only chooses a span must not nudge it.
    drag_->moved = drag_->moved || std::abs(drag_->to.x() - drag_->from.x()) > 2;
    if (drag_->grip) {
        if (drag_->moved)
            emit spanDragged(drag_->grip->span.handle, draggedSpan(), false);
    } else if (drag_->guide) {
        emit guideDragged(drag_->guide->handle, draggedValue(), false);
    } else if (const std::optional<Scale> start = drag_->panned) {
        const Range whole = horizontalScale(figure_).range;
        const double shift = std::max(
            start->share(whole.low),
            std::min((drag_->from.x() - drag_->to.x()) / area().rect.width(), start->share(whole.high) - 1));
        zoomTo(shift, 1 + shift, *start);
    }
    viewport()->update();
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (!drag_)
        return;
    const std::optional<double> value =
        drag_->guide && drag_->from != drag_->to ? std::optional(draggedValue()) : std::nullopt;
    const std::optional<Range> period =
        drag_->grip && drag_->moved ? std::optional(draggedSpan()) : std::nullopt;
    const Drag drag = *std::exchange(drag_, std::nullopt);
    const auto share = [&](QPointF point) { return (point.x() - area().rect.left()) / area().rect.width(); };
    if (value)
        emit guideDragged(drag.guide->handle, *value, true);
    else if (period)
        emit spanDragged(drag.grip->span.handle, *period, true);
    else if (!drag.edits() && !drag.panned && std::abs(drag.to.x() - drag.from.x()) > 8)
        zoomTo(std::min(share(drag.from), share(drag.to)), std::max(share(drag.from), share(drag.to)), x_);
    redraw();
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/) { resetZoom(); }

void ChartView::wheelEvent(QWheelEvent* event) {
    if (!wheelZooms_ && !event->modifiers().testFlag(Qt::ControlModifier)) {
        event->ignore();
        return;
    }
    const double pivot =
        std::clamp((event->position().x() - area().rect.left()) / area().rect.width(), 0.0, 1.0);
    const double factor = std::pow(0.998, event->angleDelta().y());
    zoomTo(pivot * (1 - factor), pivot + (1 - pivot) * factor, x_);
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const double at = mark_ ? std::clamp(x_.share(*mark_), 0.0, 1.0) : 0.5;
    const double step = std::max(0.005, figure_.x.dates ? 1 / (x_.range.high - x_.range.low) : 0);
    if (workSpan(*event, step))
        return;
    switch (event->key()) {
    case Qt::Key_Left: moveMark(x_.valueAt(std::max(0.0, at - step))); break;
    case Qt::Key_Right: moveMark(x_.valueAt(std::min(1.0, at + step))); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomTo(0.3 * at, 0.7 + 0.3 * at, x_); break;
    case Qt::Key_Minus: zoomTo(-0.25, 1.25, x_); break;
    case Qt::Key_0: resetZoom(); break;
    default: event->ignore();
    }
}

void ChartView::leaveEvent(QEvent* /*event*/) { moveMark(std::nullopt); }

void ChartView::contextMenuEvent(QContextMenuEvent* event) {
    const bool byKey = event->reason() == QContextMenuEvent::Keyboard && mark_;
    const QPointF position =
        byKey ? QPointF(area().map(*mark_, 0).x(), area().rect.center().y()) : event->pos();
    const Figure::Guide* guide = guideAt(position);
    const double x = area().valueAt(position).x();
    emit menuRequested(viewport()->mapToGlobal(position.toPoint()), figure_.x.dates ? std::round(x) : x,
                       guide != nullptr ? guide->handle : -1);
}

} // namespace episiam
