#include "widgets/figure/report.h"

#include "core/project/project_json.h"
#include "core/report/figure_edits.h"
#include "core/report/fit_output.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/placement.h"
#include "widgets/figure/report_writer.h"

#include <QJsonDocument>

namespace episiam {

Result<QByteArray> toReport(const Project& project, const TimeCourse& course,
                            const std::vector<ReportSection>& sections, const QString& format,
                            const std::stop_token& stop) {
    if (format != "pdf" && format != "html")
        return message("report-format", "A report's name must end in .pdf or .html.");
    const Model& model = course.model.model();
    const QString title = model.title.empty() ? Tr::tr("Untitled") : inWords(model.title);
    ReportWriter report(format == "pdf", stop);
    report.addHeading(1, title);
    report.addParagraph(inWords(model.about));
    Figure plot = keyed(timeCourseFigure(project, course), {});
    plot.title.clear();
    report.addPicture(Picture::of(edited(plot, project.figures)), 90);
    if (course.goodness)
        report.addParagraph(goodnessInWords(*course.goodness));
    for (const Message& warning : course.report.warnings)
        report.addWarning(inWords(warning));
    report.addPicture(diagramPicture(project), isTall(model, project.layout) ? 90 : 45);
    report.addEquations(equationsOf(model), !course.values.isOrdinary());
    report.addTable(parameterTable(course.model, course.values));
    if (!project.fits.empty())
        report.addSection(Tr::tr("The last fit that was applied"),
                          {.tables = {estimateTable(model, project.fits.back().estimates)}});
    for (const ReportSection& section : sections)
        report.addSection(section.title, section.findings);
    report.addHeading(2, Tr::tr("To repeat it"));
    report.addVerbatim(qs(project.modelText));
    report.addVerbatim(
        QString(QJsonDocument(projectToJson(project)).toJson(QJsonDocument::Compact)).replace(",\"", ", \""));
    const QByteArray content = report.finish(title);
    return stop.stop_requested() ? cancelled() : Result(content);
}

} // namespace episiam
