// Tables that look plain, and whose plainest reading is wrong.

#include "tests/support/tables.h"

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;

const std::string januaryAndFebruary = "2019-01-01=4 2019-02-01=6";

TEST(TableLayouts, AnEmptyCellInAlignedTextKeepsItsColumn) {
    const QByteArray text = "date        cases  deaths  tests\n"
                            "2019-02-04      4       1     70\n"
                            "2019-02-05              2     80\n"
                            "2019-02-06      6             90\n"
                            "2019-02-07      5       3\n";
    EXPECT_EQ(pointsOf(text, {.column = "cases"}), "2019-02-04=4 2019-02-06=6 2019-02-07=5");
    EXPECT_EQ(pointsOf(text, {.column = "deaths"}), "2019-02-04=1 2019-02-05=2 2019-02-07=3");
    const QByteArray wide = "ปี 2562\n"
                            "พื้นที่   Jan   Feb   Mar\n"
                            "เลย     1     2     3\n"
                            "น่าน           4     6\n";
    EXPECT_EQ(pointsOf(wide, {.column = "น่าน"}), "2019-02-01=4 2019-03-01=6");
    EXPECT_THAT(warningsOf("date cases deaths\n2019-02-04 4 1\n2019-02-05 2\n2019-02-06 6 1"),
                Contains("row-too-short"));
}

TEST(TableLayouts, EachBlockIsReadByItsOwnHeader) {
    const QByteArray joined = "month,cases,deaths\n2018-10,1,0\n2018-11,3,0\n2018-12,2,1\n"
                              "Month,tests,deaths,Cases\n2019-01,50,2,4\n"
                              "month,deaths\n2019-02,9\n"
                              "month,cases,deaths\n2019-03,6,0";
    EXPECT_EQ(pointsOf(joined, {.column = "cases"}),
              "2018-10-01=1 2018-11-01=3 2018-12-01=2 2019-01-01=4 2019-03-01=6");
    EXPECT_THAT(warningsOf(joined), Contains("header-differs"));

    const QByteArray first = "month,cases\n2019-01,4\n2019-02,6\n2019-03,5\n";
    EXPECT_EQ(pointsOf(first + ",Deaths\n2019-04,1"), januaryAndFebruary + " 2019-03-01=5");
    EXPECT_THAT(warningsOf(first + "Deaths\n2019-04,1"), Contains("block-read"));
    EXPECT_THAT(warningsOf(first + "Deaths are not included"), IsEmpty());
}

TEST(TableLayouts, AHeadingTakesItsYearFromItsNeighbours) {
    const std::string winter = "2018-11-01=1 2018-12-01=2 " + januaryAndFebruary;
    for (const QByteArray header :
         {"Nov 2018,Dec,Jan,Feb", "Nov-18,Dec,Jan,Feb", "Nov,Dec,Jan 2019,Feb", "พ.ย. 61,ธ.ค.,ม.ค. 62,ก.พ."})
        EXPECT_EQ(pointsOf("place," + header + "\nLoei,1,2,4,6\nNan,3,3,3,3", {.column = "Loei"}), winter)
            << header.toStdString();
}

TEST(TableLayouts, AHeadingThatIsNotReadAsATimeIsNamed) {
    const auto warningsUnder = [](const QByteArray& header) {
        return warningsOf("Year 2019\nplace," + header + "\nLoei,1,2,4,7\nNan,3,3,3,9", {.column = "Loei"});
    };
    for (const QByteArray header : {"Jan,Feb,Mar,Arp", "Jna,Feb,Mar,Apr", "Jan,Fbe,Mar,Apr",
                                    "Jan,Feb,Mar,Apr-May", "2019-01-01,2019-02-01,2019-03-01,Apr 2019"})
        EXPECT_THAT(warningsUnder(header), Contains("heading-not-time")) << header.toStdString();
    for (const QByteArray header : {"Jan,Feb,Mar,Total", "Jan,Feb,Mar,Q1", "Population,Jan,Feb,Mar"})
        EXPECT_THAT(warningsUnder(header), IsEmpty()) << header.toStdString();
}

