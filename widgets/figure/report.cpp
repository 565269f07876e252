#include "widgets/figure/report.h"

#include "core/report/figure_edits.h"
#include "core/report/fit_output.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/placement.h"
#include "widgets/figure/report_writer.h"

#include <cmath>

namespace episiam {
namespace {

/// A fit has a profile for each estimate, and at full size those would fill pages. So where there are many
/// figures, all but the first become panels.
void addCompactly(ReportWriter& report, ReportSection section) {
    constexpr std::size_t mostAtFullSize = 3;
    constexpr std::size_t mostPanels = 6;
    constexpr double rowHeightMm = 62;
    std::vector<Figure>& figures = section.findings.figures;
    std::vector<std::vector<Picture>> sheets;
    for (std::size_t i = 1; figures.size() > mostAtFullSize && i < figures.size(); ++i) {
        if (sheets.empty() || sheets.back().size() == mostPanels)
            sheets.emplace_back();
        sheets.back().push_back(Picture::of(std::move(figures[i])));
    }
    if (!sheets.empty())
        figures.resize(1);
    report.addSection(section.title, section.findings);
    for (const std::vector<Picture>& sheet : sheets)
        report.addPicture(Picture::panels(sheet, 2),
                          rowHeightMm * std::ceil(static_cast<double>(sheet.size()) / 2));
}

} // namespace

QString reportTitle(const Project& project, const Model& model) {
    if (!project.figures.reportTitle.empty())
        return qs(project.figures.reportTitle);
    return model.title.empty() ? Tr::tr("Untitled") : inWords(model.title);
}

Result<QByteArray> toReport(const Project& project, const TimeCourse& course,
                            const std::vector<ReportSection>& sections, const QString& format,
                            const std::stop_token& stop, const Table& settings) {
    if (format != "pdf" && format != "html")
        return message("report-format", "A report's name must end in .pdf or .html.");
    const Model& model = course.model.model();
    const QString title = reportTitle(project, model);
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
    for (const ReportSection& section : sections)
        addCompactly(report, section);
    report.addHeading(2, Tr::tr("To repeat it"));
    report.addVerbatim(qs(project.modelText));
    if (!settings.rows.empty())
        report.addTable(settings);
    const QByteArray content = report.finish(title);
    return stop.stop_requested() ? cancelled() : Result(content);
}

} // namespace episiam
