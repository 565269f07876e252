#include "widgets/figure/report_writer.h"

#include "core/report/table_display.h"
#include "widgets/figure/pdf_pages.h"
#include "widgets/figure/typeset.h"

#include <algorithm>
#include <span>

namespace episiam {
namespace {

Picture equationsPicture(const std::vector<Equation>& equations, bool fractional) {
    return {Tr::tr("Equations"), [=](QPainter& painter, QRectF area, const Look& look) {
                const MathBox box = typesetEquations(equations, fractional, area.width(), look);
                const double scale =
                    std::min({1.15, area.width() / box.width, area.height() / box.size().height()});
                painter.translate(area.center());
                painter.scale(scale, scale);
                box.paintCentred(painter, {});
            }};
}

} // namespace

void ReportWriter::addElement(const QString& tag, const QString& text, const QString& style) {
    const QString attribute = style.isEmpty() ? QString() : QString(R"( class="%1")").arg(style);
    html_ += QString("<%1%2>%3</%1>\n").arg(tag, attribute, text.toHtmlEscaped());
}

void ReportWriter::addHeading(int level, const QString& text) {
    addElement('h' + QString::number(level), text);
}

void ReportWriter::addParagraph(const QString& text) { addElement("p", text); }

void ReportWriter::addWarning(const QString& text) {
    addElement("p", Tr::tr("Warning: %1").arg(text), "warning");
}

/// Not as `pre`, whose font may lack Thai.
void ReportWriter::addVerbatim(const QString& text) { addElement("p", text, "verbatim"); }

void ReportWriter::addPicture(const Picture& picture, double heightMm, const QString& caption) {
    constexpr int pictureWidth = 620;
    if (stop_.stop_requested())
        return;
    const PageSetup setup{.heightMm = std::clamp(heightMm, 20.0, 220.0)};
    const QString source =
        forPdf_ ? QByteArray(placeKeeper) : "data:image/svg+xml;base64," + toSvg(picture, setup).toBase64();
    html_ += QString(R"(<p><img width="%1" height="%2" alt="%3" src="%4"></p>)"
                     "\n")
                 .arg(QString::number(pictureWidth),
                      QString::number(qRound(pictureWidth * setup.heightMm / setup.widthMm)),
                      picture.description.toHtmlEscaped(), source);
    pictures_.emplace_back(picture, setup);
    if (!caption.isEmpty())
        addElement("p", caption, "caption");
}

void ReportWriter::addEquations(const std::vector<Equation>& equations, bool fractional) {
    constexpr std::size_t mostTogether = 16;
    for (std::size_t first = 0; first < equations.size(); first += mostTogether) {
        const auto some =
            std::span(equations).subspan(first, std::min(mostTogether, equations.size() - first));
        addPicture(equationsPicture({some.begin(), some.end()}, fractional),
                   6 + 10 * static_cast<double>(some.size()));
    }
}

void ReportWriter::addCaption(const QString& text, bool leads) {
    addElement(leads ? "h4" : "p", text, "caption");
}

void ReportWriter::addTable(const Table& given, bool dense) {
    const Table table = displayTable(given);
    constexpr qsizetype mostOrdinaryColumns = 7;
    if (!table.title.isEmpty())
        addHeading(3, table.title);
    const auto addCell = [&](const char* tag, const Table::Row& row, std::size_t column,
                             const QString& text) {
        const bool number = column < row.size() && std::holds_alternative<double>(row[column]);
        // Left to itself, the layout gives a dense table's prose nearly all of the width.
        const QString width = dense && column == 0 ? R"( width="30%")" : "";
        html_ += QString(R"(<%1 align="%2"%3>%4</%1>)")
                     .arg(QString(tag), number ? "right" : "left", width, text.toHtmlEscaped());
    };
    html_ += dense || table.headings.size() > mostOrdinaryColumns ? R"(<table class="dense" cellspacing="0">)"
                                                                  : R"(<table cellspacing="0">)";
    html_ += R"(<thead><tr bgcolor="#dde3ea">)";
    for (std::size_t column = 0; const QString& heading : table.headings)
        addCell("th", table.rows.empty() ? Table::Row() : table.rows[0], column++, heading);
    html_ += "</tr></thead>\n";
    for (bool shaded = true; const Table::Row& row : table.rows) {
        shaded = !shaded;
        html_ += shaded ? R"(<tr bgcolor="#f3f5f7">)" : "<tr>";
        for (std::size_t column = 0; column < row.size(); ++column)
            addCell("td", row, column, displayCell(row[column]));
        html_ += "</tr>\n";
    }
    html_ += "</table>\n";
}

void ReportWriter::addFindings(const Findings& findings) {
    constexpr double figureHeightMm = 85;
    for (const QString& remark : findings.remarks)
        addParagraph(remark);
    for (const QString& warning : findings.warnings)
        addWarning(warning);
    addEquations(findings.formulas);
    for (const Table& table : findings.tables)
        addTable(table);
    for (const Figure& figure : findings.figures)
        addPicture(Picture::of(figure), figureHeightMm);
}

void ReportWriter::addSection(const QString& title, const Findings& findings) {
    if (findings.remarks.isEmpty() && findings.warnings.isEmpty() && findings.formulas.empty() &&
        findings.tables.empty() && findings.figures.empty())
        return;
    addHeading(2, title);
    addFindings(findings);
}

QByteArray ReportWriter::finish(const QString& title) const {
    const QString page =
        "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title.toHtmlEscaped() +
        "</title><style>.verbatim { white-space: pre-wrap; font-size: 10px; } .caption { font-size: 11px; }"
        " .warning { background-color: #fbeed2; } td, th { padding: 2px 8px; }"
        " h4 { font-weight: normal; margin-bottom: 4px; } .dense td, .dense th { font-size: 10px; padding: 1px 4px; }" +
        (forPdf_ ? "" : " body { max-width: 48em; margin: auto; font-family: sans-serif; }") +
        "</style></head><body>\n" + html_ + "</body></html>\n";
    return forPdf_ ? toPdfPages(title, page, pictures_, stop_) : page.toUtf8();
}

} // namespace episiam
