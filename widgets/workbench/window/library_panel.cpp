#include "widgets/workbench/window/library_panel.h"

#include "core/project/library.h"
#include "core/project/thailand.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QShortcut>
#include <QStandardItemModel>
#include <QTreeView>

namespace episiam {
namespace {

constexpr int projectRole = Qt::UserRole;
constexpr int seriesRole = Qt::UserRole + 1;

} // namespace

LibraryPanel::LibraryPanel() : items_(new QStandardItemModel(this)), tree_(new QTreeView) {
    identify(tree_, "library", Tr::later("Library"));
    tree_->setModel(items_);
    tree_->setHeaderHidden(true);
    tree_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    tree_->setExpandsOnDoubleClick(false);
    tree_->setIndentation(11);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(tree_);
    connect(tree_, &QTreeView::clicked, this, &LibraryPanel::choose);
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        new QShortcut(
            key, tree_, [this] { choose(tree_->currentIndex()); }, Qt::WidgetShortcut);
    whenLanguageChanges(this, [this] { fill(); });
}

void LibraryPanel::fill() {
    std::vector<bool> open;
    for (int row = 0; row < items_->rowCount(); ++row)
        open.push_back(tree_->isExpanded(items_->index(row, 0)));
    items_->clear();
    const auto addShelf = [&](const QString& title, const QString& about = {}) {
        auto* shelf = new QStandardItem(title);
        QFont bold;
        bold.setBold(true);
        shelf->setFont(bold);
        shelf->setToolTip(asToolTip(about));
        items_->appendRow(shelf);
        return shelf;
    };
    const auto add = [](QStandardItem* shelf, const QString& title, const QString& about, int role,
                        const std::string& name) {
        auto* item = new QStandardItem(title);
        item->setToolTip(asToolTip(title + '\n' + about));
        item->setData(qs(name), role);
        shelf->appendRow(item);
    };
    QStandardItem* models = addShelf(Tr::tr("Models"));
    QStandardItem* published = addShelf(Tr::tr("Published studies"));
    for (const LibraryEntry& entry : library())
        add(entry.shelf == "published" ? published : models, inWords(entry.title), inWords(entry.about),
            projectRole, entry.name);
    QStandardItem* guided = addShelf(Tr::tr("Lessons"));
    for (const LibraryEntry& entry : lessons())
        add(guided, inWords(entry.title), inWords(entry.about), projectRole, entry.name);
    QStandardItem* thai = addShelf(inWords(thailand().label), inWords(thailand().credit));
    for (const Series& series : thailand().series)
        add(thai, displayName(series), Tr::tr("Click to compare the model with it."), seriesRole,
            series.name);
    for (int row = 0; row < items_->rowCount(); ++row)
        tree_->setExpanded(items_->index(row, 0),
                           open.empty() ? items_->item(row) != thai : open.at(static_cast<std::size_t>(row)));
}

void LibraryPanel::choose(const QModelIndex& index) {
    if (index.data(projectRole).isValid())
        emit projectChosen(index.data(projectRole).toString());
    else if (index.data(seriesRole).isValid())
        emit seriesChosen(index.data(seriesRole).toString());
    else
        tree_->setExpanded(index, !tree_->isExpanded(index));
}

} // namespace episiam
