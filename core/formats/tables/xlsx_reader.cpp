// An xlsx file is a zip of XML, and Debian packages no C++ reader for it.

#include "core/base/date.h"
#include "core/base/limits.h"
#include "core/formats/tables/detail/package.h"
#include "core/formats/tables/detail/time_text.h"
#include "core/formats/tables/sheet.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace episiam {
namespace {

/// The text or value within this element, without formulas and pronunciation guides.
QString contentOf(QXmlStreamReader& reader) {
    QString text;
    for (int depth = 1; depth > 0 && !reader.atEnd();) {
        reader.readNext();
        if (reader.isStartElement() && (reader.name() == u"t" || reader.name() == u"v"))
            text += reader.readElementText();
        else if (reader.isStartElement() && reader.name() != u"r" && reader.name() != u"is")
            reader.skipCurrentElement();
        else
            depth += reader.isStartElement() ? 1 : (reader.isEndElement() ? -1 : 0);
    }
    return text;
}

/// Undoes the escapes of ECMA-376's ST_Xstring, such as _x000D_ for a carriage return.
QByteArray unescaped(const QString& text) {
    if (!text.contains(u"_x"))
        return text.toUtf8();
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain +=
            text.sliced(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return (plain + text.sliced(done)).toUtf8();
}

bool isDateFormat(int id, QString code) {
    // After _ and * comes a character that only pads the number.
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General|E[+-]|AM/PM)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetter("[dybวดป]|mmm", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digitPlace(R"(#|(^|[^s.0])0)");
    // 71 to 74, 77 and 81 are the built-in Thai formats.
    const bool builtIn = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) ||
                         (id >= 50 && id <= 58) || (id >= 71 && id <= 74) || id == 77 || id == 81;
    if (code.isEmpty())
        return builtIn;
    const QString first = code.remove(literal).section(';', 0, 0);
    return first.contains(dateLetter) && !first.contains(digitPlace);
}

bool isTrue(const QString& flag) { return flag == "1" || flag == "true"; }

constexpr int mostSheetRows = 1'048'576;

/// Both count from 1, and are 0 if the reference lacks them.
struct CellPlace {
    int row = 0;
    qsizetype column = 0;
};

CellPlace placeOf(QStringView reference) {
    constexpr qsizetype mostColumns = 16'384;
    CellPlace place;
    for (const QChar letter : reference) {
        if (letter >= u'A' && letter <= u'Z')
            place.column = std::min(26 * place.column + letter.unicode() - 'A' + 1, mostColumns);
        else if (letter.isDigit())
            place.row = std::min(10 * place.row + letter.digitValue(), mostSheetRows);
    }
    return place;
}

void noteMergedCell(const QString& range, Sheet& sheet) {
    const CellPlace first = placeOf(range.section(':', 0, 0));
    const CellPlace last = placeOf(range.section(':', 1, 1));
    if (first.column > 0 && first.row > 0 && last.row > first.row)
        sheet.mergedCopies[static_cast<std::size_t>(first.column - 1)][first.row + 1] = last.row;
}

/// Repeats each merged cell in the rows below it. One that is merged across, as a title is, stays in its
/// first column.
void fillMergedCells(Sheet& sheet, qint64& room) {
    QByteArray filled;
    std::vector<std::string_view> above;
    std::vector<std::string_view> row;
    static_cast<void>(sheet.forEachRow([&](Sheet::Cells cells, int line) {
        row.assign(cells.begin(), cells.end());
        for (std::size_t column = 0; column < above.size(); ++column) {
            if (above[column].empty() || !sheet.isMergedCopy(line, column))
                continue;
            row.resize(std::max(row.size(), column + 1));
            row[column] = above[column];
        }
        for (const std::string_view& cell : row)
            filled.append(cell.data(), std::ssize(cell))
                .append(&cell == &row.back() ? '\n' : Sheet::converted);
        std::swap(above, row);
        return filled.size() - sheet.text.size() <= room;
    }));
    room -= filled.size() - sheet.text.size();
    sheet.text = std::move(filled);
}

class XlsxReader {
public:
    explicit XlsxReader(Package package) : package_(std::move(package)) {}

