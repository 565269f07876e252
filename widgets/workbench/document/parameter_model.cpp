#include "widgets/workbench/document/parameter_model.h"

#include "core/analysis/bifurcation.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/retranslate.h"

namespace episiam {

ParameterModel::ParameterModel(Document& document, QObject* parent)
    : QAbstractListModel(parent), document_(document) {
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.model)
            refresh();
    });
    whenLanguageChanges(this, [this] { refresh(); });
}

int ParameterModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    const Row& item = row(index.row());
    if (role == Qt::DisplayRole)
        return displaySymbol(item.name);
    return role == Qt::EditRole && item.value ? *item.value : QVariant();
}

bool ParameterModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    Row& item = rows_.at(static_cast<std::size_t>(index.row()));
    document_.slide(item.name, value.toDouble());
    item.value = value.toDouble();
    emit dataChanged(index, index);
    return true;
}

void ParameterModel::refresh() {
    std::vector<Row> rows;
    const auto add = [&](const Quantity& item) {
        // A slider with no range of its own keeps the one that it started with, or it would run away.
        const Range range = rangeOrDefault(item, document_.originalValue(item.name).value_or(0));
        const std::optional<double> slid = document_.slidValue(item.name);
        rows.push_back({item.name, inWords(item.label), displayUnit(item.unit),
                        slid ? slid : document_.valueOf(item), range, document_.hasOriginalValue(item)});
    };
    std::ranges::for_each(document_.model().parameters, add);
    for (const Compartment& item : document_.model().compartments)
        if (item.range)
            add(item);

    if (!std::ranges::equal(rows, rows_, {}, &Row::name, &Row::name)) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
        return;
    }
    rows_.swap(rows);
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (rows[i] != rows_[i])
            emit dataChanged(index(static_cast<int>(i)), index(static_cast<int>(i)));
}

} // namespace episiam
