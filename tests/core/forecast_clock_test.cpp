#include "core/base/number.h"
#include "core/infer/case_reproduction.h"
#include "core/infer/periods.h"
#include "core/numeric/random.h"
#include "core/project/thailand.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

constexpr ForecastOptions byTrend{ForecastOptions::Method::Trend};
const std::string growthModel =
    "parameter r = 0.03 in [-1, 1]\nparameter h = 1\ncompartment X = 100\nflow g: -> X = r * h * X\nobserve cases = incidence(g)\nobserve total = cumulative(g)\n";

/// What a model gives on each of the days 0 (or for a count, 1) to `end`.
Series dailyOutput(const std::string& text, const char* name, double end, const Settings& settings) {
    const CompiledModel model = compiled(text);
    const std::size_t column = must(model.outputNamed(name));
    const Trajectory run = solved(model, end, 1, {.relativeTolerance = 1e-11}, settings);
    Series series{.name = name, .dated = false};
    for (std::size_t row = model.isCount(column) ? 1 : 0; row < run.times.size(); ++row)
        series.samples.push_back(
            {run.times[row], run.times[row] - 1, run.times[row], run.values(row, column)});
    return series;
}

/// Dated counts between these days, of arrivals at the rate 100 exp(growth t).
Series arrivalsBetween(const std::vector<double>& days, double growth) {
    const auto total = [&](double day) {
        return growth == 0 ? 100 * (day - days[0]) : 100 / growth * std::exp(growth * (day - days[0]));
    };
    Series series{.name = "cases", .measure = Series::Measure::Count};
    for (std::size_t i = 1; i < days.size(); ++i)
        series.samples.push_back({days[i - 1], days[i - 1], days[i], total(days[i]) - total(days[i - 1])});
    return series;
}

std::vector<double> sundays(int count) {
    std::vector<double> days(static_cast<std::size_t>(count));
    std::ranges::generate(days, [day = dayOf("2021-01-03") - 7]() mutable { return day += 7; });
    return days;
}

Forecast trendOf(const Series& series) {
    return must(forecast(compiled(growthModel), {{"cases", series}}, {}, byTrend));
}

TEST(ForecastClock, APartWeekIsNotAFall) {
    const auto upTo = [](const char* day) {
        return trendOf(
            must(thailand().select("new_cases", Smoothing::Weekly, {dayOf("2021-04-04"), dayOf(day)})));
    };
    const Forecast whole = upTo("2021-08-07");
    for (const char* day : {"2021-08-08", "2021-08-10", "2021-08-13"}) {
        const Forecast part = upTo(day);
        EXPECT_EQ(part.predictions[0].quantiles, whole.predictions[0].quantiles);
        EXPECT_EQ(part.predictions[0].sample.to, dayOf("2021-08-15"));
        EXPECT_TRUE(std::isnan(part.predictions[0].sample.value));
        EXPECT_EQ(part.lastValue, whole.lastValue);
        EXPECT_THAT(codesOf(part.notes), testing::ElementsAre("part-interval"));
    }
    EXPECT_THAT(whole.predictions[0].value, isCloseTo(160000, 0.15));
    EXPECT_TRUE(whole.notes.empty());
}

TEST(ForecastClock, AGapIsNotAJump) {
    Series series = arrivalsBetween(sundays(21), 0.05);
    const double unbroken = trendOf(series).predictions[1].value;
    series.samples.erase(series.samples.end() - 4, series.samples.end() - 1);
    EXPECT_THAT(trendOf(series).predictions[1].value, isCloseTo(unbroken, 1e-4));
}