    Result<std::vector<Sheet>> run() {
        const QString workbook = package_.relatedPart("", "officeDocument", "xl/workbook.xml");
        std::vector<Sheet> sheets;
        std::vector<QString> parts;
        bool isWorkbook = false;
        const std::map<QString, Package::Relationship> related = package_.relationshipsOf(workbook);
        bool whole = forEachElement(package_.take(workbook), [&](const QXmlStreamReader& element) {
            isWorkbook = isWorkbook || element.name() == u"workbook";
            if (element.name() == u"workbookPr" && isTrue(xmlAttribute(element, "date1904")))
                from1904_ = true;
            if (element.name() != u"sheet")
                return;
            const auto link = related.find(xmlAttribute(element, "id"));
            parts.push_back(link == related.end() ? QString() : link->second.part);
            sheets.push_back(
                {.name = unescaped(xmlAttribute(element, "name")).toStdString(),
                 .separator = Sheet::converted,
                 .hidden = xmlAttribute(element, "state").endsWith("hidden", Qt::CaseInsensitive)});
        });
        if (whole && !isWorkbook)
            return message("not-a-workbook", "This archive is not an Excel workbook.");
        whole = whole && readStyles(package_.relatedPart(workbook, "styles", "xl/styles.xml")) &&
                readStrings(package_.relatedPart(workbook, "sharedStrings", "xl/sharedStrings.xml"));
        for (std::size_t i = 0; whole && i < sheets.size(); ++i)
            whole = package_.has(parts[i]) && readSheet(package_.take(parts[i]), sheets[i]);
        if (room_ < 0)
            return message("workbook-too-large", "The workbook holds more than %1 MB of cells.")
                .with(limits::workbookBytes / 1'000'000);
        if (!whole || sheets.empty())
            return message("zip-damaged", "The file is damaged or incomplete.");
        return sheets;
    }

private:
    bool readStrings(const QString& part) {
        return forEachElement(package_.take(part), [&](QXmlStreamReader& element) {
            if (element.name() == u"si")
                strings_.push_back(unescaped(contentOf(element)));
        });
    }

    bool readStyles(const QString& part) {
        std::map<int, QString> codes;
        bool inCellStyles = false;
        return forEachElement(package_.take(part), [&](const QXmlStreamReader& element) {
            const int id = xmlAttribute(element, "numFmtId").toInt();
            if (element.name() == u"numFmt")
                codes.try_emplace(id, xmlAttribute(element, "formatCode"));
            else if (element.name() == u"cellXfs" || element.name() == u"cellStyleXfs")
                inCellStyles = element.name() == u"cellXfs";
            else if (element.name() == u"xf" && inCellStyles)
                dateStyles_.push_back(isDateFormat(id, codes[id]));
        });
    }

    void writeCell(QXmlStreamReader& element, QByteArray& cell) const {
        const QString type = xmlAttribute(element, "t");
        const std::size_t style = xmlAttribute(element, "s").toUInt();
        const QString content = contentOf(element);
        bool numeric = false;
        const double number = content.toDouble(&numeric);
        if (type == "s" && numeric) {
            if (content.toUInt() < strings_.size())
                appendCell(cell, strings_[content.toUInt()]);
            else
                element.raiseError();
        } else if (!numeric || !std::isfinite(number) || (!type.isEmpty() && type != "n")) {
            appendCell(cell, unescaped(content));
        } else if (style < dateStyles_.size() && dateStyles_[style]) {
            cell += Sheet::storedDate + QByteArray::fromStdString(dateOfSerial(number, from1904_).iso());
        } else {
            cell += Sheet::storedNumber + QByteArray::number(number, 'g', 15);
        }
    }

    bool readSheet(const QByteArray& xml, Sheet& sheet) {
        sheet.from1904 = from1904_;
        QByteArray& text = sheet.text;
        int row = 0;
        qsizetype column = 0;
        qsizetype written = 0;
        QByteArray cell;
        const bool whole = forEachElement(xml, [&](QXmlStreamReader& element) {
            const qsizetype before = text.size();
            if (element.name() == u"row") {
                const int next =
                    std::max(row + 1, std::min(xmlAttribute(element, "r").toInt(), mostSheetRows));
                text.append(next - std::max(row, 1), '\n');
                row = next;
                column = written = 0;
                sheet.hiddenRows += isTrue(xmlAttribute(element, "hidden")) ? 1 : 0;
            } else if (element.name() == u"c") {
                column = std::max(column + 1, placeOf(xmlAttribute(element, "r")).column);
                cell.clear();
                writeCell(element, cell);
                if (!cell.isEmpty())
                    text.append(column - std::max<qsizetype>(std::exchange(written, column), 1),
                                Sheet::converted)
                        .append(cell);
            } else if (element.name() == u"mergeCell") {
                noteMergedCell(xmlAttribute(element, "ref"), sheet);
            }
            // A long shared string, or far-flung cells, can make much more than the file's size.
            room_ -= text.size() - before;
            if (room_ < 0)
                element.raiseError();
        });
        if (whole && !sheet.mergedCopies.empty())
            fillMergedCells(sheet, room_);
        return whole && room_ >= 0;
    }

    Package package_;
    std::vector<QByteArray> strings_;
    std::vector<bool> dateStyles_;
    bool from1904_ = false;
    qint64 room_ = limits::workbookBytes;
};

} // namespace

Result<std::vector<Sheet>> readXlsx(const QByteArray& archive) {
    Result<Package> package = Package::open(archive, limits::workbookBytes);
    if (!package)
        return package.error();
    return XlsxReader(std::move(*package)).run();
}

} // namespace episiam
