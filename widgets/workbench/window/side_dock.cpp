#include "widgets/workbench/window/side_dock.h"

#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/editor/initial_values.h"
#include "widgets/workbench/editor/inspector.h"
#include "widgets/workbench/window/slider_panel.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace episiam {

SideDock::SideDock(Document& document)
    : plotPlace_(new QWidget), tabs_(new QTabWidget), sliders_(new SliderPanel(document)) {
    setObjectName("dock");
    setFeatures(DockWidgetMovable);
    setAllowedAreas(Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea);
    (new QVBoxLayout(plotPlace_))->setContentsMargins({});
    tabs_->setObjectName("dockTabs");
    tabs_->setDocumentMode(true);
    auto* inspector = new Inspector(document);
    const auto add = [this](QWidget* panel, Phrase title) {
        const int index = tabs_->addTab(panel, {});
        whenLanguageChanges(panel, [=, this] { tabs_->setTabText(index, title()); });
    };
    add(sliders_, Tr::later("Sliders"));
    add(inspector, Tr::later("Inspector"));
    add(new InitialValues(document), Tr::later("Initial values"));
    auto* column = new QSplitter(Qt::Vertical);
    column->addWidget(plotPlace_);
    column->addWidget(tabs_);
    column->setSizes({3'300, 6'700});
    column->setChildrenCollapsible(false);
    setWidget(column);

    connect(&document, &Document::selectionChanged, this, [this, inspector, &document] {
        if (!document.selection().name.empty() && tabs_->tabBar()->isVisible())
            tabs_->setCurrentWidget(inspector);
    });
    connect(&document, &Document::replaced, this, [this] { tabs_->setCurrentWidget(sliders_); });
    whenLanguageChanges(this, [this] { setWindowTitle(Tr::tr("Values")); });
}

void SideDock::setEditing(bool editing) {
    tabs_->tabBar()->setVisible(editing);
    // The tabs pass the focus to their bar, and a hidden one would stop the Tab key there.
    tabs_->setFocusPolicy(editing ? Qt::TabFocus : Qt::NoFocus);
    if (!editing)
        tabs_->setCurrentWidget(sliders_);
}

} // namespace episiam
