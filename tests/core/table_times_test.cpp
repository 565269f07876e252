#include "core/formats/tables/rivals.h"
#include "tests/support/tables.h"

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::Not;

std::vector<double> daysCovered(const QByteArray& table, const ImportOptions& options = {}) {
    std::vector<double> days;
    for (const Sample& sample : must(importBytes(table, options)).series.samples)
        days.push_back(sample.to - sample.from);
    return days;
}

TEST(TableTimes, EveryRuleOfWeeksTilesTheCalendar) {
    using enum WeekRule;
    for (const WeekRule rule : {Sunday, Iso, January, Spreadsheet}) {
        std::optional<Date> next;
        for (int year = 1990; year < 2040; ++year) {
            for (int week = 1; startOfWeek(year, week, rule); ++week) {
                const Date start = *startOfWeek(year, week, rule);
                ASSERT_EQ(start, next.value_or(start)) << year << ' ' << week;
                next = endOfWeek(start, rule);
                int isoYear = 0;
                const int isoWeek = QDate(1970, 1, 1).addDays(start.day).weekNumber(&isoYear);
                ASSERT_TRUE(rule != Iso ||
                            (isoYear == year && isoWeek == week && start.daysSinceSunday() == 1));
            }
        }
    }
    EXPECT_EQ(startOfWeek(2014, 53, Sunday)->iso(), "2014-12-28");
    EXPECT_FALSE(startOfWeek(2015, 53, Sunday));
    EXPECT_EQ(startOfWeek(2021, 0, FirstSunday)->iso(), "2021-01-01");
}

TEST(TableTimes, WeeksAreNumberedAsTheEvidenceSays) {
    EXPECT_EQ(pointsOf("week,n\n2015-W52,4\n2015-W53,6\n2016-W01,5"),
              "2015-12-21=4 2015-12-28=6 2016-01-04=5");
    EXPECT_EQ(pointsOf("year,week,n\n2015,52,4\n2015,53,6\n2016,1,5"),
              "2015-12-21=4 2015-12-28=6 2016-01-04=5");
    EXPECT_EQ(pointsOf("year,week,n\n2014,53,6\n2015,1,5"), "2014-12-28=6 2015-01-04=5");
    EXPECT_EQ(pointsOf("ISO_YEAR,ISO_WEEK,n\n2019,7,6\n2019,8,5"), "2019-02-11=6 2019-02-18=5");
    EXPECT_EQ(pointsOf("MMWR Year,MMWR Week,Current week\n2019,7,6\n2019,8,5"), "2019-02-10=6 2019-02-17=5");
    const QByteArray beside = "year,week,last,n\n2019,7,2019-02-17,6\n2019,8,2019-02-24,5";
    EXPECT_EQ(pointsOf(beside, {.time = "year+week"}), "2019-02-11=6 2019-02-18=5");

    const QByteArray unmarked = "year,week,n\n2019,7,6\n2019,8,5";
    EXPECT_THAT(warningsOf(unmarked), ElementsAre("week-numbers"));
    EXPECT_EQ(pointsOf(unmarked, {.weeks = WeekRule::Iso}), "2019-02-11=6 2019-02-18=5");
}

TEST(TableTimes, AWeek53IsNeverAddedToAnother) {
    const QByteArray table = "year,week,n\n2018,52,4\n2018,53,1\n2019,1,5";
    EXPECT_EQ(pointsOf(table), "no-such-week");
    EXPECT_THAT(daysCovered(table, {.weeks = WeekRule::January}), ElementsAre(7, 1, 7));
    EXPECT_EQ(pointsOf(table, {.weeks = WeekRule::Sunday}), "2018-12-23=4 2018-12-30=5");
    EXPECT_EQ(pointsOf("year,week,n\n2018,52,4\n2018,53,\n2019,1,5"), "2018-12-23=4 2018-12-30=5");
    EXPECT_EQ(pointsOf("year,weekofyear,n\n2015,52,4\n2016,53,6\n2016,1,5"),
              "2015-12-21=4 2015-12-28=6 2016-01-04=5");
    EXPECT_THAT(daysCovered("year,week,n\n2020,52,4\n2021,0,1\n2021,1,5"), ElementsAre(5, 2, 7));
}

