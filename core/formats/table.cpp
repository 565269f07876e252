#include "core/formats/table.h"

#include "core/base/number.h"
#include "core/text/display.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Thai vowel and tone marks sit on the letter before them, and take no column of their own.
qsizetype terminalWidth(const QString& text) {
    return std::count_if(text.begin(), text.end(), [](QChar c) {
        return c.category() != QChar::Mark_NonSpacing && !c.isLowSurrogate();
    });
}

QByteArray csvText(QString text) {
    if (!text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front()))
        text.prepend('\'');
    if (std::any_of(text.cbegin(), text.cend(),
                    [](QChar c) { return QStringView(u",;\"\n\r\t").contains(c); }))
        text = '"' + text.replace('"', "\"\"") + '"';
    return text.toUtf8();
}

Table::Row headingRow(const Table& table) { return {table.headings.begin(), table.headings.end()}; }

} // namespace

QString displayCell(const Table::Cell& cell, int digits) {
    const double* number = std::get_if<double>(&cell);
    return number != nullptr ? displayNumber(*number, digits) : std::get<QString>(cell);
}

QString toPlainText(const Table& table) {
    std::vector<Table::Row> rows = table.rows;
    rows.insert(rows.begin(), headingRow(table));
    std::vector<qsizetype> widths;
    for (const Table::Row& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], terminalWidth(displayCell(row[i], 6)));
    }
    QString text;
    for (const Table::Row& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            const QString cell = displayCell(row[i], 6);
            text += cell + QString(widths[i] - terminalWidth(cell) + 2, ' ');
        }
        while (text.endsWith(' '))
            text.chop(1);
        text += row.empty() ? "" : "\n";
    }
    return text;
}

QByteArray csvLine(const Table::Row& row, char separator) {
    QByteArray line;
    for (std::size_t i = 0; i < row.size(); ++i) {
        line.append(i > 0 ? 1 : 0, separator);
        if (const double* number = std::get_if<double>(&row[i]))
            line += std::isnan(*number) ? "" : formatNumber(*number, 15).c_str();
        else
            line += csvText(std::get<QString>(row[i]));
    }
    return line + '\n';
}

QByteArray toCsv(const Table& table, char separator) {
    QByteArray text = csvLine(headingRow(table), separator);
    for (const Table::Row& row : table.rows)
        text += csvLine(row, separator);
    return text;
}

QByteArray toCsvFile(const Table& table) { return "\xEF\xBB\xBF" + toCsv(table); }

} // namespace episiam
