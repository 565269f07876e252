#include "widgets/workbench/plot/findings_view.h"

#include "core/report/figure_edits.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/document/document.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/export_dialog.h"
#include "widgets/workbench/plot/figure_dialog.h"
#include "widgets/workbench/plot/formula_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>

#include <algorithm>

namespace episiam {
namespace {

QWidget* framed(QLabel* title, const std::vector<QPushButton*>& buttons, QWidget* content) {
    auto* frame = new QWidget;
    QFont bold;
    bold.setBold(true);
    title->setFont(bold);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(4);
    heading->addWidget(title, 1);
    for (QPushButton* button : buttons)
        heading->addWidget(button);
    auto* column = new QVBoxLayout(frame);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(heading);
    column->addWidget(content, 1);
    return frame;
}

/// A graphics view asks for the size that it has, and so would never shrink on a sheet that scrolls.
class SheetChart : public ChartView {
public:
    [[nodiscard]] QSize sizeHint() const override { return minimumSize(); }
};

/// Not by a style sheet, which would keep the type from growing in a presentation.
class WarningLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override {
        QPainter(this).fillRect(rect(), QColor(230, 159, 0, 45));
        QPainter(this).fillRect(0, 0, 3, height(), QColor(230, 159, 0));
        QLabel::paintEvent(event);
    }
};

} // namespace

