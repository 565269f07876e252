#include "widgets/workbench/document/parameter_model.h"

#include "core/analysis/bifurcation.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/retranslate.h"

namespace episiam {

namespace {

/// With some way to go past the value, so that it can be dragged in both directions.
Range withRoomFor(Range range, double value) {
    constexpr double margin = 0.5;
    if (value > range.high)
        range.high = value + margin * std::abs(value);
    else if (value < range.low)
        range.low = value - margin * std::abs(value);
    return range;
}

} // namespace

ParameterModel::ParameterModel(Document& document, QObject* parent)
    : QAbstractListModel(parent), document_(document) {
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.structure)
            reached_.clear();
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
    set(index.row(), value.toDouble(), Document::Intent::Exploring);
    return true;
}

void ParameterModel::enter(int index, double value) {
    document_.endGesture();
    set(index, value, Document::Intent::Work);
    document_.endGesture();
}

void ParameterModel::set(int index, double value, Document::Intent intent) {
    Row& item = rows_.at(static_cast<std::size_t>(index));
    document_.slide(item.name, value, intent);
    item.value = value;
    emit dataChanged(this->index(index), this->index(index));
}

void ParameterModel::refresh() {
    std::vector<Row> rows;
    const auto add = [&](const Quantity& item) {
        // A slider with no range of its own keeps the one that it started with, or it would run away.
        const Range own = rangeOrDefault(item, document_.originalValue(item.name).value_or(0));
        if (document_.hasOriginalValue(item) && !document_.isDragging())
            reached_.erase(item.name);
        const std::optional<double> slid = document_.slidValue(item.name);
        const std::optional<double> value = slid ? slid : document_.valueOf(item);
        if (value && std::isfinite(*value) && (*value < own.low || *value > own.high))
            reached_[item.name] =
                withRoomFor(reached_.contains(item.name) ? reached_[item.name] : own, *value);
        const Range reach = reached_.contains(item.name) ? reached_[item.name] : own;
        rows.push_back({item.name,
                        inWords(item.label),
                        displayUnit(item.unit),
                        value,
                        {std::min(own.low, reach.low), std::max(own.high, reach.high)},
                        document_.hasOriginalValue(item)});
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
