#include "widgets/workbench/controls/labelled_rows.h"

#include <QLabel>

namespace episiam {

LabelledRows::LabelledRows(QWidget* holder) : QGridLayout(holder) { setColumnStretch(1, 1); }

void LabelledRows::addRow(QWidget* label, QWidget* field) {
    const int row = rowCount();
    addWidget(label, row, 0);
    addWidget(field, row, 1);
}

void LabelledRows::addRow(QWidget* widget) { addWidget(widget, rowCount(), 0, 1, 2); }

void LabelledRows::addRow(QLayout* layout) { addLayout(layout, rowCount(), 0, 1, 2); }

QWidget* LabelledRows::labelForField(const QWidget* field) const {
    for (int row = 0; row < rowCount(); ++row) {
        const QLayoutItem* first = itemAtPosition(row, 0);
        const QLayoutItem* second = itemAtPosition(row, 1);
        if (second != nullptr && second->widget() == field)
            return first != second ? first->widget() : nullptr;
    }
    return nullptr;
}

void LabelledRows::setRowVisible(QWidget* field, bool shown) {
    field->setVisible(shown);
    if (QWidget* label = labelForField(field))
        label->setVisible(shown);
}

} // namespace episiam