TEST(ForecastClock, ASteadyRateIsForecastOverAnyIntervals) {
    std::vector<double> months;
    std::vector<double> years;
    for (int i = 0; i < 13; ++i) {
        months.push_back(monthsAfter(must(Date::parse("2021-01-01")), i).day);
        years.push_back(monthsAfter(must(Date::parse("2007-01-01")), 12 * i).day);
    }
    std::vector<double> uneven = sundays(13);
    uneven.front() += 4;
    uneven.erase(uneven.end() - 2);
    const CompiledModel model =
        compiled("parameter a = 50\ncompartment X = 0\nflow g: -> X = a\nobserve cases = incidence(g)");
    for (const auto& [days, second] : {std::pair(months, 28.0), {years, 366.0}, {uneven, 7.0}}) {
        const std::vector<Match> matches{{"cases", arrivalsBetween(days, 0)}};
        for (const ForecastOptions& options : {byTrend, ForecastOptions{}, ForecastOptions{.window = 4}}) {
            const Forecast made = must(forecast(model, matches, {.free = {"a"}}, options));
            EXPECT_THAT(made.predictions[1].value, isCloseTo(100 * second, 1e-6));
            EXPECT_THAT(made.baseline[1].value, isCloseTo(100 * second, 1e-9));
            const Backtest::Horizon tested =
                must(backtest(model, matches, {.free = {"a"}}, options)).horizons[1];
            EXPECT_GE(scoreOf(tested.predictions).count, 4U);
            EXPECT_LT(scoreOf(tested.predictions).rmspe, 1e-6);
            EXPECT_LT(scoreOf(tested.baseline).rmspe, 1e-9);
        }
    }
}

TEST(ForecastClock, AStockIsKnownOnItsDayAndComesAtItsOwnPace) {
    Series stock{.name = "X", .measure = Series::Measure::Stock};
    const std::vector<double> days = sundays(8);
    for (const double day : days)
        stock.samples.push_back({day, day, day + 7, 100 * std::exp(0.05 * (day - days[0]))});
    const Forecast made =
        must(forecast(compiled(growthModel), {{"X", stock}}, {.free = {"r"}}, {.cutoff = days[5] + 1}));
    EXPECT_EQ(made.predictions[0].sample.time, days[6]);
    EXPECT_THAT(made.predictions[0].value, isCloseTo(made.predictions[0].sample.value, 1e-5));
    EXPECT_THAT(codesOf(made.notes), testing::ElementsAre("start-from-data"));
}

TEST(ForecastClock, ABacktestPassesOnEachWarningOnce) {
    const Backtest result =
        must(backtest(compiled(growthModel + "parameter idle = 1"),
                      {{"cases", arrivalsBetween(sundays(12), 0.03)}}, {.free = {"r", "idle"}}, {}));
    const std::vector<std::string> codes = codesOf(result.warnings);
    EXPECT_EQ(std::ranges::count(codes, "start-from-data"), 1);
    EXPECT_TRUE(std::ranges::any_of(result.warnings, [](const Message& warning) {
        return warning.english().find("idle") != std::string::npos;
    }));
}

TEST(ForecastClock, RtFromCasesRefusesWeeksThatHaveNoDates) {
    Series cases = dailyOutput(growthModel, "cases", 40, {});
    EXPECT_FALSE(must(reproductionFromCases(cases)).empty());
    cases.timeUnit = TimeUnit::Week;
    EXPECT_EQ(codeOf(reproductionFromCases(cases)), "needs-daily-counts");
}

TEST(Restart, KeepsTimeAndEveryKindOfChange) {
    for (const char* statements :
         {"at 10: h = 0.5", "at 25: h = 0.5", "at 5: h = h / 2\nat 20: h = h / 2", "at 8: r = r / 2",
          "at 10: h = t / 40", "at 10: h = 100 / X", "at 10: X = X + 50\nat 20: X = 2 * X\nat 33: X = X / 2",
          "during 12 to 25: h = 0.5", "during 5 to 35: h = t / 30", "when X > 130: h = h / 2",
          "when X > 450: h = h / 2", "when t > 3 and t < 5 after start: h = 2",
          "let season = 3 + 2 * sin(t / 3)\nparameter k = season + X / 100\nflow -> X = k * season",
          "start 2021-01-01\nat 2021-01-26: h = 2\nflow -> X = if(t > 2021-01-18, 3, 0)",
          "parameter T = 22\nat T: h = 0.3", "flow -> X = 0.01 * cumulative(g)"}) {
        const std::string text = growthModel + statements;
        for (const char* output : {"X", "cases", "total"}) {
            SCOPED_TRACE(std::string(statements) + " against " + output);
            const std::vector<Match> matches{{output, dailyOutput(text, output, 40, {{"r", 0.05}})}};
            const FitOptions options{.free = {"r"}, .settings = {{"r", 0.048}}};
            for (const PeriodFit& period : must(fitByPeriod(compiled(text), matches, {20, 30}, options)))
                EXPECT_THAT(period.fit.estimates[0].value, isCloseTo(0.05, 1e-4));
            const Prediction last =
                must(forecast(compiled(text), matches, options, {.cutoff = 28, .ahead = 9, .window = 8}))
                    .predictions.back();
            EXPECT_THAT(last.value, isCloseTo(last.sample.value, 1e-4));
        }
    }
}

