// Written here, because libxlsxwriter cannot share a program with QuaZip: each brings a different minizip
// under the same symbol names.

#include "core/formats/xlsx_writer.h"
#include "core/base/number.h"
#include "core/formats/zip.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <cmath>

namespace episiam {
namespace {

constexpr std::size_t excelRows = 1'048'576;
constexpr qsizetype excelColumns = 16'384;
constexpr const char* schemas = "http://schemas.openxmlformats.org/";

QByteArray xmlPart(const QString& root, const QString& schema, const QString& content) {
    return QString(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?><%1 xmlns="%2%3">%4</%1>)")
        .arg(root, schemas, schema, content)
        .toUtf8();
}

QString cellText(QString text) {
    static const QRegularExpression notXml(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    static const QRegularExpression likeEscape("_(?=x[0-9A-Fa-f]{4}_)");
    // The trip through UTF-8 mends half a surrogate pair, such as the cut may leave.
    text = QString::fromUtf8(text.left(32'000).toUtf8());
    return text.replace(notXml, "\uFFFD").replace(likeEscape, "_x005F_").toHtmlEscaped();
}

QString columnLetters(std::size_t column) {
    return (column < 26 ? QString() : columnLetters(column / 26 - 1)) +
           QChar(static_cast<int>('A' + column % 26));
}

/// Row 1 is bold. Text is written as a string, and so is never taken for a formula.
QString sheetRow(std::size_t row, const Table::Row& cells) {
    QString xml = QString(R"(<row r="%1">)").arg(row);
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const QString start =
            QString(R"(<c r="%1%2" s="%3")").arg(columnLetters(column)).arg(row).arg(row == 1);
        const double* number = std::get_if<double>(&cells[column]);
        if (number == nullptr)
            xml += start + R"( t="inlineStr"><is><t xml:space="preserve">)" +
                   cellText(std::get<QString>(cells[column])) + "</t></is></c>";
        else if (std::isfinite(*number))
            xml += start + "><v>" + qs(formatNumber(*number, 17)) + "</v></c>";
    }
    return xml + "</row>";
}

QByteArray sheetPart(const Table& table) {
    QString xml = QString(R"(<cols><col min="1" max="%1" width="18" customWidth="1"/></cols><sheetData>)")
                      .arg(std::max<qsizetype>(1, table.headings.size())) +
                  sheetRow(1, {table.headings.begin(), table.headings.end()});
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        xml += sheetRow(row + 2, table.rows[row]);
    return xmlPart("worksheet", "spreadsheetml/2006/main", xml + "</sheetData>");
}

/// Excel refuses a workbook whose sheet names repeat, are long, or hold certain signs.
QString sheetName(const QString& title, const QStringList& taken) {
    static const QRegularExpression refused(R"([\[\]:*?/\\'\x00-\x1F])");
    QString name = QString(title).remove(refused).left(31).trimmed();
    for (qsizetype number = taken.size() + 1; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive) ||
                                              name.compare("History", Qt::CaseInsensitive) == 0;
         ++number)
        name = QString("Sheet%1").arg(number);
    return name;
}

QString relationship(const QString& id, const QString& type, const QString& target) {
    return QString(R"(<Relationship Id="%1" Type="%2officeDocument/2006/relationships/%3" Target="%4"/>)")
        .arg(id, schemas, type, target);
}

QString contentType(const QString& part, const QString& type) {
    return QString(R"(<Override PartName="/xl/%1" )"
                   R"(ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%2+xml"/>)")
        .arg(part, type);
}

constexpr const char* plainAndBold =
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>)"
    R"(<cellStyleXfs count="1"><xf/></cellStyleXfs>)"
    R"(<cellXfs count="2"><xf xfId="0"/><xf fontId="1" xfId="0" applyFont="1"/></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

} // namespace

Result<QByteArray> toXlsx(const std::vector<Table>& tables) {
    if (tables.empty()) // A workbook must have a sheet.
        return toXlsx({Table()});
    ZipParts parts;
    QStringList names;
    QString sheets;
    QString links = relationship("styles", "styles", "styles.xml");
    QString types =
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/>)" +
        contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles");
    for (const Table& table : tables) {
        if (table.rows.size() >= excelRows || table.headings.size() > excelColumns)
            return message("sheet-too-large", "An Excel sheet holds at most %1 rows and %2 columns. Use CSV.")
                .with(excelRows, excelColumns);
        names << sheetName(table.title, names);
        const QString number = QString::number(names.size());
        const QString part = "worksheets/sheet" + number + ".xml";
        parts["xl/" + part] = sheetPart(table);
        sheets +=
            QString(R"(<sheet name="%1" sheetId="%2" r:id="rId%2"/>)").arg(cellText(names.back()), number);
        links += relationship("rId" + number, "worksheet", part);
        types += contentType(part, "worksheet");
    }
    parts["[Content_Types].xml"] = xmlPart("Types", "package/2006/content-types", types);
    parts["_rels/.rels"] = xmlPart("Relationships", "package/2006/relationships",
                                   relationship("book", "officeDocument", "xl/workbook.xml"));
    parts["xl/_rels/workbook.xml.rels"] = xmlPart("Relationships", "package/2006/relationships", links);
    parts["xl/styles.xml"] = xmlPart("styleSheet", "spreadsheetml/2006/main", plainAndBold);
    parts["xl/workbook.xml"] = xmlPart(
        "workbook", "spreadsheetml/2006/main",
        QString(R"(<sheets xmlns:r="%1officeDocument/2006/relationships">%2</sheets>)").arg(schemas, sheets));
    return zip(parts);
}

} // namespace episiam
