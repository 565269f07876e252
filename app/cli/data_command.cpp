#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "app/cli/table_options.h"
#include "core/project/thailand.h"
#include "core/report/findings_json.h"
#include "core/report/import_output.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void presentSurvey(const Arguments& arguments, const Findings& survey) {
    present(arguments, {[&] { return survey; }, [&] { return findingsToJson(survey); }});
}

void runData(const Arguments& arguments) {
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
