#include "widgets/workbench/plot/findings_view.h"

#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/export_dialog.h"
#include "widgets/workbench/plot/formula_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPushButton>

namespace episiam {
namespace {

QWidget* framed(QLabel* title, QPushButton* button, QWidget* content) {
    auto* frame = new QWidget;
    auto* grid = new QGridLayout(frame);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    QFont bold;
    bold.setBold(true);
    title->setFont(bold);
    grid->addWidget(title, 0, 0);
    grid->addWidget(button, 0, 1);
    grid->addWidget(content, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    return frame;
}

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

FindingsView::FindingsView()
    : remarks_(plainLabel({}, true)), warnings_(warningLabel()), formulas_(new FormulaView),
      figureGrid_(new QGridLayout), tableColumn_(new QVBoxLayout) {
    identify(this, "findings", Tr::later("Results"));
    remarks_->setObjectName("remarks");
    remarks_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    warnings_->setObjectName("warnings");
    formulas_->setObjectName("formulas");
    formulaFrame_ = framed(makeLabel(Tr::later("Formula")),
                           makeButton("copyFormula", Tr::later("Copy as LaTeX"),
                                      [this] { QApplication::clipboard()->setText(formulas_->latex()); }),
                           formulas_);
    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(4, 0, 6, 0);
    column->addWidget(remarks_);
    column->addWidget(warnings_);
    column->addWidget(formulaFrame_);
    column->addLayout(tableColumn_);
    column->addLayout(figureGrid_);
    column->addStretch();
    setWidget(sheet);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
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

void FindingsView::present(Source source) {
    source_ = std::move(source);
    refresh();
}

void FindingsView::presentError(const Message& error) {
    present([error] { return Findings{.warnings = {inWords(error)}}; });
}

void FindingsView::presentHint(Phrase hint) {
    present([hint] { return Findings{.remarks = {hint()}}; });
}

FindingsView::Block<ChartView> FindingsView::makeFigureBlock(std::size_t index) {
    auto* chart = new ChartView;
    chart->setObjectName("figure");
    chart->leaveWheelAlone();
    QLabel* title = plainLabel({}, true);
    QPushButton* button = makeButton("exportFigure", Tr::later("Export…"), [this, index] {
        ExportDialog(
            this, [this] { return picturesOf(findings()); }, index)
            .exec();
    });
    return {framed(title, button, chart), title, chart};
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
    return {framed(title, button, view), title, view};
}

/// Views are reused, so that results that follow a slider neither flicker nor lose their place.
void FindingsView::refresh() {
    Findings shown = findings();
    placeFigures(shown.figuresFirst);
    for (const auto& [label, lines] :
         {std::pair(remarks_, shown.remarks), std::pair(warnings_, shown.warnings)}) {
        label->setText(lines.join('\n'));
        label->setVisible(!lines.isEmpty());
    }
    formulaFrame_->setVisible(!shown.formulas.empty());
    formulas_->setEquations(std::move(shown.formulas));

    const int columns = shown.figures.size() > 3 && width() > 30 * fontMetrics().height() ? 2 : 1;
    while (figures_.size() < shown.figures.size())
        figures_.push_back(makeFigureBlock(figures_.size()));
    for (std::size_t i = 0; i < figures_.size(); ++i) {
        const Block<ChartView>& block = figures_[i];
        figureGrid_->addWidget(block.frame, static_cast<int>(i) / columns, static_cast<int>(i) % columns);
        block.frame->setVisible(i < shown.figures.size());
        if (i >= shown.figures.size())
            continue;
        const auto bars = static_cast<int>(shown.figures[i].y.categories.size());
        block.title->setText(shown.figures[i].title);
        block.view->setAccessibleName(shown.figures[i].title);
        block.view->setFixedHeight(fontMetrics().height() *
                                   (bars > 0 ? std::max(7, bars * 5 / 4 + 4) : (columns > 1 ? 12 : 15)));
        block.view->setFigure(std::move(shown.figures[i]));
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
}

} // namespace episiam
