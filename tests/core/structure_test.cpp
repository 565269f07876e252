#include "core/analysis/analysis.h"
#include "core/analysis/fan.h"
#include "core/analysis/global_sensitivity.h"
#include "core/analysis/outbreak.h"
#include "core/model/structure.h"
#include "core/report/plan_output.h"
#include "core/tasks/scenarios.h"
#include "tests/support/fixtures.h"

#include <numbers>

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

/// Statements between semicolons. "c" stands for "compartment", and "f" for "flow".
CompiledModel modelInBrief(const QString& statements) {
    QString text;
    for (const QString& statement : statements.split(';')) {
        const QString line = statement.trimmed();
        text += (line.startsWith("c ") ? "compartment" + line.mid(1)
                                       : (line.startsWith("f ") ? "flow" + line.mid(1) : line)) +
                '\n';
    }
    return compiled(text.toStdString());
}

Analysis analysed(const QString& statements) { return must(analyze(modelInBrief(statements))); }
double r0Of(const QString& statements) { return analysed(statements).invasion.value().reproduction.r0; }

std::vector<std::string> namesAt(const CompiledModel& model, const std::vector<std::size_t>& compartments) {
    std::vector<std::string> names;
    names.reserve(compartments.size());
    for (const std::size_t i : compartments)
        names.push_back(model.model().compartments[i].name);
    return names;
}

Fan stochasticFan(const QString& statements, std::size_t column, double end, std::size_t runs) {
    const Ensemble ensemble{
        modelInBrief(statements), {}, must(Schedule::regular(end, end)), {column}, {}, Chance::Exact};
    return must(fanOf(ensemble, 0, runs, latinDraw({}, runs, 1)));
}

const QString latentFlows =
    "let N = S + E + I + R; f S -> E = 0.3 * S * I / N; f E -> I = 0.2 * E; f I -> R = 0.1 * I;";
const QString bedModel =
    "c S = 990; c I = 10 infected; c Beds = 50; f S -> I = 0.3 * S * I / 1000; f I -> S = 0.1 * I;"
    "f I -> H = 0.002 * I * Beds; f Beds -> = 0.002 * I * Beds; f H -> S = 0.2 * H; f -> Beds = 0.2 * H;";

TEST(DiseaseFree, AClosedPopulationKeepsItsTotalAndSettles) {
    const Analysis vaccinated =
        analysed("c S = 990; c I = 10 infected; c V = 0; let N = S + I + V; f S -> I = 3 * S * I / N;"
                 "f V -> I = 0.3 * V * I / N; f I -> S = I; f S -> V = 0.3 * S; f V -> S = 0.02 * V");
    EXPECT_NEAR(vaccinated.invasion.value().reproduction.r0, 0.46875, 1e-10);
    EXPECT_NEAR(vaccinated.invasion->atStart, 2.97, 1e-10);
    EXPECT_TRUE(vaccinated.equilibria.found.at(0).stability.holds());
    EXPECT_NEAR(r0Of("c S = 300; c I = 700 infected; f S -> I = 0.0003 * S * I; f I -> S = 0.1 * I"), 3,
                1e-12);
    // The first cases came from S, and not from the larger class that is half protected.
    EXPECT_NEAR(
        r0Of(
            "c V = 600; c S = 390; c I = 10 infected; f V -> I = 0.0005 * V * I; f S -> I = 0.001 * S * I; f I -> = I"),
        0.7, 1e-12);
}

TEST(DiseaseFree, WhereNobodyStaysSusceptibleTheStartLeads) {
    const Analysis analysis = must(analyze(libraryModel("fractional")));
    EXPECT_EQ(analysis.invasion.value().reproduction.diseaseFree.kind, DiseaseFreeState::Kind::Start);
    EXPECT_THAT(codesOf(analysis.notes), Contains("nobody-stays-susceptible"));
    EXPECT_THAT(analysis.invasion->atStart, isCloseTo(5.1769 / 0.3246, 1e-3));
}

