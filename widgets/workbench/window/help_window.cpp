#include "widgets/workbench/window/help_window.h"

#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/window/manual_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFile>
#include <QPushButton>
#include <QScreen>

namespace episiam {
namespace {

constexpr QLatin1String englishManual("/manual/docs/");
constexpr QLatin1String thaiManual("/manual/docs/th/");

/// A page in the current language. Those for programmers are in English only.
QUrl manualPage(const QString& name) {
    const bool inThai = currentLanguage() == Language::Thai && QFile::exists(':' + thaiManual + name);
    return {"qrc:" + QString(inThai ? thaiManual : englishManual) + name};
}

void followLanguage(ManualView& view) {
    const QString path = view.source().path();
    if (path.startsWith(englishManual))
        view.setSource(
            manualPage(path.mid((path.startsWith(thaiManual) ? thaiManual : englishManual).size())));
}

QDialog* makeManualWindow(QWidget* parent) {
    constexpr QSize roomy(1040, 820);
    constexpr QSize frame(8, 48);
    auto* window = new QDialog(parent);
    window->setObjectName("manualWindow");
    window->setAttribute(Qt::WA_DeleteOnClose);
    auto* view = new ManualView;
    identify(view, "manualText", Tr::later("Manual"));
    QPushButton* back = makeButton("manualBack", Tr::later("Back"), [=] { view->backward(); });
    QPushButton* forward = makeButton("manualForward", Tr::later("Forward"), [=] { view->forward(); });
    QPushButton* contents = makeButton("manualContents", Tr::later("Contents"),
                                       [=] { view->setSource(manualPage("README.md")); });
    back->setEnabled(false);
    forward->setEnabled(false);
    QObject::connect(view, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(view, &QTextBrowser::forwardAvailable, forward, &QWidget::setEnabled);

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {back, forward, contents}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* column = new QVBoxLayout(window);
    column->addLayout(buttons);
    column->addWidget(view);
    view->setFocus();
    whenLanguageChanges(window, [=] {
        window->setWindowTitle(Tr::tr("Manual"));
        followLanguage(*view);
    });
    window->resize(roomy.boundedTo(window->screen()->availableSize() - frame));
    return window;
}

} // namespace

void showManual(QWidget* parent, const QString& workspace) {
    auto* window = parent->findChild<QDialog*>("manualWindow");
    // One that has been closed is about to be deleted.
    if (window == nullptr || window->isHidden()) {
        delete window;
        window = makeManualWindow(parent);
    }
    window->show();
    window->findChild<QTextBrowser*>()->setSource(
        manualPage("workspaces/" + QString(workspace).remove("Page") + ".md"));
    window->raise();
    window->activateWindow();
}

} // namespace episiam
