#pragma once

#include <QByteArray>
#include <QString>
#include <QStringList>

#include <variant>
#include <vector>

namespace episiam {

/// Results in rows and columns: what the window lists, the command line prints and files receive.
struct Table {
    /// A number stays one until it is written. NaN is an empty cell.
    using Cell = std::variant<QString, double>;
    using Row = std::vector<Cell>;

    QStringList headings;
    std::vector<Row> rows;
    QString title;
    bool startsWithNames =
        false; ///< The first column holds names from the model, which LaTeX sets as symbols.
};

QString displayCell(const Table::Cell& cell, int digits = 5);

/// Aligned columns for a terminal.
QString toPlainText(const Table& table);

/// One line of CSV, with numbers to 15 digits. Text that a spreadsheet would run as a formula gets a
/// leading apostrophe.
QByteArray csvLine(const Table::Row& row, char separator = ',');
QByteArray toCsv(const Table& table, char separator = ',');
/// The same after a byte-order mark, without which Excel garbles Thai.
QByteArray toCsvFile(const Table& table);

} // namespace episiam