TEST(TableTimes, TheWholeColumnTellsWeeksFromMonths) {
    EXPECT_EQ(pointsOf("period,n\n2019-12,4\n2019-13,6"), "2019-03-17=4 2019-03-24=6");
    EXPECT_EQ(pointsOf("period,n\n201912,4\n202001,6"), "2019-12-01=4 2020-01-01=6");
    EXPECT_EQ(pointsOf("SE,n\n201952,4\n202001,6"), "2019-12-22=4 2019-12-29=6");
    EXPECT_EQ(pointsOf("เดือน,n\n256410,4\n256411,6"), "2021-10-01=4 2021-11-01=6");
    EXPECT_EQ(pointsOf("date,n\n190330,4\n190331,6\n190401,5"), "2019-03-30=4 2019-03-31=6 2019-04-01=5");
    EXPECT_EQ(
        pointsOf("place,year_week,n\na,2019-03,4\na,2019-04,6\nb,2019-40,1", {.where = {{"place", "a"}}}),
        "2019-01-14=4 2019-01-21=6");

    const QByteArray either = "period,n\n201903,4\n201904,6";
    EXPECT_EQ(pointsOf(either), "ambiguous-period");
    EXPECT_EQ(pointsOf(either, {.timeUnit = TableTimeUnit::Month}), "2019-03-01=4 2019-04-01=6");
    EXPECT_EQ(pointsOf(either, {.timeUnit = TableTimeUnit::Model}), "201903=4 201904=6");
    EXPECT_EQ(pointsOf("week,n\n2019-11,4\n2019-12,6\n2020-01,5"), "ambiguous-period");
    EXPECT_THAT(warningsOf("period,n\n2019-03,4\n2019-04,6"), Contains("assumed-months"));
}

TEST(TableTimes, MonthsAreReadHoweverTheyAreWritten) {
    for (const QByteArray table :
         {"month,n\nDec-18,4\nJan-19,6", "เดือน,n\nธ.ค. 61,4\nม.ค. 62,6", "month,n\n2018-12,4\n2019-01,6",
          "x,n\n2018M12,4\n2019M01,6", "n,Month,Year\n4,Dec,2018\n6,January,2019\n10,Total,2019",
          "ปี,เดือน,n\n61,12,4\n62,1,6", "ปี พ.ศ.,เดือน,n\n2561,ธันวาคม,4\n2562,มกราคม,6",
          "Jahr,Monat,n\n2018,12,4\n2019,1,6", "month,n\n2018,\nDec,4\n2019,\nJan,6", "2018-12,4\n2019-01,6"})
        EXPECT_EQ(pointsOf(table), "2018-12-01=4 2019-01-01=6") << table.toStdString();
    EXPECT_THAT(daysCovered("quarter,n\n2019-Q4,4\nQ1 2020,6"), ElementsAre(92, 91));
}

TEST(TableTimes, ShortFormsAreReadUnderAHeadingThatGivesTheirUnit) {
    for (const QByteArray weeks :
         {"52/61,4\n1/62,6\n2/62,5", "2018 52,4\n2019 01,6\n2019 02,5", "2018.52,4\n2019.01,6\n2019.02,5",
          "201852,4\n20191,6\n20192,5", "1852,4\n1901,6\n1902,5"})
        EXPECT_EQ(pointsOf("week,n\n" + weeks), "2018-12-23=4 2018-12-30=6 2019-01-06=5")
            << weeks.toStdString();
    EXPECT_EQ(pointsOf("month,n\n11/18,4\n12/18,6"), "2018-11-01=4 2018-12-01=6");
    EXPECT_EQ(pointsOf("period,n\n11/18,4\n12/18,6"), "ambiguous-period");
    EXPECT_EQ(pointsOf("date,n\n3/4,4\n4/4,6", {.year = 2019}), "2019-04-03=4 2019-04-04=6");
    EXPECT_EQ(pointsOf("when,n\nDay 1,4\nDay 2,6"), "1=4 2=6");
    EXPECT_EQ(pointsOf("year,n\n2018*,4\n2019 (provisional),6"), "2018-01-01=4 2019-01-01=6");
}

