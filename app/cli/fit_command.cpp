#include "app/cli/commands.h"
#include "app/cli/fit_options.h"
#include "core/data/series_axis.h"
#include "core/formats/files.h"
#include "core/tasks/fitting.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void fitPeriods(const Job& job, const Arguments& arguments) {
    std::optional<std::vector<double>> cuts;
    if (arguments.text("periods") != "changes") {
        cuts.emplace();
        for (const std::string& cut : arguments.list("periods"))
            cuts->push_back(job.dataTime("periods", qs(cut)));
    }
    checkTableFile(arguments, "output", {"json"});
    const tasks::PeriodFitsResult result = job.need(tasks::runPeriodFits(job, cuts, executionOf(arguments)));
    if (const QString path = arguments.text("output"); !path.isEmpty()) {
        const QString suffix = QFileInfo(path).suffix().toLower();
        must(writeFile(path, suffix == "json" ? toJsonText(result.json())
                                              : must(toFileContent(result.findings().tables, suffix))));
    }
    present(arguments, presentationOf(result));
}

/// It is read as --periods is, so that one number means one moment in both.
double changeTime(const Job& job, const QString& text) {
    const Comparison comparison = job.need(job.comparison());
    const Series first = must(job.project.seriesOf(job.project.matches[0], {}));
    const double time = SeriesAxis(first, comparison.timeline()).toModel(job.dataTime("at", text));
    if (time < 0 || time >= comparison.schedule().times().back())
        warn({message("change-outside-data", "t = %1 lies outside the data, which ends at t = %2.")
                  .with(time, comparison.schedule().times().back())
                  .in("--at")});
    return time;
}

void addChangePoints(Job& job, const Arguments& arguments) {
    const std::string parameter = arguments.text("vary").toStdString();
    const auto adopt = [&](const ChangePoint& point) {
        tasks::adopt(job.project, point);
        job.rewrite(job.project.modelText);
        warn(Tr::tr("“%1” takes over at t = %2.").arg(qs(point.level), QString::number(point.time)));
    };
    for (const std::string& time : arguments.list("at"))
        adopt(job.need(withChangePoint(job.project.modelText, parameter, changeTime(job, qs(time)))));
    for (std::size_t left = arguments.count("suggest", 0, 1, 50); left > 0; --left) {
        const std::optional<ChangePoint> found =
            job.need(tasks::runChangePointSearch(job, parameter, executionOf(arguments)));
        if (!found)
            break;
        adopt(*found);
    }
}

void runFit(const Arguments& arguments) {
    checkTableFile(arguments, "output", {"json", "epi", "episiam"});
    Job job(arguments);
    readFitOptions(job, arguments);
    if (arguments.has("at") || arguments.has("suggest")) {
        arguments.require("vary");
        addChangePoints(job, arguments);
    }
    job.reportData();
    if (arguments.has("periods"))
        return fitPeriods(job, arguments);
    const tasks::FitResult result = job.need(tasks::runFit(job, executionOf(arguments)));
    if (const QString path = arguments.text("output"); !path.isEmpty())
        must(writeFile(path, must(result.toFile(QFileInfo(path).suffix().toLower()))));
    Presentation presentation = presentationOf(result, job);
    presentation.plot = [&] {
        return must(tasks::mainPlot(compiled(result.appliedTo(job.project), job.source), result));
    };
    present(arguments, presentation);
    if (!result.fit.converged())
        throw Failure(result.fit.verdict(), Failure::Computation);
}

} // namespace

Command fitCommand() {
    const Options own{
        {{"intervals"},
         "",
         Tr::tr("Give 95% intervals by profile likelihood, and say what is identifiable.")},
        {{"vary"}, "NAME", Tr::tr("The parameter that changes at --at, or where --suggest finds.")},
        {{"at"}, "X,Y", Tr::tr("Fit a new level from each of these dates or times.")},
        {{"suggest"}, "N", Tr::tr("Add up to so many change points, while each lowers the BIC.")},
        {{"periods"},
         "X,Y|changes",
         Tr::tr(
             "Fit separately the periods that these dates or times, or the model's change points, divide.")},
        {{"o", "output"},
         "FILE",
         Tr::tr(
             "Also write the fit as .csv, .json, .xlsx or .tex; or the fitted model as .epi or .episiam.")},
    };
    return {"fit", "MODEL", Tr::tr("Fit parameters and initial values to data."),
            own + resultOptions() + fitOptions() + modelOptions(), runFit};
}

} // namespace episiam::cli
