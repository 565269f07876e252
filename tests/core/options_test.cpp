#include "core/analysis/global_sensitivity.h"
#include "core/base/limits.h"
#include "core/control/scenarios.h"
#include "core/infer/back_analysis.h"
#include "core/infer/case_reproduction.h"
#include "core/infer/forecast.h"
#include "core/infer/periods.h"
#include "tests/support/fixtures.h"

#include <limits>

// Each fault in a set of options is refused by validate(), and with the same code by everything that takes
// them.

namespace episiam::test {
namespace {

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();
constexpr std::size_t halfOfAllSizes = std::numeric_limits<std::size_t>::max() / 2 + 1;

const std::string optionsModel = "parameter beta = 0.3 in [0.1, 1]\nparameter gamma = 0.1 in [0.05, 0.2]\n"
                                 "control u = 0 in [0, 1]\ncontrol v = 0 in [0, 1]\nend 28\n"
                                 "compartment S = 990\ncompartment I = 10 infected\n"
                                 "flow infection: S -> I = beta * (1 - u) * (1 - v) * S * I / 1000\n"
                                 "flow recovery: I -> = gamma * I\n";
const std::vector<Prior> soundPriors{{"beta", {0.1, 1}}, {"gamma", {0.05, 0.2}}};

std::vector<Match> risingMatches() {
    Series data{.name = "I", .measure = Series::Measure::Stock, .dated = false};
    for (int day = 1; day <= 8; ++day)
        data.samples.push_back({1.0 * day, day - 1.0, 1.0 * day, 10 * std::exp(0.2 * day)});
    return {{"I", data}};
}

template <class Options>
struct OptionFault {
    const char* code;
    void (*spoil)(Options&);
};

/// `codesOfUses` gives the code from each function that takes the options.
template <class Options, class Uses>
void expectRefusals(const Options& sound, const std::vector<OptionFault<Options>>& faults,
                    const Uses& codesOfUses) {
    EXPECT_FALSE(sound.validate());
    EXPECT_THAT(codesOfUses(sound), testing::Each("no error"));
    for (std::size_t i = 0; i < faults.size(); ++i) {
        Options options = sound;
        faults[i].spoil(options);
        EXPECT_EQ(codeOf(options.validate()), faults[i].code) << "fault " << i;
        EXPECT_THAT(codesOfUses(options), testing::Each(faults[i].code)) << "fault " << i;
    }
}

TEST(Options, OfAFit) {
    const CompiledModel model = compiled(optionsModel);
    const std::vector<Match> matches = risingMatches();
    const Comparison comparison = must(Comparison::create(model, matches));
    expectRefusals<FitOptions>(
        {.free = {"beta"}, .bounds = {{"gamma", {2, 1}}}},
        {{"nothing-free", [](FitOptions& o) { o.free.clear(); }},
         {"free-twice", [](FitOptions& o) { o.free.emplace_back("beta"); }},
         {"range-order", [](FitOptions& o) { o.free.emplace_back("gamma"); }},
         {"range-order", [](FitOptions& o) { o.bounds["beta"].high = notANumber; }},
         {"whole-number", [](FitOptions& o) { o.starts = 0; }},
         {"whole-number", [](FitOptions& o) { o.starts = limits::fitStarts + 1; }},
         {"no-evaluations", [](FitOptions& o) { o.mostEvaluations = 0; }},
         {"relative-tolerance", [](FitOptions& o) { o.solver.relativeTolerance = notANumber; }}},
        [&](const FitOptions& o) {
            return std::vector{
                codeOf(fit(model, comparison, o)), codeOf(fitByPeriod(model, matches, {4.5}, o)),
                codeOf(forecast(model, matches, o, {})), codeOf(backtest(model, matches, o, {.cutoff = 6}))};
        });
    EXPECT_EQ(codeOf(fitByPeriod(model, matches, {notANumber}, {.free = {"beta"}})), "cut-not-a-number");
}

TEST(Options, OfAForecast) {
    const CompiledModel model = compiled(optionsModel);
    expectRefusals<ForecastOptions>(
        {.method = ForecastOptions::Method::Trend},
        {{"whole-number", [](ForecastOptions& o) { o.ahead = 0; }},
         {"whole-number", [](ForecastOptions& o) { o.ahead = halfOfAllSizes; }},
         {"cutoff-not-a-number", [](ForecastOptions& o) { o.cutoff = notANumber; }}},
        [&](const ForecastOptions& o) {
            return std::vector{codeOf(forecast(model, risingMatches(), {}, o)),
                               codeOf(backtest(model, risingMatches(), {}, o))};
        });
}

TEST(Options, OfABackAnalysis) {
    using Back = BackAnalysisOptions;
    const CompiledModel model = compiled(optionsModel);
    std::vector<Match> matches = risingMatches();
    const Comparison comparison = must(Comparison::create(model, matches));
    expectRefusals<Back>({soundPriors, 100, 0.15, false, 1, {.fractionalStep = 0.25}},
                         {{"nothing-drawn", [](Back& o) { o.priors.clear(); }},
                          {"drawn-twice", [](Back& o) { o.priors[1].name = "beta"; }},
                          {"prior-range", [](Back& o) { o.priors[0].range.low = 2; }},
                          {"prior-range", [](Back& o) { o.priors[0].range.high = HUGE_VAL; }},
                          {"prior-range", [](Back& o) { o.priors[0].range.low = notANumber; }},
                          {"too-few-samples", [](Back& o) { o.samples = 0; }},
                          {"too-many-samples", [](Back& o) { o.samples = halfOfAllSizes; }},
                          {"band-range", [](Back& o) { o.band = -0.1; }},
                          {"band-range", [](Back& o) { o.band = notANumber; }},
                          {"step-range", [](Back& o) { o.solver.fractionalStep = 0; }}},
                         [&](const Back& o) {
                             return std::vector{codeOf(backAnalysis(model, comparison, o)),
                                                codeOf(sequentialAbc(model, comparison, o))};
                         });

    EXPECT_EQ(codeOf(sequentialAbc(model, comparison, {{{"beta", {0.3, 0.3}}}})), "no-range");
    matches[0].weight = -1;
    EXPECT_EQ(codeOf(backAnalysis(model, must(Comparison::create(model, matches)), {soundPriors})),
              "weight-range");
}

TEST(Options, OfASensitivityAnalysis) {
    using Asked = SensitivityOptions;
    const CompiledModel model = compiled(optionsModel);
    expectRefusals<Asked>({{}, soundPriors, 20, 20},
                          {{"nothing-drawn", [](Asked& o) { o.priors.clear(); }},
                           {"prior-range", [](Asked& o) { o.priors[0].range.low = 2; }},
                           {"too-few-samples", [](Asked& o) { o.samples = 0; }},
                           {"too-many-samples", [](Asked& o) { o.samples = halfOfAllSizes; }},
                           {"end-range",
                            [](Asked& o) {
                                o = {{Response::Kind::Peak, "I"}, soundPriors, notANumber};
                            }},
                           {"absolute-tolerance", [](Asked& o) { o.solver.absoluteTolerance = -1; }}},
                          [&](const Asked& o) {
                              return std::vector{codeOf(prcc(model, o)), codeOf(sobolIndices(model, o))};
                          });
}

TEST(Options, LocalIndicesNeedNamesButNoRangesOrSamples) {
    const CompiledModel model = compiled(optionsModel);
    EXPECT_NEAR(must(localIndices(model, {.priors = {{"beta", {2, 1}}}, .samples = 0})).at(0), 1, 1e-6);
    EXPECT_EQ(codeOf(localIndices(model, {})), "nothing-drawn");
    EXPECT_EQ(codeOf(localIndices(model, {.priors = {{"bet", {}}}})),
              unknownQuantity(model.model(), "bet").code);
}

TEST(Options, EachWordOfAResponseNamesItsKind) {
    EXPECT_EQ(must(Response::parse("r0")).kind, Response::Kind::R0);
    EXPECT_EQ(must(Response::parse("peak:I")).kind, Response::Kind::Peak);
    EXPECT_EQ(must(Response::parse("final:I")).kind, Response::Kind::Final);
    EXPECT_EQ(must(Response::parse("equilibrium:I")).kind, Response::Kind::Equilibrium);
    EXPECT_EQ(must(Response::parse("time:I")).kind, Response::Kind::ThroughTime);
    EXPECT_EQ(must(Response::parse("time:I")).output, "I");
    for (const char* text : {"r0:I", "peak", ""})
        EXPECT_EQ(codeOf(Response::parse(text)), "unknown-response") << text;
}

TEST(Options, OfAnEnsemble) {
    const Draw draw = latinDraw(soundPriors, 4, 1);
    expectRefusals<Ensemble>(
        {compiled(optionsModel), namesOf(soundPriors), must(Schedule::regular(10, 1)), {1}},
        {{"time-range", [](Ensemble& o) { o.schedule = Schedule({}); }},
         {"time-range",
          [](Ensemble& o) {
              o.schedule = Schedule({{0, 1}, {1, notANumber}});
          }},
         {"time-range",
          [](Ensemble& o) {
              o.schedule = Schedule({{0, 1}, {3, 2}});
          }},
         {"time-range",
          [](Ensemble& o) {
              o.schedule = Schedule({{0, 1}, {1, HUGE_VAL}});
          }},
         {"drawn-twice", [](Ensemble& o) { o.names[1] = "beta"; }},
         {"no-such-column", [](Ensemble& o) { o.columns.push_back(2); }},
         {"stochastic-peaks",
          [](Ensemble& o) { o = {o.model, {}, o.schedule, {1}, {}, Chance::Exact, 1, true}; }},
         {"fractional-steps", [](Ensemble& o) { o.solver.fractionalStep = 1e-9; }},
         {"relative-tolerance", [](Ensemble& o) { o.solver.relativeTolerance = 0; }}},
        [&](const Ensemble& o) {
            return std::vector{codeOf(o.run(0, 4, draw, [](const Ensemble::Member&) {}, {})),
                               codeOf(fanOf(o, 0, 4, draw))};
        });
}

TEST(Options, AScheduleReachesItsEndWithAnyStep) {
    const Schedule schedule = must(Schedule::regular(10, HUGE_VAL));
    EXPECT_THAT(schedule.times(), testing::ElementsAre(0, 10));
    EXPECT_TRUE(schedule.readsEachTimeInTurn());
    EXPECT_FALSE(Schedule({{0, 1}, {1, 2}}).readsEachTimeInTurn());
    EXPECT_FALSE(Schedule({{2, 2}, {1, 1}}).readsEachTimeInTurn());
}

TEST(Options, OfASerialInterval) {
    Series daily{.name = "cases", .measure = Series::Measure::Count};
    for (int day = 0; day < 30; ++day)
        daily.samples.push_back({1.0 * day, 1.0 * day, day + 1.0, 20});
    expectRefusals<SerialInterval>(
        {},
        {{"serial-interval", [](SerialInterval& o) { o.mean = 1; }},
         {"serial-interval", [](SerialInterval& o) { o.mean = notANumber; }},
         {"serial-interval", [](SerialInterval& o) { o.deviation = 0; }},
         {"serial-interval", [](SerialInterval& o) { o.deviation = HUGE_VAL; }}},
        [&](const SerialInterval& o) { return std::vector{codeOf(reproductionFromCases(daily, o))}; });
}

TEST(Options, OfAPlan) {
    using enum PlanOptions::Method;
    const CompiledModel model = compiled(optionsModel);
    const PlanOptions sound{.to = 28, .inputs = {{"u"}, {"v"}}, .limits = {{"I", 50}}};
    expectRefusals<PlanOptions>(
        sound,
        {{"plan-times", [](PlanOptions& o) { o.from = -1; }},
         {"plan-times", [](PlanOptions& o) { o.from = 28; }},
         {"plan-times", [](PlanOptions& o) { o.to = notANumber; }},
         {"plan-times", [](PlanOptions& o) { o.every = 0; }},
         {"plan-times", [](PlanOptions& o) { o.horizon = 0; }},
         {"count-interval", [](PlanOptions& o) { o.countInterval = notANumber; }},
         {"limit-time", [](PlanOptions& o) { o.limitFrom = notANumber; }},
         {"limit-too-late", [](PlanOptions& o) { o.limitFrom = 29; }},
         {"bad-input", [](PlanOptions& o) { o.inputs[1].name = "u"; }},
         {"input-range",
          [](PlanOptions& o) {
              o.inputs[0].range = Range{1, 0};
          }},
         {"negative-cost", [](PlanOptions& o) { o.inputs[0].largestChange = -1; }},
         {"negative-cost", [](PlanOptions& o) { o.changeWeight = -1; }},
         {"cost-not-a-number", [](PlanOptions& o) { o.inputs[0].budget = notANumber; }},
         {"cost-not-a-number", [](PlanOptions& o) { o.inputs[1].cost = HUGE_VAL; }},
         {"level-not-a-number", [](PlanOptions& o) { o.limits[0].value = notANumber; }},
         {"level-not-a-number",
          [](PlanOptions& o) {
              o.targets.push_back({"I", HUGE_VAL});
          }},
         {"plan-too-large", [](PlanOptions& o) { o.every = 0.05; }},
         {"plan-too-large",
          [](PlanOptions& o) {
              o.method = NonlinearMpc;
              o.horizon = halfOfAllSizes;
          }},
         {"linear-bounds-only",
          [](PlanOptions& o) {
              o.method = LinearMpc;
              o.inputs[0].budget = 1;
          }}},
        [&](const PlanOptions& o) {
            return std::vector{codeOf(makePlan(model, o)), codeOf(replay(model, o, {}))};
        });

    EXPECT_EQ(codeOf(makePlan(model, {})), "no-aim");
    EXPECT_EQ(codeOf(replay(model, {.to = 28}, {})), "no error");
    EXPECT_EQ(codeOf(replay(model, {}, {})), "plan-without-end");
    Plan edited = must(makePlan(model, sound));
    edited.options.every = -7;
    EXPECT_EQ(codeOf(tryPlan(model, edited)), "plan-times");
    EXPECT_EQ(codeOf(reboundAfter(model, edited)), "plan-times");
}

TEST(Options, OfAComparisonOfScenarios) {
    using Question = ScenarioQuestion;
    const std::vector<Scenario> scenarios{{"base", optionsModel}};
    Question sound{"I", 50, 20, {}, {{"beta"}, {{0, 1}}, {1e-4}, 5}};
    expectRefusals<Question>(
        sound,
        {{"end-range", [](Question& o) { o.horizon = 0; }},
         {"end-range", [](Question& o) { o.horizon = notANumber; }},
         {"count-interval", [](Question& o) { o.countInterval = -1; }},
         {"level-not-a-number", [](Question& o) { o.capacity = notANumber; }},
         {"level-not-a-number",
          [](Question& o) {
              o.otherLimits.push_back({"S", notANumber});
          }},
         {"uncertainty-shape", [](Question& o) { o.uncertainty.bounds.clear(); }},
         {"uncertainty-shape", [](Question& o) { o.uncertainty.covariance.push_back(0); }},
         {"range-order", [](Question& o) { o.uncertainty.bounds[0].low = 2; }},
         {"whole-number", [](Question& o) { o.uncertainty.draws = 0; }},
         {"whole-number", [](Question& o) { o.uncertainty.draws = halfOfAllSizes; }},
         {"relative-tolerance", [](Question& o) { o.solver.relativeTolerance = 1; }}},
        [&](const Question& o) { return std::vector{codeOf(compareScenarios(scenarios, o))}; });

    sound.uncertainty.covariance = {-1};
    const ScenarioSummary summary = must(compareScenarios(scenarios, sound)).at(0);
    EXPECT_FALSE(summary.measures[ScenarioSummary::Peak].interval);
    EXPECT_THAT(codesOf(summary.caveats), testing::Contains("bad-covariance"));
}

} // namespace
} // namespace episiam::test
