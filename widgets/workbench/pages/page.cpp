#include "widgets/workbench/pages/page.h"

#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>

namespace episiam {

Page::Page(const char* name, Phrase title, Document& document, LiveResults& results)
    : document_(document), results_(results), title_(title) {
    setObjectName(name);
    setAutoFillBackground(true);
}

QWidget* Page::makePlotPlace() {
    plotPlace_ = new QWidget;
    auto* layout = new QVBoxLayout(plotPlace_);
    layout->setContentsMargins({});
    return plotPlace_;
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

} // namespace episiam