TEST(TableLayouts, HalvesSideBySideAreOneTable) {
    const QByteArray halves = "Year 2019\nmonth,cases,,month,cases\nJan,4,,Apr,1\nFeb,6,,May,2\nMar,5";
    EXPECT_EQ(pointsOf(halves), januaryAndFebruary + " 2019-03-01=5 2019-04-01=1 2019-05-01=2");
    EXPECT_EQ(pointsOf(halves, {.column = "5"}), "2019-04-01=1 2019-05-01=2");
    EXPECT_EQ(pointsOf("month,Loei,month,Nan\n2018-01,1,2019-01,4\n2018-02,2,2019-02,6", {.column = "Nan"}),
              januaryAndFebruary);

    const QByteArray sameTimes = "month,cases,month,cases\n2019-01,4,2019-01,1\n2019-02,6,2019-02,2";
    EXPECT_EQ(pointsOf(sameTimes), januaryAndFebruary);
    EXPECT_THAT(warningsOf(sameTimes), Contains("heading-repeated"));
    EXPECT_EQ(must(importBytes("month,cases\n2019-01,4\n2019-02,6", {.column = "2"})).reading.arguments[0],
              "cases");
}

TEST(TableLayouts, AStatedPeriodComesBeforeTheDayOfItsReport) {
    const QByteArray monthly = "date submitted,year,month,cases\n2019-02-09,2019,1,4\n2019-03-07,2019,2,6";
    EXPECT_EQ(pointsOf(monthly), januaryAndFebruary);
    EXPECT_THAT(warningsOf(monthly), Contains("other-times"));
    EXPECT_EQ(pointsOf("วันที่รายงาน,เดือน,n\n2019-02-05,ม.ค. 2562,4\n2019-03-05,ก.พ. 2562,6"),
              januaryAndFebruary);
    EXPECT_EQ(pointsOf("report date,year,week,n\n2019-02-26,2019,7,4\n2019-03-05,2019,8,6"),
              "2019-02-10=4 2019-02-17=6");
    EXPECT_EQ(pointsOf("report date,year,month,n\n2019-02-04,2019,2,4\n2019-02-05,2019,2,6"),
              "2019-02-04=4 2019-02-05=6");
}

TEST(TableLayouts, LastYearsValuesAreOfTheYearBefore) {
    const QByteArray titled = "Dengue 2020\nmonth,this year,last year\nJan,1,4\nFeb,2,6";
    EXPECT_EQ(pointsOf(titled, {.column = "last year"}), januaryAndFebruary);
    EXPECT_EQ(pointsOf(titled, {.column = "last year", .year = 2019}), januaryAndFebruary);
    EXPECT_EQ(pointsOf(titled, {.column = "this year"}), "2020-01-01=1 2020-02-01=2");
    EXPECT_EQ(pointsOf("ปี 2563\nรายการ,ม.ค.,ก.พ.\nปีนี้,1,2\nปีที่แล้ว,4,6", {.column = "ปีที่แล้ว"}),
              januaryAndFebruary);
    EXPECT_THAT(warningsOf("month,n,previous year\n2020-01,1,4\n2020-02,2,6", {.column = "previous year"}),
                Contains("last-year-not-moved"));
}

TEST(TableLayouts, DatesThatASpreadsheetMangledAreMendedOrDoubted) {
    const auto bookOf = [](const QString& heading, const QStringList& dates) {
        return workbookOf({{{{heading, "n"}, {dates[0], "2"}, {dates[1], "4"}, {dates[2], "6"}}}});
    };
    EXPECT_EQ(pointsOf(bookOf("month", {"2024-12-18", "2024-01-19", "2024-02-19"})),
              "2018-12-01=2 " + januaryAndFebruary);
    const QByteArray oneYear = bookOf("month", {"2024-01-19", "2024-02-19", "2024-03-19"});
    EXPECT_THAT(warningsOf(oneYear), Contains("days-may-be-years"));
    EXPECT_EQ(pointsOf(oneYear, {.timeUnit = TableTimeUnit::Month}),
              "2019-01-01=2 2019-02-01=4 2019-03-01=6");
    const QByteArray swapped = bookOf("date", {"2019-03-02", "2019-04-02", "2019-05-02"});
    EXPECT_THAT(warningsOf(swapped), Contains("may-be-swapped"));
    EXPECT_EQ(pointsOf(swapped, {.dateOrder = DateReading::Mixed}), "2019-02-03=2 2019-02-04=4 2019-02-05=6");
    EXPECT_THAT(warningsOf(swapped, {.dateOrder = DateReading::DayFirst}), Not(Contains("may-be-swapped")));
}

TEST(TableLayouts, CountingRowsNamesWhatItPassesOver) {
    EXPECT_THAT(warningsOf("id,onset,cases\n1,2019-02-04,4\n2,2019-02-05,6", {.countRows = true}),
                ElementsAre("counts-ignored"));
    EXPECT_THAT(warningsOf("id,onset,age\n1,2019-02-04,4\n2,,9\n3,2019-02-05,6", {.countRows = true}),
                ElementsAre("rows-undated"));
}

TEST(TableLayouts, ANumberWithAMarkIsNotLostInSilence) {
    EXPECT_THAT(warningsOf("month,n\n2019-01,4\n2019-02,6\n2019-03,15*"), ElementsAre("values-unread"));
}