TEST(DiseaseFree, AGrowingPopulationSettlesInItsShares) {
    const Analysis analysis = analysed(
        "c S = 990; c I = 10 infected; c R = 0; let N = S + I + R; f S -> I = 0.3 * S * I / N; f I -> R = 0.1 * I;"
        "f -> S = 2e-5 * N; f -> R = 8e-5 * N; f S -> = 4e-5 * S; f I -> = 4e-5 * I; f R -> = 4e-5 * R");
    EXPECT_NEAR(analysis.invasion.value().reproduction.r0, 0.3 * 0.2 / 0.10004, 1e-8);
    EXPECT_THAT(codesOf(analysis.notes), ElementsAre("no-demographic-equilibrium"));
}

TEST(DiseaseFree, MosquitoesReachTheirOwnEquilibriumAndPeopleStayAsMany) {
    const Analysis analysis = analysed(
        "c A = 100; c Sv = 100; c Iv = 0 infected; c Sh = 999; c Ih = 1 infected; c Rh = 0;"
        "f -> A = 5 * (Sv + Iv) * (1 - A / 10000); f A -> = 0.2 * A; f A -> Sv = 0.1 * A; f Sv -> = 0.1 * Sv; f Iv -> = 0.1 * Iv;"
        "f Sv -> Iv = 0.3 * Sv * Ih / 1000; f Sh -> Ih = 0.3 * Iv * Sh / 1000; f Ih -> Rh = 0.15 * Ih");
    EXPECT_NEAR(analysis.invasion.value().reproduction.r0, std::sqrt(0.3 * 9.4 / 0.15 * 0.3 / 0.1), 1e-8);
    ASSERT_THAT(analysis.equilibria.found, testing::Not(IsEmpty()));
    for (const Equilibrium& point : analysis.equilibria.found)
        EXPECT_LE(point.state[3], 1000.0001);
}

TEST(DiseaseFree, BedsAreConservedAcrossPopulations) {
    const Analysis analysis = analysed(bedModel + "c H = 0 infected");
    EXPECT_NEAR(analysis.equilibria.found.back().state[1], 574.67, 0.01);
    const Analysis admitted = analysed(bedModel + "c H = 20 infected");
    EXPECT_THAT(admitted.invasion.value().reproduction.diseaseFree.state, ElementsAre(1020, 0, 70, 0));
}

TEST(DiseaseFree, ALineOfEquilibriaIsShownOnce) {
    const Analysis analysis = analysed(
        "c S1 = 990; c I1 = 10 infected; c R1 = 0; c S2 = 3000; c I2 = 0 infected; c R2 = 0;"
        "f S1 -> I1 = 0.3 * S1 * I1 / (S1 + I1 + R1); f S2 -> I2 = 0.15 * S2 * I2 / (S2 + I2 + R2); f I1 -> R1 = 0.1 * I1; f I2 -> R2 = 0.1 * I2;"
        "f S1 -> S2 = 0.01 * S1 - 0.02 * S2; f I1 -> I2 = 0.01 * (I1 - 2 * I2); f R1 -> R2 = 0.01 * R1 - 0.02 * R2");
    ASSERT_EQ(analysis.equilibria.found.size(), 1U);
    EXPECT_NEAR(analysis.equilibria.found[0].state[0], 8000.0 / 3, 1e-6);
}

TEST(DiseaseFree, WhatR0CannotSeeIsSaid) {
    const QString sir =
        "parameter b = 3e-4; c S = 990; c I = 10 infected; f S -> I = b * S * I; f I -> = 0.1 * I;";
    EXPECT_THAT(codesOf(analysed(sir + "f I -> = if(I > 0, 3, 0)").notes), ElementsAre("fixed-removal"));
    EXPECT_NEAR(analysed(sir + "when I > 5: b = 5e-5").invasion.value().atStart, 0.495, 1e-12);
}

TEST(Structure, FindsTheInfectedThatWereNotMarked) {
    const Analysis exposed = analysed(latentFlows + "c S = 9999; c E = 0; c I = 1 infected; c R = 0");
    EXPECT_NEAR(exposed.invasion.value().reproduction.r0, 3, 1e-12);
    EXPECT_THAT(codesOf(exposed.notes), ElementsAre("infected-unmarked"));
    EXPECT_NEAR(r0Of(latentFlows + "c S = 9999; c E = 1 infected; c I = 0; c R = 0"), 3, 1e-12);
    EXPECT_NEAR(
        r0Of(latentFlows + "c S = 9999; c E = 0; c I = 1; c R = 0; f R -> S = 0.01 * R; f S -> E = 1e-9 * S"),
        3, 1e-6);
    // With relapse, a case comes back half of the time.
    EXPECT_NEAR(
        r0Of(
            latentFlows +
            "c S = 9999; c E = 0 infected; c I = 1 infected; c R = 0; f R -> I = 0.01 * R; f R -> S = 0.01 * R"),
        6, 1e-10);

    const CompiledModel unmarked = modelInBrief(QString(bedModel).remove(" infected") + "c H = 0");
    EXPECT_THAT(namesAt(unmarked, unmarked.structure().infected()), ElementsAre("I"));
    EXPECT_THAT(libraryModel("logistic").structure().infected(), IsEmpty());
}

