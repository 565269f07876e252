#include "widgets/workbench/window/exports.h"

#include "core/formats/json.h"
#include "core/project/convert.h"
#include "core/tasks/curves.h"
#include "core/tasks/overview.h"
#include "core/tasks/reporting.h"
#include "core/text/display.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/report.h"
#include "widgets/figure/table_picture.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/export_dialog.h"
#include "widgets/workbench/plot/report_dialog.h"

#include <QMenu>

namespace episiam {

Exports::Exports(Document& document, LiveResults& results, PlotPanel& plot, QWidget* window)
    : QObject(window), document_(document), results_(results), plot_(plot), window_(window) {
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
    document_.finishSlides();
    if (results_.fault() || !document_.compiled())
        return showError(
            window_, results_.fault().value_or(message("not-solved", "The model has not been solved yet.")));
    if (ReportDialog(window_, document_).exec() != QDialog::Accepted)
        return;
    exportAs(window_, Tr::tr("Export a report"), "report", {{"PDF", "pdf"}, {"HTML", "html"}},
             [subject = *document_.subject(), records = document_.records()](
                 const QString& suffix, const std::stop_token& stop) -> Result<QByteArray> {
                 const Result<tasks::ReportContent> content = tasks::runReport(subject, records, {stop});
                 if (!content)
                     return content.error();
                 return toReport(subject.project, content->course, content->sections, suffix, stop,
                                 content->settings);
             });
}

void Exports::exportFigure() {
    const auto mainPlot = [this] {
        std::vector<Exportable> plots;
        if (results_.run() != nullptr)
            plots.push_back(Exportable::of(plot_.plainFigure()));
        return plots;
    };
    ExportDialog(window_, document_, [this, figures = withResults(mainPlot, document_)] {
        std::vector<Exportable> all = figures();
        if (!document_.model().compartments.empty())
            all.push_back({Tr::tr("Diagram"), diagramPicture(document_.project())});
        if (const LiveResults::Run* run = results_.run())
            for (const Table& table : tasks::valueTables(run->project, run->course))
                all.push_back({table.title, tablePicture(table)});
        return all;
    }).exec();
}

void Exports::exportCurves() {
    if (results_.fault() || !document_.compiled())
        return showError(
            window_, results_.fault().value_or(message("not-solved", "The model has not been solved yet.")));
    offerStep();
    exportAs(window_, Tr::tr("Export the curves…"), "curves", {{"CSV", "csv"}, {"JSON", "json"}},
             [subject = *document_.subject()](const QString& suffix,
                                              const std::stop_token& stop) -> Result<QByteArray> {
                 const Result<tasks::Curves> curves = tasks::runCurves(subject, {stop});
                 if (!curves || curves->run.report.failure)
                     return curves ? *curves->run.report.failure : curves.error();
                 return suffix == "json" ? toJsonText(curves->json()) : "\xEF\xBB\xBF" + curves->csv();
             });
}

/// The step goes into the project, so that the command line gives the same rows.
void Exports::offerStep() {
    const std::optional<double> step = tasks::betterStep(*document_.subject());
    if (document_.project().step || !step)
        return;
    document_.edit(Tr::later("change of solver settings"), [&](Project& project) { project.step = step; });
    emit notice(Tr::tr("Rows are %1 apart. To change that, see the solver settings.")
                    .arg(displayDuration(*step, document_.model().timeUnit)));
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