TEST(TableLayouts, AListOfCasesAcrossNewYearNeedsItsYear) {
    const QByteArray list = "id,week\n1,2\n2,51\n3,1\n4,52\n5,1";
    EXPECT_EQ(pointsOf(list, {.countRows = true}), "year-needed");
    EXPECT_EQ(pointsOf(list, {.countRows = true, .year = 2018}),
              "2018-12-16=1 2018-12-23=1 2018-12-30=2 2019-01-06=1");
    EXPECT_EQ(pointsOf("id,week\n1,2\n2,4\n3,1", {.countRows = true}), "1=1 2=1 3=0 4=1");
}

/// Each label has its values in January and February 2019.
QByteArray twoMonthsOf(const QByteArray& heading, const std::vector<std::tuple<QByteArray, int, int>>& rows) {
    QByteArray table = "month,group," + heading;
    for (const auto& [label, january, february] : rows)
        table += "\n2019-01," + label + ',' + QByteArray::number(january) + "\n2019-02," + label + ',' +
                 QByteArray::number(february);
    return table;
}

TEST(TableLayouts, UnlikeThingsAreNotAddedUp) {
    for (const auto& [first, second] :
         {std::pair("จำนวน", "อัตราป่วย"), std::pair("new", "cumulative"), std::pair("Tested", "Positive")}) {
        const QByteArray table = twoMonthsOf("n", {{first, 4, 6}, {second, 30, 50}});
        EXPECT_EQ(pointsOf(table), "unlike-rows") << first;
        EXPECT_EQ(pointsOf(table, {.where = {{"group", first}}}), januaryAndFebruary);
    }
    for (const auto& [first, second] : {std::pair("Cumbria", "Kent"), std::pair("Tested", "Not tested")})
        EXPECT_EQ(pointsOf(twoMonthsOf("n", {{first, 1, 2}, {second, 3, 4}})), januaryAndFebruary) << first;

    const QByteArray rates = twoMonthsOf("rate_per_100k", {{"Loei", 1, 2}, {"Nan", 3, 4}});
    EXPECT_EQ(pointsOf(rates), "rates-added");
    EXPECT_EQ(pointsOf(rates, {.repeats = RepeatedTimes::Parts}), januaryAndFebruary);
}

TEST(TableLayouts, BothLevelsOfKeysInJsonAreKept) {
    const QByteArray json =
        R"({"cases": {"2019-01": 4, "2019-02": 6}, "deaths": {"2019-01": 1, "2019-02": 0}})";
    EXPECT_EQ(pointsOf(json), "unlike-rows");
    EXPECT_EQ(pointsOf(json, {.where = {{"outer key", "cases"}}}), januaryAndFebruary);
}

TEST(TableLayouts, NoCaseCountsTwice) {
    EXPECT_EQ(
        pointsOf(twoMonthsOf("n", {{"local", 3, 4}, {"of which in prisons", 2, 1}, {"imported", 1, 2}})),
        januaryAndFebruary);
    const auto bySexAndAge = [](int oldest) {
        return twoMonthsOf(
            "n", {{"male", 210, 320}, {"female", 190, 280}, {"0-14", 100, 150}, {"15+", 300, oldest}});
    };
    EXPECT_EQ(pointsOf(bySexAndAge(450)), "2019-01-01=400 2019-02-01=600");
    EXPECT_THAT(warningsOf(bySexAndAge(450)), Not(Contains("groups-overlap")));
    EXPECT_THAT(warningsOf(bySexAndAge(440)), Contains("groups-overlap"));
}

TEST(TableLayouts, ACornerATitleOrANoteSaysWhatTheTimesAre) {
    EXPECT_EQ(pointsOf("ปีงบประมาณ,2562,2563\nป่วย,4,6\nตาย,1,0", {.column = "ป่วย"}),
              "2018-10-01=4 2019-10-01=6");
    EXPECT_THAT(warningsOf("year,n\n2018,4\n2019,6\n2020,5\nNote: years are fiscal"),
                Contains("fiscal-note"));

    const QByteArray weeks = ",n\n2019-02-02,4\n2019-02-09,6\n2019-02-16,5";
    for (const QByteArray start : {"W/E", "Cases by week ending\ndate"})
        EXPECT_THAT(warningsOf(start + weeks), ElementsAre("dates-end-intervals")) << start.toStdString();
    EXPECT_THAT(warningsOf("Report for the week ending 22 February\ndate" + weeks),
                ElementsAre("dates-start-intervals"));
}

