#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/project/convert.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

/// That of `simulate`, unless it would give too many rows.
std::optional<double> scriptStep(const Arguments& arguments, const Job& job) {
    if (arguments.has("step"))
        return arguments.number("step");
    return job.horizon(arguments) <= static_cast<double>(limits::outputTimes) ? std::optional(1.0)
                                                                              : std::nullopt;
}

void runConvert(const Arguments& arguments) {
    const QString path = arguments.has("output") ? arguments.text("output") : arguments.operand(1);
    if (path.isEmpty() && !arguments.has("format"))
        arguments.require("output");
    Job job(arguments);
    job.readData(arguments, "data-to");
    if (arguments.has("to"))
        job.project.horizon = job.time(arguments, "to");
    Messages notes;
    const QByteArray content = job.need(convertProject(
        job.project, arguments.has("format") ? arguments.text("format") : QFileInfo(path).suffix(), notes,
        scriptStep(arguments, job)));
    warn(notes);
    path.isEmpty() ? print(content) : must(writeFile(path, content));
}

} // namespace

Command convertCommand() {
    const Options own{
        {{"o", "output"}, "FILE", Tr::tr("The file to write. Its name gives the format.")},
        {{"format"}, "epi|episiam|sbml|py|R", Tr::tr("The format. With no file, it is printed.")},
        {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
        {{"step"}, "H", Tr::tr("The time between a script's rows (1).")},
        {{"data-to"}, "X", Tr::tr("The last date or time of the data to use.")},
    };
    return {"convert", "MODEL [FILE]",
            Tr::tr("Write a model as text, a project, SBML, or a Python or R script."),
            own + modelOptions() + dataOptions(), runConvert};
}

} // namespace episiam::cli
