#pragma once

#include "core/formats/json.h"
#include "core/project/library.h"
#include "core/solve/simulate.h"
#include "core/text/language.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>

#include <map>
#include <stdexcept>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out);
QT_END_NAMESPACE

namespace episiam::test {

/// The value; or the test fails with the error's words.
template <class T>
T must(Result<T> result) {
    if (!result)
        throw std::runtime_error(inWords(result.error()).toStdString());
    return *std::move(result);
}

template <class T>
std::string codeOf(const Result<T>& result) {
    return result ? "no error" : result.error().code;
}
std::string codeOf(const std::optional<Message>& message);
std::vector<std::string> codesOf(const Messages& messages);

CompiledModel compiled(std::string_view text);
CompiledModel libraryModel(std::string_view name);
Trajectory solved(const CompiledModel& model, double end, double step = 1, const SolverOptions& options = {},
                  const Settings& settings = {});
double lastOf(const Trajectory& run, std::size_t column);
double dayOf(std::string_view isoDate);

using Columns = std::map<std::string, std::vector<double>>;
Columns parseColumns(const QByteArray& csv);
/// Trajectories and values that were computed independently with SciPy: see tests/reference.
Columns referenceCurves(const QString& file);
JsonFields referenceValues(const QString& study);

/// Every point within `share` of the expected curve's peak.
testing::AssertionResult followsCurve(const std::vector<double>& actual, const std::vector<double>& expected,
                                      double share);
testing::Matcher<double> isCloseTo(double expected, double relative);

QByteArray contentOf(const QString& path);
QString sourcePath(const QString& relative);

class Folder {
public:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    /// Returns the new file's path.
    [[nodiscard]] QString write(const QString& name, const QByteArray& content) const;

private:
    QTemporaryDir folder_;
};

struct Outcome {
    int status;
    QByteArray out;
    QString errors;

    [[nodiscard]] JsonFields json() const;
};

/// Runs a program to its end.
Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder = {});
Outcome runCli(const QStringList& arguments);

} // namespace episiam::test
