#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "app/cli/table_options.h"
#include "core/project/open_project.h"
#include "core/project/thailand.h"
#include "core/report/findings_json.h"
#include "core/report/import_output.h"
#include "core/tasks/series_view.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void presentSurvey(const Arguments& arguments, const Findings& survey) {
    present(arguments, {[&] { return survey; }, [&] { return findingsToJson(survey); }});
}

/// Each imported series, and each built-in one that is compared, by data set and name.
std::vector<std::pair<std::string, std::string>> seriesIn(const Project& project) {
    std::vector<std::pair<std::string, std::string>> all;
    for (const DataMatch& match : project.matches)
        if (std::ranges::count(all, std::pair(match.dataset, match.series)) == 0)
            all.emplace_back(match.dataset, match.series);
    for (const ImportedData& data : project.imported)
        for (const Series& series : data.dataset->series)
            if (std::ranges::count(all, std::pair(data.dataset->name, series.name)) == 0)
                all.emplace_back(data.dataset->name, series.name);
    return all;
}

void presentProjectData(const Arguments& arguments) {
    for (const Option& option : tableOptions() + Options{smoothOption()})
        if (arguments.has(option.names[0]))
            throw Failure(message("already-read",
                                  "A project's data is shown as it is stored, so this option does not apply.")
                              .in("--" + option.names[0].toStdString()));
    Messages notes;
    const Project project = must(openProject(arguments.operand(), notes));
    const std::string wanted = arguments.text("column").toStdString();
    Table listed{{Tr::tr("Series")}, {}};
    std::vector<std::pair<std::string, std::string>> named;
    for (const auto& [dataset, series] : seriesIn(project)) {
        std::string fullName = dataset;
        fullName += '/' + series;
        listed.rows.push_back({qs(fullName)});
        if (wanted == series || wanted == fullName)
            named.emplace_back(dataset, series);
    }
    if (wanted.empty())
        return presentSurvey(arguments, {.tables = {listed}});
    if (named.size() != 1)
        throw Failure(
            message("which-series",
                    "“%1” does not name one of the project's series. Leave the option out to list them.")
                .with(wanted)
                .in("--column"));
    const tasks::SeriesView view = must(tasks::viewSeries(project, named[0].first, named[0].second));
    Presentation presentation = presentationOf(view);
    presentation.rows = [&] { return toCsv(view.findings().tables[0]); };
    present(arguments, presentation);
}

void runData(const Arguments& arguments) {
    if (arguments.operand().endsWith(".episiam", Qt::CaseInsensitive))
        return presentProjectData(arguments);
    const std::string column = arguments.text("column").toStdString();
    ImportedSeries imported;
    if (arguments.operand() == "thailand" && !QFileInfo(arguments.operand()).isFile()) {
        arguments.require("column");
        imported.series = must(thailand().select(column));
    } else {
        const TableFile file(arguments.operand(), arguments);
        // In a wide table a filter names a row, and so a series.
        if (column.empty() && !file.options().countRows &&
            (file.options().where.empty() || file.sheet().survey.wideHeader.empty()))
            return presentSurvey(arguments, describeSurvey(file.book(), file.sheet()));
        imported = file.read(column);
    }
    const Dataset table{.series = {imported.series}};
    imported.series = must(table.select(imported.series.name, arguments.choice("smooth", Smoothing::None)));
    const Series& series = imported.series;
    writeResultFiles(arguments, {[&] {
                         return Findings{.tables = {seriesTable(series)}, .figures = {seriesFigure(series)}};
                     }});
    print(arguments.has("json") ? toJsonText(importToJson(imported)) : toCsv(seriesTable(imported.series)));
}

} // namespace

Command dataCommand() {
    const Options own{
        {{"column"}, "C", Tr::tr("The column of values, by name or number. With none, say what was found.")},
        smoothOption()};
    return {"data", "FILE", Tr::tr("Print a series as it is read from a table."),
            own + resultOptions() + tableOptions(), runData};
}

} // namespace episiam::cli
