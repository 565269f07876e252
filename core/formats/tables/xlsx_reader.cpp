// An xlsx file is a zip of XML, and Debian packages no C++ reader for it.

#include "core/base/date.h"
#include "core/base/limits.h"
#include "core/formats/tables/sheet.h"
#include "core/formats/zip.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace episiam {
namespace {

/// Calls `visit` at the start of each element. Returns false if the XML is broken or nested too deeply.
bool forEachElement(const QByteArray& xml, const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader reader(xml);
    int depth = 0;
    while (!reader.atEnd()) {
        reader.readNext();
        // A workbook never declares entities, and they are how a small file swells.
        if (reader.isDTD() || (reader.isStartElement() && ++depth > limits::xmlDepth))
            return false;
        if (reader.isStartElement())
            visit(reader);
        depth -= reader.isEndElement() ? 1 : 0;
    }
    return xml.isEmpty() || !reader.hasError();
}

QString attribute(const QXmlStreamReader& reader, const char* name) {
    for (const QXmlStreamAttribute& item : reader.attributes())
        if (item.name() == QLatin1String(name))
            return item.value().toString();
    return {};
}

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

bool isDateFormat(int id, QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|\\.|General|E[+-])");
    static const QRegularExpression dateLetter("[dybวดป]", QRegularExpression::CaseInsensitiveOption);
    // 71 to 74, 77 and 81 are the built-in Thai formats.
    const bool builtIn = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) ||
                         (id >= 50 && id <= 58) || (id >= 71 && id <= 74) || id == 77 || id == 81;
    return code.isEmpty() ? builtIn : code.remove(literal).contains(dateLetter);
}

class XlsxReader {
public:
    explicit XlsxReader(ZipParts parts) : parts_(std::move(parts)) {}

    Result<std::vector<Sheet>> run() {
        if (!parts_.contains("xl/workbook.xml"))
            return message("not-a-workbook", "This archive is not an Excel workbook.");
        std::map<QString, QString> targets;
        std::vector<std::pair<QString, QString>> listed;
        bool whole = readStyles();
        whole &= forEachElement(parts_["xl/sharedStrings.xml"], [&](QXmlStreamReader& element) {
            if (element.name() == u"si")
                strings_.push_back(contentOf(element).toUtf8());
        });
        whole &= forEachElement(parts_["xl/_rels/workbook.xml.rels"], [&](const QXmlStreamReader& element) {
            const QString target = attribute(element, "Target");
            targets[attribute(element, "Id")] =
                QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
        });
        whole &= forEachElement(parts_["xl/workbook.xml"], [&](const QXmlStreamReader& element) {
            if (element.name() == u"sheet")
                listed.emplace_back(attribute(element, "name"), targets[attribute(element, "id")]);
            else if (element.name() == u"workbookPr" &&
                     QStringList{"1", "true"}.contains(attribute(element, "date1904")))
                epoch_ = *Date::fromParts({1904, 1, 1});
        });
        std::vector<Sheet> sheets;
        for (const auto& [name, part] : listed) {
            sheets.push_back({name.toStdString(), {}, Sheet::converted});
            whole = whole && parts_.contains(part) &&
                    readSheet(parts_.extract(part).mapped(), sheets.back().text);
            if (room_ < 0)
                return message("workbook-too-large", "The workbook holds more than %1 MB of cells.")
                    .with(limits::workbookBytes / 1'000'000);
        }
        if (!whole || sheets.empty())
            return message("zip-damaged", "The file is damaged or incomplete.");
        return sheets;
    }

private:
    bool readStyles() {
        std::map<int, QString> codes;
        bool inCellStyles = false;
        return forEachElement(parts_["xl/styles.xml"], [&](const QXmlStreamReader& element) {
            const int id = attribute(element, "numFmtId").toInt();
            if (element.name() == u"numFmt")
                codes.try_emplace(id, attribute(element, "formatCode"));
            else if (element.name() == u"cellXfs" || element.name() == u"cellStyleXfs")
                inCellStyles = element.name() == u"cellXfs";
            else if (element.name() == u"xf" && inCellStyles)
                dateStyles_.push_back(isDateFormat(id, codes[id]));
        });
    }

    void writeCell(QXmlStreamReader& element, QByteArray& cell) const {
        const QString type = attribute(element, "t");
        const std::size_t style = attribute(element, "s").toUInt();
        const QString content = contentOf(element);
        bool numeric = false;
        const double number = content.toDouble(&numeric);
        if (type == "s") {
            appendCell(cell, content.toUInt() < strings_.size() && numeric ? strings_[content.toUInt()]
                                                                           : QByteArray());
        } else if (!numeric || !std::isfinite(number) || (!type.isEmpty() && type != "n")) {
            appendCell(cell, content.toUtf8());
        } else if (style < dateStyles_.size() && dateStyles_[style]) {
            cell +=
                Sheet::storedDate + QByteArray::fromStdString(Date::containing(epoch_.day + number).iso());
        } else {
            cell += Sheet::storedNumber + QByteArray::number(number, 'g', 15);
        }
    }

    bool readSheet(const QByteArray& xml, QByteArray& text) {
        constexpr int mostRows = 1'048'576;
        int row = 0;
        qsizetype column = 0;
        qsizetype written = 0;
        QByteArray cell;
        return forEachElement(xml, [&](QXmlStreamReader& element) {
            const qsizetype before = text.size();
            if (element.name() == u"row") {
                const int next = std::max(row + 1, std::min(attribute(element, "r").toInt(), mostRows));
                text.append(next - std::max(row, 1), '\n');
                row = next;
                column = written = 0;
            } else if (element.name() == u"c") {
                qsizetype named = 0;
                for (const QChar letter : attribute(element, "r").left(3))
                    named = letter.isUpper() ? 26 * named + letter.unicode() - 'A' + 1 : named;
                column = std::max(column + 1, std::min<qsizetype>(named, 16'384));
                cell.clear();
                writeCell(element, cell);
                if (!cell.isEmpty())
                    text.append(column - std::max<qsizetype>(std::exchange(written, column), 1),
                                Sheet::converted)
                        .append(cell);
            }
            // A long shared string, or far-flung cells, can make much more than the file's size.
            if ((room_ -= text.size() - before) < 0)
                element.raiseError();
        });
    }

    ZipParts parts_;
    std::vector<QByteArray> strings_;
    std::vector<bool> dateStyles_;
    Date epoch_ = *Date::fromParts({1899, 12, 30});
    qint64 room_ = limits::workbookBytes;
};

} // namespace

Result<std::vector<Sheet>> readXlsx(const QByteArray& archive) {
    Result<ZipParts> parts = unzip(archive, limits::workbookBytes, [](const QString& name) {
        return name.startsWith("xl/") && (name.endsWith(".xml") || name.endsWith(".rels"));
    });
    if (!parts)
        return parts.error();
    return XlsxReader(std::move(*parts)).run();
}

} // namespace episiam
