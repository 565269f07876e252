#include "app/cli/commands.h"
#include "app/cli/presenting.h"
#include "core/formats/table.h"
#include "core/project/library.h"
#include "core/project/thailand.h"
#include "core/text/display.h"

namespace episiam::cli {
namespace {

QString iso(double day) { return qs(Date::containing(day).iso()); }

QJsonArray entriesToJson(const std::vector<LibraryEntry>& entries) {
    QJsonArray list;
    for (const LibraryEntry& entry : entries)
        list.append(QJsonObject{
            {"name", qs(entry.name)}, {"title", inWords(entry.title)}, {"about", inWords(entry.about)}});
    return list;
}

QJsonObject libraryToJson() {
    QJsonArray series;
    for (const Series& entry : thailand().series)
        series.append(QJsonObject{{"name", qs(entry.name)},
                                  {"from", iso(entry.samples.front().time)},
                                  {"to", iso(entry.samples.back().time)},
                                  {"title", displayName(entry)}});
    QJsonArray ranges;
    for (const Dataset::NamedPeriod& entry : thailand().periods)
        ranges.append(QJsonObject{{"name", qs(entry.name)},
                                  {"from", timeToJson(entry.period.from, true)},
                                  {"to", timeToJson(entry.period.to, true)},
                                  {"title", inWords(entry.label)}});
    return {{"models", entriesToJson(library())},
            {"study_models", entriesToJson(studyModels())},
            {"series", series},
            {"ranges", ranges},
            {"credit", inWords(thailand().credit)}};
}

void runLibrary(const Arguments& arguments) {
    if (const QString name = arguments.operand(); !name.isEmpty()) {
        const QString text = qs(must(libraryProject(name.toStdString())).modelText);
        return print(arguments.has("json") ? toJsonText({{"name", name}, {"model", text}}) : text.toUtf8());
    }
    if (arguments.has("json"))
        return print(toJsonText(libraryToJson()));
    Table models{{Tr::tr("Model"), Tr::tr("Title")}, {}};
    for (const std::vector<LibraryEntry>* entries : {&library(), &studyModels()})
        for (const LibraryEntry& entry : *entries)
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
            {jsonOption()},
            runLibrary};
}

} // namespace episiam::cli
