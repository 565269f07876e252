#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/plot/formula_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QPushButton>
#include <QScrollArea>

namespace episiam {
namespace {

class EquationsPage : public Page {
public:
    EquationsPage(Document& document, LiveResults& results)
        : Page("equationsPage", Tr::later("Equations"), document, results) {
        auto* view = new FormulaView;
        auto* scroller = new QScrollArea;
        identify(scroller, "equations", Tr::later("Equations"));
        scroller->setWidget(view);
        scroller->setWidgetResizable(true);
        scroller->setBackgroundRole(QPalette::Base);
        QPushButton* parameters =
            makeButton("copyParameters", Tr::later("Copy the parameters as LaTeX"), [this] {
                if (const std::optional<CompiledModel>& model = document_.compiled())
                    QApplication::clipboard()->setText(toLatex(parameterTable(*model, *model->values())));
            });
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(makeButton("copyEquations", Tr::later("Copy the equations as LaTeX"),
                                      [view] { QApplication::clipboard()->setText(view->latex()); }));
        buttons->addWidget(parameters);
        buttons->addStretch();
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(4, 4, 4, 4);
        column->addLayout(buttons);
        column->addWidget(scroller, 1);
        followDocument([=, this](Document::Changes changes) {
            parameters->setEnabled(document_.compiled().has_value());
            if (changes.structure)
                view->setEquations(
                    equationsOf(document_.model()),
                    document_.model().order ||
                        std::ranges::any_of(document_.model().compartments,
                                            [](const Compartment& item) { return item.order.has_value(); }));
        });
    }
};

} // namespace

Page* makeEquationsPage(Document& document, LiveResults& results) {
    return new EquationsPage(document, results);
}

} // namespace episiam
