#include "core/io/files.h"
#include "core/io/findings.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <cmath>

namespace episiam {
namespace {

void writeSheet(lxw_worksheet* sheet, const Table& table, lxw_format* bold) {
    const auto write = [&](std::size_t row, const Table::Row& cells, lxw_format* format) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const double* number = std::get_if<double>(&cells[column]);
            // Written as a string, text is never taken for a formula.
            if (number == nullptr)
                worksheet_write_string(sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                       std::get<QString>(cells[column]).left(32'000).toUtf8().constData(),
                                       format);
            else if (std::isfinite(*number))
                worksheet_write_number(sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                       *number, format);
        }
    };
    worksheet_set_column(sheet, 0, static_cast<lxw_col_t>(table.headings.size()), 18, nullptr);
    write(0, {table.headings.begin(), table.headings.end()}, bold);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        write(row + 1, table.rows[row], nullptr);
}

} // namespace

Result<QByteArray> toXlsx(const std::vector<Table>& tables) {
    // libxlsxwriter 1.1.4 writes only to a path.
    const QTemporaryDir folder;
    const QString path = folder.filePath("tables.xlsx");
    const Message failure = message("cannot-write", "The file cannot be written.");
    lxw_workbook* book = folder.isValid() ? workbook_new(path.toLocal8Bit().constData()) : nullptr;
    if (book == nullptr)
        return failure;
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    for (const Table& table : tables) {
        const QByteArray name =
            QString(table.title).remove(QRegularExpression(R"([\[\]:*?/\\'])")).left(31).toUtf8();
        const bool allowed =
            !name.isEmpty() && workbook_validate_sheet_name(book, name.constData()) == LXW_NO_ERROR;
        writeSheet(workbook_add_worksheet(book, allowed ? name.constData() : nullptr), table, bold);
    }
    return workbook_close(book) == LXW_NO_ERROR ? readFile(path, 1'000'000'000) : failure;
}

} // namespace episiam
