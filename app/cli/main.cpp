#include "app/cli/commands.h"
#include "app/cli/presenting.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"

#include <QGuiApplication>

#include <memory>

using namespace episiam;
using namespace episiam::cli;

namespace {

/// Takes --lang out of the words, wherever it stands, so that even a usage error is in that language.
void chooseLanguage(QStringList& words) {
    setLanguage(systemLanguage());
    for (qsizetype i = 0; i < words.size();) {
        if (words[i] != "--lang" && !words[i].startsWith("--lang=")) {
            ++i;
            continue;
        }
        QString name = words.takeAt(i).section('=', 1);
        if (name.isEmpty() && i < words.size())
            name = words.takeAt(i);
        constexpr std::array names{"en", "th"};
        setLanguage(static_cast<Language>(Arguments::within("lang", findKeyword(name, names))));
    }
}

QString overview(const std::vector<Command>& commands) {
    QString text = Tr::tr("Usage: %1").arg("episiam-cli COMMAND [--…]") + "\n\n";
    for (const Command& command : commands)
        text += "  " + command.name.leftJustified(11) + command.summary + '\n';
    return text + '\n' + Tr::tr("Every command takes --help, --json, and --lang th or en.") + '\n';
}

int dispatch(QStringList words) {
    chooseLanguage(words);
    const std::vector<Command> commands{
        simulateCommand(),     summaryCommand(),  analyzeCommand(),   dataCommand(),  fitCommand(),
        forecastCommand(),     logisticCommand(), sampleCommand(),    mergeCommand(), prccCommand(),
        backAnalysisCommand(), controlCommand(),  scenariosCommand(), studyCommand(), plotCommand(),
        reportCommand(),       convertCommand(),  libraryCommand()};
    if (words.isEmpty()) {
        warn(overview(commands).trimmed());
        return Failure::BadInput;
    }
    const QString name = words.takeFirst();
    if (name == "--help" || name == "-h" || name == "help" || name == "--version") {
        print(name == "--version" ? "EpiSiam " EPISIAM_VERSION "\n" : overview(commands));
        return 0;
    }
    std::vector<std::string> known;
    for (const Command& command : commands) {
        known.push_back(command.name.toStdString());
        if (command.name != name)
            continue;
        const Arguments arguments(command, words);
        if (arguments.has("help")) {
            print(command.help());
            return 0;
        }
        checkResultOptions(arguments);
        command.run(arguments);
        arguments.reportUnused();
        return 0;
    }
    throw Failure(
        suggesting(message("unknown-command", "“%1” is not a command.").with(excerpt(name.toStdString())),
                   name.toStdString(), known));
}

bool mayDraw(const QStringList& words) {
    const auto asksForFigures = [](const QString& word) { return word.startsWith("--figures"); };
    return words.contains("plot") || words.contains("report") || words.contains("study") ||
           std::any_of(words.begin(), words.end(), asksForFigures);
}

/// Fonts need a QGuiApplication, which is slower to start. Only the commands that draw pay for one.
std::unique_ptr<QCoreApplication> makeApplication(int& count, char** arguments, const QStringList& words) {
    if (!mayDraw(words))
        return std::make_unique<QCoreApplication>(count, arguments);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    return std::make_unique<QGuiApplication>(count, arguments);
}

} // namespace

int main(int argc, char** argv) {
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);
    // Qt would take options such as --title and --style for its own.
    int programOnly = 1;
    const auto application = makeApplication(programOnly, argv, words);
    try {
        return dispatch(words);
    } catch (const Failure& failure) {
        warn(Tr::tr("Error: %1").arg(inWords(failure.cause)));
        return failure.status;
    } catch (const std::exception& error) {
        warn(Tr::tr("Error: %1").arg(error.what()));
        return Failure::Computation;
    }
}
