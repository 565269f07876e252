#include "core/infer/back_analysis.h"
#include "core/infer/bands.h"
#include "core/infer/case_reproduction.h"
#include "core/infer/comparison.h"
#include "core/infer/fit.h"
#include "core/infer/forecast.h"
#include "core/infer/least_squares.h"
#include "core/infer/likelihood.h"
#include "core/infer/logistic.h"
#include "core/infer/nlopt_search.h"
#include "core/infer/objective.h"
#include "core/infer/periods.h"
#include "core/infer/profile.h"
#include "expect.h"
#include "models.h"

using namespace episiam;

namespace {

/// 100 exp(-0.3 t), a thousandth too high and too low by turns.
Series decayData() {
    Series series{.name = "x", .measure = Series::Measure::Stock, .dated = false};
    for (int t = 0; t <= 12; ++t)
        series.samples.push_back(
            {1.0 * t, t - 1.0, 1.0 * t, 100 * std::exp(-0.3 * t) * (t % 2 ? 1.001 : 0.999)});
    return series;
}

bool isRate(double k, double tolerance = 0.01) { return near(k, 0.3, tolerance); }

void fits(const CompiledModel& model, const std::vector<Match>& matches) {
    const Comparison comparison = must(Comparison::create(model, matches));
    EXPECT(comparison.goodness(must(comparison.predict(model, must(model.values({{"k", 0.3}}))))).r2 > 0.999);

    const FitOptions options{{"k"}, {},    FitOptions::Method::LevenbergMarquardt,
                             {},    5000,  Loss::Squares,
                             false, false, false,
                             {},    1,     9,
                             true};
    const Fit found = must(fit(model, comparison, options));
    EXPECT(options.seed == 9 && found.end == Fit::End::Converged && isRate(found.settings().at("k")));
    EXPECT(found.estimates[0].interval->verdict == Verdict::Determined && found.profiles.size() == 1);
    const Prediction band = must(predictionBands(model, comparison, comparison, options, found)).at(3);
    EXPECT(band.confidence.low < band.value && band.confidence.high < band.quantiles.back());

    const Likelihood likelihood = must(Likelihood::create(comparison, Loss::Squares, false));
    const Predictor predictor(model, comparison, options, {});
    const std::vector<Range> bounds{{0.1, 1}};
    const Optimum best = minimizeDeviance(predictor, likelihood, SearchRequest{{0.5}, bounds});
    EXPECT(isRate(best.x[0]) && covarianceAt(predictor, likelihood, best, bounds));
    Fit profiled = must(fit(model, comparison, {.free = {"k"}}));
    addProfiles(profiled, predictor, likelihood, best, {});
    EXPECT(isRate(profiled.profiles.at(0).interval.range.high));

    const BackAnalysisOptions sampling{{{"k", {0.2, 0.4}}}, 2000, 0.15, false, 1, {}};
    EXPECT(isRate(must(backAnalysis(model, comparison, sampling)).best().values[0]));
    EXPECT(isRate(must(sequentialAbc(model, comparison, sampling)).mean(0), 0.05));
}

void periodsAndForecasts(const CompiledModel& model, const std::vector<Match>& matches) {
    const FitOptions options{.free = {"k"}};
    EXPECT(must(restartedAt(model, matches, {6, 12})).matches[0].data.samples.size() == 7);
    EXPECT(isRate(must(fitByPeriod(model, matches, {6}, options)).at(1).fit.estimates[0].value));
    const ChangePoint change = must(withChangePoint(decayText, "k", 4));
    EXPECT(must(must(CompiledModel::fromText(withChangeMoved(change.text, 0, 5))).values()).changeTimes[0] ==
           5);
    EXPECT(suggestChangePoint(decayText, matches, "k", options));

    const ForecastOptions ahead{ForecastOptions::Method::Model, 8, 2, 0};
    const Forecast next = must(forecast(model, matches, options, ahead));
    EXPECT(next.predictions.size() == 2 && near(next.predictions[0].value, 100 * std::exp(-2.7), 0.01));
    const Backtest::Horizon past = must(backtest(model, matches, options, ahead)).horizons.at(0);
    EXPECT(scoreOf(past.predictions).mae < scoreOf(past.baseline).mae);
    EXPECT(lastValueForecasts(matches[0].data, 5).at(0).value == matches[0].data.samples[4].value);
}

void searches() {
    for (const auto search : {levenbergMarquardt, nelderMead, bobyqa}) {
        double least = HUGE_VAL;
        const auto residuals = [&](std::span<const double> x) {
            least = std::min(least, std::hypot(x[0] - 1, x[1] - 2));
            return std::optional(std::vector{x[0] - 1, x[1] - 2});
        };
        search(
            LeastSquaresProblem{residuals, {}, [] { return false; }, {3, 3}, {{0, 5}, {0, 5}}, false, 1e-9});
        EXPECT(least < 1e-3);
    }
    const auto parabola = [](std::span<const double> x) { return (x[0] - 2) * (x[0] - 2); };
    std::vector<double> x{4};
    EXPECT(near(gradientOf(parabola, x)[0], 4, 1e-4));
    const NloptSearch simplex(NLOPT_LN_NELDERMEAD, {{0, 5}});
    nlopt_set_maxeval(simplex.handle(), 200);
    simplex.minimize([&](std::span<const double> at, std::span<double>) { return parabola(at); }, x);
    EXPECT(near(x[0], 2, 1e-3));
}

void closedForms() {
    const Logistic logistic = must(Logistic::create(1, 10, must(Logistic::removalForCap(1, 10, 8))));
    EXPECT(near(logistic.ceiling, 8) && near(logistic.at(logistic.inflectionTime(3), 3), 5));

    Series steady{.measure = Series::Measure::Count};
    for (int day = 0; day < 60; ++day)
        steady.samples.push_back({1.0 * day, 1.0 * day, day + 1.0, 1000});
    EXPECT(near(must(reproductionFromCases(steady, SerialInterval{4, 2})).back().mean, 1, 0.01));
}

} // namespace

int main() {
    const CompiledModel model = must(CompiledModel::fromText(decayText));
    const std::vector<Match> matches{{"x", decayData(), 1}};
    fits(model, matches);
    periodsAndForecasts(model, matches);
    searches();
    closedForms();
    return failures;
}
