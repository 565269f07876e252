#include "widgets/workbench/pages/page.h"

#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/plot/export_dialog.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>
#include <QLabel>

namespace episiam {

Page::Page(const char* name, Phrase title, Document& document, LiveResults& results, double share)
    : document_(document), results_(results), title_(title), share_(share) {
    setObjectName(name);
    setAutoFillBackground(true);
}

std::vector<Picture> Page::pictures() const { return picturesOf(findings()); }

void Page::setShare(double share) {
    if (std::exchange(share_, share) != share)
        emit shareChanged();
}

void Page::followDocument(std::function<void(Document::Changes)> update) {
    update_ = std::move(update);
    connect(&document_, &Document::changed, this, [this](Document::Changes changes) {
        const Document::Changes before = missed_.value_or(Document::Changes());
        if (isVisible())
            update_(changes);
        else
            missed_ = {before.model || changes.model, before.structure || changes.structure,
                       before.run || changes.run};
    });
    whenLanguageChanges(this, [this] {
        if (isVisible())
            update_({});
        else
            missed_ = missed_.value_or(Document::Changes());
    });
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (const auto changes = std::exchange(missed_, std::nullopt); changes && update_)
        update_(*changes);
}

TaskPage::TaskPage(const char* name, Phrase title, Document& document, LiveResults& results, double share)
    : Page(name, title, document, results, share), form_(new Form), columns_(new QHBoxLayout(this)),
      buttons_(new QHBoxLayout), job_(this), view_(new FindingsView(document)), stale_(warningLabel()) {
    auto* right = new QVBoxLayout;
    right->addLayout(buttons_);
    right->addWidget(new JobBar(job_));
    right->addWidget(stale_);
    right->addWidget(view_, 1);
    columns_->setContentsMargins(6, 6, 2, 2);
    columns_->addWidget(form_);
    columns_->addLayout(right, 1);

    stale_->setObjectName("stale");
    stale_->hide();
    whenLanguageChanges(stale_, [this] {
        stale_->setText(Tr::tr("The model or its data has changed since these results."));
    });
    connect(&job_, &BackgroundJob::failed, this, &TaskPage::presentError);
    connect(&document, &Document::changed, this,
            [this] { stale_->setVisible(basis_ && !basis_->solvesLike(document_.project())); });
    connect(&document, &Document::replaced, this, [this] { setHint(hint_); });
}

Findings TaskPage::findings() const {
    return hasResults_ && stale_->isHidden() ? view_->findings() : Findings();
}

std::optional<tasks::Subject> TaskPage::subjectOrComplain() {
    if (!document_.compiled()) {
        job_.drop();
        presentError(document_.errors().front());
    }
    return document_.subject();
}

void TaskPage::present(Report report, const std::optional<Project>& basis) {
    basis_ = basis;
    hasResults_ = true;
    stale_->setVisible(basis && !basis->solvesLike(document_.project()));
    view_->present(std::move(report));
}

void TaskPage::presentError(const Message& error) {
    hasResults_ = false;
    basis_.reset();
    stale_->hide();
    view_->presentError(error);
}

void TaskPage::setHint(Phrase hint) {
    job_.drop();
    hint_ = hint;
    hasResults_ = false;
    basis_.reset();
    stale_->hide();
    view_->presentHint(hint);
}

} // namespace episiam