TEST(TableTimes, TheRowsOfAYearAreNotAddedUpUnasked) {
    EXPECT_EQ(pointsOf("year,day,n\n2018,365,4\n2019,1,6"), "2018-12-31=4 2019-01-01=6");
    EXPECT_THAT(daysCovered("year,biweek,n\n2018,25,4\n2018,26,6\n2019,1,5"), ElementsAre(14, 15, 14));
    const QByteArray unknown = "year,uke,n\n2018,1,4\n2018,2,6\n2018,3,5\n2019,1,1\n2019,2,2\n2019,3,7";
    EXPECT_EQ(pointsOf(unknown, {.column = "n"}), "finer-time");
    EXPECT_THAT(daysCovered(unknown, {.time = "year+uke"}), testing::Each(7));
    EXPECT_EQ(pointsOf("Row Labels,n\n2018,10\nNov,4\nDec,6\n2019,5\nJan,5\nGrand Total,15"),
              "2018-11-01=4 2018-12-01=6 2019-01-01=5");
    EXPECT_THAT(warningsOf("year,month,n\n2018,Total,90\n2019,1,4\n2019,2,6\n2019,Total,10"),
                ElementsAre("stated-total-differs"));
}

TEST(TableTimes, AMissingYearComesFromTheTitleOrIsAskedFor) {
    const QByteArray months = "month,n\nFeb,4\nMar,6";
    EXPECT_EQ(pointsOf(months), "year-needed");
    EXPECT_EQ(pointsOf(months, {.year = 2562}), "2019-02-01=4 2019-03-01=6");
    EXPECT_EQ(pointsOf("รายงาน 506 ปี 2562 ข้อมูล ณ วันที่ 5 ม.ค. 2563\n" + months), "2019-02-01=4 2019-03-01=6");
    EXPECT_EQ(pointsOf("Mumps 2017 to 2019\n" + months), "year-needed");
    EXPECT_EQ(pointsOf("Year 2019\n" + months + "\nFeb,1\nMar,2"), "time-comes-round");
    EXPECT_EQ(pointsOf("date,n\n30 Dec,1\n31 Dec,4\n1 Jan,2", {.year = 2018}),
              "2018-12-30=1 2018-12-31=4 2019-01-01=2");
    EXPECT_EQ(pointsOf("week,n\n51,4\n52,6\n1,5"), "year-needed");
    EXPECT_EQ(pointsOf("week,n\n51,4\n52,6\n1,5", {.year = 2018}), "2018-12-16=4 2018-12-23=6 2018-12-30=5");
    EXPECT_EQ(pointsOf("week,n\nWk 1,4\nWk 2,6"), "1=4 2=6");
}

TEST(TableTimes, FiscalYearsAndSeasonsRunAcrossNewYear) {
    const std::string winter = "2018-11-01=4 2018-12-01=6 2019-01-01=5";
    EXPECT_EQ(pointsOf("ปีงบประมาณ,เดือน,n\n2562,1,5\n2562,11,4\n2562,12,6"), winter);
    EXPECT_EQ(pointsOf("ปีงบประมาณ 2562\nเดือน,n\nพ.ย.,4\nธ.ค.,6\nม.ค.,5"), winter);
    EXPECT_EQ(pointsOf("season,month,n\n2018/19,Nov,4\n2018/19,Dec,6\n2018/19,Jan,5"), winter);
    EXPECT_EQ(pointsOf("season,week,n\n2018-2019,1,5\n2018-2019,52,6"), "2018-12-23=6 2018-12-30=5");
    EXPECT_EQ(pointsOf("ปีงบประมาณ,n\n2562,4\n2563,6"), "2018-10-01=4 2019-10-01=6");
    EXPECT_EQ(pointsOf("ปีงบประมาณ,ไตรมาส,n\n2562,1,4\n2562,2,6"), "2018-10-01=4 2019-01-01=6");

    const QByteArray unnamed = "year,month,n\n2019,11,4\n2019,12,6\n2019,1,5";
    EXPECT_EQ(pointsOf(unnamed), "ambiguous-year-kind");
    EXPECT_EQ(pointsOf(unnamed, {.yearKind = YearKind::Fiscal}), winter);
    const QByteArray seasons = "season,n\n2010-11,4\n2011-12,6\n2012-13,5";
    EXPECT_EQ(pointsOf(seasons), "year-begins-needed");
    EXPECT_EQ(pointsOf(seasons, {.yearBegins = 7}), "2010-07-01=4 2011-07-01=6 2012-07-01=5");
}