TEST(Restart, FitsTheValueInForceOfAParameterThatWasReplaced) {
    const Series data = dailyOutput(growthModel + "at 20: r = -0.02", "X", 40, {{"r", 0.05}});
    const std::vector<PeriodFit> fits =
        must(fitByPeriod(compiled(growthModel + "at 20: r = 0.01"), {{"X", data}}, {20}, {.free = {"r"}}));
    EXPECT_NEAR(fits.at(0).fit.estimates[0].value, 0.05, 1e-6);
    EXPECT_NEAR(fits.at(1).fit.estimates[0].value, -0.02, 1e-6);
}

TEST(Restart, TheFirstPeriodBeginsAtTheModelsStart) {
    const Series late = dailyOutput(growthModel, "cases", 60, {{"r", 0.05}}).within({18, {}});
    for (const PeriodFit& period :
         must(fitByPeriod(compiled(growthModel), {{"cases", late}}, {38}, {.free = {"r"}})))
        EXPECT_NEAR(period.fit.estimates[0].value, 0.05, 1e-6);
}

TEST(Restart, AFreshStartKeepsTheChangesBeforeAndAfterIt) {
    const std::string text = growthModel + "at 10: h = 0.5\nduring 32 to 36: h = 2";
    const std::vector<Match> matches{{"cases", dailyOutput(text, "cases", 40, {{"r", 0.05}})}};
    const Forecast made = must(
        forecast(compiled(text), matches, {.free = {"r", "X"}}, {.cutoff = 30, .ahead = 8, .window = 10}));
    EXPECT_THAT(made.fit->estimates[1].value, isCloseTo(100 * std::exp(0.75), 1e-4));
    EXPECT_THAT(made.predictions.back().value, isCloseTo(made.predictions.back().sample.value, 1e-4));

    const Restart restart = must(restartedAt(compiled(text), matches, {21, {}}));
    const std::vector<double> predicted =
        must(must(Comparison::create(restart.model, restart.matches))
                 .predict(restart.model, must(restart.model.values(made.fit->settings()))));
    EXPECT_THAT(predicted.back(), isCloseTo(matches[0].data.samples.back().value, 1e-4));
}

TEST(ChangePoints, LandOnTheirDayInALongSeriesAndAnyUnit) {
    Series data = dailyOutput(growthModel + "at 103: r = -0.02", "X", 200, {{"r", 0.01}});
    data.timeUnit = TimeUnit::Day;
    for (const auto& [heading, days] :
         {std::pair("time day\n", 1.0), {"time week\n", 7.0}, {"time year\nstart 2021-01-01\n", 365.25}}) {
        const std::string text =
            heading + ("parameter r = 0.005 in [-1, 1]\ncompartment X = 100\nflow -> X = r * X * " +
                       formatNumber(days));
        const ChangePoint point =
            must(suggestChangePoint(text, {{"X", data}}, "r", {.free = {"r"}})).value().first;
        EXPECT_NEAR(must(compiled(point.text).values()).changeTimes.at(0) * days, 103, 1e-9);
    }
    const std::string halfDay = must(withChangePoint(growthModel + "start 2021-01-01", "r", 10.5)).text;
    EXPECT_EQ(must(compiled(halfDay).values()).changeTimes.at(0), 10.5);
}

/// An SIR model with a season, a lockdown and a lasting change, whose rates and times are given in days.
struct SeasonalOutbreak {
    double beta;
    double gamma;
    double change;

