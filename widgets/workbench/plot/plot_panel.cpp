#include "widgets/workbench/plot/plot_panel.h"

#include "core/base/limits.h"
#include "core/model/review.h"
#include "core/report/figure_edits.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/figure_dialog.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace episiam {

PlotPanel::PlotPanel(Document& document, LiveResults& results)
    : document_(document), results_(results), controls_(new QWidget),
      controlRows_(new QHBoxLayout(controls_)), series_(new CheckList(true)), logScale_(new QCheckBox),
      horizon_(new ValueBox), chart_(new ChartView), messages_(warningLabel()), mends_(makeMends()) {
    identify(series_, "series", Tr::later("Curves to show"));
    identify(horizon_, "horizon", Tr::later("Run to"));
    identify(chart_, "plot", Tr::later("Plot of the model through time"));
    chart_->showOwnTitle();
    horizon_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    logScale_->setObjectName("logScale");
    messages_->setObjectName("runMessages");
    QPushButton* whole = makeButton("resetZoom", Tr::later("Show all"), [this] { chart_->resetZoom(); });
    whole->hide();
    connect(chart_, &ChartView::zoomChanged, whole, [=, this] { whole->setVisible(chart_->isZoomed()); });

    auto* row = new QHBoxLayout;
    controls_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    controlRows_->setContentsMargins({});
    controlRows_->setSpacing(2);
    controlRows_->addWidget(series_, 1);
    controlRows_->addLayout(row);
    row->setSpacing(6);
    row->addStretch();
    row->addWidget(whole);
    row->addWidget(logScale_);
    row->addWidget(makeLabel(Tr::later("Run to")));
    row->addWidget(horizon_);
    row->addWidget(makeButton("editPlot", Tr::later("Edit…"), [this] { editFigure(); }));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(controls_);
    column->addWidget(chart_, 1);
    auto* advice = new QHBoxLayout;
    advice->addWidget(messages_, 1);
    advice->addWidget(mends_);
    column->addLayout(advice);
    column->addWidget(new JobBar(results.job()));

    connect(series_, &CheckList::toggled, this, [this] {
        document_.changeLooks([this](Project& project) { project.shown = series_->checkedNames(); });
    });
    connect(logScale_, &QCheckBox::clicked, this, &PlotPanel::setLogScale);
    connect(horizon_, &ValueBox::committed, this, [this] {
        const std::optional<double> end = horizon_->value();
        document_.changeLooks([&](Project& project) {
            project.horizon = end ? std::optional(results_.axis().toModel(*end)) : std::nullopt;
        });
    });
    connect(&results, &LiveResults::runChanged, this, &PlotPanel::refresh);
    connect(&results, &LiveResults::summaryChanged, this, &PlotPanel::refreshMessages);
    connect(&document, &Document::replaced, this, [this] { ghost_.reset(); });
    connectChart();
    whenLanguageChanges(this, [this] {
        logScale_->setText(Tr::tr("Log scale"));
        horizon_->allowEmpty(Tr::tr("automatic"));
        refresh();
    });
}

QWidget* PlotPanel::makeMends() {
    auto* mends = new QWidget;
    auto* column = new QVBoxLayout(mends);
    column->setContentsMargins({});
    column->setSpacing(1);
    const auto add = [&](const char* name, Phrase text,
                         std::string (*mend)(std::string_view, const std::string&)) {
        column->addWidget(makeButton(name, text, [=, this] {
            document_.edit(Tr::later("change of formula"),
                           [&](Project& project) { project.modelText = mend(project.modelText, mendable_); });
        }));
    };
    add("makeLet", Tr::later("Make it a “let”"), withParameterAsLet);
    add("keepInitial", Tr::later("Keep its starting value"), withParameterAsInitial);
    mends->hide();
    return mends;
}

