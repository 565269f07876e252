#include "core/base/number.h"
#include "core/control/plant.h"
#include "core/numeric/random.h"
#include "core/report/plan_output.h"
#include "core/tasks/linearizing.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::IsEmpty;

/// A hundred cases in each unit of time, less what the control prevents.
const std::string steadyInflow = R"(
parameter a = 100
control u = 0 in [0, 1]
compartment X = 0
flow inflow: -> X = a * (1 - u)
observe cases = incidence(inflow)
)";

std::string controlledSir(double beta, double gamma, double people = 10'000) {
    const std::string size = formatNumber(people);
    return "\ncontrol u = 0 in [0, 1]\ncompartment S = 0.999 * " + size + "\ncompartment I = 0.001 * " +
           size + " infected\ncompartment R = 0\nflow infection: S -> I = " + formatNumber(beta) +
           " * (1 - u) * S * I / " + size + "\nflow recovery: I -> R = " + formatNumber(gamma) +
           " * I\nobserve cases = incidence(infection)\n";
}

PlanView plannedView(const std::string& text, const PlanOptions& options) {
    const CompiledModel model = compiled(text);
    return must(PlanView::of(model, must(makePlan(model, options)), {}));
}

std::vector<std::string> planWarningCodes(const std::string& text, const PlanOptions& options) {
    return codesOf(planWarnings(plannedView(text, options)));
}

