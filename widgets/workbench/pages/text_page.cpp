#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/editor/model_editor.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QListWidget>

namespace episiam {
namespace {

class TextPage : public Page {
public:
    TextPage(Document& document, LiveResults& results)
        : Page("textPage", Tr::later("Text"), document, results) {
        auto* editor = new ModelEditor(document);
        auto* errors = new QListWidget;
        identify(errors, "errors", Tr::later("Errors"));
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addWidget(editor, 1);
        column->addWidget(errors);
        for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
            connect(errors, signal, this, [=, this](QListWidgetItem* item) {
                editor->goTo(document_.errors().at(static_cast<std::size_t>(errors->row(item))).span);
            });
        followDocument([=, this](Document::Changes /*changes*/) {
            errors->clear();
            for (const Message& error : document_.errors())
                errors->addItem(inWords(error));
            errors->setVisible(errors->count() > 0);
            errors->setFixedHeight(std::max(0, errors->sizeHintForRow(0)) * std::min(errors->count(), 3) + 6);
        });
    }
};

} // namespace

Page* makeTextPage(Document& document, LiveResults& results) { return new TextPage(document, results); }

} // namespace episiam
