#include "tests/support/fixtures.h"

#include "core/formats/files.h"

#include <QJsonDocument>
#include <QProcess>

#include <cmath>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out) { *out << text.toStdString(); }
QT_END_NAMESPACE

namespace episiam::test {

std::string codeOf(const std::optional<Message>& message) { return message ? message->code : "no error"; }

std::vector<std::string> codesOf(const Messages& messages) {
    std::vector<std::string> codes;
    for (const Message& message : messages)
        codes.emplace_back(message.code);
    return codes;
}

CompiledModel compiled(std::string_view text) { return must(CompiledModel::fromText(text)); }

CompiledModel libraryModel(std::string_view name) { return compiled(must(libraryProject(name)).modelText); }

Trajectory solved(const CompiledModel& model, double end, double step, const SolverOptions& options,
                  const Settings& settings) {
    return must(simulate(model, must(model.values(settings)), must(Schedule::regular(end, step)), options));
}

double lastOf(const Trajectory& run, std::size_t column) {
    return run.values.column(column).at(run.times.size() - 1);
}

double dayOf(std::string_view isoDate) { return must(Date::parse(isoDate)).day; }

Columns parseColumns(const QByteArray& csv) {
    const QList<QByteArray> lines = csv.trimmed().split('\n');
    const QList<QByteArray> names = lines[0].trimmed().split(',');
    Columns columns;
    for (const QByteArray& line : lines.mid(1)) {
        const QList<QByteArray> cells = line.trimmed().split(',');
        for (qsizetype i = 0; i < cells.size(); ++i)
            columns[names.value(i).trimmed().toStdString()].push_back(cells[i].toDouble());
    }
    return columns;
}

Columns referenceCurves(const QString& file) {
    return parseColumns(contentOf(sourcePath("tests/reference/" + file)));
}

JsonFields referenceValues(const QString& study) {
    return JsonFields(QJsonDocument::fromJson(contentOf(sourcePath("tests/reference/values.json"))).object())
        .object(study);
}

testing::AssertionResult followsCurve(const std::vector<double>& actual, const std::vector<double>& expected,
                                      double share) {
    if (actual.size() != expected.size() || actual.empty())
        return testing::AssertionFailure() << actual.size() << " points, not " << expected.size();
    const double allowed = share * largestMagnitude(expected);
    for (std::size_t i = 0; i < actual.size(); ++i)
        if (!(std::abs(actual[i] - expected[i]) <= allowed))
            return testing::AssertionFailure()
                   << "point " << i << " is " << actual[i] << ", not " << expected[i];
    return testing::AssertionSuccess();
}

testing::Matcher<double> isCloseTo(double expected, double relative) {
    return testing::DoubleNear(expected, relative * std::abs(expected));
}

QByteArray contentOf(const QString& path) { return must(readFile(path, 1'000'000'000)); }

QString sourcePath(const QString& relative) { return EPISIAM_SOURCE "/" + relative; }

QString Folder::write(const QString& name, const QByteArray& content) const {
    EXPECT_EQ(codeOf(writeFile(path(name), content)), "no error");
    return path(name);
}

JsonFields Outcome::json() const { return JsonFields(QJsonDocument::fromJson(out).object()); }

Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

Outcome runCli(const QStringList& arguments) { return runProgram(EPISIAM_BIN "/episiam-cli", arguments); }

} // namespace episiam::test