TEST(Structure, WarnsOfMarksThatContradictTheFlows) {
    const auto warningsOf = [](const QString& text) {
        return codesOf(modelInBrief(text).structure().warnings());
    };
    EXPECT_THAT(warningsOf(latentFlows + "c S = 9999 infected; c E = 0 infected; c I = 1 infected; c R = 0"),
                Contains("susceptible-marked"));
    const QString strains =
        "c S = 999; c A = 1 infected; c B = 0; f S -> A = 5e-4 * S * A; f S -> B = 3e-3 * S * B; f A -> S = A; f B -> S = B";
    EXPECT_THAT(codesOf(analysed(strains).notes), ElementsAre("spreading-unmarked", "r0-below-yet-unstable"));
    for (const LibraryEntry& entry : library())
        EXPECT_THAT(codesOf(libraryModel(entry.name).structure().warnings()), IsEmpty()) << entry.name;
}

TEST(Structure, SheddingIsATransferButABiteIsNot) {
    EXPECT_NEAR(
        r0Of(
            "c S = 1; c I = 1e-6 infected; c W = 0 infected; c R = 0; f S -> I = 0.25 * S * I + 0.5 * S * W; f I -> R = 0.25 * I;"
            "f -> W = 0.1 * I; f W -> = 0.1 * W"),
        3.000003, 1e-9);
    EXPECT_NEAR(
        r0Of(
            "c x = 0.01 infected; c z = 0 infected; f -> x = 0.4 * z * (1 - x) - 0.01 * x; f -> z = 0.1 * x * (1 - z) - 0.1 * z"),
        std::sqrt(40), 1e-10);
}

TEST(Structure, TheHerdThresholdAllowsForWhatNeedsNoSusceptible) {
    const QString cholera =
        "c S = 9999; c I = 1 infected; c R = 0; c W = 0 infected; f S -> I = 0.2 * S * W / (1e5 + W); f I -> R = 0.2 * I; f W -> = 0.33 * W;";
    for (const char* water : {"f -> W = 10 * I; f -> W = 0.1 * W", "f -> W = 10 * I + 0.1 * W"}) {
        const Analysis::Invasion invasion = analysed(cholera + water).invasion.value();
        EXPECT_NEAR(invasion.reproduction.r0, 1 / 0.23, 1e-10);
        EXPECT_NEAR(invasion.herdImmunity(), 0.77, 1e-10);
    }
    const QString people = "c S = 990; c I = 10 infected; c R = 0; let N = S + I + R;";
    for (
        const char* flows :
        {"f -> S = 0.2 * (N - 0.9 * I); f -> I = 0.18 * I; f S -> I = 0.5 * S * I / N; f I -> R = 0.2 * I; f S -> = 0.2 * S; f I -> = 0.2 * I; f R -> = 0.2 * R",
         "f -> S = 0.2 * (N - 0.9 * I) - 0.5 * S * I / N - 0.2 * S; f -> I = 0.18 * I + 0.5 * S * I / N - 0.4 * I; f -> R = 0.2 * I - 0.2 * R"})
        EXPECT_NEAR(analysed(people + flows).invasion.value().herdImmunity(), 1 - (0.4 - 0.18) / 0.5, 1e-10)
            << flows;
    EXPECT_THAT(analysed(people + "f S -> I = S * I / N; f -> I = 2 * I; f I -> R = I")
                    .invasion.value()
                    .herdImmunity(),
                testing::IsNan());
}

