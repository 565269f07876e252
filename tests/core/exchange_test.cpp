#include "core/numeric/random.h"
#include "core/project/convert.h"
#include "tests/support/random_epidemic.h"
#include "tests/support/sbml_text.h"

namespace episiam::test::xml {
namespace {

/// An epidemic with awkward names, and a random choice of the language's features.
std::string drawnModel(std::uint64_t seed) {
    Random random(seed, 0);
    const auto any = [&](const QStringList& choices) {
        return choices[static_cast<qsizetype>(random.uniform() * static_cast<double>(choices.size()))];
    };
    QString text = any({"time day", "time week", "time month", "time year"}) + R"(
start 2020-01-31
end 30
parameter {b} = )" +
                   any({"0.9", "0.6 + 1/7", "900 / initial({N})"}) + R"( in [0, 2]
parameter {g} = 1/4
parameter {T} = 12
compartment {S} = 990
compartment {I} = 10 infected
compartment {R} = 0)" +
                   any({"", " signed"}) + R"(
let {N} = {S} + {I} + {R}
flow {f}: {S} -> {I} = {b} * {S} * {I} / {N} * )";
    text += any({"1", "(1 + 0.3 * sin(t))", "if(t < 2020-02-20, 1, 0.5)", "(1 + tanh(t - 2020-01-30) / 2)",
                 "(1 - atan({I} / 100) / 2)", "max(0.2, 1 - abs(t - 9) / 7)",
                 "(1 - 0.5 * (t - 7 * floor(t / 7) >= 5))"});
    text += any({"", " batch 3"}) + "\nflow {g}: {I} -> {R} = {g} * {I}\n";
    text += any({"", "flow {R} -> {S} = {R} / 20 batch 2\n", "flow {S} -> {R} = 40\n",
                 "flow {I} -> {R} = 0.1 * {f}\n"});
    text +=
        any({"", "observe {y} = {g} * incidence({f})\n", "let {y} = incidence({f})\nobserve half = {y} / 2\n",
             "observe {y} = cumulative({f}) + {f}\n"});
    for (int i = 0; i < 2; ++i)
        text += any({"", "at {T}: {g} = {g} * 1.5\n", "at 2020-03-01: {S} = {S} / 2, {R} = {R} + {S} / 2\n",
                     "when {I} > 60: {b} = {b} * 0.8\n", "when t >= {T}: {I} = {I} + 5, {T} = {T} + 6\n",
                     "at 12: {I} = {I} + 70\n"});

    QStringList names{"β",    "beta",     "τ",     "ป่วย",  "หาย",  "I₁",       "lambda", "pi",
                      "time", "model",    "space", "c",    "T",    "function", "y",      "np",
                      "hold", "real",     "END",   "TRUE", "None", "list",     "exp",    "avogadro",
                      "at_1", "change_1", "_x",    "x",    "INF"};
    for (const QChar role : QString("bgTSIRNfy")) {
        const QString name = any(names);
        names.removeOne(name);
        text.replace('{' + QString(role) + '}', name);
    }
    return text.toStdString();
}

std::string asSbml(const CompiledModel& model) {
    Messages notes;
    return must(exportSbml(model, notes));
}

TEST(Exchange, DrawnModelsComeBackFromSbmlAsTheyWereWritten) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        SCOPED_TRACE(drawnModel(seed));
        const CompiledModel before = compiled(drawnModel(seed));
        Messages notes;
        const std::string text = must(importSbml(asSbml(before), notes));
        ASSERT_THAT(codesOf(notes), testing::IsEmpty());
        ASSERT_TRUE(compiled(text).model() == before.model()) << text;
    }
}