void PlotPanel::connectChart() {
    connect(&document_, &Document::draggingChanged, this, [this](bool dragging) {
        if (dragging && (presenting_ || !document_.project().lesson.empty()) && results_.run() != nullptr)
            ghost_ = std::make_shared<LiveResults::Run>(*results_.run());
        chart_->holdAxes(dragging);
        refreshMessages();
    });
    connect(chart_, &ChartView::markMoved, this, [this](std::optional<double> x) {
        results_.setCursor(x ? std::optional(results_.axis().toModel(*x)) : std::nullopt);
    });
    connect(&results_, &LiveResults::cursorMoved, this, [this] {
        const std::optional<double> time = results_.cursor();
        chart_->setMark(time ? std::optional(results_.axis().toAxis(*time)) : std::nullopt);
    });
    connect(chart_, &ChartView::guideDragged, this, [this](int handle, double value, bool finished) {
        drag(finished, [&](PlotOverlay& overlay) { overlay.dragGuide(handle, value); });
    });
    connect(chart_, &ChartView::spanDragged, this, [this](int handle, Range x, bool finished) {
        drag(finished, [&](PlotOverlay& overlay) { overlay.dragSpan(handle, x); });
    });
    connect(chart_, &ChartView::spanChosen, this, [this](int handle) {
        if (overlay_ != nullptr)
            overlay_->chooseSpan(handle);
    });
    connect(chart_, &ChartView::menuRequested, this, [this](QPoint position, double x, int handle) {
        QMenu menu(this);
        if (overlay_ != nullptr)
            overlay_->extendMenu(menu, x, handle);
        menu.addAction(Tr::tr("Edit the figure…"), this, &PlotPanel::editFigure);
        menu.addAction(Tr::tr("Export a figure…"), this, &PlotPanel::exportRequested);
        menu.exec(position);
    });
}

void PlotPanel::drag(bool finished, const std::function<void(PlotOverlay&)>& step) {
    if (!document_.isDragging())
        document_.setDragging(true);
    if (overlay_ != nullptr)
        step(*overlay_);
    if (finished)
        document_.setDragging(false);
}

