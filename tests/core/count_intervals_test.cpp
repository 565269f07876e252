#include "core/data/dataset.h"
#include "core/formats/tables/import.h"
#include "core/infer/case_reproduction.h"
#include "core/infer/forecast.h"
#include "core/infer/periods.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::Not;

/// A logistic wave's cases between two days.
double waveCases(int from, int to) {
    const auto total = [](int day) { return 8e4 / (1 + std::exp(-0.1 * (day - 80))); };
    return total(to) - total(from);
}

QByteArray waveDate(int day) {
    return QByteArray::fromStdString(Date::containing(dayOf("2021-01-01") + day).iso());
}
QByteArray waveRow(int day, double value) {
    return waveDate(day) + ',' + QByteArray::number(value, 'f', 6) + '\n';
}

ImportedSeries countsIn(const QByteArray& table, ImportOptions options = {}) {
    options.column = "cases";
    const Workbook book = must(readWorkbook(table));
    return must(importSeries(must(chooseSheet(book, options)), options));
}

std::vector<double> lengthsOfCounts(const ImportedSeries& read) {
    std::vector<double> lengths;
    for (const Sample& sample : read.series.samples)
        lengths.push_back(sample.to - sample.from);
    return lengths;
}

void expectEachCoversItsCases(const Series& series) {
    const double start = dayOf("2021-01-01");
    for (const Sample& sample : series.samples)
        EXPECT_NEAR(sample.value,
                    waveCases(static_cast<int>(sample.from - start), static_cast<int>(sample.to - start)),
                    1e-5)
            << "day " << sample.time - start;
}

TEST(CountIntervals, AlternateMissingRowsDoNotLengthenCounts) {
    for (const int step : {1, 7}) {
        for (int first = 4; first < 12; ++first) {
            QByteArray dated = "date,cases\n";
            QByteArray numbered = "week,cases\n";
            for (int row = 0; row * step < 160; ++row) {
                if (row > first && row < first + 8 && (row - first) % 2 == 1)
                    continue;
                const double cases = waveCases(row * step, (row + 1) * step);
                dated += waveRow(row * step, cases);
                numbered += QByteArray::number(row + 1) + ',' + QByteArray::number(cases) + '\n';
            }
            expectEachCoversItsCases(countsIn(dated).series);
            EXPECT_THAT(lengthsOfCounts(countsIn(numbered)), Each(1));
        }
    }
}

TEST(CountIntervals, SizesShowWhenLongerGapsAreLongerCounts) {
    for (const int longer : {2, 7}) {
        for (const int until : {98, 1000}) {
            QByteArray table = "date,cases\n";
            for (int day = 0; day < 150;) {
                const int length = day >= 70 && day < until ? longer : 1;
                table += waveRow(day, waveCases(day, day + length));
                day += length;
            }
            expectEachCoversItsCases(countsIn(table).series);
        }
    }
}

TEST(CountIntervals, AValueInEverySeventhRowIsAWeeks) {
    for (const int place : {0, 6}) {
        QByteArray table = "date,cases\n";
        for (int day = 0; day < 150; ++day)
            table += day % 7 == place && day / 7 != 9 ? waveRow(day, waveCases(day - place, day - place + 7))
                                                      : waveDate(day) + ",\n";
        const ImportedSeries read = countsIn(table);
        expectEachCoversItsCases(read.series);
        EXPECT_THAT(codesOf(read.warnings), Contains("sparse-values"));
        const ImportedSeries stated = countsIn(table, {.interval = CountInterval{1}});
        EXPECT_THAT(lengthsOfCounts(stated), Each(1));
        EXPECT_THAT(codesOf(stated.warnings), Not(Contains("sparse-values")));
    }
}

TEST(CountIntervals, AStatedIntervalFollowsTheCalendarAndTheTablesUnit) {
    EXPECT_THAT(lengthsOfCounts(countsIn("date,cases\n2021-02-01,1\n2021-05-01,1",
                                         {.interval = CountInterval{1, TimeUnit::Month}})),
                ElementsAre(28, 31));
    EXPECT_THAT(lengthsOfCounts(countsIn("week,cases\n4,1\n8,1", {.interval = CountInterval{14}})), Each(2));
}

TEST(CountIntervals, MonthEndsAndHeadingsMakeDatesEnds) {
    const QByteArray months = "date,cases\n" + waveRow(30, waveCases(0, 31)) +
                              waveRow(58, waveCases(31, 59)) + waveRow(89, waveCases(59, 90));
    expectEachCoversItsCases(countsIn(months).series);
    EXPECT_THAT(codesOf(countsIn(months).warnings), ElementsAre("dates-end-intervals"));
    EXPECT_EQ(countsIn(months, {.datesStartIntervals = true}).series.samples[0].from, dayOf("2021-01-31"));
    const QByteArray weeks = ",cases\n" + waveRow(6, waveCases(0, 7)) + waveRow(13, waveCases(7, 14));
    for (const char* heading : {"week_ending", "End date", "weekEnding", "วันสิ้นสุด"})
        expectEachCoversItsCases(countsIn(heading + weeks).series);
    EXPECT_FALSE(countsIn("calendar_date" + weeks).used.datesEndIntervals);
}

