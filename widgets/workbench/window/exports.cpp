#include "widgets/workbench/window/exports.h"

#include "core/formats/json.h"
#include "core/project/convert.h"
#include "core/report/curve_output.h"
#include "core/report/fit_output.h"
#include "widgets/figure/report.h"
#include "widgets/figure/table_picture.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/export_dialog.h"

#include <QMenu>

namespace episiam {
namespace {

/// Whether no slider has moved the curves from this fit, to the digits that applying it keeps.
bool stillHolds(const FitRecord& fit, const TimeCourse& course) {
    return std::ranges::all_of(fit.estimates, [&](const Estimate& estimate) {
        return course.model.model().quantity(estimate.name) == nullptr ||
               std::abs(course.model.valueOf(estimate.name, course.values) - estimate.value) <=
                   1e-6 * std::abs(estimate.value);
    });
}

} // namespace

Exports::Exports(Document& document, LiveResults& results, PlotPanel& plot, std::vector<Page*> pages,
                 QWidget* window)
    : QObject(window), document_(document), results_(results), plot_(plot), pages_(std::move(pages)),
      window_(window) {
    connect(&plot, &PlotPanel::exportRequested, this, &Exports::exportFigure);
}

void Exports::addActions(QMenu& menu) {
    menu.addAction(makeAction(
        window_, "exportMainFigure", Tr::later("Export a figure…"), [this] { exportFigure(); }, "Ctrl+E"));
    menu.addAction(
        makeAction(window_, "exportCurves", Tr::later("Export the curves…"), [this] { exportCurves(); }));
    menu.addAction(
        makeAction(window_, "exportModel", Tr::later("Export the model…"), [this] { exportModel(); }));
    menu.addAction(
        makeAction(window_, "exportReport", Tr::later("Export a report…"), [this] { exportReport(); }));
}

void Exports::exportReport() {
    if (results_.fault() || results_.run() == nullptr)
        return showError(
            window_, results_.fault().value_or(message("not-solved", "The model has not been solved yet.")));
    std::vector<ReportSection> sections;
    for (const Page* page : pages_)
        sections.push_back({page->title(), page->findings()});
    exportAs(window_, Tr::tr("Export a report…"), "report", {{"PDF", "pdf"}, {"HTML", "html"}},
             [&, project = document_.project(),
              course = results_.run()->course](const QString& suffix, const std::stop_token& stop) {
                 return toReport(project, course, sections, suffix, stop);
             });
}

void Exports::exportFigure() {
    ExportDialog(window_, [this] {
        std::vector<Picture> all;
        if (results_.run() != nullptr)
            all.push_back(Picture::of(plot_.figure()));
        for (const Page* page : pages_)
            std::ranges::move(page->pictures(), std::back_inserter(all));
        if (const LiveResults::Run* run = results_.run()) {
            if (const std::vector<FitRecord>& fits = document_.project().fits;
                !fits.empty() && stillHolds(fits.back(), run->course))
                all.push_back(tablePicture(estimateTable(run->course.model.model(), fits.back().estimates)));
            all.push_back(tablePicture(parameterTable(run->course.model, run->course.values)));
        }
        return all;
    }).exec();
}

void Exports::exportCurves() {
    if (results_.fault() || results_.run() == nullptr)
        return showError(
            window_, results_.fault().value_or(message("not-solved", "The model has not been solved yet.")));
    exportAs(window_, Tr::tr("Export the curves…"), "curves", {{"CSV", "csv"}, {"JSON", "json"}},
             [course = results_.run()->course, solver = results_.run()->project.solver](
                 const QString& suffix, const std::stop_token& stop) -> Result<QByteArray> {
                 const Result<Trajectory> run =
                     simulate(course.model, course.values,
                              *Schedule::regular(course.horizon, defaultStep(course.horizon)), solver, stop);
                 if (!run || run->report.failure)
                     return run ? *run->report.failure : run.error();
                 const Model& model = course.model.model();
                 return suffix == "json" ? toJsonText(curvesToJson(model, *run, course.timeline))
                                         : "\xEF\xBB\xBF" + curvesToCsv(model, *run, course.timeline);
             });
}

void Exports::exportModel() {
    Messages notes;
    exportAs(window_, Tr::tr("Export the model…"), "model",
             {{Tr::tr("Model text"), "epi"}, {"SBML", "xml"}, {"Python (SciPy)", "py"}, {"R (deSolve)", "R"}},
             [&, project = document_.project()](const QString& suffix, const std::stop_token&) {
                 return convertProject(project, suffix, notes);
             });
    if (!notes.empty())
        emit notice(sentences(notes[0]));
}

} // namespace episiam
