#include "core/formats/tables/import.h"
#include "core/infer/objective.h"
#include "core/infer/periods.h"
#include "core/numeric/distributions.h"
#include "core/project/thailand.h"
#include "core/report/fit_output.h"
#include "core/report/forecast_output.h"
#include "core/tasks/forecasting.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

/// Values at t = 1, 2, 3 and so on.
Series numbered(const std::vector<double>& values) {
    Series series{.dated = false};
    for (const double value : values) {
        const auto time = static_cast<double>(series.samples.size() + 1);
        series.samples.push_back({time, time - 1, time, value});
    }
    return series;
}

Series outputOf(const CompiledModel& model, const char* name, double end, const Settings& settings = {}) {
    std::vector<double> values =
        solved(model, end, 1, {}, settings).values.column(must(model.outputNamed(name)));
    values.erase(values.begin());
    return numbered(values);
}

Fit fitted(const CompiledModel& model, const std::vector<Match>& matches, const FitOptions& options) {
    return must(fit(model, must(Comparison::create(model, matches)), options));
}

const char* const straightLine =
    "parameter a = 1 in [-100, 100]\nparameter b = 1 in [-100, 100]\ncompartment x = a\nflow -> x = b\nobserve c = incidence(in_to_x)";

TEST(Sensitivities, AgreeWithDifferencesThroughChangesCountsAndStiffness) {
    for (const char* name : {"thailand-2021", "seir-periods", "vaccine-doses"}) {
        const Project project = must(libraryProject(name));
        const CompiledModel model = compiled(project.modelText);
        const Comparison comparison = must(project.comparison(model));
        FitOptions options{.free = project.fit.free, .solver = {.relativeTolerance = 1e-11}};
        options.free.emplace_back("I");
        std::vector<double> x;
        for (const std::string& free : options.free)
            x.push_back(model.valueOf(free, must(model.values())));
        const Predictor predictor(model, comparison, options, {});
        const Matrix slopes = predictor.exactSlopes(x).value().slopes;
        const std::vector<double> expected =
            gradientOf([&](std::span<const double> at) { return must(predictor.values(at)).back(); }, x);
        for (std::size_t j = 0; j < x.size(); ++j)
            EXPECT_NEAR(slopes.row(j).back() * x[j], expected[j] * x[j],
                        1e-4 * std::abs(expected[j] * x[j]) + 0.05)
                << name << ' ' << options.free[j];
    }
}

TEST(Sensitivities, GiveWayToDifferencesWhenASwitchMoves) {
    const CompiledModel model = compiled("parameter T = 4.2\ncompartment x = 0\nflow -> x = if(t < T, 1, 3)");
    EXPECT_FALSE(Sensitivities::create(model, {"T"}, {0}));
    EXPECT_NEAR(
        fitted(model, {{"x", outputOf(model, "x", 10, {{"T", 6.5}})}}, {.free = {"T"}}).estimates[0].value,
        6.5, 1e-5);
}

TEST(Profile, OfAStraightLineIsTheTextbookInterval) {
    const Fit result = fitted(compiled(straightLine), {{"x", numbered({2.9, 5.2, 6.8, 9.3, 10.9, 13.1})}},
                              {.free = {"a", "b"}, .intervals = true});
    const double error = std::sqrt(result.goodness.sse / 4 / 17.5);
    EXPECT_NEAR(result.estimates[1].interval->range.low, result.estimates[1].value - 2.776445 * error,
                0.01 * error);
    EXPECT_NEAR(result.estimates[1].interval->range.high, result.estimates[1].value + 2.776445 * error,
                0.01 * error);
    EXPECT_THAT(std::sqrt((*result.covariance)(1, 1)), isCloseTo(error, 1e-4));
    EXPECT_NEAR(result.aic, 6 * std::log(2 * M_PI * result.goodness.sse / 6) + 6 + 2 * 3, 1e-8);
}

