#include "core/io/files.h"
#include "core/io/findings.h"

#include <QLibrary>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <cmath>

namespace episiam {
namespace {

/// libxlsxwriter and QuaZip each bring a different minizip under the same symbol names, and crash if both are
/// linked. So this one is loaded apart, bound to its own copy.
class XlsxWriter {
    template <class Function>
    Function* find(const char* name) {
        library_.setLoadHints(QLibrary::DeepBindHint);
        const QFunctionPointer function = library_.resolve(name);
        complete_ = complete_ && function != nullptr;
        return reinterpret_cast<Function*>(function);
    }

    QLibrary library_{"xlsxwriter", LXW_SOVERSION};
    bool complete_ = true;

public:
    [[nodiscard]] bool isLoaded() const { return complete_; }

    decltype(worksheet_write_string)* writeString =
        find<decltype(worksheet_write_string)>("worksheet_write_string");
    decltype(worksheet_write_number)* writeNumber =
        find<decltype(worksheet_write_number)>("worksheet_write_number");
    decltype(worksheet_set_column)* setColumn = find<decltype(worksheet_set_column)>("worksheet_set_column");
    decltype(workbook_new)* newBook = find<decltype(workbook_new)>("workbook_new");
    decltype(workbook_add_format)* addFormat = find<decltype(workbook_add_format)>("workbook_add_format");
    decltype(format_set_bold)* setBold = find<decltype(format_set_bold)>("format_set_bold");
    decltype(workbook_validate_sheet_name)* validateName =
        find<decltype(workbook_validate_sheet_name)>("workbook_validate_sheet_name");
    decltype(workbook_add_worksheet)* addSheet =
        find<decltype(workbook_add_worksheet)>("workbook_add_worksheet");
    decltype(workbook_close)* close = find<decltype(workbook_close)>("workbook_close");
};

void writeSheet(const XlsxWriter& api, lxw_worksheet* sheet, const Table& table, lxw_format* bold) {
    const auto write = [&](std::size_t row, const Table::Row& cells, lxw_format* format) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const double* number = std::get_if<double>(&cells[column]);
            // Written as a string, text is never taken for a formula.
            if (number == nullptr)
                api.writeString(sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                std::get<QString>(cells[column]).left(32'000).toUtf8().constData(), format);
            else if (std::isfinite(*number))
                api.writeNumber(sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column), *number,
                                format);
        }
    };
    api.setColumn(sheet, 0, static_cast<lxw_col_t>(table.headings.size()), 18, nullptr);
    write(0, {table.headings.begin(), table.headings.end()}, bold);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        write(row + 1, table.rows[row], nullptr);
}

} // namespace

Result<QByteArray> toXlsx(const std::vector<Table>& tables) {
    static const XlsxWriter api;
    // libxlsxwriter 1.1.4 writes only to a path.
    const QTemporaryDir folder;
    const QString path = folder.filePath("tables.xlsx");
    const Message failure = message("cannot-write", "The file cannot be written.");
    lxw_workbook* book =
        api.isLoaded() && folder.isValid() ? api.newBook(path.toLocal8Bit().constData()) : nullptr;
    if (book == nullptr)
        return failure;
    lxw_format* bold = api.addFormat(book);
    api.setBold(bold);
    for (const Table& table : tables) {
        const QByteArray name =
            QString(table.title).remove(QRegularExpression(R"([\[\]:*?/\\'])")).left(31).toUtf8();
        const bool allowed = !name.isEmpty() && api.validateName(book, name.constData()) == LXW_NO_ERROR;
        writeSheet(api, api.addSheet(book, allowed ? name.constData() : nullptr), table, bold);
    }
    return api.close(book) == LXW_NO_ERROR ? readFile(path, 1'000'000'000) : failure;
}

} // namespace episiam
