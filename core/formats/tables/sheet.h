#pragma once

#include "core/base/result.h"
#include "core/formats/encoding.h"

#include <QByteArray>

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace episiam {

/// Rows of cells, held as the text that they came in: a large file needs no second copy. Workbooks and
/// JSON are written out in the same form.
struct Sheet {
    static constexpr char anySpace = ' ';
    static constexpr char wideSpace = '\v'; ///< Two spaces or more.
    static constexpr char oneColumn = '\0';
    /// For converted files. There is no quoting, and a cell may begin with one of the marks below.
    static constexpr char converted = '\x1F';
    static constexpr char storedDate = '\x01';   ///< The file held a date, not text that looks like one.
    static constexpr char storedNumber = '\x02'; ///< The file held a number, so its point is a decimal point.

    using Cells = std::span<const std::string_view>;

    std::string name;
    QByteArray text;
    char separator = ',';
    bool hidden = false;
    bool from1904 = false; ///< Its serial numbers count days from 1904, and not from 1900.
    int hiddenRows = 0;
    /// By column from 0, the first and last lines that only repeat the merged cell above them.
    std::map<std::size_t, std::map<int, int>> mergedCopies = {};

    /// A label or time holds for all the rows of a merged cell, but its value must count only once.
    [[nodiscard]] bool isMergedCopy(int line, std::size_t column) const;

    /// Visits each row with its line number, until `visit` returns false. Cells are trimmed and unquoted,
    /// and point into `text`; a comment is a row of one cell. Fails on a quote that is never closed.
    std::optional<Message> forEachRow(const std::function<bool(Cells, int line)>& visit) const;
};

bool isComment(Sheet::Cells row);
/// A cell as a reader would see it: no marks, doubled quotes undone, and runs of space as one.
std::string plainCell(std::string_view cell);

struct TextFormat {
    std::optional<Encoding> encoding;
    std::optional<char> separator;

    bool operator==(const TextFormat&) const = default;
};

struct Workbook {
    std::vector<Sheet> sheets;
    std::optional<Encoding> encoding; ///< Of a text file.
    Messages notes;
};

/// Tells text, xlsx and JSON apart by their content.
Result<Workbook> readWorkbook(QByteArray bytes, const TextFormat& format = {});

Result<std::vector<Sheet>> readXlsx(const QByteArray& archive);
/// A sheet for each list of records, however deeply it lies, the longest first.
Result<std::vector<Sheet>> readJsonTables(const QByteArray& text);
/// Appends a cell to a converted sheet.
void appendCell(QByteArray& text, QByteArray cell);

} // namespace episiam