/// On a fine grid, with no help from the dense solution.
double highestOnGrid(const std::string& text, const Plan& plan, std::size_t column) {
    const double end = *plan.options.to;
    return largestMagnitude(
        solved(compiled(withMoves(text, plan.moves)), end, end / 20'000).values.column(column));
}

TEST(PlanCounts, ALimitIsPerUnitOfTimeWhateverTheMoves) {
    for (const auto& [heading, every] : {std::pair("time week\nend 4", 1.0),
                                         {"end 120", 60.0},
                                         {"end 3", 0.25},
                                         {"time year\nend 3", 1.0}}) {
        const PlanView view =
            plannedView(heading + steadyInflow, {.every = every, .limits = {{"cases", 50}}});
        EXPECT_THAT(view.plan.moves.levels.column(0), Each(isCloseTo(0.5, 0.002))) << heading;
        EXPECT_THAT(planWarnings(view), IsEmpty()) << heading;
    }
}

TEST(PlanCounts, MpcRemembersWhatWasCountedInEarlierMoves) {
    const Plan plan = must(
        makePlan(compiled("time week\nend 3" + steadyInflow),
                 {.method = PlanOptions::Method::NonlinearMpc, .every = 0.3, .limits = {{"cases", 50}}}));
    EXPECT_TRUE(plan.feasible());
    EXPECT_THAT(plan.outcome.highest[0], isCloseTo(50, 0.002));
}

TEST(PlanCounts, ATargetOrLimitMayHaveAnotherInterval) {
    const PlanView view = plannedView(
        "end 28" + steadyInflow, {.inputs = {{"u", 0}}, .targets = {{"cases", 140}}, .countInterval = 7});
    EXPECT_THAT(view.plan.moves.levels.column(0), Each(isCloseTo(0.8, 0.002)));
    EXPECT_THAT(describePlan(view).remarks.join(' ').toStdString(), testing::HasSubstr("cases per week"));
    EXPECT_THAT(
        planWarningCodes("time year\nend 0.5" + steadyInflow, {.every = 0.1, .limits = {{"cases", 25}}}),
        ElementsAre("plan-shorter-than-count"));
}

TEST(PlanLimits, HoldBetweenChecks) {
    const std::string text = "time year\nend 1" + controlledSir(365, 120);
    const PlanView view = plannedView(text, {.limits = {{"I", 2000}}});
    // The peak of an SIR epidemic is I + S - (1 + log(r S / N)) N / r, where r is its reproduction number.
    const double r = 365 * (1 - view.plan.moves.levels(0, 0)) / 120;
    EXPECT_THAT(10'000 * (1 - (1 + std::log(0.999 * r)) / r), isCloseTo(2000, 0.001));
    EXPECT_THAT(codesOf(planWarnings(view)), Contains("plan-one-move"));
}

TEST(PlanLimits, HoldForAnEpidemicThatIsOverInADay) {
    const std::string text = "end 6" + controlledSir(60, 20);
    const Plan plan = must(makePlan(compiled(text), {.every = 2, .limits = {{"I", 1000}}}));
    EXPECT_TRUE(plan.feasible());
    EXPECT_THAT(highestOnGrid(text, plan, 1), isCloseTo(1000, 0.002));
}

TEST(PlanLimits, HoldThroughChangesSwitchesAndPulses) {
    for (const char* twist :
         {"at 7.5: a = 200", "during 7.2 to 7.4: a = 3000", "at 10.25: X = 2 * X", "at 3.5: a = 100 + X / 2",
          "flow -> X = if(t > 9.3 and t < 9.35, 9000, 0) * (1 - u)",
          "flow -> X = 9000 * exp(-((t - 9.3) / 0.03)^2) * (1 - u)",
          "flow -> X = if(X > 300, 80, 0) * (1 - u)"}) {
        const std::string text = "end 28" + steadyInflow + twist;
        const Plan plan = must(makePlan(compiled(text), {.limits = {{"X", 1400}}}));
        EXPECT_TRUE(plan.feasible() && plan.converged) << twist;
        EXPECT_LT(plan.predictionError, 1e-3) << twist;
        EXPECT_THAT(highestOnGrid(text, plan, 0), isCloseTo(1400, 0.001)) << twist;
    }
}

TEST(PlanLimits, HoldJustAfterAJump) {
    const std::string text = "end 28" + steadyInflow + "flow X -> = X\nat 10: X = X + 60";
    const Plan plan = must(makePlan(compiled(text), {.limits = {{"X", 110}}}));
    EXPECT_TRUE(plan.feasible());
    EXPECT_NEAR(plan.moves.levels(1, 0), 0.5, 0.03);
}

TEST(PlanLimits, AStiffModelGivesThePlanOfItsSlowPart) {
    const std::string slow = "end 70" + controlledSir(0.3, 0.1);
    const std::string stiff = slow + "compartment H = 0\nflow -> H = 1e7 * I\nflow H -> = 1e7 * H";
    const Plan expected = must(makePlan(compiled(slow), {.limits = {{"I", 1000}}}));
    const Plan plan = must(makePlan(compiled(stiff), {.limits = {{"H", 1000}}}));
    EXPECT_TRUE(plan.feasible());
    EXPECT_THAT(plan.outcome.effort, isCloseTo(expected.outcome.effort, 0.01));
}

TEST(PlanLimits, OneThatIsPassedAtTheStartIsNotCalledMet) {
    const std::string text = "end 20\ncontrol u = 0 in [0, 2]\ncompartment X = 100\nflow X -> = u * X";
    const PlanView view = plannedView(text, {.limits = {{"X", 50}}});
    ASSERT_FALSE(view.plan.feasible());
    EXPECT_TRUE(view.plan.outcome.breach->passedAtStart);
    EXPECT_EQ(view.plan.earliest, 1);
    const Plan brief = must(makePlan(compiled(text), {.to = 4, .every = 1, .limits = {{"X", 50}}}));
    EXPECT_NEAR(brief.earliest.value(), std::log(2) / 2, 1e-5);
}

TEST(PlanTargets, AreReachedFromAThresholdThatHoldsTheEpidemic) {
    const std::string text = "end 98" + controlledSir(0.3, 0.1) + "flow I -> R = if(I > 400, 0.5, 0) * I";
    EXPECT_THAT(plannedView(text, {.inputs = {{"u", 0.01}}, .targets = {{"I", 200}}}).plan.outcome.misses,
                IsEmpty());
}

TEST(PlanLimits, BindInTheLeastPlanForASensitiveEpidemic) {
    const Plan plan = must(makePlan(compiled("end 50" + controlledSir(15, 5)), {.limits = {{"I", 400}}}));
    EXPECT_TRUE(plan.feasible());
    EXPECT_THAT(plan.outcome.highest[0], isCloseTo(400, limitAllowance));
}

TEST(PlanBudgets, AShortLastMoveSpendsAndCostsOnlyItsShare) {
    for (const auto method : {PlanOptions::Method::WholeHorizon, PlanOptions::Method::NonlinearMpc}) {
        const Plan plan =
            must(makePlan(compiled("end 10" + steadyInflow),
                          {.method = method, .inputs = {{"u", 1, {}, {}, 5.2}}, .limits = {{"cases", 50}}}));
        EXPECT_TRUE(plan.feasible());
        EXPECT_LE(7 * plan.moves.levels(0, 0) + 3 * plan.moves.levels(1, 0), 5.2001);
    }
    // The integral of u² is least, for a given integral of u, when u is constant.
    const Plan plan = must(makePlan(compiled("end 10" + steadyInflow), {.limits = {{"X", 600}}}));
    EXPECT_THAT(plan.moves.levels.column(0), Each(isCloseTo(0.4, 0.005)));
}

TEST(PlanBudgets, OneThatTheLowerBoundExceedsIsNotCalledMet) {
    const Plan plan = must(makePlan(compiled("end 10" + steadyInflow),
                                    {.inputs = {{"u", 1, Range{0.6, 1}, {}, 2}}, .limits = {{"cases", 50}}}));
    EXPECT_FALSE(plan.feasible());
    EXPECT_THAT(codesOf(plan.outcome.brokenRules), ElementsAre("over-budget"));
}

TEST(PlanWarnings, NameStatementsThatOverrideAnInput) {
    const PlanOptions options{.from = 7, .limits = {{"cases", 50}}};
    EXPECT_THAT(planWarningCodes("end 28" + steadyInflow + "during 3 to 17: u = 0.9", options),
                ElementsAre("input-during"));
    EXPECT_THAT(planWarningCodes("end 28" + steadyInflow + "at 10: u = 0", options),
                testing::IsSupersetOf({"input-at", "limit-not-met"}));
    EXPECT_THAT(planWarningCodes("end 28" + steadyInflow + "during 1 to 7: u = 0.9\nat 2: u = 0.1", options),
                IsEmpty());
}

TEST(PlanWarnings, NameAnInputThatOnlyAParameterReads) {
    EXPECT_THAT(
        planWarningCodes(
            "end 28\ncontrol u = 0 in [0, 1]\nparameter a = 100 * (1 - u)\ncompartment X = 0\nflow -> X = a",
            {.limits = {{"X", 1000}}}),
        testing::IsSupersetOf({"input-reaches-nothing", "parameter-holds-still", "limit-not-met"}));
}

TEST(PlanWarnings, NameAMissedTargetAndEveryBrokenLimit) {
    EXPECT_THAT(planWarningCodes("end 28" + steadyInflow, {.targets = {{"cases", 300}}}),
                ElementsAre("target-missed"));
    const Plan plan =
        must(makePlan(compiled("end 28" + steadyInflow),
                      {.inputs = {{"u", 1, Range{0, 0.1}}}, .limits = {{"cases", 50}, {"X", 100}}}));
    EXPECT_EQ(plan.outcome.breaches.size(), 2U);
}

TEST(PlanWarnings, NameAWaveThatIsOnlyPutOff) {
    const PlanView brief = plannedView("end 42" + controlledSir(0.3, 0.1), {.limits = {{"I", 500}}});
    ASSERT_TRUE(brief.plan.feasible() && brief.rebound);
    const std::span<const double> end = brief.plan.outcome.values.row(42);
    const double threshold = 10'000.0 / 3;
    EXPECT_THAT(brief.rebound->peak,
                isCloseTo(end[0] + end[1] - threshold * (1 + std::log(end[0] / threshold)), 1e-5));
    EXPECT_THAT(planWarningCodes("end 140" + controlledSir(0.3, 0.1), {.limits = {{"I", 2000}}}), IsEmpty());
}

TEST(Plant, SlopesFollowChangesSwitchesDrainsAndImplicitSteps) {
    for (const char* twist :
         {"at 9.5: S = S / 2, k = I / 100", "at 3.5: u = u / 2", "flow I -> R = if(I > 40, 0.05, 0) * I",
          "flow S -> R = 2500 * u", "compartment H = 0\nflow I -> H = 1e6 * I\nflow H -> I = 2e6 * H"}) {
        const CompiledModel model =
            compiled("parameter k = 0" + controlledSir(0.5, 0.1) + "flow I -> R = 0.1 * k * I\n" + twist);
        const PlanOptions options{.to = 21,
                                  .inputs = {{"u", 1, Range()}},
                                  .limits = {{"I", 1}, {"cases", 1}, {"S", 1}},
                                  .countInterval = 2.5};
        PlantState start{0, must(model.values()).parameters, must(model.values()).initial};
        start.state.resize(model.equations().derivatives.size());
        const Plant plant(model, options, start);
        const std::vector levels{0.1, 0.3, 0.2};
        const Plant::Course course = plant.run(start, levels, 21, true);
        for (std::size_t j = 0; j < levels.size(); ++j) {
            constexpr double nudge = 1e-5;
            std::vector<double> moved = levels;
            moved[j] += nudge;
            const Plant::Course other = plant.run(start, moved, 21, false);
            for (std::size_t k = 0; k < course.values.cells().size(); ++k) {
                const double difference = (other.values.cells()[k] - course.values.cells()[k]) / nudge;
                ASSERT_NEAR(course.slopes(k, j), difference, 0.01 + 2e-3 * std::abs(difference))
                    << twist << ' ' << k;
            }
        }
    }
}

TEST(PlanProperties, TheUnitOfTimeAndThePopulationsScaleChangeNoPlan) {
    for (std::uint64_t trial = 0; trial < 8; ++trial) {
        Random random(12, trial);
        const double gamma = 0.08 + 0.2 * random.uniform();
        const double beta = gamma * (2 + 2 * random.uniform());
        const double changeDay = 10 + 30 * random.uniform();
        const bool count = trial % 2 == 1;
        const double share = (0.03 + 0.05 * random.uniform()) * (count ? gamma : 1);
        const auto planIn = [&](TimeUnit unit, double people) {
            const double days = daysIn(unit);
            const std::string text = "time " + std::string(spelling(unit)) +
                                     controlledSir(beta * days, gamma * days, people) + "at " +
                                     formatNumber(changeDay / days) + ": S = 0.9 * S, R = R + 0.1 * S";
            return must(makePlan(compiled(text), {.method = trial % 4 < 2 ? PlanOptions::Method::WholeHorizon
                                                                          : PlanOptions::Method::NonlinearMpc,
                                                  .to = 60 / days,
                                                  .every = 7 / days,
                                                  .limits = {{count ? "cases" : "I", share * people}},
                                                  .horizon = 5,
                                                  .countInterval = 1 / days}));
        };
        const Plan inDays = planIn(TimeUnit::Day, 1e4);
        EXPECT_TRUE(inDays.feasible()) << trial;
        for (const auto& [unit, people] :
             {std::pair(TimeUnit::Week, 1e4), {TimeUnit::Year, 7e7}, {TimeUnit::Day, 1.0}})
            EXPECT_THAT(planIn(unit, people).moves.levels.column(0),
                        testing::Pointwise(testing::DoubleNear(3e-3), inDays.moves.levels.column(0)))
                << trial << ' ' << spelling(unit);
    }
}

const std::string dosedSir = R"(
end 200
control v = 0 in [0, 2000]
compartment S = 99990
compartment I = 10 infected
compartment R = 0
compartment V = 0
flow S -> I = 0.2 * S * I / 1e5
flow I -> R = 0.1 * I
flow S -> V = v
)";

PlanOptions dosing(double every, double budget, double limit = 3000) {
    return {.every = every, .inputs = {{.name = "v", .budget = budget}}, .limits = {{"I", limit}}};
}

TEST(PlanFeasibility, ABudgetThatSufficesIfSpentEarlyIsFoundToSuffice) {
    // This plan spends 31,980. Its peak is from SciPy's solve_ivp.
    EXPECT_NEAR(
        largestMagnitude(solved(compiled(dosedSir + "during 0 to 30: v = 1066"), 200, 0.1).values.column(1)),
        2657.252, 0.01);
    for (const double every : {30, 20, 14})
        for (const double budget : {32'000, 33'500, 34'500, 35'000, 36'000})
            EXPECT_TRUE(must(makePlan(compiled(dosedSir), dosing(every, budget))).feasible())
                << every << ' ' << budget;
}

TEST(PlanFeasibility, AFailureClaimsNoMoreThanIsKnown) {
    const PlanView poor = plannedView(dosedSir, dosing(30, 5000));
    EXPECT_FALSE(poor.plan.converged);
    EXPECT_THAT(codesOf(poor.plan.warnings), ElementsAre("no-plan-found"));
    EXPECT_THAT(codesOf(plannedView(dosedSir, dosing(30, 5000, 20)).plan.warnings),
                ElementsAre("strongest-measures-fail"));
    EXPECT_THAT(plannedView(dosedSir, dosing(30, 5000, 5)).plan.warnings, IsEmpty());
}

/// Random levels for one input, whose budget and limit on change are then set to only just admit them.
void drawLevels(Random& random, std::size_t j, PlanOptions& options, Moves& moves) {
    PlanInput& input = options.inputs[j];
    const auto count = static_cast<double>(moves.times.size());
    const double first = random.uniform() < 0.5 ? 0 : 0.5 * count * random.uniform();
    const double last = first + 1 + count * random.uniform();
    const double height = random.uniform() * input.range->high;
    const double roughness = random.uniform();
    double spent = 0;
    double change = 0;
    double previous = 0;
    for (std::size_t move = 0; move < moves.times.size(); ++move) {
        const bool active = static_cast<double>(move) >= first && static_cast<double>(move) < last;
        const double level = active ? height * (1 - roughness * random.uniform()) : 0;
        moves.levels(move, j) = level;
        spent += level * options.every;
        change = std::max(change, std::abs(level - previous));
        previous = level;
    }
    if (random.uniform() < 0.85)
        input.budget = 1.0001 * spent;
    if (random.uniform() < 0.5)
        input.largestChange = 1.0001 * change;
}

TEST(PlanFeasibility, ALimitThatSomePlanMeetsIsFoundFeasible) {
    for (std::uint64_t trial = 0; trial < 105; ++trial) {
        Random random(31, trial);
        const double people = std::pow(10, 8 * random.uniform());
        const double gamma = 0.08 + 0.15 * random.uniform();
        const double beta = gamma * (1.5 + 2 * random.uniform());
        const double waning = trial % 4 == 0 ? 0.02 * random.uniform() : 0;
        const std::string text =
            "parameter N = " + formatNumber(people) + "\nparameter b = " + formatNumber(beta) +
            "\nparameter g = " + formatNumber(gamma) + "\nparameter w = " + formatNumber(waning) + R"(
parameter u = 0
parameter v = 0
parameter h = 0
compartment S = 0.9995 * N
compartment I = 0.0005 * N infected
compartment R = 0
flow infection: S -> I = b * (1 - u) * S * I / N
flow I -> R = (g + h) * I
flow S -> R = v * S / (S + 0.05 * N)
flow R -> S = w * R
observe cases = incidence(infection)
)";
        const std::array<PlanInput, 3> inputs{{{.name = "u", .range = Range{0, 0.8}},
                                               {.name = "v", .range = Range{0, 0.015 * people}},
                                               {.name = "h", .range = Range{0, 0.15}}}};
        const std::size_t count = 4 + random() % 12;
        PlanOptions options{.every = std::round(180 / static_cast<double>(count))};
        options.to = options.every * static_cast<double>(count);
        for (std::size_t j = 0; j < inputs.size(); ++j)
            if (((1 + trial % 7) >> j & 1U) != 0)
                options.inputs.push_back(inputs.at(j));
        Moves moves{namesOf(options.inputs), {}, Matrix(count, options.inputs.size())};
        for (std::size_t move = 0; move < count; ++move)
            moves.times.push_back(static_cast<double>(move) * options.every);
        for (std::size_t j = 0; j < options.inputs.size(); ++j)
            drawLevels(random, j, options, moves);

        const CompiledModel model = compiled(text);
        options.limits = {{trial % 5 == 0 ? "cases" : "I", people}};
        if (trial % 3 == 1)
            options.limits.push_back({"R", people});
        if (trial % 3 == 2)
            options.limitFrom = 0.7 * *options.to * random.uniform();
        const PlanOutcome witness = must(replay(model, options, moves));
        ASSERT_THAT(witness.brokenRules, IsEmpty()) << trial;
        for (std::size_t k = 0; k < options.limits.size(); ++k)
            options.limits[k].value = 1.002 * witness.highest[k];
        const Plan plan = must(makePlan(model, options));
        EXPECT_TRUE(plan.feasible()) << trial;
    }
}

TEST(LinearMpcFindings, TheySayWhyItMissesItsAim) {
    Project project{.modelText = R"(end 140
control u = 0 in [0, 1]
compartment S = 9900
compartment I = 100 infected
compartment R = 0
flow infection: S -> I = 0.3 * (1 - u) * S * I / 10000
flow recovery: I -> R = 0.1 * I
flow waning: R -> S = 0.01 * R
)"};
    project.plan.horizon = 8;
    const auto controlled = [&] { return must(tasks::runLinearControl(must(tasks::Subject::of(project)))); };
    project.plan.targets = {{"I", 300}};
    const Messages warnings = planWarnings(controlled().feedback);
    const auto missed =
        std::ranges::find_if(warnings, [](const Message& item) { return item.is("target-missed"); });
    ASSERT_NE(missed, warnings.end());
    EXPECT_TRUE(inWords(*missed).contains("linear model may mislead"));

    project.plan.targets.clear();
    project.plan.limits = {{"I", 500}};
    const tasks::LinearControlResult limited = controlled();
    EXPECT_GT(limited.control.onLinear.linearPrediction.column(0).back(), 505);
    EXPECT_TRUE(limited.findings().remarks.join(' ').contains("over the limit of 500"));
}

} // namespace
} // namespace episiam::test
