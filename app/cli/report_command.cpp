#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/formats/files.h"
#include "core/report/analysis_output.h"
#include "core/tasks/time_course.h"
#include "widgets/figure/report.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void runReport(const Arguments& arguments) {
    arguments.require("output");
    Job job(arguments);
    job.readData(arguments, "data-to");
    const TimeCourse course = job.need(runTimeCourse(job.project, job.model));
    job.report(course.report);
    const Analysis analysis = job.need(analyze(job.model));
    const QString path = arguments.text("output");
    must(writeFile(path, must(toReport(job.project, course,
                                       {{"R₀", describeInvasion(analysis)},
                                        {Tr::tr("Equilibria"), describeEquilibria(analysis)}},
                                       QFileInfo(path).suffix().toLower()))));
}

} // namespace

Command reportCommand() {
    const Options own{{{"o", "output"}, "FILE", Tr::tr("The file to write. Its name gives the format.")},
                      {{"data-to"}, "X", Tr::tr("The last date or time of the data to use.")}};
    return {"report", "MODEL", Tr::tr("Write a report as PDF or HTML."), own + dataOptions() + modelOptions(),
            runReport};
}

} // namespace episiam::cli
