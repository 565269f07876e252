#include "widgets/figure/report.h"

#include "core/io/fit_output.h"
#include "core/io/project_json.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/typeset.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QJsonDocument>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>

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
        // In a PDF, a blank image only keeps the place: QTextDocument would turn a drawing into pixels.
        const QString source =
            forPdf_ ? "blank" : "data:image/svg+xml;base64," + toSvg(picture, setup).toBase64();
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
        for (const Figure& figure : found.figures)
            add(Picture::of(figure), 85);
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
        print(page, pdf);
        return buffer.data();
    }

private:
    static constexpr int pictureWidth = 620;

    void print(const QString& html, QPdfWriter& pdf) const {
        QFont font = bilingualFont();
        font.setPixelSize(12);
        font.setHintingPreference(QFont::PreferNoHinting);
        QImage blank(1, 1, QImage::Format_RGB32);
        blank.fill(Qt::white);
        QTextDocument document;
        document.documentLayout()->setPaintDevice(&pdf);
        document.setDefaultFont(font);
        document.setHtml(html);
        document.addResource(QTextDocument::ImageResource, QUrl("blank"), blank);
        document.setPageSize(QSizeF(pdf.width(), pdf.height()));
        const int pages = document.pageCount();
        std::vector<QRectF> places;
        for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
            if (block.length() == 2 && block.begin().fragment().charFormat().isImageFormat())
                places.push_back(
                    block.layout()->lineAt(0).naturalTextRect().translated(block.layout()->position()));

        QPainter painter(&pdf);
        for (int number = 0; number < pages && !stop_.stop_requested(); ++number) {
            if (number > 0)
                pdf.newPage();
            const QRectF page(0, number * pdf.height(), pdf.width(), pdf.height());
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = page;
            context.palette.setColor(QPalette::Text, Qt::black); // Whatever the window's theme.
            painter.save();
            painter.translate(-page.topLeft());
            painter.setClipRect(page);
            document.documentLayout()->draw(&painter, context);
            for (std::size_t i = 0; i < places.size(); ++i)
                if (page.contains(places[i].center()))
                    paintWithin(painter, places[i], pictures_.at(i).first, pictures_.at(i).second);
            painter.restore();
        }
    }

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
    const QByteArray content = report.finish(title);
    return stop.stop_requested() ? cancelled() : Result(content);
}

} // namespace episiam
