#include "core/base/number.h"
#include "core/numeric/random.h"
#include "core/report/plan_output.h"
#include "core/tasks/scenarios.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

using Measure = ScenarioSummary::Measure;

std::string scenarioSir(double beta, double gamma, const std::string& more = "") {
    return "parameter beta = " + formatNumber(beta) +
           "\ncompartment S = 9990\ncompartment I = 10 infected\ncompartment R = 0\n"
           "flow infection: S -> I = beta * S * I / 10000\nflow recovery: I -> R = " +
           formatNumber(gamma) + " * I\n" + more;
}

double sirPeak(double r) { return 10'000 * (1 - (1 + std::log(0.999 * r)) / r); }

double sirFinalSize(double r) {
    double left = 0;
    for (int i = 0; i < 500; ++i)
        left = 9990 * std::exp(-r * (1 - left / 10'000));
    return 9990 - left;
}

std::vector<std::string> scenarioWarningCodes(const std::vector<ScenarioSummary>& found,
                                              const ScenarioQuestion& question) {
    return codesOf(scenarioWarnings(found, question, {}));
}

TEST(Scenarios, PeaksAndTimesOverALimitDependOnNoGrid) {
    const auto inYears =
        must(compareScenarios({{"a", scenarioSir(109.5, 36.5, "time year")}}, {"I", 1000, 50}));
    EXPECT_THAT(inYears[0].measures[Measure::Peak].value, isCloseTo(sirPeak(3), 1e-6));
    EXPECT_THAT(inYears[0].measures[Measure::TimeOver].value, isCloseTo(0.0975, 0.005));
    EXPECT_EQ(largestMagnitude(inYears[0].curve), inYears[0].measures[Measure::Peak].value);

    const auto timeOver = [](double share) {
        return must(compareScenarios({{"a", scenarioSir(0.3, 0.1)}}, {"I", share * sirPeak(3), 200}))[0]
            .loads[0];
    };
    EXPECT_GT(timeOver(0.997).timeOver, 1);
    EXPECT_EQ(timeOver(0.9995).timeOver, 0);
    EXPECT_GT(timeOver(0.9995).timeRiding, 0.1);
}

TEST(Scenarios, ACountIsPerUnitOfTimeInAShortRunToo) {
    const auto found = must(compareScenarios(
        {{"a", "time week\ncompartment X = 0\nflow f: -> X = 100\nobserve cases = incidence(f)"}},
        {"cases", 50, 4}));
    EXPECT_NEAR(found[0].measures[Measure::Peak].value, 100, 1e-6);
    EXPECT_NEAR(found[0].measures[Measure::Cases].value, 400, 1e-6);
}

TEST(Scenarios, TheSameModelInAnyUnitAvertsNothing) {
    for (std::uint64_t trial = 0; trial < 6; ++trial) {
        Random random(21, trial);
        const double gamma = 0.1 + 0.2 * random.uniform();
        const double beta = gamma * (2 + 2 * random.uniform());
        const double day = 5 + 10 * random.uniform();
        std::vector<Scenario> scenarios;
        for (const TimeUnit unit : {TimeUnit::Day, TimeUnit::Week, TimeUnit::Year}) {
            const double days = daysIn(unit);
            scenarios.push_back(
                {"s", scenarioSir(beta * days, gamma * days,
                                  "observe cases = incidence(infection)\ntime " +
                                      std::string(spelling(unit)) + "\nat " + formatNumber(day / days) +
                                      ": beta = 0.8 * beta\n" + (trial % 2 == 0 ? "" : "start 2021-04-01"))});
        }
        const auto found = must(compareScenarios(scenarios, {trial < 3 ? "I" : "cases", 50, 90}));
        for (const ScenarioSummary& summary : found)
            for (const Measure measure :
                 {Measure::Peak, Measure::PeakTime, Measure::Cases, Measure::TimeOver})
                EXPECT_THAT(summary.measures.at(measure).value,
                            isCloseTo(found[0].measures.at(measure).value, 1e-5))
                    << trial;
    }
}

TEST(Scenarios, ModelsWithDifferentStartsAreMeasuredOverOnePeriod) {
    const std::string inflow = "compartment X = 0\nflow f: -> X = 10\nobserve cases = incidence(f)\nstart ";
    const std::vector<Scenario> pair{{"a", inflow + "2021-04-01"}, {"b", inflow + "2021-05-01"}};
    const auto found = must(compareScenarios(pair, {"X", {}, 49}));
    EXPECT_NEAR(found[0].measures[Measure::Cases].value, 190, 1e-6);
    EXPECT_NEAR(found[1].measures[Measure::Cases].value, 190, 1e-6);
    EXPECT_EQ(found[1].times.front(), 30);
    EXPECT_THAT(codesOf(found[0].caveats), testing::ElementsAre("scenario-starts"));
    EXPECT_EQ(codeOf(compareScenarios(pair, {"X", {}, 20})), "scenario-too-late");
}

TEST(Scenarios, CasesAndDeathsAreLikeForLike) {
    const auto compare = [](const std::string& first, const std::string& second) {
        return must(compareScenarios(
            {{"a", scenarioSir(0.3, 0.1, first)}, {"b", scenarioSir(0.3, 0.1, second)}}, {"I", {}, 200}))[1];
    };
    const std::string reported = "observe cases = 0.2 * incidence(infection)";
    const ScenarioSummary mixed = compare("", reported);
    EXPECT_NEAR(mixed.measures[Measure::CasesAverted].value, 0, 0.01);
    EXPECT_THAT(codesOf(mixed.caveats), testing::ElementsAre("cases-as-infections"));
    EXPECT_THAT(codesOf(compare("observe cases = incidence(infection)", reported).caveats),
                testing::ElementsAre("unlike-counts"));
    EXPECT_THAT(compare(reported, reported).caveats, testing::IsEmpty());

    const ScenarioSummary unlike =
        compare("observe deaths = 0.01 * incidence(recovery)", "compartment D = 0\nflow I -> D = 0.001 * I");
    EXPECT_TRUE(std::isnan(unlike.measures[Measure::DeathsAverted].value));
    EXPECT_THAT(codesOf(unlike.caveats), testing::ElementsAre("unlike-totals"));
}

TEST(Scenarios, AWaveThatIsOnlyPutOffIsFollowedToItsEnd) {
    const std::vector<Scenario> pair{{"a", scenarioSir(0.3, 0.1)},
                                     {"b", scenarioSir(0.3, 0.1, "during 0 to 95: beta = 0.1")}};
    const ScenarioQuestion brief{"I", {}, 100};
    const auto found = must(compareScenarios(pair, brief));
    EXPECT_THAT(scenarioWarningCodes(found, brief),
                testing::ElementsAre("peak-not-reached", "cases-averted-so-far"));
    ASSERT_TRUE(found[1].sequel && found[1].sequel->ended);
    EXPECT_GT(found[1].measures[Measure::CasesAverted].value, 9000);
    EXPECT_THAT(found[0].sequel->measures[Measure::Cases], isCloseTo(sirFinalSize(3), 1e-6));

    const ScenarioQuestion whole{"I", {}, 700};
    const auto ended = must(compareScenarios(pair, whole));
    EXPECT_THAT(scenarioWarningCodes(ended, whole), testing::IsEmpty());
    EXPECT_NEAR(found[1].sequel->measures[Measure::CasesAverted],
                ended[1].measures[Measure::CasesAverted].value, 0.01);
}

TEST(Scenarios, AWaveAfterALongLockdownIsNotMissed) {
    const ScenarioQuestion question{"I", {}, 200};
    const auto found = must(compareScenarios(
        {{"a", scenarioSir(0.3, 0.1)}, {"b", scenarioSir(0.3, 0.1, "during 10 to 500: beta = 0.03")}},
        question));
    EXPECT_THAT(scenarioWarningCodes(found, question),
                testing::ElementsAre("peak-not-reached", "cases-averted-so-far"));
    EXPECT_LT(found[1].sequel->measures[Measure::CasesAverted], 100);
}

TEST(Scenarios, EveryLimitIsAnsweredAndAModelsWarningsArePassedOn) {
    const std::string text = scenarioSir(0.3, 0.1, "parameter unread = 1\nat 5: unread = 2");
    Project project{.modelText = text};
    project.plan.limits = {{"I", 1000}, {"R", 5000}};
    const ScenarioQuestion question = scenarioQuestionOf(project, compiled(text).model(), 200);
    const auto found = must(compareScenarios({{"a", text}}, question));
    const auto other = must(compareScenarios({{"a", text}}, question.about("R")));
    EXPECT_GT(found[0].loads.at(1).timeOver, 100);
    EXPECT_EQ(found[0].loads.at(1).timeOver, other[0].measures[Measure::TimeOver].value);
    EXPECT_EQ(other[0].loads.at(1).timeOver, found[0].measures[Measure::TimeOver].value);
    EXPECT_THAT(scenarioWarningCodes(found, question), testing::ElementsAre("change-reaches-nothing"));
}

TEST(Scenarios, PopulationsOfDifferentSizesAreNotComparedInSilence) {
    const auto sirOf = [](double people, const std::string& more = "") {
        return "parameter N = " + formatNumber(people) +
               "\ncompartment S = 0.999 * N\ncompartment I = 0.001 * N infected\ncompartment D = 0\n"
               "flow S -> I = 0.3 * S * I / N\nflow I -> D = 0.1 * I\n" +
               more;
    };
    const auto second = [](const std::string& one, const std::string& other) {
        return must(compareScenarios({{"a", one}, {"b", other}}, {"I", {}, 400}))[1];
    };
    for (const auto& [one, other] : {std::pair(1e5, 1.0), {1.0, 1e5}, {8e5, 1e5}, {6.6e7, 66.0}}) {
        const ScenarioSummary found = second(sirOf(one), sirOf(other));
        EXPECT_THAT(codesOf(found.caveats), testing::ElementsAre("unlike-scales")) << one;
        EXPECT_TRUE(std::isnan(found.measures[Measure::CasesAverted].value)) << one;
        EXPECT_TRUE(std::isnan(found.measures[Measure::DeathsAverted].value)) << one;
    }

    const ScenarioSummary smaller = second(sirOf(1e5), sirOf(9e4));
    EXPECT_THAT(codesOf(smaller.caveats), testing::ElementsAre("unlike-populations"));
    EXPECT_THAT(smaller.measures[Measure::CasesAverted].value, isCloseTo(sirFinalSize(3), 1e-4));

    const std::string beds =
        "compartment Free = 50000\ncompartment Taken = 0\nflow Free -> Taken = 0.01 * Free";
    EXPECT_THAT(second(sirOf(1e5), sirOf(100'010, beds)).caveats, testing::IsEmpty());
}

} // namespace
} // namespace episiam::test