TEST(Profile, GivesEachVerdict) {
    const CompiledModel model = compiled(
        "parameter a = 1 in [0, 9]\nparameter b = 1 in [0, 9]\nparameter c = 1 in [0, 9]\nparameter d = 0.5 in [0, 1]\ncompartment x = c\nflow -> x = a * b + d * t");
    const Fit result = fitted(model, {{"x", numbered({5, 7.3, 9.1, 11.2, 12.8, 14.9, 16.6, 18.4})}},
                              {.free = {"a", "b", "c", "d"}, .intervals = true});
    std::vector<Verdict> verdicts;
    for (const Estimate& estimate : result.estimates)
        verdicts.push_back(estimate.interval->verdict);
    EXPECT_THAT(verdicts, testing::ElementsAre(Verdict::NotIdentifiable, Verdict::NotIdentifiable,
                                               Verdict::Determined, Verdict::AtBound));
}

TEST(Likelihood, CountsHaveTheirMeanAsTheEstimate) {
    Random random(1, 1);
    std::vector<double> counts(400);
    std::ranges::generate(counts, [&] { return random.negativeBinomial(30, 4); });
    for (const Loss loss : {Loss::Poisson, Loss::NegativeBinomial}) {
        const Fit result =
            fitted(compiled(straightLine), {{"c", numbered(counts)}}, {.free = {"b"}, .loss = loss});
        EXPECT_THAT(result.estimates[0].value, isCloseTo(mean(counts), 1e-5));
        EXPECT_EQ(std::ranges::count(codesOf(result.warnings), "overdispersed"),
                  loss == Loss::Poisson ? 1 : 0);
        EXPECT_NEAR(result.dispersion, loss == Loss::Poisson ? 1 : 4, 0.7);
    }
}

TEST(Likelihood, WeightsAndScalingDecideBetweenSeries) {
    const CompiledModel model = compiled(std::string(straightLine) + "\nobserve big = 1000 * c");
    const auto slope = [&](double weight, bool scaled) {
        return fitted(model, {{"c", numbered({1, 1}), weight}, {"big", numbered({2000, 2000})}},
                      {.free = {"b"}, .scaleSeries = scaled})
            .estimates[0]
            .value;
    };
    EXPECT_NEAR(slope(1, false), 2, 1e-5);
    EXPECT_NEAR(slope(1e6, false), 1.5, 1e-5);
    EXPECT_NEAR(slope(1, true), 1.2, 1e-5);
}

/// EPISIAM_OUTBREAKS=200 gives the full check.
TEST(Profile, CoversTheTruthOfNegativeBinomialOutbreaks) {
    const CompiledModel model = libraryModel("sir");
    const int outbreaks = qEnvironmentVariable("EPISIAM_OUTBREAKS", "40").toInt();
    std::array<double, 3> covered{};
    for (int i = 0; i < outbreaks; ++i) {
        Random random(7, static_cast<std::uint64_t>(i));
        Series cases = outputOf(model, "cases", 100);
        for (Sample& sample : cases.samples)
            sample.value = random.negativeBinomial(sample.value, 10);
        const Fit result = fitted(model, {{"cases", cases}},
                                  {.free = {"beta", "gamma"},
                                   .settings = {{"beta", 0.4}, {"gamma", 0.15}},
                                   .loss = Loss::NegativeBinomial,
                                   .intervals = true});
        const std::array ranges{result.estimates[0].interval->range, result.estimates[1].interval->range,
                                result.r0Profile->interval.range};
        const std::array truth{0.3, 0.1, 3.0};
        for (std::size_t k = 0; k < 3; ++k)
            covered[k] += truth[k] >= ranges[k].low && truth[k] <= ranges[k].high ? 1.0 / outbreaks : 0;
    }
    std::cout << "Coverage of beta, gamma and R0: " << testing::PrintToString(covered) << '\n';
    EXPECT_THAT(covered, testing::Each(testing::AllOf(testing::Gt(outbreaks < 200 ? 0.84 : 0.899),
                                                      testing::Lt(outbreaks < 200 ? 1.01 : 0.991))));
}