TEST(TableTimes, TimeMayRunAcrossTheHeader) {
    EXPECT_EQ(pointsOf("ผู้ป่วย พ.ศ. 2562\nจังหวัด,ม.ค.,ก.พ.,รวม\nเลย,4,6,10\nตรัง,1,2,3", {.column = "เลย"}),
              "2019-01-01=4 2019-02-01=6");
    EXPECT_EQ(pointsOf("Year,Jan,Feb\n2018,4,6\n2019,1,2"),
              "2018-01-01=4 2018-02-01=6 2019-01-01=1 2019-02-01=2");
    EXPECT_EQ(pointsOf("Country,2019,2018\nPeru,4,6\nMali,1,2", {.column = "Mali"}),
              "2018-01-01=2 2019-01-01=1");
    EXPECT_EQ(pointsOf("place,2018,,2019\n,Nov,Dec,Jan\na,4,6,5"), "2018-11-01=4 2018-12-01=6 2019-01-01=5");
    EXPECT_EQ(pointsOf("Cases by week, year 2019\nplace,1,2,3,4\na,4,6,5,9"),
              "2018-12-30=4 2019-01-06=6 2019-01-13=5 2019-01-20=9");

    const QByteArray years = "สัปดาห์,2561,2562,median\n1,4,6,3\n2,5,9,2";
    EXPECT_EQ(pointsOf(years, {.column = "2562"}), "2018-12-30=6 2019-01-06=9");
    EXPECT_EQ(pointsOf(years, {.column = "median"}), "1=3 2=2");
    const QByteArray tiers =
        "Year 2019\narea,Total,,Jan,,Feb,\n,cases,deaths,cases,deaths,cases,deaths\na,10,1,4,0,6,1\nb,3,0,1,0,2,0";
    EXPECT_EQ(pointsOf(tiers, {.column = "cases", .where = {{"area", "a"}}}), "2019-01-01=4 2019-02-01=6");
    EXPECT_EQ(pointsOf(tiers), "unlike-rows");
}

TEST(TableTimes, AWideTablesColumnOfTotalsIsNoSeries) {
    const QByteArray table = "place,43500,43507,Total\na,4,6,10\nb,1,2,3";
    EXPECT_EQ(pointsOf(table, {.column = "Total"}), "not-a-series");
    EXPECT_EQ(pointsOf(table + "\nTotal,5,8,13", {.column = "Total"}), "2019-02-04=5 2019-02-11=8");
}

TEST(TableTimes, NotesAndOddLabelsDoNotHideTheYear) {
    for (const QByteArray table :
         {"year,month,n\n2019,1,4\n2019,2,6\nSource: a ministry",
          "year,month,n\n2019,1,4\n2019,2,6\nNote,provisional", "year,month,n\n2019,01 Jan,4\n2019,02 Feb,6"})
        EXPECT_EQ(pointsOf(table), "2019-01-01=4 2019-02-01=6") << table.toStdString();
    EXPECT_EQ(pointsOf("year,iso week,n\n2018,52,4\n2018,1,6\n2019,2,5"),
              "2018-12-24=4 2018-12-31=6 2019-01-07=5");
}

TEST(TableTimes, AYearOrMonthGivenOnceHoldsUntilTheNext) {
    EXPECT_EQ(pointsOf("month,n\nNov 2018,4\nDec,6\nJan 2019,5\nFeb,1"),
              "2018-11-01=4 2018-12-01=6 2019-01-01=5 2019-02-01=1");
    EXPECT_EQ(pointsOf("year,month,day,n\n2019,Apr,30,4\n,May,1,6\n,,2,5"),
              "2019-04-30=4 2019-05-01=6 2019-05-02=5");
}