TEST(TableLayouts, DaysTakeTheirMonthFromTheTitle) {
    const std::string days = "2019-02-01=4 2019-02-02=6 2019-02-03=5";
    const QByteArray rows = ",n\n1,4\n2,6\n3,5";
    EXPECT_EQ(pointsOf("เดือนกุมภาพันธ์ 2562\nวันที่" + rows), days);
    EXPECT_EQ(pointsOf("เดือนกุมภาพันธ์ 2562\nวันที่" + rows + "\nเดือนมีนาคม 2562\n1,7"), days + " 2019-03-01=7");
    EXPECT_EQ(pointsOf("เดือน ก.พ.\nวันที่" + rows), "year-needed");
    EXPECT_EQ(
        pointsOf("Daily cases in February 2019\nward,1,2,3,4\nICU,4,6,5,1\nER,9,2,7,7", {.column = "ICU"}),
        days + " 2019-02-04=1");

    const QByteArray outbreak = "An outbreak in February 2019\nday" + rows;
    EXPECT_EQ(pointsOf(outbreak), "1=4 2=6 3=5");
    EXPECT_THAT(warningsOf(outbreak), Contains("month-not-used"));
    EXPECT_EQ(pointsOf(outbreak, {.year = 2019}), days);
    EXPECT_THAT(warningsOf("day" + rows, {.year = 2019}), Contains("month-needed"));
}

TEST(TableLayouts, MonthsMayBeNumberedWithinTheFiscalYear) {
    const std::string autumn = "2018-10-01=4 2018-11-01=6 2018-12-01=9";
    EXPECT_EQ(pointsOf("ปีงบประมาณ,เดือนที่,ชื่อเดือน,cases\n2562,1,ต.ค.,4\n2562,2,พ.ย.,6\n2562,3,ธ.ค.,9",
                       {.column = "cases"}),
              autumn);
    EXPECT_EQ(pointsOf("FY,fiscal month,cases\n2562,1,4\n2562,2,6\n2562,3,9"), autumn);
    EXPECT_THAT(warningsOf("FY,month,cases\n2562,1,4\n2562,2,6\n2562,3,9"), Contains("months-of-calendar"));
}

TEST(TableLayouts, AQuarterIsDatedByTheMonthsThatItSpellsOut) {
    const std::string winter = "2018-10-01=4 2019-01-01=6";
    EXPECT_EQ(pointsOf("ปี,ไตรมาส,cases\n2562,ไตรมาส 1 (ต.ค.-ธ.ค.),4\n2562,ไตรมาส 2 (ม.ค.-มี.ค.),6"), winter);
    const QByteArray english = "year,quarter,cases\n2019,Q1 (Oct-Dec),4\n2019,Q2 (Jan-Mar),6";
    EXPECT_EQ(pointsOf(english), "ambiguous-year-kind");
    EXPECT_EQ(pointsOf(english, {.yearKind = YearKind::Fiscal}), winter);
    const QByteArray budget = "b_year,quarter,cases\n2562,1,4\n2562,2,6";
    EXPECT_EQ(pointsOf(budget), "ambiguous-year-kind");
    EXPECT_EQ(pointsOf(budget, {.yearKind = YearKind::Fiscal}), winter);
}

TEST(TableLayouts, AYearInANameDoesNotDateTheTable) {
    const QByteArray rows = "\nmonth,cases\nJan,4\nFeb,6";
    for (const QByteArray title : {"โรคติดเชื้อไวรัสโคโรนา 2019", "2019-nCoV", "Influenza A (H1N1) 2009",
                                   "Notified under the Health Act 1956", "Mumps (2010 census)"}) {
        EXPECT_EQ(pointsOf(title + rows), "year-needed") << title.toStdString();
        EXPECT_EQ(pointsOf(title + " ปี 2564" + rows), "2021-01-01=4 2021-02-01=6") << title.toStdString();
    }
    EXPECT_EQ(pointsOf("Mumps 2019" + rows), januaryAndFebruary);
}

TEST(TableLayouts, AFilterWarnsOfOtherSpellings) {
    const QByteArray table =
        "day,place,n\n1,Lop Buri,4\n2,Lopburi,6\n1,กรุงเทพฯ,7\n2,กรุงเทพมหานคร,9\n1,Loei,2";
    EXPECT_THAT(warningsOf(table, {.where = {{"place", "Lop Buri"}}}), Contains("other-spelling"));
    EXPECT_THAT(warningsOf(table, {.where = {{"place", "กรุงเทพมหานคร"}}}), Contains("other-spelling"));
    EXPECT_THAT(warningsOf(table, {.where = {{"place", "Loei"}}}), Not(Contains("other-spelling")));
}

} // namespace
} // namespace episiam::test
