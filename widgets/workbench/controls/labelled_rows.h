#pragma once

#include <QGridLayout>

namespace episiam {

/// Labels beside their fields, in rows that can be hidden. It stands in for QFormLayout, which in Qt 6.4
/// corrupts the heap when it has both a hidden row and a label that wraps.
class LabelledRows : public QGridLayout {
public:
    explicit LabelledRows(QWidget* holder);

    void addRow(QWidget* label, QWidget* field);
    /// Across both columns.
    void addRow(QWidget* widget);
    void addRow(QLayout* layout);

    /// Null for a widget that spans its row.
    [[nodiscard]] QWidget* labelForField(const QWidget* field) const;
    void setRowVisible(QWidget* field, bool shown);
};

} // namespace episiam
