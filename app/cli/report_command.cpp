#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/formats/files.h"
#include "core/report/findings_json.h"
#include "core/tasks/reporting.h"
#include "core/text/vocabulary.h"
#include "widgets/figure/report.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void runReport(const Arguments& arguments) {
    if (!arguments.has("json"))
        arguments.require("output");
    Job job(arguments);
    job.readData(arguments, "data-to");
    if (arguments.has("title"))
        job.project.figures.reportTitle = arguments.text("title").toStdString();
    const auto contentIn = [&](NameStyle style) {
        setNameStyle(style);
        return job.need(tasks::runReport(job, tasks::recordsOf(job.project)));
    };
    const QString path = arguments.text("output");
    if (arguments.has("output")) {
        const tasks::ReportContent content = contentIn(NameStyle::Symbols);
        job.report(content.course.report);
        must(writeFile(path, must(toReport(job.project, content.course, content.sections,
                                           QFileInfo(path).suffix().toLower(), {}, content.settings))));
    }
    if (!arguments.has("json"))
        return;
    // Programs read names as they were typed.
    const tasks::ReportContent content = contentIn(NameStyle::Typed);
    if (!arguments.has("output"))
        job.report(content.course.report);
    QJsonArray parts;
    for (const ReportSection& section : content.sections) {
        QJsonObject part = findingsToJson(section.findings);
        part["title"] = section.title;
        parts.append(part);
    }
    print(toJsonText({{"file", arguments.has("output") ? path : QJsonValue()}, {"sections", parts}}));
}

} // namespace

Command reportCommand() {
    const Options own{{{"o", "output"}, "FILE", Tr::tr("The file to write. Its name gives the format.")},
                      {{"title"}, "TEXT", Tr::tr("The report's title.")},
                      dataEndOption(),
                      jsonOption()};
    return {"report", "MODEL", Tr::tr("Write a report as PDF or HTML."), own + dataOptions() + modelOptions(),
            runReport};
}

} // namespace episiam::cli
