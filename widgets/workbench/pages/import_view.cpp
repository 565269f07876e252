#include "widgets/workbench/pages/import_view.h"

#include "core/report/import_output.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabWidget>

namespace episiam {
namespace {

/// Whether a note on an import says that data will be replaced, left behind or left out.
bool concernsLoss(const Message& note) {
    return note.is("series-replaced") || note.is("sister-left") || note.is("points-before-start");
}

} // namespace

ImportView::ImportView(const std::function<void(const ImportOptions&)>& chosen)
    : rows_(new TableView), leftOut_(new TableView), tabs_(new QTabWidget), chart_(new ChartView),
      summary_(plainLabel({}, true)), warnings_(warningLabel()), notes_(plainLabel({}, true)),
      rivals_(new Choice([this] { return rivalItems(); })) {
    identify(rows_, "previewRows", Tr::later("The table"));
    identify(leftOut_, "leftOut", Tr::later("Left out"));
    identify(chart_, "previewCurve", Tr::later("The series as it is read"));
    identify(tabs_, "previewTabs", Tr::later("The table"));
    identify(rivals_, "rivalReadings", Tr::later("Other readings"));
    connect(rivals_, &Choice::activated, this,
            [this, chosen](int index) { chosen(readings_.at(static_cast<std::size_t>(index)).options); });
    notes_->setObjectName("importNotes");
    summary_->setObjectName("importSummary");
    warnings_->setObjectName("importWarnings");
    tabs_->addTab(rows_, Tr::tr("The table"));
    tabs_->addTab(leftOut_, {});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(tabs_, 1);
    column->addWidget(chart_, 1);
    column->addWidget(summary_);
    column->addWidget(warnings_);
    column->addWidget(rivals_);
    column->addWidget(notes_);
}

void ImportView::display(const ImportProposal& proposal, const QString& storage) {
    rows_->setTable(proposal.preview.rows);
    showSeries(proposal.preview);
    showRemarks(proposal, storage);
    readings_ = proposal.preview.rivals;
    rivals_->refresh();
    rivals_->setPlaceholderText(Tr::tr("Choose among the possible readings…"));
    rivals_->setCurrentIndex(-1);
    rivals_->setVisible(!readings_.empty());
}

void ImportView::showSeries(const ImportPreview& preview) {
    const ImportedSeries imported = preview.imported.value_or(ImportedSeries());
    const Series& series = imported.series;
    int lines = 0;
    for (const LeftOut& rows : imported.leftOut)
        lines += rows.lastLine - rows.firstLine + 1;
    leftOut_->setTable(leftOutTable(imported));
    tabs_->setTabText(1, Tr::tr("Left out (%1)").arg(lines));
    chart_->setFigure(preview.imported ? seriesFigure(series) : Figure());
    summary_->setText(
        series.samples.empty()
            ? QString()
            : sentences(imported.reading) + '\n' +
                  Tr::tr("%1 points from %2 to %3. Rows read: %4. Rows that the filter passed over: %5.")
                      .arg(displayNumber(static_cast<double>(series.samples.size())),
                           timeOfSample(series, series.samples.front()),
                           timeOfSample(series, series.samples.back()),
                           displayNumber(static_cast<double>(imported.rowsRead)),
                           displayNumber(static_cast<double>(imported.rowsFiltered))));
}

void ImportView::showRemarks(const ImportProposal& proposal, const QString& storage) {
    const ImportPreview& preview = proposal.preview;
    Findings found;
    if (preview.error)
        found.warnings << inWords(*preview.error);
    if (proposal.refusal)
        found.warnings << inWords(*proposal.refusal);
    if (preview.book)
        found.warn(preview.book->notes);
    if (preview.imported)
        found.warn(preview.imported->warnings);
    for (const Message& note : proposal.outcome ? proposal.outcome->notes : Messages())
        (concernsLoss(note) ? found.warnings : found.remarks) << inWords(note);
    if (!storage.isEmpty())
        found.remarks << storage;
    warnings_->setText(found.warnings.join('\n'));
    warnings_->setVisible(!found.warnings.isEmpty());
    notes_->setText(found.remarks.join('\n'));
    notes_->setVisible(proposal.outcome && !found.remarks.isEmpty());
}

Choice::Items ImportView::rivalItems() const {
    QStringList choices;
    for (const RivalReading& rival : readings_)
        choices << rival.choice;
    return Choice::numbered(choices);
}

} // namespace episiam
