#pragma once

#include "core/formats/table.h"

#include <QTableView>

namespace episiam {

/// Shows a Table. Ctrl+C copies it for a spreadsheet.
class TableView : public QTableView {
    Q_OBJECT

public:
    /// A view that `growsToFit` is as high as its rows, up to a screenful, for a page that scrolls.
    explicit TableView(bool growsToFit = false);

    void setTable(Table table);
    [[nodiscard]] const Table& table() const;
    /// Puts a check box on each row, or with an empty list none.
    void setChecks(std::vector<bool> checks);
    void copy() const;

signals:
    void rowToggled(int row, bool checked);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitContents();

    class Cells;
    Cells* cells_;
    bool growsToFit_;
};

} // namespace episiam
