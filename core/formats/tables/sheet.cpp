#include "core/formats/tables/sheet.h"

#include "core/base/limits.h"
#include "core/formats/tables/detail/separator.h"
#include "core/formats/zip.h"

#include <algorithm>
#include <array>

namespace episiam {
namespace {

std::string_view trimmedCell(std::string_view cell) {
    // No-break and zero-width spaces come with cells copied from web pages.
    constexpr std::array<std::string_view, 6> blanks{" ", "\t", "\u00A0", "\u200B", "\uFEFF", "\u3000"};
    const auto plain = [](char c) { return c > ' ' && c < '\x7F'; };
    for (bool cut = !cell.empty() && !(plain(cell.front()) && plain(cell.back()));
         std::exchange(cut, false);) {
        for (const std::string_view blank : blanks) {
            for (; cell.starts_with(blank); cut = true)
                cell.remove_prefix(blank.size());
            for (; cell.ends_with(blank); cut = true)
                cell.remove_suffix(blank.size());
        }
    }
    return cell;
}

class RowScanner {
public:
    explicit RowScanner(const Sheet& sheet)
        : next_(sheet.text.cbegin()), end_(sheet.text.cend()), separator_(sheet.separator),
          spaced_(separator_ == Sheet::anySpace || separator_ == Sheet::wideSpace) {
        for (const char c : {'\n', '\r', spaced_ ? ' ' : separator_, spaced_ ? '\t' : separator_})
            stops_[static_cast<unsigned char>(c)] = true;
    }

    std::optional<Message> run(const std::function<bool(Sheet::Cells, int)>& visit) {
        while (next_ < end_) {
            const int first = line_;
            cells_.clear();
            if (*next_ == '#' && separator_ != Sheet::converted && isCommentLine())
                readComment();
            else if (!readCells())
                return cells_.size() > limits::tableColumns
                           ? message("too-many-columns", "A table may have at most %1 columns.")
                                 .with(limits::tableColumns)
                                 .at({.line = first})
                           : message("open-quote", "A quotation mark in this row is never closed.")
                                 .at({.line = first});
            next_ += next_ + 1 < end_ && next_[0] == '\r' && next_[1] == '\n' ? 2 : 1;
            ++line_;
            if (!visit(cells_, first))
                break;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] const char* lineEnd() const {
        return std::find_if(next_, end_, [](char c) { return c == '\n' || c == '\r'; });
    }
    [[nodiscard]] bool inLine() const { return next_ < end_ && *next_ != '\n' && *next_ != '\r'; }
    /// "#,date,cases" is a header whose first column numbers the rows.
    [[nodiscard]] bool isCommentLine() const {
        return spaced_ || next_ + 1 == end_ || next_[1] != separator_;
    }

    void readComment() {
        cells_.emplace_back(next_, lineEnd());
        next_ = lineEnd();
    }

    void skipSpaces() {
        while (next_ < end_ && (*next_ == ' ' || (*next_ == '\t' && separator_ != '\t')))
            ++next_;
    }

    void skipToStop() {
        for (;; ++next_) {
            while (next_ < end_ && !stops_[static_cast<unsigned char>(*next_)])
                ++next_;
            if (separator_ != Sheet::wideSpace || next_ + 1 >= end_ || next_[0] != ' ' ||
                static_cast<unsigned char>(next_[1]) <= ' ')
                return;
        }
    }

    bool readCells() {
        for (;; ++next_) {
            skipSpaces();
            if (spaced_ && !inLine())
                return true;
            const char* start = next_;
            const bool quoted = next_ < end_ && *next_ == '"' && separator_ != Sheet::converted;
            if (quoted && !skipQuoted())
                return false;
            skipToStop();
            std::string_view cell = trimmedCell({start, next_});
            if (quoted && cell.ends_with('"'))
                cell = trimmedCell(cell.substr(1, cell.size() - 2));
            cells_.push_back(cell);
            if (!inLine() || cells_.size() > limits::tableColumns)
                return cells_.size() <= limits::tableColumns;
        }
    }

    bool skipQuoted() {
        for (++next_; next_ < end_; ++next_) {
            line_ += *next_ == '\n' ? 1 : 0;
            if (*next_ == '"' && (++next_ == end_ || *next_ != '"'))
                return true;
        }
        return false;
    }

    const char* next_;
    const char* end_;
    char separator_;
    bool spaced_;
    std::array<bool, 256> stops_{};
    int line_ = 1;
    std::vector<std::string_view> cells_;
};

} // namespace

std::optional<Message> Sheet::forEachRow(const std::function<bool(Cells, int line)>& visit) const {
    return RowScanner(*this).run(visit);
}

bool Sheet::isMergedCopy(int line, std::size_t column) const {
    const auto ranges = mergedCopies.find(column);
    if (ranges == mergedCopies.end())
        return false;
    const auto after = ranges->second.upper_bound(line);
    return after != ranges->second.begin() && std::prev(after)->second >= line;
}

bool isComment(Sheet::Cells row) { return row.size() == 1 && row[0].starts_with('#'); }

std::string plainCell(std::string_view cell) {
    if (cell.starts_with(Sheet::storedDate) || cell.starts_with(Sheet::storedNumber))
        cell.remove_prefix(1);
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size()))
        .replace("\"\"", "\"")
        .remove(QChar(0x200B))
        .simplified()
        .normalized(QString::NormalizationForm_C)
        .toStdString();
}

void appendCell(QByteArray& text, QByteArray cell) {
    std::replace_if(
        cell.begin(), cell.end(), [](char c) { return c >= 0 && c < ' '; }, ' ');
    text += cell;
}

Result<Workbook> readWorkbook(QByteArray bytes, const TextFormat& format) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return message(
            "old-workbook",
            "This is an old or a password-protected Excel file. Save it as .xlsx with no password, or as CSV.");
    if (looksLikeZip(bytes)) {
        Result<std::vector<Sheet>> sheets = readXlsx(bytes);
        return sheets ? Result(Workbook{std::move(*sheets), {}, {}}) : sheets.error();
    }
    Result<DecodedText> text = decodeText(std::move(bytes), format.encoding);
    if (!text)
        return text.error();
    const QByteArray head = text->utf8.left(200).simplified().replace(' ', "");
    if (head.isEmpty())
        return message("empty-table", "The file is empty.");
    if (head.startsWith("{\"") || head.startsWith("[{") || head.startsWith("[[") || head == "[]" ||
        head == "{}") {
        Result<std::vector<Sheet>> sheets = readJsonTables(text->utf8);
        return sheets ? Result(Workbook{std::move(*sheets), {}, text->notes}) : sheets.error();
    }
    Sheet sheet{"", std::move(text->utf8)};
    sheet.separator = format.separator ? *format.separator : guessSeparator(sheet);
    return Workbook{{std::move(sheet)}, text->encoding, text->notes};
}

} // namespace episiam