    [[nodiscard]] std::string text(TimeUnit unit, bool dated) const {
        const std::string days = formatNumber(daysIn(unit));
        const auto time = [&](double day) { return formatNumber(day) + " / " + days; };
        return "time " + std::string(spelling(unit)) + (dated ? "\nstart 2020-02-02" : "") +
               "\nparameter beta = " + formatNumber(beta) +
               " in [0, 2]\nparameter gamma = " + formatNumber(gamma) +
               "\nparameter h = 1\ncompartment S = 1e6\ncompartment I = 200 infected\ncompartment R = 0"
               "\nflow infection: S -> I = " +
               days + " * beta * h * (1 + 0.2 * sin(t * " + days +
               " / 20)) * S * I / 1e6"
               "\nflow I -> R = " +
               days + " * gamma * I\nobserve cases = incidence(infection)\nat " + time(change) +
               ": h = 0.8\nduring " + time(change + 30) + " to " + time(change + 75) + ": h = h * 0.7\n";
    }
};

/// Numbered weeks, as dates or in another unit.
Series weeksRetold(Series series, std::optional<TimeUnit> unit) {
    series.dated = !unit;
    series.timeUnit = unit;
    const auto moved = [&](double week) {
        return unit ? convertedDuration(week, TimeUnit::Week, *unit) : dayOf("2020-02-02") + 7 * week;
    };
    for (Sample& sample : series.samples)
        sample = {moved(unit ? sample.to : sample.from), moved(sample.from), moved(sample.to), sample.value};
    return series;
}

std::vector<double> answersFor(const CompiledModel& model, const Series& data) {
    const std::vector<Match> matches{{"cases", data}};
    const FitOptions options{.free = {"beta"}, .loss = Loss::Poisson};
    std::vector<double> answers{
        must(fit(model, must(Comparison::create(model, matches)), options)).estimates[0].value};
    for (const PeriodFit& period : must(fitByPeriod(model, matches, {data.samples[7].from}, options)))
        answers.push_back(period.fit.estimates[0].value);
    for (ForecastOptions how : {byTrend, ForecastOptions{}, ForecastOptions{.window = 5}}) {
        how.cutoff = data.samples[11].to;
        const Forecast made = must(forecast(model, matches, options, how));
        for (const Prediction& prediction : made.predictions)
            answers.insert(answers.end(), {prediction.value, prediction.sample.value});
        answers.push_back(made.lastValue);
    }
    return answers;
}

TEST(OneClock, UnitsAndDatesChangeNoFitOrForecast) {
    using enum TimeUnit;
    for (std::uint64_t trial = 0; trial < 2; ++trial) {
        Random random(12, trial);
        const SeasonalOutbreak outbreak{0.2 + 0.1 * random.uniform(), 0.1 + 0.05 * random.uniform(),
                                        10 + 30 * random.uniform()};
        Series weeks = dailyOutput(outbreak.text(Week, false), "cases", 18, {{"beta", 1.1 * outbreak.beta}});
        for (Sample& sample : weeks.samples)
            sample.value = random.negativeBinomial(sample.value, 200);
        weeks.samples.erase(weeks.samples.begin() + 9);
        const std::vector<double> expected = answersFor(compiled(outbreak.text(Week, false)), weeks);
        for (const TimeUnit unit : {Day, Week, Year}) {
            for (const bool dated : {false, true}) {
                for (const std::optional<TimeUnit> told :
                     {std::optional<TimeUnit>(), {Day}, {Week}, {Year}}) {
                    SCOPED_TRACE(outbreak.text(unit, dated) + std::string(told ? spelling(*told) : "dates"));
                    const std::vector<double> answers =
                        answersFor(compiled(outbreak.text(unit, dated)), weeksRetold(weeks, told));
                    ASSERT_EQ(answers.size(), expected.size());
                    for (std::size_t i = 0; i < answers.size(); ++i)
                        ASSERT_THAT(answers[i], isCloseTo(expected[i], 1e-4)) << i;
                }
            }
        }
    }
}

} // namespace
} // namespace episiam::test