TEST(Structure, ReinfectionAndFullClinicsAreCountedAsTheyActThen) {
    const Analysis::Invasion tuberculosis =
        analysed(
            "c S = 0.95; c L = 0 infected; c I = 0.05 infected; f -> S = 0.02; f S -> L = 7.2 * S * I; f S -> I = 0.8 * S * I;"
            "f L -> I = 0.001 * L; f L -> I = 0.24 * L * I; f I -> = 1.02 * I; f S -> = 0.02 * S; f L -> = 0.02 * L")
            .invasion.value();
    EXPECT_NEAR(tuberculosis.atStart, 0.95 * tuberculosis.reproduction.r0, 1e-10);
    const CompiledModel clinic = modelInBrief(
        "c S = 900; c I = 100 infected; f S -> I = 3e-4 * S * I; f I -> = 0.1 * I + min(5, 0.5 * I)");
    EXPECT_NEAR(effectiveReproduction(clinic, must(clinic.values()), std::array{0.0})[0], 0.27 / 0.15, 1e-12);
}

TEST(Structure, NetFlowsAreSplitIntoTheirMovements) {
    EXPECT_NEAR(
        r0Of(
            "c S = 0.99; c I = 0.01 infected; f -> S = 0.02; f S -> = 0.02 * S; f S -> I = 0.05 * S * I - 0.1 * I; f I -> = 0.02 * I"),
        0.05 / 0.12, 1e-10);
    EXPECT_NEAR(r0Of("c I = 1 infected; f -> I = 0.3 * (1000 - I) * I / 1000 - 0.1 * I"), 3, 1e-12);
    const QString rules =
        "parameter b = 0.5; parameter s = 0.2; parameter g = 0.18; parameter m = 0.02; c S = 999; c E = 0; c I = 1; c R = 0; c C = 0;"
        "let N = S + E + I + R; f -> S = m * N - S * (b * I / N + m); f -> C = b * S * I / N; f -> E = I / N * S * b - (s + m) * E; f -> I = s * E - g * I - m * I; f -> R = g * I - m * R";
    const Analysis analysis = analysed(rules);
    EXPECT_NEAR(analysis.invasion.value().reproduction.r0, 0.5 * 0.2 / 0.22 / 0.2, 1e-10);
    EXPECT_EQ(toText(analysis.invasion->formula.value()), "b * s / ((s + m) * (g + m))");
    const CompiledModel model = modelInBrief(rules);
    EXPECT_THAT(must(summarizeOutbreak(model, must(model.values()), 100)).finalSize,
                isCloseTo(lastOf(solved(model, 100), 4), 1e-6));
    EXPECT_THAT(codesOf(analysed("c S = 9; c I = 1 infected; f S -> I = -0.1 * S * I; f I -> S = I").notes),
                Contains("negative-generation"));
}

TEST(Structure, ARateIsOneMovementHoweverEachEquationSpellsIt) {
    const QString common =
        "parameter D = 5; parameter s = 1 / D; parameter typed = 0.2; parameter p = 0.4; parameter m = 0; parameter k = s + m; parameter g = 0.1;"
        "c S = 9990; c E = 0 infected; c A = 0 infected; c I = 10 infected; c R = 0; let force = 0.25 * S * (I + A) / 1e4;";
    const auto outbreakOf = [](const CompiledModel& model) {
        return must(summarizeOutbreak(model, must(model.values()), 400));
    };
    const Outbreak expected = outbreakOf(
        modelInBrief(common + "f S -> E = force; f E -> I = s * E; f I -> R = g * I; f A -> R = g * A"));
    for (const auto& [loss, toA, toI] : {std::tuple("0.2 * E", "p * 0.2 * E", "(1 - p) * 0.2 * E"),
                                         {"E / 5", "p * E / 5", "(1 - p) * E / 5"},
                                         {"E / D", "0", "s * E"},
                                         {"0.2 * E", "0", "typed * E"},
                                         {"k * E", "0.08 * E", "0.12 * E"},
                                         {"k * E", "p * s * E", "s * E - p * s * E"}}) {
        const QString text =
            common +
            QString(
                "f -> S = -force; f -> E = force - %1; f -> A = %2 - g * A; f -> I = %3 - g * I; f -> R = g * (I + A)")
                .arg(loss, toA, toI);
        SCOPED_TRACE(text.toStdString());
        const Analysis analysis = analysed(text);
        EXPECT_NEAR(analysis.invasion.value().reproduction.r0, 2.5, 1e-10);
        EXPECT_THAT(codesOf(analysis.notes), IsEmpty());
        EXPECT_THAT(outbreakOf(modelInBrief(text)).peak, isCloseTo(expected.peak, 1e-6));
        EXPECT_THAT(outbreakOf(modelInBrief(text)).finalSize, isCloseTo(expected.finalSize, 1e-6));
    }
}