TEST(Fit, ManyStartsFindWhatOneMissesWithAnyNumberOfThreads) {
    const CompiledModel model =
        compiled("parameter w = 0.3 in [0, 3]\ncompartment x = 0\nobserve y = sin(w * t)");
    const Comparison comparison =
        must(Comparison::create(model, {{"y", outputOf(model, "y", 20, {{"w", 2}})}}));
    EXPECT_GT(must(fit(model, comparison, {.free = {"w"}})).goodness.sse, 1);
    const Fit single = must(fit(model, comparison, {.free = {"w"}, .starts = 30}, {.threads = 1}));
    EXPECT_NEAR(single.estimates[0].value, 2, 1e-6);
    EXPECT_EQ(must(fit(model, comparison, {.free = {"w"}, .starts = 30}, {.threads = 3})).estimates,
              single.estimates);
}

TEST(ChangePoints, AreSuggestedWhereTheRateChangedAndPeriodsFitApart) {
    const std::string text = "parameter k = 0.1 in [-1, 1]\ncompartment x = 10\nflow -> x = k * x # growth\n";
    Series data = outputOf(compiled(text + "at 12: k = -0.2"), "x", 30);
    Random random(2, 0);
    for (Sample& sample : data.samples)
        sample.value += 0.05 * random.normal();
    const auto found = must(suggestChangePoint(text, {{"x", data}}, "k", {.free = {"k"}})).value();
    EXPECT_EQ(found.first.time, 12);
    EXPECT_NEAR(found.second.estimates[1].value, -0.2, 0.01);
    EXPECT_FALSE(must(suggestChangePoint(found.first.text, {{"x", data}}, "k", {.free = {"k", "k_2"}})));
    EXPECT_THAT(withChangeMoved(found.first.text, 0, 7), testing::HasSubstr("at 7: k = k_2"));
    EXPECT_EQ(compiled(withChangeMoved(found.first.text, 0, std::nullopt)).model().parameters.size(), 1);

    const std::vector<PeriodFit> periods =
        must(fitByPeriod(compiled(text), {{"x", data}}, {12}, {.free = {"k"}}));
    EXPECT_NEAR(periods.at(0).fit.estimates[0].value, 0.1, 0.01);
    EXPECT_NEAR(periods.at(1).fit.estimates[0].value, -0.2, 0.01);
}

TEST(Forecast, NothingAfterTheOriginReachesIt) {
    const Project project = must(libraryProject("thailand-2021"));
    const CompiledModel model = compiled(project.modelText);
    const double cutoff = dayOf("2021-07-21");
    const std::vector<Match> real = must(project.selectedMatches());
    std::vector<Match> altered = real;
    for (Sample& sample : altered[0].data.samples)
        sample.value *= sample.to > cutoff ? 50 : 1;
    for (const ForecastOptions options : {ForecastOptions{.cutoff = cutoff},
                                          {.cutoff = cutoff, .window = 5},
                                          {ForecastOptions::Method::Trend, cutoff}}) {
        const FitOptions free{.free = {"beta", "seed"}, .loss = Loss::NegativeBinomial};
        const Forecast a = must(forecast(model, real, free, options));
        const Forecast b = must(forecast(model, altered, free, options));
        EXPECT_EQ(a.predictions[0].sample.from, dayOf("2021-07-18"));
        EXPECT_EQ(a.predictions[3].quantiles, b.predictions[3].quantiles);
        EXPECT_EQ(50 * a.predictions[0].sample.value, b.predictions[0].sample.value);
        ForecastOptions rolling = options;
        rolling.cutoff = dayOf("2021-07-18");
        const auto first = [&](const std::vector<Match>& matches) {
            return must(backtest(model, matches, free, rolling)).horizons[3];
        };
        EXPECT_EQ(first(altered).predictions[0].quantiles, a.predictions[3].quantiles);
        EXPECT_EQ(first(altered).baseline[0].quantiles, first(real).baseline[0].quantiles);
    }
}

