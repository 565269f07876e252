#include "widgets/workbench/window/appearance.h"
#include "widgets/workbench/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QTimer>

using namespace episiam;

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setApplicationVersion(EPISIAM_VERSION);
    QApplication::setDesktopFileName("org.episiam.EpiSiam");
    QApplication::setWindowIcon(QIcon(":/resources/icons/episiam.svg"));
    restoreAppearance();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"lang", Tr::tr("The language of messages and tables."), "th|en"});
    parser.addPositionalArgument("FILE", Tr::tr("A project, a model or a table to open."), "[FILE]");
    parser.process(application);
    if (parser.isSet("lang"))
        setLanguage(parser.value("lang") == "th" ? Language::Thai : Language::English);

    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.files().offerRecovery();
        if (!parser.positionalArguments().isEmpty())
            window.files().open(parser.positionalArguments().constFirst());
    });
    return QApplication::exec();
}