TEST(Exchange, DrawnModelsMeanTheSameWithoutOurAnnotationsOrSaySo) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(drawnModel(seed));
        const CompiledModel before = compiled(drawnModel(seed));
        Messages notes;
        const Trajectory foreign = solved(imported(withoutAnnotations(must(exportSbml(before, notes)))), 30);
        const Trajectory expected = solved(before, 30);
        if (std::ranges::count(codesOf(expected.report.warnings), "emptied") > 0) {
            EXPECT_THAT(codesOf(notes), testing::Contains("sbml-drains"));
            continue;
        }
        // The counters come first, since they are parameters with rate rules.
        const std::size_t first = before.equations().countedFlows.size();
        for (std::size_t column = 0; column < 3; ++column)
            ASSERT_TRUE(
                followsCurve(foreign.values.column(first + column), expected.values.column(column), 1e-6));
    }
}

Writing writingFor(std::uint64_t seed) {
    constexpr std::array units{TimeUnit::Day, TimeUnit::Week, TimeUnit::Year};
    return {.unit = units.at(seed % units.size()), .dated = seed % 2 == 1};
}

TEST(Exchange, RandomEpidemicsComeBackFromSbmlUnlessTheyHaveAnIntervention) {
    int exchanged = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const std::string text = RandomEpidemic(seed).text(writingFor(seed));
        SCOPED_TRACE(text);
        const CompiledModel before = compiled(text);
        Messages notes;
        const Result<std::string> written = exportSbml(before, notes);
        if (!written) {
            EXPECT_EQ(codeOf(written), "export-during");
            EXPECT_FALSE(before.model().interventions.empty());
            continue;
        }
        ASSERT_TRUE(imported(*written).model() == before.model());
        ++exchanged;
    }
    EXPECT_GE(exchanged, 20);
}

class Script : public testing::TestWithParam<const char*> {
protected:
    Outcome outcomeOf(const std::string& text) {
        Messages notes;
        const QString script =
            folder_.write("model", must(convertProject({.modelText = text}, GetParam(), notes)));
        return runProgram(GetParam() == std::string("R") ? "Rscript" : "/usr/bin/python3", {script});
    }

    Columns printedBy(const std::string& text) {
        const Outcome run = outcomeOf(text);
        EXPECT_EQ(run.status, 0);
        EXPECT_EQ(run.errors, "");
        return parseColumns(run.out);
    }

    Columns expectAgreement(const std::string& text, double share = 1e-5) {
        SCOPED_TRACE(text);
        const CompiledModel model = compiled(text);
        const double end = defaultHorizon(model.model(), must(model.values()));
        const Trajectory expected = solved(model, end, defaultStep(end));
        Columns printed = printedBy(text);
        EXPECT_TRUE(followsCurve(printed["t"], expected.times, 1e-14));
        for (std::size_t column = 0; column < expected.values.columns(); ++column)
            EXPECT_TRUE(followsCurve(printed[model.model().output(column).name],
                                     expected.values.column(column), share))
                << "column " << column;
        return printed;
    }

private:
    Folder folder_;
};
INSTANTIATE_TEST_SUITE_P(Exchange, Script, testing::Values("py", "R"));

TEST_P(Script, AgreesOnDrawnModels) {
    for (std::uint64_t seed = 0; seed < 8; ++seed)
        expectAgreement(drawnModel(seed));
}

TEST_P(Script, AgreesOnRandomEpidemics) {
    for (std::uint64_t seed = 0; seed < 4; ++seed)
        expectAgreement(RandomEpidemic(seed).text(writingFor(seed)));
}

TEST_P(Script, RestartsAtSwitchesAndFindsBriefPulses) {
    const Columns printed = expectAgreement(R"(end 7300
compartment S = 66190000
compartment smooth = 1000
compartment square = 0
compartment peaked = 0
flow S -> = if(t >= 7000, 0.005, 0) * S
flow smooth -> = smooth * exp(-((t - 203) / 0.05)^2) / (0.05 * sqrt(3.141592653589793))
flow -> square = if((t - 1234.5)^2 < 0.0001, 50, 0)
flow -> peaked = max(0, 1 - 10 * abs(t - 4000.3)))");
    EXPECT_THAT(printed.at("S").back(), isCloseTo(66190000 * std::exp(-1.5), 1e-7));
    EXPECT_THAT(printed.at("smooth").back(), isCloseTo(1000 / std::exp(1), 1e-7));
    EXPECT_THAT(printed.at("square").back(), isCloseTo(1, 1e-7));
    EXPECT_THAT(printed.at("peaked").back(), isCloseTo(0.1, 1e-7));
}