TEST(Forecast, ScoresFollowTheirDefinitions) {
    const ForecastScore score = scoreOf({{0, {0, 0, 1, 20}, 10, {}, {2, 4, 8, 10, 12, 16, 18}},
                                         {0, {1, 1, 2, 10}, 10, {}, {10, 10, 10, 10, 10, 10, 10}}});
    const double first = (0.5 * 10 + 0.025 * (16 + 40 * 2) + 0.1 * (12 + 10 * 4) + 0.25 * (4 + 4 * 8)) / 3.5;
    EXPECT_NEAR(score.wis, first / 2, 1e-12);
    EXPECT_EQ(score.coverage, 0.5);
    EXPECT_EQ(score.mae, 5);
    EXPECT_NEAR(score.rmspe, std::sqrt(0.125), 1e-12);
    EXPECT_NEAR(score.r2, -1, 1e-12);
}

TEST(CaseReproduction, SteadyGrowthGivesTheEulerLotkaValue) {
    const std::vector<double> weights = SerialInterval().weights();
    double total = 0;
    double average = 0;
    for (std::size_t day = 0; day < weights.size(); ++day) {
        total += weights[day] * std::exp(-0.1 * static_cast<double>(day));
        average += weights[day] * static_cast<double>(day);
    }
    EXPECT_NEAR(average, 4.7, 0.01);
    const Series growing = outputOf(compiled("compartment x = 1e4\nflow -> x = 0.1 * x"), "x", 60);
    EXPECT_NEAR(must(reproductionFromCases(growing)).back().mean, 1 / total, 1e-5);
    EXPECT_EQ(codeOf(reproductionFromCases(must(thailand().select("new_cases", Smoothing::Weekly)))),
              "needs-daily-counts");
}

TEST(Logistic, TheClosedFormsAreThoseOfTheLibraryModel) {
    const CompiledModel model = libraryModel("logistic-removal");
    const LogisticQuestion question = must(logisticQuestionOf({}, model));
    const Logistic curve = must(Logistic::create(question.k, question.capacity, question.removal));
    EXPECT_NEAR(curve.threshold, 19, 1e-6);
    EXPECT_THAT(lastOf(solved(model, 0.07), 0), isCloseTo(curve.at(0.07, 25), 1e-6));
    EXPECT_NEAR(lastOf(solved(model, curve.inflectionTime(25)), 0), 2000, 0.01);
    EXPECT_NEAR(
        lastOf(solved(model, 1, 1, {}, {{"R", must(Logistic::removalForCap(0.03, 4000, 3500))}, {"x", 600}}),
               0),
        3500, 1e-3);
    EXPECT_EQ(codeOf(logisticQuestionOf({}, libraryModel("sir"))), "not-logistic");
}

TEST(FitExport, AWorkbookHoldsTheEstimatesAndTheData) {
    const Project project = must(libraryProject("seir-periods"));
    const CompiledModel model = compiled(project.modelText);
    const Comparison comparison = must(project.comparison(model));
    const Fit result = must(fit(model, comparison, project.fitOptions()));
    const Workbook book =
        must(readWorkbook(must(fitToFile(project, model.model(), comparison, result, "xlsx"))));
    EXPECT_TRUE(book.sheets.at(0).text.contains("per week"));
    const ImportOptions data{.sheet = "Data", .column = "Data"};
    EXPECT_EQ(must(importSeries(must(chooseSheet(book, data)), data)).series.samples.at(0).value, 115320);
    EXPECT_TRUE(
        must(fitToFile(project, model.model(), comparison, result, "tex")).contains("$\\kappa$ & $0.3828"));
}

} // namespace
} // namespace episiam::test
