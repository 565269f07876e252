// Tables as offices print them: titles that date them, blocks, marks and codes.

#include "core/formats/tables/rivals.h"
#include "tests/support/tables.h"

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

/// Rows of a month's name and a count, which goes 3, 1, 4, 2, 5 and then round again.
QByteArray monthsFrom(int first, int count) {
    const QByteArrayList names = QByteArray("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split(' ');
    QByteArray rows = "month,n\n";
    for (int i = 0; i < count; ++i)
        rows += names[(first - 1 + i) % 12] + ',' + QByteArray::number(1 + (2 + 3 * i) % 5) + '\n';
    return rows;
}

Message warningOf(const QByteArray& table, std::string_view code, const ImportOptions& options = {}) {
    for (const Message& warning : must(importBytes(table, options)).warnings)
        if (warning.is(code))
            return warning;
    ADD_FAILURE() << "No warning " << code;
    return {};
}

TEST(TableReports, ShortFormsOfTheFiscalYearAreKnown) {
    for (const QByteArray name : {"ปี งปม.", "ปีงบฯ", "ปี งบ"}) {
        SCOPED_TRACE(name.toStdString());
        EXPECT_EQ(pointsOf(name + ",ไตรมาส,n\n2562,1,4\n2562,2,6"), "2018-10-01=4 2019-01-01=6");
        EXPECT_EQ(pointsOf(name + " 2562\nไตรมาส,n\n1,4\n2,6\n3,5"),
                  "2018-10-01=4 2019-01-01=6 2019-04-01=5");
    }
}

TEST(TableReports, NumberedQuartersTakeAYearOrAskForOne) {
    const QByteArray table = "quarter,n\n1,4\n2,6\n3,5";
    EXPECT_EQ(optionsThatSettle(warningOf(table, "quarters-undated")), "--year");
    EXPECT_EQ(pointsOf(table, {.year = 2019}), "2019-01-01=4 2019-04-01=6 2019-07-01=5");
    EXPECT_THAT(pointsOf(table, {.year = 2562, .yearKind = YearKind::Fiscal}), StartsWith("2018-10-01=4"));
}

TEST(TableReports, ThreeMonthsInARowNameAQuarter) {
    EXPECT_EQ(pointsOf("Year 2019\nspan,n\nJan-Mar,4\nApr-Jun,6\nJul-Sep,5"),
              "2019-01-01=4 2019-04-01=6 2019-07-01=5");
    EXPECT_EQ(pointsOf("ปีงบประมาณ 2562\nช่วง,n\nต.ค.-ธ.ค.,4\nม.ค.-มี.ค.,6\nเม.ย.-มิ.ย.,5"),
              "2018-10-01=4 2019-01-01=6 2019-04-01=5");
    EXPECT_EQ(pointsOf("span,n\nOct-Dec 2018,4\nJan-Mar 2019,6"), "2018-10-01=4 2019-01-01=6");
}

TEST(TableReports, PartOfASchoolYearOrSeasonIsNotTakenForTheCalendarInSilence) {
    EXPECT_EQ(pointsOf("ปีการศึกษา 2561\n" + monthsFrom(1, 3)), "2019-01-01=3 2019-02-01=1 2019-03-01=4");
    EXPECT_THAT(pointsOf("ปีการศึกษา 2561\n" + monthsFrom(5, 3)), StartsWith("2018-05-01=3"));
    const QByteArray english = "School year 2018\n" + monthsFrom(1, 3);
    EXPECT_EQ(pointsOf(english), "ambiguous-year-kind");
    EXPECT_THAT(pointsOf(english, {.yearKind = YearKind::Season}), StartsWith("2019-01-01=3"));
    EXPECT_THAT(warningsOf("Season 2018\n" + monthsFrom(1, 3)), Contains("season-in-title"));
}

TEST(TableReports, MonthsUpToAStatedEndAreDatedBackFromIt) {
    EXPECT_THAT(pointsOf("The twelve months to March 2019\n" + monthsFrom(4, 12)),
                StartsWith("2018-04-01=3"));
    EXPECT_THAT(pointsOf("ปี 2562\n" + monthsFrom(7, 12), {.yearKind = YearKind::Fiscal}),
                StartsWith("2018-07-01=3"));
}

TEST(TableReports, ZerosForMonthsNotYetReachedAreNoObservations) {
    const QByteArray rows = "\nmonth,n\nJan,40\nFeb,60\nMar,0\nApr,0\nMay,0";
    for (const QByteArray title : {"ปี 2562 (1 ม.ค. - 31 มี.ค. 2562)", "Year 2019 as of 31/3/2019"}) {
        EXPECT_EQ(pointsOf(title + rows), "2019-01-01=40 2019-02-01=60 2019-03-01=0");
        EXPECT_THAT(warningsOf(title + rows), Contains("zeros-not-reached"));
    }
    EXPECT_THAT(warningsOf("Year 2019" + rows), ElementsAre("final-zeros"));
    EXPECT_THAT(warningsOf("Year 2019\nmonth,n\nJan,40\nFeb,2\nMar,0\nApr,0"), IsEmpty());
}

TEST(TableReports, TheYearsOfDenominatorsAndBaselinesDateNothing) {
    const QByteArray rows = '\n' + monthsFrom(1, 3);
    for (const QByteArray title : {"โรคหัด (ประชากรกลางปี 2560)", "Measles (2017 population)"})
        EXPECT_EQ(pointsOf(title + rows), "year-needed") << title.toStdString();
    for (const QByteArray title :
         {"โรคหัด ปี 2562 (ประชากรกลางปี 2561)", "อัตราป่วยต่อแสนประชากร ปี 2562",
          "ปี 2562 และมัธยฐาน 5 ปี (2557-2561)", "Measles 2019 and the median of 2014-2018"})
        EXPECT_THAT(pointsOf(title + rows), StartsWith("2019-01-01=3")) << title.toStdString();
}

TEST(TableReports, ATwoDigitYearIsQuotedAndNotItsMonth) {
    EXPECT_THAT(warningOf("ปีงบ 62\n" + monthsFrom(10, 4), "assumed-buddhist-years").arguments,
                ElementsAre("62", "2019"));
}

TEST(TableReports, RunningTotalsMayStartAgainEachYear) {
    const ImportOptions counts{.differences = true};
    const QByteArray table = "month,cumulative\n2018-11,40\n2018-12,46\n2019-01,3\n2019-02,8";
    EXPECT_EQ(pointsOf(table, counts), "2018-12-01=6 2019-01-01=3 2019-02-01=5");
    EXPECT_THAT(warningsOf(table, counts), ElementsAre("totals-restart"));
    const ImportedSeries read = must(importBytes(table, counts));
    ASSERT_EQ(read.leftOut.size(), 1U);
    EXPECT_EQ(read.leftOut[0].firstLine, 2);
    EXPECT_EQ(pointsOf("ปีงบประมาณ,ไตรมาส,สะสม\n2561,1,4\n2561,2,9\n2561,3,20\n2561,4,22\n2562,1,3", counts),
              "2017-10-01=4 2018-01-01=5 2018-04-01=11 2018-07-01=2 2018-10-01=3");
    // A fall in mid-year is a correction.
    EXPECT_THAT(warningsOf("month,cumulative\n2018-05,40\n2018-06,4\n2018-07,9", counts),
                Contains("falling-total"));
}

TEST(TableReports, TheRecoveredAreNotAddedToNewCases) {
    const auto table = [](const QByteArray& one, const QByteArray& other) {
        return "day,kind,n\n1," + one + ",4\n1," + other + ",1\n2," + one + ",6\n2," + other + ",3";
    };
    EXPECT_EQ(pointsOf(table("ผู้ป่วยใหม่", "รักษาหาย")), "unlike-rows");
    EXPECT_EQ(pointsOf(table("New", "Active")), "unlike-rows");
    // Outcomes alone are parts of one set of cases.
    EXPECT_EQ(pointsOf(table("หายป่วย", "กำลังรักษา")), "1=5 2=9");
}

TEST(TableReports, CasesAreCountedByOnsetBeforeAdmission) {
    EXPECT_EQ(pointsOf("admitted,onset\n2019-02-06,2019-02-04\n2019-02-07,2019-02-04\n2019-02-07,2019-02-05",
                       {.countRows = true}),
              "2019-02-04=2 2019-02-05=1");
}

TEST(TableReports, AMistypedYearIsNamedByItsLine) {
    EXPECT_THAT(warningOf("date,n\n2019-02-04,4\n2019-02-05,6\n2018-02-06,5\n2019-02-07,3\n2019-02-08,2",
                          "stray-date")
                    .arguments,
                ElementsAre("2018-02-06", "4"));
}

TEST(TableReports, AnOptionSaysWhichMonthIsTheFirst) {
    const QByteArray table = "ปีงบประมาณ,เดือนที่,n\n2562,1,4\n2562,2,6\n2562,3,5";
    EXPECT_THAT(optionsThatSettle(warningOf(table, "months-of-calendar")), StartsWith("--month-one"));
    EXPECT_EQ(pointsOf(table, {.monthOne = MonthOne::Opening}), "2018-10-01=4 2018-11-01=6 2018-12-01=5");
    EXPECT_THAT(pointsOf(table, {.monthOne = MonthOne::January}), StartsWith("2019-01-01=4"));
    EXPECT_THAT(warningsOf(table, {.monthOne = MonthOne::January}), IsEmpty());
}

TEST(TableReports, ADittoMarkRepeatsTheCellAbove) {
    for (const QByteArray mark : {R"("""")", "”", "〃"})
        EXPECT_EQ(
            pointsOf("date,place,n\n2019-02-04,a,4\n" + mark + ",b,1\n2019-02-05,a,6\n" + mark + ",b,2"),
            "2019-02-04=5 2019-02-05=8");
}

TEST(TableReports, BlocksOfOneYearAreChosenByTheirHeaders) {
    const QByteArray down =
        "Loei 2019\nmonth,n\nJan,4\nFeb,6\nMar,5\n\nTak 2019\nmonth,n\nJan,1\nFeb,2\nMar,1";
    EXPECT_EQ(pointsOf(down), "2019-01-01=4 2019-02-01=6 2019-03-01=5");
    EXPECT_EQ(optionsThatSettle(warningOf(down, "other-blocks")), "--header");
    EXPECT_EQ(pointsOf(down, {.headerLine = 8}), "2019-01-01=1 2019-02-01=2 2019-03-01=1");
    const QByteArray across = "Cases 2019\narea,Jan,Feb\na,4,6\n\nDeaths 2019\narea,Jan,Feb\na,0,1";
    EXPECT_EQ(pointsOf(across, {.column = "a"}), "2019-01-01=4 2019-02-01=6");
    EXPECT_EQ(pointsOf(across, {.headerLine = 6, .column = "a"}), "2019-01-01=0 2019-02-01=1");
}

TEST(TableReports, MonthsMayRunOnThroughSeveralYears) {
    const std::string two = pointsOf("Mumps 2018-2019\n" + monthsFrom(1, 24));
    EXPECT_THAT(two, StartsWith("2018-01-01=3"));
    EXPECT_THAT(two, HasSubstr("2018-12-01=1 2019-01-01=4"));
    EXPECT_THAT(two, EndsWith("2019-12-01=2"));
    const QByteArray three = "Year 2017\n" + monthsFrom(7, 30);
    EXPECT_EQ(optionsThatSettle(importBytes(three).error()), "--year");
    EXPECT_THAT(pointsOf(three, {.year = 2017}),
                testing::AllOf(StartsWith("2017-07-01=3"), EndsWith("2019-12-01=5")));
}

TEST(TableReports, HeadingsOfADatabaseMayNumberTheMonths) {
    QByteArray header = "hospcode,b_year";
    for (int i = 0; i < 12; ++i)
        header += ",m_res" + QByteArray::number((9 + i) % 12 + 1).rightJustified(2, '0');
    const std::string points =
        pointsOf(header + "\n10001,2562,4,6,1,1,2,1,3,1,1,2,1,7\n10002,2562,1,3,1,0,2,1,3,4,1,2,1,1");
    EXPECT_THAT(points, testing::AllOf(StartsWith("2018-10-01=5 2018-11-01=9"), EndsWith("2019-09-01=8")));
    // A row of counts is never taken for the times.
    EXPECT_EQ(pointsOf("a,b,c,d\n50,2,9,4\n7,1,8,3\n6,9,2,5", {.layout = TableLayout::Wide}),
              "no-times-across");
}

TEST(TableReports, ACountMayHaveItsUnitOrItsRateAfterIt) {
    EXPECT_EQ(pointsOf("day,n\n1,12 ราย\n2,7ราย\n3,\"1,200 cases\""), "1=12 2=7 3=1200");
    const QByteArray rates = "Year 2019\nmonth,cases (rate)\nJan,4 (0.8)\nFeb,16 (3.2%)\nMar,5 (1.0)";
    EXPECT_EQ(pointsOf(rates), "2019-01-01=4 2019-02-01=16 2019-03-01=5");
    EXPECT_THAT(warningsOf(rates), ElementsAre("first-number-read"));
    EXPECT_EQ(pointsOf("area,2018,2019\na,4 (0.8),6 (1.2)\nb,1 (0.1),2 (0.2)", {.column = "a"}),
              "2018-01-01=4 2019-01-01=6");
}

TEST(TableReports, ARunOfNinesAmongSmallCountsIsQueried) {
    EXPECT_THAT(warningOf("day,n\n1,4\n2,9999\n3,6", "missing-code").arguments, ElementsAre("9999", "3"));
    EXPECT_THAT(warningsOf("day,place,n\n1,a,4\n1,b,999\n2,a,6\n2,b,3"), Contains("missing-code"));
    EXPECT_THAT(warningsOf("day,n\n1,400\n2,999\n3,600"), Not(Contains("missing-code")));
}

} // namespace
} // namespace episiam::test
