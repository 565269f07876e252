#include "widgets/figure/report.h"

#include "core/io/fit_output.h"
#include "core/io/project_json.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/typeset.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QPdfWriter>
#include <QTextDocument>

namespace episiam {
namespace {

class ReportWriter {
public:
    explicit ReportWriter(bool forPdf) : forPdf_(forPdf) {}

    void add(const char* tag, const QString& text) {
        html_ += QString("<%1>%2</%1>\n").arg(QString(tag), text.toHtmlEscaped());
    }

    void add(const Picture& picture, double heightMm) {
        const PageSetup setup{.heightMm = std::clamp(heightMm, 20.0, 220.0), .dotsPerInch = 220};
        const QString source = forPdf_ ? "figure:" + QString::number(html_.size())
                                       : "data:image/svg+xml;base64," + toSvg(picture, setup).toBase64();
        if (forPdf_)
            document_.addResource(QTextDocument::ImageResource, source, toImage(picture, setup));
        html_ += "<p><img width=\"620\" alt=\"" + picture.description.toHtmlEscaped() + "\" src=\"" + source +
                 "\"></p>\n";
    }

    void add(const std::vector<Equation>& equations, bool fractional) {
        if (equations.empty())
            return;
        add(Picture{Tr::tr("Equations"),
                    [=](QPainter& painter, QRectF area, const Look& look) {
                        const MathBox box = typesetEquations(equations, fractional, area.width(), look);
                        const double scale =
                            std::min({1.15, area.width() / box.width, area.height() / box.size().height()});
                        painter.translate(area.center());
                        painter.scale(scale, scale);
                        box.paintCentred(painter, {});
                    }},
            6 + 10 * static_cast<double>(equations.size()));
    }

    void add(const Table& table) {
        if (!table.title.isEmpty())
            add("h3", table.title);
        html_ +=
            R"(<table border="1" cellspacing="0" cellpadding="3" style="border-collapse: collapse; border-color: #bbb"><tr>)";
        for (const QString& heading : table.headings)
            add("th", heading);
        for (const Table::Row& row : table.rows) {
            html_ += "</tr><tr>";
            for (const Table::Cell& cell : row)
                add("td", displayCell(cell));
        }
        html_ += "</tr></table>\n";
    }

    void add(const ReportSection& section) {
        const Findings& found = section.findings;
        if (found.remarks.isEmpty() && found.tables.empty() && found.figures.empty())
            return;
        add("h2", section.title);
        for (const QString& remark : found.remarks)
            add("p", remark);
        for (const QString& warning : found.warnings)
            add("p", Tr::tr("Warning: %1").arg(warning));
        add(found.formulas, false);
        for (const Table& table : found.tables)
            add(table);
        for (const Figure& figure : found.figures) {
            add("h3", figure.title);
            add(Picture::of(figure), 80);
        }
    }

    QByteArray finish(const QString& title) {
        const QString page =
            "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title.toHtmlEscaped() +
            "</title><style>pre { white-space: pre-wrap; font-size: 8pt; font-family: inherit; }" +
            (forPdf_ ? "" : " body { max-width: 48em; margin: auto; font-family: sans-serif; }") +
            "</style></head><body>\n" + html_ + "</body></html>\n";
        if (!forPdf_)
            return page.toUtf8();
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter pdf(&buffer);
        pdf.setCreator("EpiSiam");
        pdf.setTitle(title);
        pdf.setPageSize(QPageSize(QPageSize::A4));
        pdf.setPageMargins({18, 18, 18, 18}, QPageLayout::Millimeter);
        pdf.setResolution(96);
        QFont font = bilingualFont();
        font.setPixelSize(12);
        document_.setDefaultFont(font);
        document_.setHtml(page);
        document_.setPageSize(QSizeF(pdf.width(), pdf.height()));
        document_.print(&pdf);
        return buffer.data();
    }

private:
    bool forPdf_;
    QString html_;
    QTextDocument document_;
};

} // namespace

Result<QByteArray> toReport(const Project& project, const TimeCourse& course,
                            const std::vector<ReportSection>& sections, const QString& format) {
    if (format != "pdf" && format != "html")
        return message("report-format", "A report's name must end in .pdf or .html.");
    const Model& model = course.model.model();
    const QString title = model.title.empty() ? Tr::tr("Untitled") : inWords(model.title);
    ReportWriter report(format == "pdf");
    report.add("h1", title);
    report.add("p", inWords(model.about));
    report.add(Picture::of(timeCourseFigure(project, course)), 90);
    if (course.goodness)
        report.add("p", goodnessInWords(*course.goodness));
    for (const Message& warning : course.report.warnings)
        report.add("p", Tr::tr("Warning: %1").arg(inWords(warning)));
    report.add(diagramPicture(project), model.compartments.size() > 5 ? 110 : 45);
    report.add(equationsOf(model), !course.values.isOrdinary());
    report.add(parameterTable(course.model, course.values));
    if (!project.fits.empty())
        report.add(ReportSection{Tr::tr("The last fit that was applied"),
                                 {.tables = {estimateTable(model, project.fits.back().estimates)}}});
    for (const ReportSection& section : sections)
        report.add(section);
    report.add("h2", Tr::tr("To repeat it"));
    report.add("pre", qs(project.modelText));
    report.add(
        "pre",
        QString(QJsonDocument(projectToJson(project)).toJson(QJsonDocument::Compact)).replace(",\"", ", \""));
    return report.finish(title);
}

} // namespace episiam
