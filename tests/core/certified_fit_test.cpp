#include "core/base/number.h"
#include "core/infer/fit.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace episiam::test {
namespace {

/// One of NIST's Statistical Reference Datasets for nonlinear regression.
struct CertifiedProblem {
    struct Parameter {
        std::string name;
        std::array<double, 2> starts;
        double value;
        double deviation;
    };

    QString formula;
    double sse = 0;
    std::vector<Parameter> parameters;
    /// A series for each value of the second predictor, if there is one. Time is the first, less `origin`.
    std::map<double, Series> series;
    double origin = HUGE_VAL;
};

CertifiedProblem readCertifiedProblem(const QString& path) {
    const QString text = QString::fromUtf8(contentOf(path)).remove('\r');
    CertifiedProblem problem;
    const QRegularExpressionMatch equation =
        QRegularExpression(R"(\n\s*(y|log\[y\])\s*=([^=]*?)\+\s*e\s*\n)").match(text);
    problem.formula = equation.captured(2).simplified();
    problem.formula.replace('[', '(').replace(']', ')').replace("**", "^").replace("arctan", "atan");
    problem.formula.replace("(-.5)", "(-0.5)").replace("pi", qs(formatNumber(std::numbers::pi)));

    problem.sse =
        QRegularExpression(R"(Residual Sum of Squares:\s*(\S+))").match(text).captured(1).toDouble();
    const QRegularExpression parameterLine(R"(\n\s*(b\d+) =\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+))");
    for (const QRegularExpressionMatch& line : parameterLine.globalMatch(text))
        problem.parameters.push_back({line.captured(1).toStdString(),
                                      {line.captured(2).toDouble(), line.captured(3).toDouble()},
                                      line.captured(4).toDouble(),
                                      line.captured(5).toDouble()});

    const QStringList lines = text.mid(text.lastIndexOf("\nData:")).split('\n', Qt::SkipEmptyParts).mid(1);
    for (const QString& line : lines) {
        const QStringList cells = line.split(' ', Qt::SkipEmptyParts);
        if (cells.size() < 2)
            continue;
        const double y = equation.captured(1) == "y" ? cells[0].toDouble() : std::log(cells[0].toDouble());
        const double x = cells[1].toDouble();
        problem.series[cells.value(2).toDouble()].samples.push_back({x, x, x, y});
        problem.origin = std::min({problem.origin, x, 0.0});
    }
    for (auto& [second, series] : problem.series) {
        series.dated = false;
        series.measure = Series::Measure::Stock;
        std::ranges::stable_sort(series.samples, {}, &Sample::time);
        for (Sample& sample : series.samples)
            sample.time = sample.from = sample.to = sample.time - problem.origin;
    }
    return problem;
}

Fit fitOfCertified(const CertifiedProblem& problem, std::size_t start, FitOptions options) {
    std::string text = "compartment unused = 0\nlet x = t + (" + formatNumber(problem.origin) + ")\n";
    for (const CertifiedProblem::Parameter& parameter : problem.parameters) {
        text += "parameter " + parameter.name + " = " + formatNumber(parameter.starts.at(start)) + '\n';
        options.free.push_back(parameter.name);
    }
    std::vector<Match> matches;
    for (const auto& [second, series] : problem.series) {
        matches.push_back({"y" + std::to_string(matches.size()), series});
        const QString formula =
            QString(problem.formula).replace("x1", "x").replace("x2", qs(formatNumber(second)));
        text += "observe " + matches.back().output + " = " + formula.toStdString() + '\n';
    }
    const CompiledModel model = compiled(text);
    return must(fit(model, must(Comparison::create(model, matches)), options));
}

/// To four digits, or to a hundredth of the certified standard deviation.
bool isNearCertified(const Estimate& estimate, const CertifiedProblem::Parameter& certified) {
    return std::abs(estimate.value - certified.value) <=
           std::max(1e-4 * std::abs(certified.value), 1e-2 * certified.deviation);
}

/// The terms of a sum may change places, which gives the same curve.
bool reachesCertifiedValues(const Fit& result, const CertifiedProblem& problem, bool inAnyOrder) {
    if (!inAnyOrder)
        return std::ranges::equal(result.estimates, problem.parameters, isNearCertified);
    const auto isFound = [&](const CertifiedProblem::Parameter& certified) {
        return std::ranges::any_of(result.estimates,
                                   [&](const Estimate& one) { return isNearCertified(one, certified); });
    };
    constexpr double roundingOfData = 1e-18;
    return std::ranges::all_of(problem.parameters, isFound) &&
           result.goodness.sse < 1.0001 * problem.sse + roundingOfData;
}

bool admitsAMiss(const Fit& result) {
    const std::array<std::string_view, 4> codes{"on-plateau", "no-effect", "at-bound", "worse-than-mean"};
    return !result.converged() || std::ranges::any_of(result.warnings, [&](const Message& warning) {
        return std::ranges::find(codes, warning.code) != codes.end();
    });
}

struct CertifiedOutcomes {
    int reached = 0;
    int admitted = 0;
};

CertifiedOutcomes fitEveryCertifiedProblem(const QDir& folder, const FitOptions& options) {
    CertifiedOutcomes outcomes;
    for (const QString& name : folder.entryList({"*.dat"})) {
        const CertifiedProblem problem = readCertifiedProblem(folder.filePath(name));
        for (std::size_t start = 0; start < 2; ++start) {
            const Fit result = fitOfCertified(problem, start, options);
            const bool reached = reachesCertifiedValues(
                result, problem, options.method != FitOptions::Method::LevenbergMarquardt);
            outcomes.reached += reached ? 1 : 0;
            outcomes.admitted += !reached && admitsAMiss(result) ? 1 : 0;
            std::string found = name.toStdString() + " from start " + std::to_string(start + 1) + ':';
            for (const Estimate& estimate : result.estimates)
                found += ' ' + formatNumber(estimate.value, 6);
            found += ", SSE " + formatNumber(result.goodness.sse, 8) + ", " + result.verdict().code + ' ' +
                     testing::PrintToString(codesOf(result.warnings));
            EXPECT_NE(reached, admitsAMiss(result)) << found;
            if (!reached)
                std::cout << found << '\n';
        }
    }
    std::cout << "Reached: " << outcomes.reached << ". Missed, and said so: " << outcomes.admitted << ".\n";
    return outcomes;
}

FitOptions searchNamed(std::string_view name) {
    if (name == "simplex")
        return {.method = FitOptions::Method::NelderMead};
    if (name == "bobyqa")
        return {.method = FitOptions::Method::Bobyqa};
    return {.logarithmic = name == "logarithmic", .unbounded = name == "unbounded"};
}

class CertifiedFits : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Nist, CertifiedFits,
                         testing::Values("default", "unbounded", "logarithmic", "simplex", "bobyqa"));

TEST_P(CertifiedFits, AreReachedFromBothStartsOrSaidNotToBe) {
    if (!qEnvironmentVariableIsSet("EPISIAM_OUTSIDE"))
        GTEST_SKIP() << "EPISIAM_OUTSIDE is not set.";
    const QDir folder(qEnvironmentVariable("EPISIAM_OUTSIDE") + "/nist");
    const CertifiedOutcomes outcomes = fitEveryCertifiedProblem(folder, searchNamed(GetParam()));
    EXPECT_GT(outcomes.reached, 3 * outcomes.admitted);
}

} // namespace
} // namespace episiam::test
