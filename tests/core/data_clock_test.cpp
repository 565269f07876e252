#include "core/formats/tables/import.h"
#include "core/project/project_file.h"
#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

ImportedSeries readTable(const QByteArray& bytes, const ImportOptions& options = {}) {
    const Workbook book = must(readWorkbook(bytes));
    return must(importSeries(must(chooseSheet(book, options)), options));
}

std::vector<double> tableValues(const QByteArray& bytes, const ImportOptions& options = {}) {
    std::vector<double> values;
    for (const Sample& sample : readTable(bytes, options).series.samples)
        values.push_back(sample.value);
    return values;
}

std::vector<double> tableIntervals(const QByteArray& bytes, const ImportOptions& options = {}) {
    std::vector<double> lengths;
    for (const Sample& sample : readTable(bytes, options).series.samples)
        lengths.push_back(sample.to - sample.from);
    return lengths;
}

Project projectComparing(const std::string& modelText, const char* output, const Series& series) {
    Project project{.modelText = modelText};
    project.matches = {{output, project.store("table", series), series.name}};
    return project;
}

const char* const hundredADay =
    "compartment X = 0\nflow arrival: -> X = 100\nobserve cases = incidence(arrival)\n";

TEST(DataClock, AHeadingGivesTheUnit) {
    using enum TimeUnit;
    const std::vector<std::pair<QByteArray, std::optional<TimeUnit>>> headings{
        {"day", Day},      {"Time (days)", Day}, {"day_of_year", Day},  {"วันที่", Day},    {"Weeks", Week},
        {"epiWeek", Week}, {"สัปดาห์ที่", Week},     {"month", Month},      {"เดือน", Month}, {"years", Year},
        {"ปี", Year},       {"t", std::nullopt},  {"time", std::nullopt}};
    for (const auto& [heading, unit] : headings) {
        const ImportedSeries read = readTable(heading + ",cases\n1,5\n2,9\n3,4");
        EXPECT_EQ(read.series.timeUnit, unit) << heading.toStdString();
        EXPECT_TRUE(read.warnings.empty()) << heading.toStdString();
    }
    EXPECT_THAT(codesOf(readTable("biweek,cases\n1,5\n2,9\n3,4").warnings),
                testing::ElementsAre("unit-assumed"));
    EXPECT_EQ(readTable("t,cases\n1,5\n2,9", {.timeUnit = TableTimeUnit::Week}).series.timeUnit, Week);
    EXPECT_EQ(readTable("week,cases\n1,5\n2,9", {.timeUnit = TableTimeUnit::Model}).series.timeUnit,
              std::nullopt);
}

TEST(DataClock, CalendarYearsOfEitherEraAreDates) {
    for (const QByteArray table :
         {"year,cases\n2019,5\n2020,9\n2022,4", "ปี พ.ศ.,cases\n2562,5\n2563,9\n2565,4"}) {
        EXPECT_EQ(readTable(table).series.samples.at(1).time, dayOf("2020-01-01"));
        EXPECT_THAT(tableIntervals(table), testing::ElementsAre(365, 366, 365));
        EXPECT_THAT(codesOf(readTable(table).warnings), testing::Contains("calendar-years"));
    }
    EXPECT_THAT(tableValues("year,name\n2019,a\n2021,b\n2021,c", {.countRows = true}),
                testing::ElementsAre(1, 0, 2));
    const Sample added = readTable("year,total\n2019,5\n2020,9", {.differences = true}).series.samples.at(0);
    EXPECT_EQ(added, (Sample{dayOf("2020-01-01"), dayOf("2020-01-01"), dayOf("2021-01-01"), 4}));

    const CompiledModel model = compiled("time year\ncompartment X = 1");
    EXPECT_THAT(
        codesOf(must(Comparison::create(model, {{"X", readTable("t,X\n1990,1\n1991,2").series}})).notes()),
        testing::ElementsAre("years-as-times"));
}

TEST(DataClock, MonthsHaveTheirOwnLengthsAtTheEndsAndBesideGaps) {
    EXPECT_THAT(tableIntervals("date,new\n2020-12-01,1\n2021-01-01,1\n2021-02-01,1\n2021-04-01,1"),
                testing::ElementsAre(31, 31, 28, 30));
    EXPECT_THAT(
        tableIntervals("date,new\n2020-01-31,1\n2020-02-29,1\n2020-04-30,1", {.datesEndIntervals = true}),
        testing::ElementsAre(31, 29, 30));
    EXPECT_THAT(tableIntervals("date,new\n2021-02-01,1\n2021-03-01,1\n2021-03-29,1"),
                testing::ElementsAre(28, 28, 28));
}