TEST(CountIntervals, ATotalThatLacksAUsualPartIsMissing) {
    for (const QByteArray lacking : {"", ",adult,\n"}) {
        QByteArray table = "date,age,cases\n";
        for (int day = 0; day < 150; day += 7) {
            const double cases = waveCases(day, day + 7);
            table += waveDate(day) + ",child," + QByteArray::number(0.3 * cases, 'f', 6) + '\n';
            if (day != 84 && day != 91)
                table += waveDate(day) + ",adult," + QByteArray::number(0.7 * cases, 'f', 6) + '\n';
            else if (!lacking.isEmpty())
                table += waveDate(day) + lacking;
        }
        const ImportedSeries read = countsIn(table);
        EXPECT_EQ(read.series.samples.size(), 20);
        expectEachCoversItsCases(read.series);
        EXPECT_THAT(read.warnings.at(1).english(), testing::HasSubstr("2021-03-26, 2021-04-02"));
    }
}

TEST(CountIntervals, ATableOfOnlyNonZeroRowsAddsUp) {
    QByteArray table = "date,province,cases\n";
    for (int day = 0; day < 20; ++day) {
        table += waveDate(day) + ",Bangkok,40\n";
        if (day % 9 != 4)
            table += waveDate(day) + ",Nan,2\n";
        if (day % 5 == 0)
            table += waveDate(day) + ",Tak,30\n";
    }
    EXPECT_EQ(countsIn(table).series.samples.size(), 20);
}

TEST(CountIntervals, SmoothingAndRtSayWhyTheyGiveNothing) {
    QByteArray weekly = "date,cases\n";
    QByteArray weekdays = weekly;
    QByteArray few = weekly;
    for (int day = 0; day < 148; ++day) {
        weekly += day % 7 == 0 ? waveRow(day, waveCases(day, day + 7)) : "";
        weekdays += day % 7 != 1 && day % 7 != 3 ? waveRow(day, waveCases(day, day + 1)) : "";
        few += waveRow(day, 1);
    }
    const Dataset weeks{.series = {countsIn(weekly).series}};
    EXPECT_EQ(must(weeks.select("cases", Smoothing::Weekly)), weeks.series[0]);
    EXPECT_EQ(codeOf(weeks.select("cases", Smoothing::SevenDayMean)), "smoothing-needs-days");
    const Dataset days{.series = {countsIn(weekdays).series}};
    EXPECT_EQ(codeOf(days.select("cases", Smoothing::Weekly)), "no-whole-week");
    EXPECT_EQ(codeOf(reproductionFromCases(days.series[0])), "too-few-days-in-a-row");
    EXPECT_EQ(codeOf(reproductionFromCases(countsIn(few).series)), "too-few-cases");
}

TEST(PeriodReproduction, IsThatOfTheFirstDiseaseFreeState) {
    const CompiledModel model = compiled(
        "parameter b = 0.2 in [0.05, 1]\nparameter g = 0.1\ncompartment S = 99990\n"
        "compartment I = 10 infected\ncompartment R = 0\nflow inf: S -> I = b * S * I / 1e5\nflow I -> R = g * I\n"
        "observe cases = incidence(inf)");
    const std::vector<double> susceptible = solved(model, 150).values.column(0);
    Series cases{.name = "cases", .measure = Series::Measure::Count, .dated = false};
    for (std::size_t day = 1; day <= 150; ++day) {
        const auto time = static_cast<double>(day);
        const double noise = day % 2 == 0 ? 1.002 : 0.998;
        cases.samples.push_back({time, time - 1, time, noise * (susceptible[day - 1] - susceptible[day])});
    }
    const std::vector<PeriodFit> fits =
        must(fitByPeriod(model, {{"cases", cases}}, {60, 100}, {.free = {"b"}, .intervals = true}));
    const std::vector<std::size_t> starts{0, 60, 100};
    for (std::size_t i = 0; i < starts.size(); ++i) {
        const Fit& fit = fits.at(i).fit;
        EXPECT_NEAR(fit.r0.value(), 2, 0.01);
        EXPECT_NEAR(fits[i].fit.reproductionAtStart.value(), 2e-5 * susceptible[starts[i]], 0.01);
        // R0 is b / g.
        const Range b = fit.estimates[0].interval.value().range;
        EXPECT_NEAR(fit.r0Profile.value().interval.range.low, 10 * b.low, 0.2 * (b.high - b.low));
        EXPECT_NEAR(fit.r0Profile.value().interval.range.high, 10 * b.high, 0.2 * (b.high - b.low));
    }
    const Forecast late = must(forecast(model, {{"cases", cases}}, {.free = {"b"}}, {.window = 50}));
    EXPECT_NEAR(late.fit.value().r0.value(), 2, 0.01);
    EXPECT_NEAR(late.fit->reproductionAtStart.value(), 2e-5 * susceptible[100], 0.01);
}

} // namespace
} // namespace episiam::test