const std::string scriptedSir = R"(
compartment S = 999900
compartment I = 100 infected
compartment R = 0
flow infection: S -> I = beta * S * I / 1e6
flow recovery: I -> R = 0.25 * I
)";

TEST_P(Script, KeepsItsDigitsThroughADeepTrough) {
    const std::vector<double> infected =
        expectAgreement("end 900\nparameter beta = 0.5\nduring 10 to 375: beta = 0.05" + scriptedSir, 1e-4)
            .at("I");
    EXPECT_EQ(std::ranges::max_element(infected) - infected.begin(), 695);
    expectAgreement("end 3650\nparameter beta = 0.75\nflow R -> S = R / 3650" + scriptedSir, 1e-3);
}

TEST_P(Script, StopsDrainingAnEmptyCompartment) {
    const Columns printed = expectAgreement(
        "end 20\ncompartment S = 1050\ncompartment V = 0\ncompartment debt = 5 signed\nflow S -> V = 100\nflow -> S = if(t > 15, 30, 0)\nflow debt -> = 1");
    EXPECT_NEAR(printed.at("V").back(), 1200, 1e-6);
    EXPECT_NEAR(printed.at("debt").back(), -15, 1e-6);
    expectAgreement(
        "end 300\nparameter beta = 0.45\nflow treatment: I -> R = if(I > 0, 30, 0)\nobserve treated = treatment" +
        scriptedSir);
}

TEST_P(Script, MakesChangesInOurOrder) {
    expectAgreement(R"(time year
end 5
parameter n = 0
parameter k = 1
compartment x = 0
flow rise: -> x = k
observe n = n
observe k = k
observe count = k * incidence(rise)
at 0.3: k = 2
at 0.3: n = k
during 1 to 3: k = k * 3
during 2 to 4: k = k + 1
when x > 1.57: x = 0, n = n + 1
when n > 4: n = n + 100
when x < 1 after start: n = n + 0.125
when t == 2: n = n + 10)");
    expectAgreement("end 3\nparameter a = 1\nobserve y = a + t\nat 1: a = 5");
}

TEST_P(Script, UsesFloatingPointThroughout) {
    expectAgreement("end 10\nparameter N = 66190000\nparameter zero = 0\ncompartment S = 1\n"
                    "flow -> S = sqrt(N^3)/1e11 + log(N*N*N) + 2^-1 + atan(1 / zero) + (t > 1) + (t > 2)");
}

TEST_P(Script, PassesAThresholdBeyondWhichABranchIsUndefined) {
    const Columns printed = printedBy("end 10\ncompartment x = 4\nflow x -> = if(x > 1, sqrt(x - 1), 0)");
    EXPECT_NEAR(printed.at("x").at(2), 1 + std::pow(std::sqrt(3) - 1, 2), 1e-7);
    EXPECT_NEAR(printed.at("x").back(), 1, 1e-7);
}

TEST_P(Script, FailsWhereTheSolutionDoes) {
    for (const char* text :
         {"end 5\ncompartment x = 1\nflow -> x = x^2", "end 5\ncompartment x = 1\nflow -> x = log(3 - t)",
          "end 5\ncompartment x = 0\nat 1: x = 1 / x"}) {
        const Outcome run = outcomeOf(text);
        EXPECT_EQ(run.status, 1) << text;
        EXPECT_EQ(run.out, "") << text;
        EXPECT_TRUE(run.errors.contains("t = ")) << run.errors.toStdString();
    }
}

} // namespace
} // namespace episiam::test::xml