TEST(DataClock, ReplicatesStayApartAndPartsAddUp) {
    using testing::ElementsAre;
    const QByteArray twice = "day,infected\n0,9\n0,11\n5,40\n5,40\n10,130\n10,134";
    EXPECT_THAT(tableValues(twice), ElementsAre(9, 11, 40, 40, 130, 134));
    EXPECT_THAT(tableIntervals(twice), testing::Each(5));
    EXPECT_THAT(codesOf(readTable(twice).warnings), ElementsAre("replicates-kept"));
    EXPECT_THAT(tableValues("day,n\n0,9\n0,11\n5,1\n5,2", {.repeats = RepeatedTimes::Parts}),
                ElementsAre(20, 3));
    EXPECT_THAT(tableValues("day,age,cases\n1,10,1\n1,20,2\n2,10,3\n2,20,4"), ElementsAre(3, 7));
    EXPECT_THAT(tableValues("day,prov_no,cases\n1,10,1\n1,20,2\n2,10,3\n2,20,4"), ElementsAre(3, 7));
    EXPECT_THAT(tableValues("day,place,cases\n1,a,1\n1,b,2\n2,a,3\n2,b,4"), ElementsAre(3, 7));
    EXPECT_THAT(tableValues("day,run,cases\n1,a,1\n1,b,2\n2,a,3\n2,b,4"),
                testing::UnorderedElementsAre(1, 2, 3, 4));
    EXPECT_THAT(tableValues("day,run,place,cases\n1,1,a,1\n1,1,b,2\n1,2,a,4\n1,2,b,8\n2,1,a,16"),
                testing::UnorderedElementsAre(3, 12, 16));

    const QByteArray lateReport = "date,cases\n2021-04-13,5\n2021-04-14,8\n2021-04-14,1\n2021-04-15,2";
    EXPECT_THAT(tableValues(lateReport), ElementsAre(5, 9, 2));
    EXPECT_THAT(codesOf(readTable(lateReport).warnings), ElementsAre("duplicates-added"));
    EXPECT_THAT(tableValues(lateReport, {.measure = Series::Measure::Stock}), ElementsAre(5, 8, 1, 2));
    EXPECT_THAT(tableValues("day,total\n0,9\n0,11\n5,40\n5,42", {.differences = true}), ElementsAre(31));
}

TEST(DataClock, AProjectKeepsTheUnitAndComparesInTheModels) {
    const Project project =
        projectComparing(hundredADay, "cases", readTable("week,cases\n1,700\n2,700").series);
    const Project reopened = must(unpackProject(must(packProject(project))));
    EXPECT_TRUE(reopened == project);
    const CompiledModel model = compiled(hundredADay);
    const Comparison comparison = must(reopened.comparison(model));
    EXPECT_THAT(must(comparison.predict(model, must(model.values()))), testing::Each(isCloseTo(700, 1e-9)));
    EXPECT_THAT(codesOf(comparison.notes()), testing::ElementsAre("unit-converted"));
}

TEST(DataClock, UndatedMonthsFollowTheCalendarFromTheModelsStart) {
    const CompiledModel model = compiled(std::string(hundredADay) + "start 2021-01-01");
    const Comparison comparison =
        must(Comparison::create(model, {{"cases", readTable("month,cases\n1,1\n2,1").series}}));
    EXPECT_THAT(must(comparison.predict(model, must(model.values()))),
                testing::ElementsAre(isCloseTo(3100, 1e-9), isCloseTo(2800, 1e-9)));
}

TEST(DataClock, ExcludingTheFirstPointDoesNotMoveTheStart) {
    Project project = projectComparing(
        hundredADay, "X", readTable("date,X\n2021-04-13,0\n2021-04-14,100\n2021-04-15,200").series);
    project.excluded[{"table", "X"}] = {dayOf("2021-04-13")};
    EXPECT_EQ(project.timeline(compiled(hundredADay)).start.value().iso(), "2021-04-13");
}

TEST(DataClock, ThePlottedCountPassesThroughItsData) {
    const std::string growing =
        "start 2021-01-01\ncompartment X = 0\nflow arrival: -> X = 2 * t\nobserve cases = incidence(arrival)";
    const double start = dayOf("2021-01-01");
    for (const Series& series :
         {readTable("date,new\n2021-01-01,1\n2021-02-01,1\n2021-03-01,1\n2021-04-01,1").series,
          readTable("date,new\n2021-01-09,1\n2021-01-16,1\n2021-01-23,1", {.datesEndIntervals = true})
              .series}) {
        const TimeCourse::Output curve =
            must(runTimeCourse(projectComparing(growing, "cases", series), compiled(growing))).outputs.at(1);
        for (const Sample& sample : series.samples) {
            const auto place = std::ranges::lower_bound(curve.times, sample.time - start - 1e-9);
            EXPECT_THAT(curve.values.at(static_cast<std::size_t>(place - curve.times.begin())),
                        isCloseTo(std::pow(sample.to - start, 2) - std::pow(sample.from - start, 2), 1e-7));
        }
    }
}

} // namespace
} // namespace episiam::test
