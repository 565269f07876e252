#include "widgets/figure/report.h"

#include "core/project/project_json.h"
#include "core/report/fit_output.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/pdf_pages.h"
#include "widgets/figure/placement.h"
#include "widgets/figure/typeset.h"

#include <QJsonDocument>

namespace episiam {
namespace {

class ReportWriter {
public:
    ReportWriter(bool forPdf, std::stop_token stop) : forPdf_(forPdf), stop_(std::move(stop)) {}

    void add(const char* tag, const QString& text) {
        html_ += QString("<%1>%2</%1>\n").arg(QString(tag), text.toHtmlEscaped());
    }

    void add(const Picture& picture, double heightMm) {
        if (stop_.stop_requested())
            return;
        const PageSetup setup{.heightMm = std::clamp(heightMm, 20.0, 220.0)};
        const QString source = forPdf_ ? QByteArray(placeKeeper)
                                       : "data:image/svg+xml;base64," + toSvg(picture, setup).toBase64();
        html_ += QString(R"(<p><img width="%1" height="%2" alt="%3" src="%4"></p>)"
                         "\n")
                     .arg(QString::number(pictureWidth),
                          QString::number(qRound(pictureWidth * setup.heightMm / setup.widthMm)),
                          picture.description.toHtmlEscaped(), source);
        pictures_.emplace_back(picture, setup);
    }

    void add(const std::vector<Equation>& equations, bool fractional) {
        constexpr std::size_t mostTogether = 16;
        for (std::size_t first = 0; first < equations.size(); first += mostTogether) {
            const auto some =
                std::span(equations).subspan(first, std::min(mostTogether, equations.size() - first));
            addTogether({some.begin(), some.end()}, fractional);
        }
    }

    void addTogether(const std::vector<Equation>& equations, bool fractional) {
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
        const auto addCell = [&](const char* tag, const Table::Row& row, std::size_t column,
                                 const QString& text) {
            const bool number = column < row.size() && std::holds_alternative<double>(row[column]);
            html_ += QString(R"(<%1 align="%2">%3</%1>)")
                         .arg(QString(tag), number ? "right" : "left", text.toHtmlEscaped());
        };
        html_ += R"(<table cellspacing="0"><thead><tr bgcolor="#dde3ea">)";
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

    /// Not as `pre`, whose font may lack Thai.
    void addVerbatim(const QString& text) {
        html_ += R"(<p class="verbatim">)" + text.toHtmlEscaped() + "</p>\n";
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
        for (const Figure& figure : found.figures)
            add(Picture::of(figure), 85);
    }

    QByteArray finish(const QString& title) {
        const QString page =
            "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title.toHtmlEscaped() +
            "</title><style>.verbatim { white-space: pre-wrap; font-size: 10px; } td, th { padding: 2px 8px; }" +
            (forPdf_ ? "" : " body { max-width: 48em; margin: auto; font-family: sans-serif; }") +
            "</style></head><body>\n" + html_ + "</body></html>\n";
        return forPdf_ ? toPdfPages(title, page, pictures_, stop_) : page.toUtf8();
    }

private:
    static constexpr int pictureWidth = 620;

    bool forPdf_;
    std::stop_token stop_;
    QString html_;
    std::vector<std::pair<Picture, PageSetup>> pictures_;
};

} // namespace

Result<QByteArray> toReport(const Project& project, const TimeCourse& course,
                            const std::vector<ReportSection>& sections, const QString& format,
                            const std::stop_token& stop) {
    if (format != "pdf" && format != "html")
        return message("report-format", "A report's name must end in .pdf or .html.");
    const Model& model = course.model.model();
    const QString title = model.title.empty() ? Tr::tr("Untitled") : inWords(model.title);
    ReportWriter report(format == "pdf", stop);
    report.add("h1", title);
    report.add("p", inWords(model.about));
    Figure plot = timeCourseFigure(project, course);
    plot.title.clear();
    report.add(Picture::of(plot), 90);
    if (course.goodness)
        report.add("p", goodnessInWords(*course.goodness));
    for (const Message& warning : course.report.warnings)
        report.add("p", Tr::tr("Warning: %1").arg(inWords(warning)));
    report.add(diagramPicture(project), isTall(model, project.layout) ? 90 : 45);
    report.add(equationsOf(model), !course.values.isOrdinary());
    report.add(parameterTable(course.model, course.values));
    if (!project.fits.empty())
        report.add(ReportSection{Tr::tr("The last fit that was applied"),
                                 {.tables = {estimateTable(model, project.fits.back().estimates)}}});
    for (const ReportSection& section : sections)
        report.add(section);
    report.add("h2", Tr::tr("To repeat it"));
    report.addVerbatim(qs(project.modelText));
    report.addVerbatim(
        QString(QJsonDocument(projectToJson(project)).toJson(QJsonDocument::Compact)).replace(",\"", ", \""));
    const QByteArray content = report.finish(title);
    return stop.stop_requested() ? cancelled() : Result(content);
}

} // namespace episiam
