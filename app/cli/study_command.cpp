#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/formats/files.h"
#include "core/project/library.h"
#include "core/study/study.h"
#include "widgets/figure/report.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

/// The study's own model, and then what was recomputed.
void writeStudy(const QString& path, const std::string& name, const Findings& findings) {
    const tasks::Subject subject = compiled(must(libraryProject(name)), name);
    const TimeCourse course = must(runTimeCourse(subject.project, subject.model));
    must(writeFile(path, must(toReport(subject.project, course, {{Tr::tr("Study"), findings}},
                                       QFileInfo(path).suffix().toLower()))));
}

void runStudyCommand(const Arguments& arguments) {
    if (arguments.has("output") && arguments.operand().isEmpty())
        throw Failure(message("missing-argument", "%1 is required.").with("NAME"));
    const std::vector<std::string> names =
        arguments.operand().isEmpty() ? studyNames() : std::vector{arguments.operand().toStdString()};
    Findings findings;
    QJsonArray rows;
    for (const std::string& name : names) {
        const StudyResult result = must(runStudy(name, executionOf(arguments)));
        Findings own = describeStudy(result);
        if (arguments.has("output"))
            writeStudy(arguments.text("output"), name, own);
        if (names.size() > 1)
            own.tables[0].title = qs(name);
        findings.append(std::move(own));
        for (const QJsonValue item : studyToJson(result)["rows"].toArray()) {
            QJsonObject row = item.toObject();
            row["study"] = qs(name);
            rows.append(row);
        }
    }
    present(arguments, {[&] { return findings; }, [&] { return QJsonObject{{"rows", rows}}; }});
}

} // namespace

Command studyCommand() {
    const Options own{
        {{"o", "output"}, "FILE", Tr::tr("Also write the study, with its figures, as .pdf or .html.")},
        threadsOption()};
    return {"study", "[NAME]", Tr::tr("Recompute a published study, or all of them, and compare with print."),
            own + resultOptions(), runStudyCommand};
}

} // namespace episiam::cli
