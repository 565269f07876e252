#pragma once

#include "widgets/workbench/document/document.h"

#include <QAbstractListModel>

namespace episiam {

/// A row for each slider: every parameter, and each compartment whose initial value has a range.
class ParameterModel : public QAbstractListModel {
    Q_OBJECT

public:
    struct Row {
        std::string name;
        QString meaning;
        QString unit;
        std::optional<double> value;
        Range range;
        bool original = true;

        bool operator==(const Row&) const = default;
    };

    explicit ParameterModel(Document& document, QObject* parent);

    [[nodiscard]] const Row& row(int index) const { return rows_.at(static_cast<std::size_t>(index)); }
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    /// Sets a value. Changes to one row make one undo step, until the document's gesture ends.
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    /// The same for a value that was typed, which is work and not exploring.
    void enter(int index, double value);

private:
    void refresh();
    void set(int index, double value, Document::Intent intent);

    Document& document_;
    std::vector<Row> rows_;
    /// The values that sliders have had beyond their ranges. A slider goes on reaching them.
    std::map<std::string, Range> reached_;
};

} // namespace episiam