TEST(Structure, OneEquationMeansTheSameHoweverItIsFactored) {
    const QString common = "parameter b = 0.3; parameter g = 0.1; c I = 1 infected; f -> I = ";
    const auto casesOf = [](const CompiledModel& model) {
        return must(summarizeOutbreak(model, must(model.values()), 100)).finalSize;
    };
    const double expected = casesOf(
        modelInBrief("c S = 999; c I = 1 infected; f S -> I = 0.3 * S * I / 1000; f I -> S = 0.1 * I"));
    for (const char* slope :
         {"b * I * (1 - I / 1000) - g * I", "I * (b * (1 - I / 1000) - g)", "(b - g) * I - b * I^2 / 1000",
          "(b - g - b * I / 1000) * I", "b * I - g * I - b * I * I / 1000"}) {
        SCOPED_TRACE(slope);
        EXPECT_NEAR(r0Of(common + slope + "; f I -> = 0.02 * I"), 2.5, 1e-10);
        EXPECT_THAT(casesOf(modelInBrief(common + slope)), isCloseTo(expected, 1e-6));
        EXPECT_NEAR(static_cast<double>(stochasticFan(common + slope, 0, 25, 300).counts.diedOut) / 300,
                    1.0 / 3, 0.08);
    }
}

TEST(Structure, SheddingInAnEquationTakesNobodyAndADoubtIsSaid) {
    const QString people =
        "parameter g = 0.25; parameter m = 0.001; parameter x = 0.1; c S = 999; c I = 1 infected; c W = 0 infected;"
        "f -> S = -1e-3 * S * W; f -> I = 1e-3 * S * W - (g + m) * I; f -> W = x * I - 0.2 * W;";
    const CompiledModel model = modelInBrief(people + "c R = 0; f -> R = g * I");
    EXPECT_THAT(namesAt(model, model.structure().hosts()), ElementsAre("S", "I", "R"));
    EXPECT_THAT(model.structure().warnings(), IsEmpty());
    EXPECT_THAT(codesOf(modelInBrief(people).structure().warnings()), ElementsAre("gain-or-movement"));
}

TEST(Structure, RtIsOneAtEquilibriumWhereTheSusceptibleAreImplied) {
    for (
        const char* text :
        {"c I = 400 infected; f -> I = 0.25 * (1000 - I) * I / 1000; f I -> = 0.1 * I",
         "c x = 0.01 infected; c z = 0 infected; f -> x = 0.4 * z * (1 - x) - 0.05 * x; f -> z = 0.1 * x * (1 - z) - 0.1 * z",
         "c E = 0 infected; c I = 1 infected; c R = 0; let S = 1000 - E - I - R; f -> E = 3e-4 * S * I; f E -> I = 0.2 * E; f I -> R = 0.1 * I; f R -> = 0.05 * R",
         "c S = 999; c I = 1 infected; f S -> I = S * (1 - exp(-I / 500)); f I -> S = 0.3 * I"}) {
        const CompiledModel model = modelInBrief(text);
        EXPECT_NEAR(effectiveReproduction(model, must(model.values()), std::array{3000.0})[0], 1, 1e-6)
            << text;
    }
    EXPECT_NEAR(analysed("c I = 400 infected; f -> I = 0.25 * (1000 - I) * I / 1000 - 0.1 * I")
                    .invasion.value()
                    .atStart,
                1.5, 1e-10);
    EXPECT_NEAR(
        analysed(
            "c x = 0.5 infected; c z = 0 infected; f -> x = 0.4 * z * (1 - x) - 0.05 * x; f -> z = 0.1 * x * (1 - z) - 0.1 * z")
            .invasion.value()
            .atStart,
        2, 1e-7);
}