QLabel* warningLabel() {
    auto* label = new WarningLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setContentsMargins(9, 3, 3, 3);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

FindingsView::FindingsView(Document& document)
    : document_(document), remarks_(plainLabel({}, true)), warnings_(warningLabel()),
      moreWarnings_(new QPushButton), formulas_(new FormulaView), figureGrid_(new QGridLayout),
      tableColumn_(new QVBoxLayout) {
    identify(this, "findings", Tr::later("Results"));
    remarks_->setObjectName("remarks");
    remarks_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    warnings_->setObjectName("warnings");
    warnings_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    moreWarnings_->setObjectName("moreWarnings");
    moreWarnings_->setCheckable(true);
    moreWarnings_->setAutoDefault(false);
    connect(moreWarnings_, &QPushButton::toggled, this, &FindingsView::foldWarnings);
    formulas_->setObjectName("formulas");
    formulaFrame_ = framed(makeLabel(Tr::later("Formula")),
                           {makeButton("copyFormula", Tr::later("Copy as LaTeX"),
                                       [this] { QApplication::clipboard()->setText(formulas_->latex()); })},
                           formulas_);
    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(4, 0, 4, 0);
    column->setSpacing(4);
    column->addWidget(remarks_);
    column->addWidget(warnings_);
    column->addWidget(moreWarnings_, 0, Qt::AlignLeft);
    column->addWidget(formulaFrame_);
    column->addLayout(tableColumn_);
    column->addLayout(figureGrid_);
    column->addStretch();
    setWidget(sheet);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    connect(&document, &Document::changed, this, [this] {
        if (!figureBars_.empty() && edits_ != document_.project().figures.edits)
            refresh();
    });
    whenLanguageChanges(this, [this] { refresh(); });
}

void FindingsView::placeFigures(bool first) {
    auto* column = static_cast<QBoxLayout*>(widget()->layout());
    if (first == (column->indexOf(figureGrid_) < column->indexOf(tableColumn_)))
        return;
    column->removeItem(figureGrid_);
    figureGrid_->setParent(nullptr);
    column->insertLayout(column->indexOf(tableColumn_) + (first ? 0 : 1), figureGrid_);
}

void FindingsView::present(Source source, std::string topic) {
    source_ = std::move(source);
    topic_ = std::move(topic);
    refresh();
}

void FindingsView::presentError(const Message& error) {
    present([error] { return Findings{.warnings = {inWords(error)}}; });
}

void FindingsView::presentHint(Phrase hint) {
    present([hint] { return Findings{.remarks = {hint()}}; });
}

std::vector<Figure> FindingsView::plainFigures() const { return keyed(findings(), topic_).figures; }

void FindingsView::editFigure(std::size_t index) {
    if (std::vector<Figure> figures = plainFigures(); index < figures.size())
        FigureDialog(this, document_, std::move(figures[index])).exec();
}

void FindingsView::exportFigure(std::size_t index) {
    const auto offered = [this] {
        std::vector<Exportable> own;
        for (Figure& figure : plainFigures())
            own.push_back(Exportable::of(std::move(figure)));
        return own;
    };
    ExportDialog(this, document_, withResults(offered, document_), index).exec();
}

FindingsView::Block<ChartView> FindingsView::makeFigureBlock(std::size_t index) {
    auto* chart = new SheetChart;
    chart->setObjectName("figure");
    chart->leaveWheelAlone();
    QLabel* title = plainLabel({}, true);
    QPushButton* edit = makeButton("editFigure", Tr::later("Edit…"), [this, index] { editFigure(index); });
    QPushButton* save =
        makeButton("exportFigure", Tr::later("Export…"), [this, index] { exportFigure(index); });
    connect(chart, &ChartView::menuRequested, this, [this, index](QPoint position) {
        QMenu menu(this);
        menu.addAction(Tr::tr("Edit the figure…"), this, [this, index] { editFigure(index); });
        menu.addAction(Tr::tr("Export a figure…"), this, [this, index] { exportFigure(index); });
        menu.exec(position);
    });
    QWidget* frame = framed(title, {edit, save}, chart);
    frame->setParent(widget());
    return {frame, title, chart};
}

FindingsView::Block<TableView> FindingsView::makeTableBlock() {
    auto* view = new TableView(true);
    QPushButton* button = makeButton("exportTable", Tr::later("Export"), {});
    auto* menu = new QMenu(button);
    menu->addAction(makeAction(menu, "copyTable", Tr::later("Copy"), [view] { view->copy(); }));
    menu->addAction(makeAction(menu, "copyTableLatex", Tr::later("Copy as LaTeX"),
                               [view] { QApplication::clipboard()->setText(toLatex(view->table())); }));
    menu->addAction(makeAction(menu, "saveTable", Tr::later("Save…"), [this, view] {
        const Table table = view->table();
        exportAs(
            this, table.title, "table", {{"CSV", "csv"}, {"Excel", "xlsx"}, {"LaTeX", "tex"}},
            [&](const QString& suffix, const std::stop_token&) { return toFileContent({table}, suffix); });
    }));
    button->setMenu(menu);
    QLabel* title = plainLabel({}, true);
    return {framed(title, {button}, view), title, view};
}

/// Views are reused, so that results that follow a slider neither flicker nor lose their place.
void FindingsView::refresh() {
    Findings shown = keyed(findings(), topic_);
    edits_ = document_.project().figures.edits;
    placeFigures(shown.figuresFirst);
    warningLines_ = shown.warnings;
    hasTables_ = !shown.tables.empty();
    tablesFirst_ = hasTables_ && (!shown.figuresFirst || shown.figures.empty());
    for (const auto& [label, lines] :
         {std::pair(remarks_, shown.remarks), std::pair(warnings_, shown.warnings)}) {
        label->setText(lines.join('\n'));
        label->setVisible(!lines.isEmpty());
    }
    formulaFrame_->setVisible(!shown.formulas.empty());
    formulas_->setEquations(std::move(shown.formulas));

    while (figures_.size() < shown.figures.size())
        figures_.push_back(makeFigureBlock(figures_.size()));
    figureBars_.clear();
    for (const Figure& figure : shown.figures)
        figureBars_.push_back(static_cast<int>(figure.y.categories.size()));
    arrangeFigures();
    for (std::size_t i = 0; i < shown.figures.size(); ++i) {
        ChartView& chart = *figures_[i].view;
        chart.setFigure(std::move(shown.figures[i]), document_.project().figures);
        chart.setAccessibleName(chart.content().title);
        figures_[i].title->setText(chart.content().title);
    }

    while (tables_.size() < shown.tables.size())
        tableColumn_->addWidget(tables_.emplace_back(makeTableBlock()).frame);
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        tables_[i].frame->setVisible(i < shown.tables.size());
        if (i < shown.tables.size()) {
            tables_[i].title->setText(shown.tables[i].title);
            tables_[i].view->setTable(std::move(shown.tables[i]));
        }
    }
    foldWarnings();
}

