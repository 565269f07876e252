#include "widgets/workbench/pages/article_view.h"

#include "widgets/figure/article_file.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/export_dialog.h"
#include "widgets/workbench/plot/formula_view.h"

#include <QBoxLayout>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QToolButton>

#include <algorithm>
#include <array>

namespace episiam {
namespace {

/// Widths in characters. Plots get more room than a line of text should have.
constexpr int articleTextWidth = 105;
constexpr int articleColumnWidth = 140;

/// An article has dozens of plots, which are painted directly since each chart of Qt's is slow to build.
class ArticlePicture : public QWidget {
public:
    ArticlePicture(Picture picture, int height) : picture_(std::move(picture)) {
        setObjectName("picture");
        setAccessibleName(picture_.description);
        setFixedHeight(height);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const Look look = Look::onScreen(font(), palette());
        painter.fillRect(rect(), look.background);
        picture_.paint(painter, QRectF(rect()).adjusted(2, 2, -2, -2), look);
    }

private:
    Picture picture_;
};

QLabel* articleText(const QString& text, const QFont& base, double size = 1, bool bold = false) {
    QLabel* label = plainLabel(text, true);
    QFont font = base;
    font.setPointSizeF(base.pointSizeF() * size);
    font.setBold(bold);
    label->setFont(font);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

/// A margin, not a greatest width, since a layout asks a label for its height at the full width.
void addProse(QBoxLayout& column, QLabel* label) {
    auto* row = new QHBoxLayout;
    row->addWidget(label, articleTextWidth);
    row->addStretch(articleColumnWidth - articleTextWidth);
    column.addLayout(row);
}

TableView* articleTable(Table table, const QString& name) {
    auto* view = new TableView(true);
    view->setAccessibleName(name);
    view->setTable(std::move(table));
    return view;
}

QPushButton* saveTablesButton(QWidget* parent, const std::vector<Table>& tables, const QString& stem) {
    return makeButton("saveTable", Tr::later("Save…"), [parent, tables, stem] {
        exportAs(
            parent, tables.front().title, stem, {{"CSV", "csv"}, {"Excel", "xlsx"}, {"LaTeX", "tex"}},
            [&](const QString& suffix, const std::stop_token&) { return toFileContent(tables, suffix); });
    });
}

} // namespace

ArticleView::ArticleView(Document& document) : document_(document) {
    identify(this, "article", Tr::later("Article"));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    whenLanguageChanges(this, [this] { rebuild(); });
}

void ArticleView::present(Source source) {
    source_ = std::move(source);
    rebuild();
}

void ArticleView::changeEvent(QEvent* event) {
    QScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        rebuild();
}

void ArticleView::rebuild() {
    if (!source_)
        return;
    const Article article = source_();
    auto* text = new QWidget;
    text->setMaximumWidth(articleColumnWidth * fontMetrics().averageCharWidth());
    auto* column = new QVBoxLayout(text);
    column->setSpacing(fontMetrics().height() / 2);
    column->addWidget(articleText(article.title, font(), 1.6, true));
    if (!article.source.isEmpty())
        column->addWidget(articleText(article.source, font()));
    for (const Article::Chapter& chapter : article.chapters) {
        if (!chapter.heading.isEmpty()) {
            column->addSpacing(fontMetrics().height() / 2);
            column->addWidget(articleText(chapter.heading, font(), 1.3, true));
        }
        for (const QString& paragraph : chapter.paragraphs)
            addProse(*column, articleText(paragraph, font(), 1.1));
        for (const Article::Exhibit& exhibit : chapter.exhibits)
            addExhibit(*column, exhibit);
    }
    if (!article.comparison.rows.empty())
        addComparison(*column, article.comparison);
    column->addWidget(articleText(article.credit, font(), 0.9));
    column->addStretch();

    auto* sheet = new QWidget;
    auto* centred = new QHBoxLayout(sheet);
    centred->setContentsMargins({});
    centred->addStretch();
    centred->addWidget(text, 1);
    centred->addStretch();
    const int place = verticalScrollBar()->value();
    // One of its buttons may have led here.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    setWidget(sheet);
    verticalScrollBar()->setValue(place);
}

QWidget* ArticleView::openButton(const Project& project, const QString& what) {
    QPushButton* button =
        makeButton("openFigure", Tr::later("Open"), [this, project] { emit openRequested(project); });
    button->setAccessibleDescription(what);
    button->setToolTip(Tr::tr("Open it as a project, with sliders"));
    return button;
}

void ArticleView::addExhibit(QBoxLayout& column, const Article::Exhibit& exhibit) {
    auto* header = new QHBoxLayout;
    header->addWidget(articleText(exhibit.label, font(), 1.1, true), 1);
    if (exhibit.project)
        header->addWidget(openButton(*exhibit.project, exhibit.label));
    if (exhibit.diagram || !exhibit.panels.empty())
        header->addWidget(
            makeButton("exportFigure", Tr::later("Export…"), [this, id = exhibit.id] { exportExhibit(id); }));
    if (!exhibit.tables.empty())
        header->addWidget(saveTablesButton(this, exhibit.tables, qs(exhibit.id)));
    if (!exhibit.label.isEmpty())
        column.addSpacing(fontMetrics().height() / 2);
    column.addLayout(header);
    addProse(column, articleText(exhibit.caption, font()));

    if (exhibit.diagram) {
        const double width = articleTextWidth * fontMetrics().averageCharWidth();
        column.addWidget(new ArticlePicture(exhibitPicture(exhibit), qRound(width * exhibitAspect(exhibit))));
    }
    if (!exhibit.formulas.empty()) {
        auto* formulas = new FormulaView;
        formulas->setEquations(exhibit.formulas);
        column.addWidget(formulas);
    }
    for (const Table& table : exhibit.tables) {
        if (!table.title.isEmpty())
            column.addWidget(articleText(table.title, font(), 1, true));
        column.addWidget(articleTable(table, exhibit.label));
    }
    addPanels(column, exhibit);
}

void ArticleView::addPanels(QBoxLayout& column, const Article::Exhibit& exhibit) {
    const int count = static_cast<int>(exhibit.panels.size());
    if (count == 0)
        return;
    const int across = std::clamp(exhibit.columns, 1, count);
    constexpr std::array linesByPanelsAcross{18, 15, 12};
    const int bars = static_cast<int>(exhibit.panels[0].figure.y.categories.size());
    const int lines = std::max(
        bars + 4,
        linesByPanelsAcross.at(std::min(static_cast<std::size_t>(across), linesByPanelsAcross.size()) - 1));
    auto* grid = new QGridLayout;
    for (int k = 0; k < count; ++k) {
        const Article::Panel& panel = exhibit.panels[static_cast<std::size_t>(k)];
        Figure figure = panel.figure;
        const QString title = (count > 1 ? QString("(%1) ").arg(QChar('A' + k)) : QString()) + figure.title;
        figure.title.clear();
        figure.credit.clear();
        auto* header = new QHBoxLayout;
        header->addWidget(articleText(title, font()), 1);
        header->addWidget(openButton(panel.project, exhibit.label + ' ' + title));
        auto* picture = new ArticlePicture(Picture::of(std::move(figure)), lines * fontMetrics().height());
        picture->setAccessibleName(title);
        grid->addLayout(header, 2 * (k / across), k % across);
        grid->addWidget(picture, 2 * (k / across) + 1, k % across);
        grid->setColumnStretch(k % across, 1);
    }
    column.addLayout(grid);
}

void ArticleView::addComparison(QBoxLayout& column, const Table& table) {
    auto* fold = new QToolButton;
    fold->setObjectName("fullTable");
    fold->setText(Tr::tr("%1 (%2 rows)").arg(table.title).arg(table.rows.size()));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setCheckable(true);
    fold->setChecked(unfolded_);
    TableView* view = articleTable(table, table.title);
    view->setObjectName("comparison");
    auto* header = new QHBoxLayout;
    header->addWidget(fold);
    header->addStretch();
    header->addWidget(saveTablesButton(this, {table}, "study"));
    column.addSpacing(fontMetrics().height());
    column.addLayout(header);
    column.addWidget(view);
    const auto unfold = [this, fold, view](bool open) {
        unfolded_ = open;
        fold->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        view->setVisible(open);
    };
    connect(fold, &QToolButton::toggled, view, unfold);
    unfold(unfolded_);
}

void ArticleView::exportExhibit(const std::string& id) {
    const auto pictures = [source = source_, id] {
        std::vector<Exportable> found;
        for (const Article::Chapter& chapter : source().chapters) {
            const auto exhibit = std::ranges::find(chapter.exhibits, id, &Article::Exhibit::id);
            if (exhibit == chapter.exhibits.end())
                continue;
            if (exhibit->panels.size() != 1)
                found.push_back({exhibit->label, exhibitPicture(*exhibit)});
            for (const Article::Panel& panel : exhibit->panels)
                found.push_back(Exportable::of(panel.figure));
        }
        return found;
    };
    ExportDialog(this, document_, pictures).exec();
}

} // namespace episiam
