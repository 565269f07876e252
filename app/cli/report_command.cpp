#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/formats/files.h"
#include "core/report/findings_json.h"
#include "core/tasks/analysing.h"
#include "core/tasks/time_course.h"
#include "widgets/figure/report.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void runReport(const Arguments& arguments) {
    if (!arguments.has("json"))
        arguments.require("output");
    Job job(arguments);
    job.readData(arguments, "data-to");
    const TimeCourse course = job.need(runTimeCourse(job.project, job.model));
    job.report(course.report);
    const tasks::AnalysisResult analysis = job.need(tasks::runAnalysis(job));
    const std::vector<ReportSection> sections{{"R₀", analysis.invasion()},
                                              {Tr::tr("Equilibria"), analysis.equilibria()}};
    const QString path = arguments.text("output");
    if (arguments.has("output"))
        must(writeFile(path,
                       must(toReport(job.project, course, sections, QFileInfo(path).suffix().toLower()))));
    if (!arguments.has("json"))
        return;
    QJsonArray parts;
    for (const ReportSection& section : sections) {
        QJsonObject part = findingsToJson(section.findings);
        part["title"] = section.title;
        parts.append(part);
    }
    print(toJsonText({{"file", arguments.has("output") ? path : QJsonValue()}, {"sections", parts}}));
}

} // namespace

Command reportCommand() {
    const Options own{{{"o", "output"}, "FILE", Tr::tr("The file to write. Its name gives the format.")},
                      dataEndOption(),
                      jsonOption()};
    return {"report", "MODEL", Tr::tr("Write a report as PDF or HTML."), own + dataOptions() + modelOptions(),
            runReport};
}

} // namespace episiam::cli
