#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "core/study/study.h"
#include "widgets/figure/article_file.h"

#include <QDir>
#include <QFileInfo>

namespace episiam::cli {
namespace {

QString articleFormat(const Arguments& arguments) {
    return QFileInfo(arguments.text("output")).suffix().toLower();
}

/// Before any time is spent on the study.
void checkStudyFiles(const Arguments& arguments) {
    if ((arguments.has("output") || arguments.has("projects")) && arguments.operand().isEmpty())
        throw Failure(message("missing-argument", "%1 is required.").with("NAME"));
    if (arguments.has("output") && articleFormat(arguments) != "pdf" && articleFormat(arguments) != "html")
        throw Failure(message("report-format", "A report's name must end in .pdf or .html."));
}

void writeStudyFiles(const Arguments& arguments, const StudyResult& result) {
    if (!arguments.has("output") && !arguments.has("projects"))
        return;
    const Article article = articleOf(result);
    if (arguments.has("output"))
        must(writeFile(arguments.text("output"), must(toArticleFile(article, articleFormat(arguments)))));
    if (!arguments.has("projects"))
        return;
    const QDir folder(arguments.text("projects"));
    if (!QDir().mkpath(folder.path()))
        throw Failure(
            message("cannot-make-folder", "The folder cannot be made.").in(folder.path().toStdString()));
    for (const auto& [name, project] : projectsIn(article))
        must(saveProject(project, folder.filePath(qs(name) + ".episiam")));
}

void runStudyCommand(const Arguments& arguments) {
    checkStudyFiles(arguments);
    const std::vector<std::string> names =
        arguments.operand().isEmpty() ? studyNames() : std::vector{arguments.operand().toStdString()};
    Findings findings;
    QJsonArray rows;
    for (const std::string& name : names) {
        const StudyResult result = must(runStudy(name, executionOf(arguments)));
        Findings own = describeStudy(result);
        writeStudyFiles(arguments, result);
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
        {{"projects"}, "FOLDER", Tr::tr("Also write the project behind each of its figures and tables.")},
        threadsOption()};
    return {"study", "[NAME]", Tr::tr("Recompute a published study, or all of them, and compare with print."),
            own + resultOptions(), runStudyCommand};
}

} // namespace episiam::cli
