#include "widgets/workbench/controls/check_list.h"

#include "widgets/workbench/controls/retranslate.h"

#include <QMouseEvent>

namespace episiam {

class CheckList::Items : public QAbstractListModel {
public:
    explicit Items(CheckList* list) : QAbstractListModel(list), list_(list) {}

    void assign(std::vector<Item> items) {
        if (items == items_)
            return;
        const bool sameRows = std::ranges::equal(items, items_, {}, &Item::text, &Item::text);
        if (!sameRows)
            beginResetModel();
        items_ = std::move(items);
        if (sameRows)
            emit dataChanged(index(0), index(rowCount({}) - 1));
        else
            endResetModel();
    }

    [[nodiscard]] const std::vector<Item>& all() const { return items_; }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(items_.size());
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& /*index*/) const override {
        return Qt::ItemIsEnabled | Qt::ItemIsUserCheckable;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Item& item = items_.at(static_cast<std::size_t>(index.row()));
        switch (role) {
        case Qt::DisplayRole: return item.text;
        case Qt::ToolTipRole: return asToolTip(item.meaning);
        case Qt::CheckStateRole: return item.checked ? Qt::Checked : Qt::Unchecked;
        case Qt::DecorationRole: return item.color.isValid() ? item.color : QVariant();
        default: return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        items_.at(static_cast<std::size_t>(index.row())).checked = value.toInt() == Qt::Checked;
        emit dataChanged(index, index);
        emit list_->toggled();
        return true;
    }

private:
    CheckList* list_;
    std::vector<Item> items_;
};

CheckList::CheckList(bool strip) : items_(new Items(this)) {
    setModel(items_);
    setSelectionMode(NoSelection);
    setIconSize({12, 5});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    if (!strip)
        return;
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setSpacing(2);
    setFrameShape(NoFrame);
    viewport()->setAutoFillBackground(false);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void CheckList::setItems(std::vector<Item> items) {
    const bool none = items.empty();
    items_->assign(std::move(items));
    if (none)
        updateGeometry();
}

std::vector<std::string> CheckList::checkedNames() const {
    std::vector<std::string> names;
    for (const Item& item : items_->all())
        if (item.checked)
            names.push_back(item.name);
    return names;
}

QSize CheckList::sizeHint() const {
    const int line = fontMetrics().height() + 2 * spacing() + 2;
    if (!isWrapping())
        return {16 * fontMetrics().horizontalAdvance('0'), line * std::clamp(items_->rowCount({}), 2, 6)};
    return {200, items_->all().empty() ? line
                                       : std::clamp(contentsSize().height() + 2 * spacing(), line, 3 * line)};
}

void CheckList::updateGeometries() {
    QListView::updateGeometries();
    if (isWrapping() && sizeHint().height() != height())
        updateGeometry();
}

void CheckList::mouseReleaseEvent(QMouseEvent* event) {
    if (const QModelIndex row = indexAt(event->pos()); row.isValid() && event->button() == Qt::LeftButton)
        items_->setData(row,
                        row.data(Qt::CheckStateRole).toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked,
                        Qt::CheckStateRole);
}

} // namespace episiam
