#include "widgets/workbench/controls/table_view.h"

#include "core/report/table_display.h"
#include "widgets/workbench/controls/column_widths.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

namespace episiam {

namespace {

/// Thai fonts claim lines half as high again as Latin ones, mostly for marks that few letters carry.
int compactRowHeight(const QFontMetrics& metrics) {
    constexpr int padding = 3;
    return metrics.tightBoundingRect("ÅgญูΔ₀ปื้").height() + padding;
}

} // namespace

class TableView::Cells : public QAbstractTableModel {
public:
    explicit Cells(TableView* view) : QAbstractTableModel(view), view_(view) {}

    template <class Edit>
    void change(Edit edit) {
        beginResetModel();
        edit();
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table.headings.size());
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) |
               (isCheckable(index) ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? shown.headings.value(section)
                                                                        : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto row = static_cast<std::size_t>(index.row());
        const auto column = static_cast<std::size_t>(index.column());
        if (role == Qt::CheckStateRole && isCheckable(index))
            return checks[row] ? Qt::Checked : Qt::Unchecked;
        if (column >= table.rows.at(row).size())
            return {};
        const Table::Cell& cell = shown.rows[row][column];
        if (role == Qt::ToolTipRole && std::holds_alternative<double>(cell) &&
            cell != table.rows[row][column])
            return displayCell(table.rows[row][column], 6);
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignVCenter |
                                    (std::holds_alternative<double>(cell) ? Qt::AlignRight : Qt::AlignLeft));
        return role == Qt::DisplayRole ? displayCell(cell) : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        checks.at(static_cast<std::size_t>(index.row())) = value.toInt() == Qt::Checked;
        emit dataChanged(index, index);
        emit view_->rowToggled(index.row(), value.toInt() == Qt::Checked);
        return true;
    }

    Table table;
    Table shown; ///< The same for a reader. What is copied or saved keeps every digit and the typed names.
    std::vector<bool> checks;

private:
    [[nodiscard]] bool isCheckable(const QModelIndex& index) const {
        return index.column() == 0 && std::cmp_less(index.row(), checks.size());
    }

    TableView* view_;
};

TableView::TableView(bool growsToFit) : cells_(new Cells(this)), growsToFit_(growsToFit) {
    setModel(cells_);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::Alignment::fromInt(Qt::AlignCenter | Qt::TextWordWrap));
}

void TableView::setTable(Table table) {
    Table shown = displayTable(table);
    const auto isSame = [](const Table& a, const Table& b) {
        return a.headings == b.headings && a.rows == b.rows && a.title == b.title;
    };
    if (isSame(table, cells_->table) && isSame(shown, cells_->shown))
        return;
    cells_->change([&] {
        cells_->table = std::move(table);
        cells_->shown = std::move(shown);
    });
    if (!cells_->table.title.isEmpty())
        setAccessibleName(cells_->table.title);
    fitContents();
}

const Table& TableView::table() const { return cells_->table; }

void TableView::setChecks(std::vector<bool> checks) {
    const bool hadNone = std::exchange(cells_->checks, std::move(checks)).empty();
    viewport()->update();
    if (hadNone)
        fitContents();
}

void TableView::fitContents() {
    constexpr int mostRows = 40;
    const int rows = cells_->rowCount({});
    const int line = compactRowHeight(fontMetrics());
    verticalHeader()->setMinimumSectionSize(line);
    verticalHeader()->setDefaultSectionSize(line);
    const int room = width() - 2 * frameWidth() -
                     (growsToFit_ && rows <= mostRows ? 0 : verticalScrollBar()->sizeHint().width());
    const int box = cells_->checks.empty() ? 0 : line * 3 / 2;
    const int padding = 2 * style()->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, this) + 4;
    const bool wraps = rows <= 3 * mostRows;
    const ColumnWidths columns = columnWidths(cells_->shown, fontMetrics(), room - box, padding, wraps);
    for (int column = 0; const int width : columns.widths) {
        setColumnWidth(column, width + (column == 0 ? box : 0));
        ++column;
    }
    horizontalHeader()->setFixedHeight(columns.headingLines * fontMetrics().height() + 4);
    for (int row = 0; row < rows && wraps; ++row) {
        const int needed = sizeHintForRow(row);
        setRowHeight(row, needed < 2 * fontMetrics().height() ? line : needed);
    }
    if (growsToFit_)
        setFixedHeight(
            horizontalHeader()->height() + (rows <= mostRows ? verticalHeader()->length() : 12 * line) +
            2 * frameWidth() +
            (horizontalHeader()->length() > room ? horizontalScrollBar()->sizeHint().height() : 0));
}

void TableView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitContents();
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitContents();
}

void TableView::copy() const { QApplication::clipboard()->setText(QString::fromUtf8(toCsv(table(), '\t'))); }

void TableView::keyPressEvent(QKeyEvent* event) {
    event->matches(QKeySequence::Copy) ? copy() : QTableView::keyPressEvent(event);
}

} // namespace episiam
