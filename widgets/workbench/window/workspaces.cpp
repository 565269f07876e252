#include "widgets/workbench/window/workspaces.h"

#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/window/gallery.h"
#include "widgets/workbench/window/rail.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabWidget>

namespace episiam {

Workspaces::Workspaces(Document& document, LiveResults& results, Rail& rail)
    : document_(document), stack_(new QStackedWidget), modelViews_(new QTabWidget), gallery_(new Gallery) {
    setObjectName("workspaces");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(stack_);

    buttons_[gallery_] = rail.add("library", Tr::later("Library"));
    connect(buttons_[gallery_], &QAbstractButton::clicked, this, &Workspaces::setGalleryOpen);
    addPage(makeExplorePage(document, results), rail);
    addModelViews({makeDiagramPage(document, results), makeTextPage(document, results),
                   makeEquationsPage(document, results)},
                  rail);
    for (const auto make : {makeDataPage, makeAnalysisPage, makeFitPage, makeUncertaintyPage,
                            makeForecastPage, makeScenariosPage, makePolicyPage, makeStudyPage})
        addPage(make(document, results), rail);
    stack_->addWidget(gallery_);
    current_ = pages_.front();

    connect(&document, &Document::replaced, this, [this] { current_ = pages_.front(); });
    connect(&document, &Document::opened, this, [this] { open(qs(document_.view("workspace"))); });
}

void Workspaces::addPage(Page* page, Rail& rail) {
    pages_.push_back(page);
    stack_->addWidget(page);
    QAbstractButton* button = rail.add(page->objectName(), [page] { return page->title(); });
    buttons_[page] = button;
    connect(button, &QAbstractButton::clicked, this, [=, this] { open(page->objectName()); });
    connect(&document_, &Document::changed, this, [=, this] {
        if (button->isHidden() == page->isWanted())
            button->setVisible(page->isWanted());
        if (page == current_ && !page->isWanted())
            open({});
    });
}

void Workspaces::addModelViews(std::initializer_list<Page*> views, Rail& rail) {
    identify(modelViews_, "modelViews", Tr::later("Model"));
    modelViews_->setDocumentMode(true);
    for (Page* page : views) {
        pages_.push_back(page);
        const int index = modelViews_->addTab(page, {});
        whenLanguageChanges(page, [=, this] { modelViews_->setTabText(index, page->title()); });
    }
    stack_->addWidget(modelViews_);
    buttons_[modelViews_] = rail.add("model", Tr::later("Model"));
    const auto openView = [this] { open(modelViews_->currentWidget()->objectName()); };
    connect(buttons_[modelViews_], &QAbstractButton::clicked, this, openView);
    connect(modelViews_, &QTabWidget::currentChanged, this, openView);
}

bool Workspaces::isOnModel() const { return modelViews_->indexOf(current_) >= 0; }

void Workspaces::open(const QString& name) {
    const auto page = std::ranges::find(pages_, name, &Page::objectName);
    if (page == pages_.end() || !(*page)->isWanted()) {
        const bool isBlank = document_.project().modelText.empty();
        return open(isBlank ? "diagramPage" : (document_.compiled() ? "explorePage" : "textPage"));
    }
    current_ = *page;
    document_.setView("workspace", name.toStdString());
    if (isOnModel()) {
        const QSignalBlocker quiet(modelViews_);
        modelViews_->setCurrentWidget(current_);
    }
    refresh(false);
}

bool Workspaces::isGalleryOpen() const { return stack_->currentWidget() == gallery_; }

void Workspaces::setGalleryOpen(bool open) {
    refresh(open);
    if (open)
        gallery_->setFocus();
}

void Workspaces::refresh(bool galleryOpen) {
    QWidget* page = isOnModel() ? static_cast<QWidget*>(modelViews_) : current_;
    QWidget* shown = galleryOpen ? gallery_ : page;
    for (const auto& [widget, button] : buttons_) {
        button->setChecked(widget == shown);
        // A stack is otherwise as large as the largest of its pages, on show or not.
        const QSizePolicy::Policy policy = widget == shown ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        widget->setSizePolicy(policy, policy);
    }
    stack_->setCurrentWidget(shown);
    emit changed();
}

} // namespace episiam