TEST(Structure, TheOutbreakIsThatOfTheHosts) {
    const CompiledModel dengue = libraryModel("dengue");
    const Outbreak outbreak = must(summarizeOutbreak(dengue, must(dengue.values()), 1000));
    EXPECT_THAT(namesAt(dengue, outbreak.hosts), ElementsAre("Sh", "Eh", "Ih", "Rh"));
    EXPECT_THAT(outbreak.finalSize, isCloseTo(99990 - lastOf(solved(dengue, 1000), 0), 1e-6));
    EXPECT_EQ(outbreak.population, 100000);

    const CompiledModel shared = modelInBrief(
        "c X = 900; c Y = 1 infected; c S = 100; c I = 0 infected; c R = 0; c Dead = 0; f X -> Y = X * I / 100;"
        "f S -> I = S * Y / 100; f I -> R = I; f Y -> Dead = Y; f I -> Dead = 0.1 * I");
    EXPECT_THAT(namesAt(shared, shared.structure().infectedHosts()), ElementsAre("I"));
    const CompiledModel groups = modelInBrief(
        "c A = 1 infected; c B = 0 infected; f -> A = (A + B) * (100 - A) / 100 - A; f -> B = (A + B) * (100 - B) / 100 - B");
    EXPECT_THAT(namesAt(groups, groups.structure().infectedHosts()), ElementsAre("A", "B"));
    const CompiledModel sexes = modelInBrief(
        "c Sm = 90; c Im = 1 infected; c Sf = 90; c If = 0 infected; f Sm -> Im = Sm * If; f Sf -> If = Sf * Im; f Im -> Sm = Im; f If -> Sf = If");
    EXPECT_THAT(namesAt(sexes, sexes.structure().infectedHosts()), ElementsAre("Im", "If"));
}

TEST(Structure, AWaveThatIsOnlyPutOffHasNotEnded) {
    const CompiledModel model = modelInBrief(
        latentFlows +
        "c S = 99999; c E = 0 infected; c I = 1 infected; c R = 0; parameter k = 0; f I -> R = k * I; during 40 to 200: k = 1");
    const auto outbreakBy = [&](double end) {
        return must(summarizeOutbreak(model, must(model.values()), end));
    };
    EXPECT_TRUE(outbreakBy(30).stillRising);
    EXPECT_TRUE(outbreakBy(220).mayReturn);
    EXPECT_FALSE(outbreakBy(220).ended);
    EXPECT_TRUE(outbreakBy(2000).ended);
}

TEST(Structure, AFractionalOutbreakDoublesByItsOwnLaw) {
    const QString sir = "c S = 999999999; c R = 0; f S -> I = 0.3 * S * I / 1e9; f I -> R = 0.1 * I;";
    const double expected = std::numbers::ln2 / std::pow(0.2, 1 / 0.7);
    EXPECT_NEAR(analysed(sir + "c I = 1 infected; order 0.7").invasion.value().doublingTime(), expected,
                1e-8);
    EXPECT_NEAR(analysed(sir + "c I = 1 infected order 0.7").invasion.value().doublingTime(), expected, 1e-8);
}

TEST(StochasticEvents, ABatchArrivesWhole) {
    const Fan fan = stochasticFan("c X = 0; f -> X = 20 batch 20; f X -> = 0.5 * X", 0, 50, 2000);
    EXPECT_NEAR(fan.curve(0, 0.975).back(), 86, 6);
}

TEST(StochasticEvents, AChangeSetsOffAnotherAtOnce) {
    const Fan fan = stochasticFan(
        "c x = 0; c y = 0; parameter a = 0; when t >= 1: a = 1; when a > 0: x = 5; when x > 4: y = 1000 * t",
        1, 50, 1);
    EXPECT_EQ(fan.curve(0, 0.5).back(), 1000);
}

TEST(StochasticEvents, TermsOfSeveralEquationsAreOneEvent) {
    const Fan pairs = stochasticFan(
        "c A = 100; c B = 0; let r = 0.001 * A * A; f j: A -> B = r; f j_2: A -> = r; observe all = A + 2 * B",
        2, 20, 30);
    EXPECT_EQ(pairs.curve(0, 0.025).back(), 100);
    EXPECT_EQ(pairs.curve(0, 0.975).back(), 100);
    const Fan rules = stochasticFan(
        "c S = 990; c I = 10; c R = 0; f -> S = -0.5 * S * I / 1000; f -> I = 0.5 * S * I / 1000 - 0.1 * I;"
        "f -> R = 0.1 * I; observe all = S + I + R",
        3, 200, 50);
    EXPECT_EQ(rules.curve(0, 0.025).back(), 1000);
    EXPECT_EQ(rules.curve(0, 0.975).back(), 1000);
    const Fan beds = stochasticFan(bedModel + "c H = 0 infected; observe all = Beds + H", 4, 60, 30);
    EXPECT_EQ(beds.curve(0, 0.025).back(), 50);
    EXPECT_EQ(beds.curve(0, 0.975).back(), 50);
}

