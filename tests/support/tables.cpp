#include "tests/support/tables.h"

#include "core/formats/zip.h"

namespace episiam::test {
namespace {

QString referenceTo(qsizetype column, std::size_t row) {
    const QString last(QChar(static_cast<int>('A' + column % 26)));
    return (column < 26 ? last : QChar(static_cast<int>('A' + column / 26 - 1)) + last) +
           QString::number(row + 1);
}

QString storedCell(const QString& text, bool from1904, QStringList& strings) {
    if (const Result<Date> date = Date::parse(text.toStdString()))
        return QString("s='1'><v>%1</v>").arg(*date - *Date::parse(from1904 ? "1904-01-01" : "1899-12-30"));
    bool number = false;
    text.toDouble(&number);
    if (number && !text.startsWith("nan", Qt::CaseInsensitive))
        return "s='2'><v>" + text + "</v>";
    strings << "<si><t>" + text.toHtmlEscaped() + "</t></si>";
    return QString("t='s'><v>%1</v>").arg(strings.size() - 1);
}

QByteArray worksheetOf(const std::vector<QStringList>& rows, bool from1904, QStringList& strings) {
    QString cells;
    QString merges;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        cells += "<row>";
        for (qsizetype column = 0; column < rows[row].size(); ++column) {
            if (rows[row][column].isEmpty() || rows[row][column] == "^")
                continue;
            cells += "<c r='" + referenceTo(column, row) + "' " +
                     storedCell(rows[row][column], from1904, strings) + "</c>";
            std::size_t last = row;
            while (last + 1 < rows.size() && rows[last + 1].value(column) == "^")
                ++last;
            if (last > row)
                merges +=
                    "<mergeCell ref='" + referenceTo(column, row) + ':' + referenceTo(column, last) + "'/>";
        }
        cells += "</row>";
    }
    return ("<worksheet><sheetData>" + cells + "</sheetData><mergeCells>" + merges +
            "</mergeCells></worksheet>")
        .toUtf8();
}

QString relationshipTo(const QString& id, const QString& type, const QString& target) {
    return QString("<Relationship Id='%1' Type='relationships/%2' Target='%3'/>").arg(id, type, target);
}

} // namespace

Result<ImportedSeries> importBytes(const QByteArray& bytes, const ImportOptions& options) {
    const Result<Workbook> book = readWorkbook(bytes);
    const Result<SurveyedSheet> source = book ? chooseSheet(*book, options) : book.error();
    return source ? importSeries(*source, options) : source.error();
}

std::string pointsOf(const QByteArray& bytes, const ImportOptions& options) {
    const Result<ImportedSeries> read = importBytes(bytes, options);
    if (!read)
        return read.error().code;
    QStringList points;
    for (const Sample& sample : read->series.samples)
        points << (read->series.dated ? qs(Date::containing(sample.time).iso())
                                      : QString::number(sample.time)) +
                      '=' + QString::number(sample.value, 'g', 10);
    return points.join(' ').toStdString();
}

std::vector<std::string> warningsOf(const QByteArray& bytes, const ImportOptions& options) {
    return codesOf(must(importBytes(bytes, options)).warnings);
}

QByteArray workbookOf(const std::vector<TestSheet>& sheets, bool from1904, const QString& numberFormat) {
    ZipParts parts;
    QStringList strings;
    QString listed;
    QString links =
        relationshipTo("a", "sharedStrings", "words.xml") + relationshipTo("b", "styles", "/looks.xml");
    for (const TestSheet& sheet : sheets) {
        const QString id = QString::number(parts.size());
        parts["Book/Page " + id + ".xml"] = worksheetOf(sheet.rows, from1904, strings);
        links += relationshipTo(id, "worksheet", "page%20" + id + ".xml");
        listed += QString("<sheet name='%1' state='%2' r:id='%3'/>")
                      .arg(sheet.name, sheet.hidden ? "veryHidden" : "visible", id);
    }
    parts["_rels/.rels"] =
        ("<Relationships>" + relationshipTo("a", "officeDocument", "book/main.xml") + "</Relationships>")
            .toUtf8();
    parts["Book/_rels/Main.xml.rels"] = ("<Relationships>" + links + "</Relationships>").toUtf8();
    parts["Book/Main.xml"] =
        QString("<workbook xmlns:r='r'><workbookPr date1904='%1'/><sheets>%2</sheets></workbook>")
            .arg(from1904 ? "1" : "0", listed)
            .toUtf8();
    parts["Book/Words.xml"] = ("<sst>" + strings.join("") + "</sst>").toUtf8();
    parts["Looks.xml"] = ("<s><numFmt numFmtId='170' formatCode=\"" + numberFormat.toHtmlEscaped() +
                          "\"/><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='170'/></cellXfs></s>")
                             .toUtf8();
    return must(zip(parts));
}

} // namespace episiam::test
