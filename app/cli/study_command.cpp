#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/study/study.h"

namespace episiam::cli {
namespace {

void runStudyCommand(const Arguments& arguments) {
    const std::vector<std::string> names =
        arguments.operand().isEmpty() ? studyNames() : std::vector{arguments.operand().toStdString()};
    Findings findings;
    QJsonArray rows;
    for (const std::string& name : names) {
        const Result<StudyResult> result = runStudy(name, executionOf(arguments));
        if (!result)
            throw Failure(result.error(),
                          result.error().computational ? Failure::Computation : Failure::BadInput);
        Findings own = describeStudy(*result);
        own.tables[0].title = qs(name);
        findings.append(std::move(own));
        for (const QJsonValue item : studyToJson(*result)["rows"].toArray()) {
            QJsonObject row = item.toObject();
            row["study"] = qs(name);
            rows.append(row);
        }
    }
    present(arguments, findings, {{"rows", rows}});
}

} // namespace

Command studyCommand() {
    return {"study",
            "[NAME]",
            Tr::tr("Recompute a published study, or all of them, and compare with print."),
            {jsonOption(), randomOptions()[1]},
            runStudyCommand};
}

} // namespace episiam::cli
