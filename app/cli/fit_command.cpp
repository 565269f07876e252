#include "app/cli/commands.h"
#include "app/cli/fit_options.h"
#include "core/data/series_axis.h"
#include "core/formats/files.h"
#include "core/report/fit_output.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

void fitPeriods(const Job& job, const Arguments& arguments) {
    std::vector<double> cuts;
    for (const std::string& cut : arguments.list("periods"))
        cuts.push_back(job.dataTime("periods", qs(cut)));
    static_cast<void>(job.comparison());
    const std::vector<PeriodFit> fits =
        job.need(fitByPeriod(job.model, must(job.project.selectedMatches()), cuts, job.project.fitOptions(),
                             executionOf(arguments)));
    QJsonArray periods;
    for (const PeriodFit& period : fits) {
        QJsonObject entry = fitToJson(job.project, job.model.model(), period.fit);
        entry["r_at_start"] = toJson(period.fit.reproductionAtStart);
        periods.append(entry);
    }
    present(arguments, describePeriodFits(fits), {{"periods", periods}});
}

/// It is read as --periods is, so that one number means one moment in both.
double changeTime(const Job& job, const QString& text) {
    const Comparison comparison = job.need(job.project.comparison(job.model));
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
        job.rewrite(point.text);
        job.project.fit.free.push_back(point.level);
        warn(Tr::tr("“%1” takes over at t = %2.").arg(qs(point.level), QString::number(point.time)));
    };
    for (const std::string& time : arguments.list("at"))
        adopt(job.need(withChangePoint(job.project.modelText, parameter, changeTime(job, qs(time)))));
    for (std::size_t left = arguments.count("suggest", 0, 1, 50); left > 0; --left) {
        const auto found = job.need(
            suggestChangePoint(job.project.modelText, job.need(job.project.comparison(job.model)).matches(),
                               parameter, job.project.fitOptions(), executionOf(arguments)));
        if (!found)
            break;
        adopt(found->first);
    }
}

void runFit(const Arguments& arguments) {
    Job job(arguments);
    readFitOptions(job, arguments);
    if (arguments.has("at") || arguments.has("suggest")) {
        arguments.require("vary");
        addChangePoints(job, arguments);
    }
    if (arguments.has("periods"))
        return fitPeriods(job, arguments);
    const Comparison comparison = job.comparison();
    const Fit result = job.need(fit(job.model, comparison, job.project.fitOptions(), executionOf(arguments)));
    const Model& model = job.model.model();
    if (const QString path = arguments.text("output"); !path.isEmpty())
        must(writeFile(path, must(fitToFile(job.project, model, comparison, result,
                                            QFileInfo(path).suffix().toLower()))));
    present(arguments, describeFit(model, comparison, result), fitToJson(job.project, model, result));
    if (!result.converged())
        throw Failure(result.verdict(), Failure::Computation);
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
        {{"periods"}, "X,Y", Tr::tr("Fit separately the periods that these dates or times divide.")},
        {{"o", "output"}, "FILE", Tr::tr("Also write the fit as .csv, .json, .xlsx or .tex.")},
        jsonOption(),
    };
    return {"fit", "MODEL", Tr::tr("Fit parameters and initial values to data."),
            own + fitOptions() + modelOptions(), runFit};
}

} // namespace episiam::cli
