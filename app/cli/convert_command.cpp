#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/project/convert.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

/// That of `simulate`, unless it would give too many rows.
std::optional<double> scriptStep(const Job& job) {
    if (job.project.step)
        return job.project.step;
    return job.end() <= static_cast<double>(limits::outputTimes) ? std::optional(1.0) : std::nullopt;
}

void runConvert(const Arguments& arguments) {
    const QString path = arguments.has("output") ? arguments.text("output") : arguments.operand(1);
    if (path.isEmpty() && !arguments.has("format"))
        arguments.require("output");
    Job job(arguments);
    const QString format = arguments.has("format") ? arguments.text("format") : QFileInfo(path).suffix();
    job.keepsTable = format.toLower() == "episiam" && !arguments.has("no-tables");
    job.readData(arguments, "data-to");
    // A model's text and SBML have no place for a run's end or step.
    if (!QStringList{"epi", "xml", "sbml"}.contains(format.toLower()))
        job.readEndAndStep(arguments);
    if (arguments.has("no-tables"))
        job.project.tables.clear();
    if (arguments.has("json") && path.isEmpty() && format.toLower() == "episiam")
        arguments.require("output");
    Messages notes;
    const QByteArray content = job.need(convertProject(job.project, format, notes, scriptStep(job)));
    if (job.keepsTable)
        for (const auto& table : job.project.tables)
            notes.push_back(
                message("table-kept",
                        "The project holds the whole of “%1”. If that has personal details, use --no-tables.")
                    .with(table.first));
    warn(notes);
    if (!path.isEmpty())
        must(writeFile(path, content));
    if (arguments.has("json"))
        print(toJsonText({{"format", format},
                          {"file", path.isEmpty() ? QJsonValue() : path},
                          {"content", path.isEmpty() ? QString::fromUtf8(content) : QJsonValue()},
                          {"warnings", toJson(notes)}}));
    else if (path.isEmpty())
        print(content);
}

} // namespace

Command convertCommand() {
    const Options own{
        {{"o", "output"}, "FILE", Tr::tr("The file to write. Its name gives the format.")},
        {{"format"}, "epi|episiam|sbml|py|R", Tr::tr("The format. With no file, it is printed.")},
        {{"no-tables"}, "", Tr::tr("Save only the series in a project, and not the whole tables.")},
        endOption(),
        {{"step"}, "H", Tr::tr("The time between a script's rows (1).")},
        dataEndOption(),
        jsonOption(),
    };
    return {"convert", "MODEL [FILE]",
            Tr::tr("Write a model as text, a project, SBML, or a Python or R script."),
            own + modelOptions() + dataOptions(), runConvert};
}

} // namespace episiam::cli