TEST(TableTimes, SerialsAndEpochTimesAreDates) {
    EXPECT_EQ(pointsOf("id,onset\n1,43500\n2,5/2/2019\n3,7\n4,43500\n5,43502",
                       {.countRows = true, .dateOrder = DateReading::DayFirst}),
              "2019-02-04=2 2019-02-05=1 2019-02-06=1");
    EXPECT_EQ(pointsOf(R"([{"date": 1549238400000, "n": 4}, {"date": 1549324800000, "n": 6}])"),
              "2019-02-04=4 2019-02-05=6");
    const QByteArray bangkok = "time,n\n1549213200,4\n1549299600,6";
    EXPECT_EQ(pointsOf(bangkok), "2019-02-04=4 2019-02-05=6");
    EXPECT_EQ(pointsOf(bangkok, {.utcOffset = 0}), "2019-02-03=4 2019-02-04=6");
    EXPECT_EQ(pointsOf("date,n\n2019-02-03T17:00:00.000Z,4\n2019-02-04T17:00:00.000Z,6"),
              "2019-02-04=4 2019-02-05=6");
}

TEST(TableTimes, AFirstAndLastDayGiveThePeriod) {
    const QByteArray mixed =
        "start_date,end_date,n\n2018-01-01,2018-12-31,90\n2019-01-01,2019-01-31,4\n2019-02-01,2019-02-28,6";
    EXPECT_THAT(daysCovered(mixed), ElementsAre(365, 31, 28));
    EXPECT_EQ(pointsOf(mixed + "\n2019-01-01,2019-12-31,10"), "2018-01-01=90 2019-01-01=4 2019-02-01=6");
    EXPECT_EQ(pointsOf(mixed + "\n2019-01-01,2019-12-31,70"), "nested-periods");
    EXPECT_THAT(daysCovered(mixed + "\n2019-01-01,2019-12-31,70", {.totals = TotalRows::Total}),
                ElementsAre(365, 365));
    EXPECT_EQ(pointsOf("ช่วง,n\n30 ธ.ค. - 5 ม.ค. 2562,4\n6-12 ม.ค. 2562,6"), "2018-12-30=4 2019-01-06=6");
}

TEST(TableTimes, NeitherARowNumberNorTheValuesAreTime) {
    EXPECT_EQ(pointsOf("no,age,onset\n1,30,2\n2,8,2\n3,51,3", {.countRows = true}), "2=2 3=1");
    for (const QByteArray table :
         {"ลำดับ,n\n1,4\n2,6\n3,5", ",n\n0,4\n1,6\n2,5", "when,cases,deaths\nsoon,4,1\nlater,6,0\nlast,8,0"})
        EXPECT_EQ(pointsOf(table), "no-time-column") << table.toStdString();
    EXPECT_EQ(pointsOf("ลำดับ,n\n1,4\n2,6", {.time = "1"}), "1=4 2=6");
}

TEST(TableTimes, AListIsCountedInThePeriodsOfItsDates) {
    EXPECT_EQ(pointsOf("id,month\n1,2019-02\n2,2019-04\n3,2019-02", {.countRows = true}),
              "2019-02-01=2 2019-03-01=0 2019-04-01=1");
    EXPECT_THAT(daysCovered("id,date\n1,2019-02-01\n2,2019-05-01\n3,2019-03-01", {.countRows = true}),
                ElementsAre(28, 31, 30, 31));
    EXPECT_THAT(warningsOf("id,date\n1,2019-02-03\n2,2019-02-04\n3,2009-02-05", {.countRows = true}),
                Contains("far-date"));
}

TEST(TableTimes, TheReadingIsStatedAndItsRivalsAreOffered) {
    EXPECT_EQ(must(importBytes("week,n\n2019-W07,4\n2019-W08,6")).reading.english(),
              "“n” was read by “week”, from 2019-02-11 to 2019-02-18. The times are ISO weeks, from Monday.");
    const Workbook book = must(readWorkbook("year,month,n\n2019,11,4\n2019,12,6\n2019,1,5"));
    const SurveyedSheet source = must(chooseSheet(book, {}));
    std::vector<std::string> starts;
    for (const RivalReading& rival : rivalReadings(importSeries(source, {}).error(), source, {})) {
        const ImportedSeries read = must(importSeries(source, rival.options));
        starts.push_back(Date::containing(read.series.samples[0].time).iso());
        EXPECT_THAT(codesOf(read.warnings), Not(Contains("assumed-fiscal-years")));
    }
    EXPECT_THAT(starts, ElementsAre("2019-01-01", "2018-11-01", "2019-11-01"));
}

} // namespace
} // namespace episiam::test
