#include "widgets/workbench/window/help_window.h"

#include "widgets/workbench/controls/retranslate.h"

#include <QBoxLayout>
#include <QDialog>
#include <QPushButton>
#include <QTextBrowser>

namespace episiam {

void showManual(QWidget* parent, const QString& workspace) {
    auto* window = new QDialog(parent);
    window->setAttribute(Qt::WA_DeleteOnClose);
    whenLanguageChanges(window, [=] { window->setWindowTitle(Tr::tr("Manual")); });
    auto* browser = new QTextBrowser;
    identify(browser, "manualText", Tr::later("Manual"));
    browser->setOpenExternalLinks(true);
    const QString folder = currentLanguage() == Language::Thai ? "qrc:/manual/docs/th/" : "qrc:/manual/docs/";
    browser->setSource(QUrl(folder + "workspaces/" + QString(workspace).remove("Page") + ".md"));
    auto* grid = new QGridLayout(window);
    grid->addWidget(makeButton("manualBack", Tr::later("Back"), [=] { browser->backward(); }), 0, 0,
                    Qt::AlignLeft);
    grid->addWidget(browser, 1, 0);
    window->resize(900, 640);
    window->show();
}

} // namespace episiam
