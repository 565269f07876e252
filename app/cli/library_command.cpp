#include "app/cli/commands.h"
#include "core/formats/table.h"
#include "core/project/library.h"
#include "core/project/thailand.h"
#include "core/text/display.h"

namespace episiam::cli {
namespace {

void runLibrary(const Arguments& arguments) {
    if (!arguments.operand().isEmpty()) {
        print(qs(must(libraryProject(arguments.operand().toStdString())).modelText));
        return;
    }
    const auto iso = [](double day) { return qs(Date::containing(day).iso()); };
    Table models{{Tr::tr("Model"), Tr::tr("Title")}, {}};
    for (const LibraryEntry& entry : library())
        models.rows.push_back({qs(entry.name), inWords(entry.title)});
    Table series{{Tr::tr("Series"), Tr::tr("From"), Tr::tr("To"), Tr::tr("Meaning")}, {}};
    for (const Series& entry : thailand().series)
        series.rows.push_back({qs(entry.name), iso(entry.samples.front().time),
                               iso(entry.samples.back().time), displayName(entry)});
    Table waves{{Tr::tr("Range"), Tr::tr("From"), Tr::tr("To"), Tr::tr("Meaning")}, {}};
    for (const Dataset::NamedPeriod& entry : thailand().periods)
        waves.rows.push_back({qs(entry.name), iso(entry.period.from.value_or(0)),
                              iso(entry.period.to.value_or(0)), inWords(entry.label)});
    print(
        QStringList{toPlainText(models), toPlainText(series), toPlainText(waves), inWords(thailand().credit)}
            .join('\n') +
        '\n');
}

} // namespace

Command libraryCommand() {
    return {"library",
            "[NAME]",
            Tr::tr("List the built-in models and Thai series, or print one model."),
            {},
            runLibrary};
}

} // namespace episiam::cli