/// As many abreast as have room. With no table to share it, they take all the height that there is.
void FindingsView::arrangeFigures() {
    constexpr int mostColumns = 3;
    const int line = fontMetrics().height();
    const auto count = static_cast<int>(figureBars_.size());
    const int abreast = std::clamp(width() / ((count > 3 ? 15 : 21) * line), 1, mostColumns);
    const int columns = count == 4 ? std::min(abreast, 2) : std::clamp(count, 1, abreast);
    for (int column = 0; column < mostColumns; ++column)
        figureGrid_->setColumnStretch(column, column < columns ? 1 : 0);
    for (std::size_t i = 0; i < figures_.size(); ++i) {
        const Block<ChartView>& block = figures_[i];
        figureGrid_->removeWidget(block.frame);
        if (i >= figureBars_.size()) {
            block.frame->hide();
            continue;
        }
        figureGrid_->addWidget(block.frame, static_cast<int>(i) / columns, static_cast<int>(i) % columns);
        block.frame->show();
        const int bars = figureBars_[i];
        const int usual = count == 1 && !hasTables_ ? 9 : (columns > 1 ? 12 : 15);
        block.view->setMinimumHeight(line * (bars > 0 ? std::max(7, bars * 5 / 4 + 4) : usual));
    }
    auto* column = static_cast<QBoxLayout*>(widget()->layout());
    const bool fills = count > 0 && !hasTables_;
    column->setStretchFactor(figureGrid_, fills ? 1 : 0);
    column->setStretch(column->count() - 1, fills ? 0 : 1);
}

/// Only as many are folded away as would push the first table or figure out of view, and never the first.
void FindingsView::foldWarnings() {
    const int line = fontMetrics().height();
    const int across = width() - verticalScrollBar()->sizeHint().width() - 8;
    int room = height() - line;
    if (!remarks_->isHidden())
        room -= remarks_->heightForWidth(across);
    if (!formulaFrame_->isHidden())
        room -= formulaFrame_->sizeHint().height();
    const int button = moreWarnings_->sizeHint().height();
    if (tablesFirst_)
        room -= button + tables_.front().view->minimumHeight();
    else if (!figureBars_.empty())
        room -= button + figures_.front().view->minimumHeight();
    else
        room = QWIDGETSIZE_MAX;

    const QMargins margins = warnings_->contentsMargins();
    const auto heightOf = [&](qsizetype count) {
        const QRect page(0, 0, across - margins.left() - margins.right(), 0);
        return fontMetrics()
                   .boundingRect(page, Qt::TextWordWrap, warningLines_.mid(0, count).join('\n'))
                   .height() +
               margins.top() + margins.bottom();
    };
    qsizetype shown = warningLines_.size();
    if (shown > 1 && heightOf(shown) > std::max(room, 4 * line + button)) {
        shown = 1;
        while (heightOf(shown + 1) <= std::max(room - button, 4 * line))
            ++shown;
    }
    const qsizetype folded = warningLines_.size() - shown;
    const bool open = moreWarnings_->isChecked();
    moreWarnings_->setVisible(folded > 0);
    moreWarnings_->setText(open ? Tr::tr("Fewer warnings") : Tr::tr("Warnings: %1 more").arg(folded));
    warnings_->setMaximumHeight(folded > 0 && !open ? heightOf(shown) : QWIDGETSIZE_MAX);
}

void FindingsView::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    arrangeFigures();
    foldWarnings();
}

} // namespace episiam