/// In a narrow panel the toggles have a row to themselves.
void PlotPanel::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    const int togglesNeed = 14 * fontMetrics().height();
    const bool narrow = width() < controlRows_->itemAt(1)->sizeHint().width() + togglesNeed;
    controlRows_->setDirection(narrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void PlotPanel::setCompact(bool compact) {
    if (std::exchange(compact_, compact) == compact)
        return;
    controls_->setVisible(!compact && !presenting_);
    chart_->setCompact(compact);
    refresh();
}

void PlotPanel::setOverlay(PlotOverlay* overlay) {
    if (std::exchange(overlay_, overlay) != overlay)
        refresh();
}

void PlotPanel::setPresenting(bool presenting) {
    presenting_ = presenting;
    ghost_.reset();
    controls_->setVisible(!presenting && !compact_);
    refresh();
}

void PlotPanel::forgetGhost() {
    if (std::exchange(ghost_, nullptr))
        refresh();
}

Figure PlotPanel::compose() const {
    const LiveResults::Run* run = results_.run();
    if (run == nullptr)
        return {};
    Figure figure = timeCourseFigure(run->project, run->course);
    if (ghost_ && ghost_->course.timeline == run->course.timeline) {
        for (Figure::Curve& curve : timeCourseFigure(ghost_->project, ghost_->course).curves) {
            curve.name.clear();
            curve.faint = curve.framed = true;
            if (curve.style == Figure::Curve::Style::Line)
                figure.curves.insert(figure.curves.begin(), std::move(curve));
        }
    }
    if (overlay_ != nullptr)
        overlay_->decorate(figure, *run);
    return keyed(std::move(figure), overlay_ != nullptr ? overlay_->figureKey() : std::string());
}

Figure PlotPanel::figure() const { return edited(plainFigure(), document_.project().figures); }

Figure PlotPanel::plainFigure() const {
    Figure result = compose();
    if (chart_->isZoomed()) {
        result.x.low = chart_->area().x.range.low;
        result.x.high = chart_->area().x.range.high;
    }
    if (result.title.isEmpty())
        result.title = Tr::tr("The model through time");
    return result;
}

void PlotPanel::editFigure() {
    if (results_.run() != nullptr)
        FigureDialog(this, document_, plainFigure()).exec();
}

/// The box has the last word over a scale that was chosen for this figure alone.
void PlotPanel::setLogScale(bool on) {
    const Figure& shown = chart_->content();
    document_.changeLooks([&](Project& project) {
        project.logScale = on;
        const auto edits = project.figures.edits.find(shown.key);
        if (edits != project.figures.edits.end() && edits->second.y.contains(quantityOf(shown.y)))
            edits->second.y[quantityOf(shown.y)].logarithmic.reset();
    });
}

void PlotPanel::refresh() {
    chart_->setFigure(compose(), document_.project().figures);
    refreshControls();
    refreshMessages();
}

void PlotPanel::refreshControls() {
    const LiveResults::Run* run = results_.run();
    const Look look = Look::onScreen(font(), palette());
    std::vector<CheckList::Item> items;
    for (std::size_t column = 0; run != nullptr && column < run->course.outputs.size(); ++column) {
        const Model& model = run->course.model.model();
        const Definition& output = model.output(column);
        const std::string key = drawingKey("output", {output.name});
        const std::vector<Figure::Curve>& curves = chart_->content().curves;
        const auto drawn = std::ranges::find_if(curves, [&](const Figure::Curve& curve) {
            return curve.key == key || curve.key.starts_with(key + '/');
        });
        items.push_back(
            {output.name,
             column < model.compartments.size() ? displaySymbol(output.name) : displayName(output),
             outputTitle(run->course, column), run->project.shows(model, column),
             look.color(drawn != curves.end() ? drawn->ink : run->project.inkOf(model, column))});
    }
    const bool replaced = overlay_ != nullptr && overlay_->replacesCurves();
    if (replaced)
        items.clear();
    series_->setVisible(!replaced);
    series_->setEnabled(!items.empty());
    series_->setItems(std::move(items));
    logScale_->setChecked(run != nullptr ? chart_->content().y.logarithmic : document_.project().logScale);
    horizon_->setDated(results_.axis().start.has_value());
    horizon_->setLimits({1e-6, limits::horizon});
    const std::optional<double> horizon =
        run != nullptr && !results_.fault() ? run->course.horizon : document_.project().horizon;
    horizon_->setValue(horizon ? std::optional(results_.axis().toAxis(*horizon)) : std::nullopt);
}

void PlotPanel::refreshMessages() {
    const qsizetype mostLines = compact_ ? 1 : 3;
    QStringList lines;
    mendable_.clear();
    const LiveResults::Run* run = results_.run();
    if (const std::optional<Message>& fault = results_.fault()) {
        const bool stale = run != nullptr && !run->project.solvesLike(document_.project());
        lines << inWords(*fault) + (stale ? ' ' + Tr::tr("The plot shows the last good curves.") : QString());
    } else if (run != nullptr) {
        Messages warnings = run->cautions;
        // The buttons act on the first line.
        std::stable_partition(warnings.begin(), warnings.end(), [&](const Message& warning) {
            return parameterToMakeLet(document_.model(), warning).has_value();
        });
        if (!warnings.empty())
            mendable_ = parameterToMakeLet(document_.model(), warnings.front()).value_or("");
        warnings.insert(warnings.end(), run->course.report.warnings.begin(),
                        run->course.report.warnings.end());
        std::ranges::move(document_.replacedFormulas(), std::back_inserter(warnings));
        if (const RunSummary* summary = results_.summary())
            warnings.insert(warnings.end(), summary->markWarnings.begin(), summary->markWarnings.end());
        for (const Message& warning : warnings)
            lines << inWords(warning);
    }
    const QString more =
        lines.size() > mostLines
            ? ' ' + Tr::tr("(%1 more: point here to see them.)").arg(lines.size() - mostLines)
            : QString();
    messages_->setText(lines.mid(0, mostLines).join('\n') + more);
    messages_->setToolTip(more.isEmpty() ? QString() : asToolTip(lines.join('\n')));
    mends_->setVisible(!mendable_.empty());
    // Coming and going during a drag, it would make the plot jump.
    if (!document_.isDragging() || !lines.isEmpty())
        messages_->setVisible(!lines.isEmpty());
}

} // namespace episiam
