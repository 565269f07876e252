#include "widgets/workbench/plot/report_dialog.h"

#include "core/formats/json.h"
#include "core/tasks/reporting.h"
#include "widgets/figure/report.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/document/document.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace episiam {

ReportDialog::ReportDialog(QWidget* parent, Document& document)
    : QDialog(parent), document_(document), title_(new QLineEdit(qs(document.project().figures.reportTitle))),
      results_(new CheckList) {
    setWindowTitle(Tr::tr("Export a report"));
    identify(title_, "reportTitle", Tr::later("Title"));
    title_->setPlaceholderText(reportTitle({}, document.model()));

    std::vector<CheckList::Item> items;
    for (const tasks::ResultTopic topic : tasks::reportableTopics(document.records())) {
        const std::optional<tasks::Record> record = document.record(topic);
        const bool stored = record && topic != tasks::ResultTopic::Equilibria;
        const QString caution = stored ? tasks::cautionOf(document.standing(*record)) : QString();
        const QString name = tasks::titleOf(topic);
        offered_.push_back(keyword(topic).toStdString());
        items.push_back({offered_.back(), caution.isEmpty() ? name : Tr::tr("[out of date] %1").arg(name),
                         caution, tasks::isReported(document.project(), topic)});
    }
    results_->setItems(std::move(items));
    identify(results_, "reportResults", Tr::later("Results"));

    auto* heading = new QHBoxLayout;
    heading->addWidget(makeLabel(Tr::later("Title")));
    heading->addWidget(title_);
    QPushButton* save = makeButton("saveReport", Tr::later("Save…"), [this] { accept(); });
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(save);
    buttons->addWidget(makeButton("cancelReport", Tr::later("Cancel"), [this] { reject(); }));
    auto* column = new QVBoxLayout(this);
    column->addLayout(heading);
    column->addWidget(makeLabel(
        Tr::later("A report always holds the plot, the model, its values and R₀. Tick the results to add."),
        true));
    column->addWidget(results_, 1);
    column->addLayout(buttons);
    save->setDefault(true);
    resize(520, 400);
}

void ReportDialog::accept() {
    const std::vector<std::string> ticked = results_->checkedNames();
    document_.edit(Tr::later("change of report"), [&](Project& project) {
        project.figures.reportTitle = title_->text().trimmed().toStdString();
        std::vector<std::string>& unreported = project.figures.unreported;
        for (const std::string& topic : offered_) {
            if (std::ranges::count(ticked, topic) > 0)
                std::erase(unreported, topic);
            else if (std::ranges::count(unreported, topic) == 0)
                unreported.push_back(topic);
        }
    });
    QDialog::accept();
}

} // namespace episiam