TEST(StochasticEvents, ShortPulsesAndWindowsAreKept) {
    for (const char* rate : {"exp(-((t - 203) / 0.05)^2) / 0.0886227", "if(t > 1000 and t < 1000.1, 10, 0)"})
        EXPECT_NEAR(stochasticFan(QString("c S = 1000; c V = 0; f S -> V = S * ") + rate, 0, 7300, 60)
                        .curve(0, 0.5)
                        .back(),
                    367.9, 8)
            << rate;
}

TEST(StochasticEvents, DyingOutIsJudgedAgainstTheOutbreakThatCouldHappen) {
    for (const char* others : {"c R = 92000", "c R = 0; c V = 92000; f V -> I = 1e-9 * V * I"}) {
        const Fan fan = stochasticFan(
            QString("c S = 8000; c I = 1 infected; f S -> I = 7.5e-5 * S * I; f I -> R = 0.2 * I;") + others,
            0, 600, 150);
        EXPECT_NEAR(static_cast<double>(fan.counts.diedOut) / 150, 1.0 / 3, 0.1) << others;
    }
}

TEST(GlobalSensitivity, AParameterGoesOnActingThroughOneWithARange) {
    const CompiledModel model = modelInBrief(
        "parameter R0 = 3 in [2, 4]; parameter g = 0.1 in [0.05, 0.2]; parameter b = R0 * g in [0, 1];"
        "c S = 999; c I = 1 infected; f S -> I = b * S * I / 1000; f I -> = g * I");
    EXPECT_THAT(must(localIndices(model, {{}, must(priorsOf(model, {}))})),
                ElementsAre(testing::DoubleNear(1, 1e-7), testing::DoubleNear(0, 1e-7)));
    EXPECT_THAT(codesOf(cautionsAbout(model.model(), must(priorsOf(model, {"R0", "b"})))),
                ElementsAre("drawn-over-formula"));
}

TEST(Structure, AFractionalTotalThatFadesIsPointedOut) {
    const CompiledModel model =
        modelInBrief("order 0.8; c x = 0; f f: -> x = if(t < 5, 1, 0); observe c = incidence(f)");
    EXPECT_THAT(solved(model, 4).report.warnings, IsEmpty());
    EXPECT_THAT(codesOf(solved(model, 10).report.warnings), Contains("total-fades"));
}

TEST(Structure, ScenariosAreAboutTheHosts) {
    EXPECT_EQ(scenarioQuestionOf({}, libraryModel("dengue").model(), 100).output, "Ih");
}

TEST(GlobalSensitivity, APeakBetweenWholeYearsIsFound) {
    const CompiledModel model = modelInBrief(
        "time year; parameter beta = 60 in [50, 80]; parameter gamma = 26 in [20, 30]; c S = 999990; c I = 10 infected;"
        "c R = 0; f S -> I = beta * S * I / 1e6; f I -> R = gamma * I; observe ill = I");
    for (const char* output : {"I", "ill"}) {
        const SensitivityOptions options{{Response::Kind::Peak, output}, must(priorsOf(model, {})), 10, 200};
        const RankSensitivity result = must(prcc(model, options));
        EXPECT_NEAR(result.indices[0][0].value, 0.98, 0.02);
        for (std::size_t row = 0; row < 200; row += 10) {
            const double threshold = 1e6 * result.sample.inputs(row, 1) / result.sample.inputs(row, 0);
            EXPECT_THAT(result.sample.outputs(row, 0),
                        isCloseTo(1e6 - threshold * (1 + std::log(999990 / threshold)), 2e-5));
        }
        const double threshold = 1e6 * 26 / 60;
        const double slope = threshold * std::log(999990 / threshold);
        EXPECT_THAT(must(localIndices(model, options))[0],
                    isCloseTo(slope / (1e6 - threshold - slope), 1e-4));
    }
}

} // namespace
} // namespace episiam::test
