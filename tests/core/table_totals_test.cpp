#include "tests/support/tables.h"

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

/// Each row is some labels, and then its values on days 1, 2, 3 and so on.
QByteArray byDay(const QByteArray& headings,
                 const std::vector<std::pair<QByteArray, std::vector<double>>>& rows) {
    QByteArray table = "day," + headings + ",n\n";
    for (std::size_t day = 0; day < rows[0].second.size(); ++day)
        for (const auto& [labels, values] : rows)
            if (values[day] >= 0)
                table +=
                    QByteArray::number(day + 1) + ',' + labels + ',' + QByteArray::number(values[day]) + '\n';
    return table;
}

constexpr double noRow = -1;

TEST(TableTotals, ARowIsNeverDroppedUnlessAnotherCoversIt) {
    EXPECT_EQ(pointsOf(byDay("definition", {{"Total", {30, noRow, 50}}, {"Confirmed", {noRow, 40, noRow}}})),
              "1=30 2=40 3=50");
    EXPECT_EQ(
        pointsOf(byDay("place",
                       {{"รวม", {30, 41, 50, 61}}, {"a", {noRow, 20, 22, 30}}, {"b", {noRow, 21, 28, 31}}})),
        "1=30 2=41 3=50 4=61");
    EXPECT_EQ(pointsOf(byDay("country,definition", {{"a,Total", {30, noRow}},
                                                    {"a,Confirmed", {noRow, 20}},
                                                    {"b,Confirmed", {7, noRow}},
                                                    {"b,Total", {noRow, 9}}})),
              "1=37 2=29");
}

TEST(TableTotals, ATotalThatItsPartsDoNotMakeUpIsUsedAndReported) {
    const QByteArray table = byDay("place", {{"Total", {30, 45}}, {"a", {10, 20}}, {"b", {20, 21}}});
    EXPECT_EQ(pointsOf(table), "1=30 2=45");
    EXPECT_THAT(warningsOf(table), Contains("total-differs"));
    EXPECT_EQ(pointsOf(table, {.totals = TotalRows::Parts}), "1=30 2=41");
    EXPECT_EQ(pointsOf(table, {.totals = TotalRows::Add}), "1=60 2=86");
    EXPECT_EQ(pointsOf(byDay("age", {{"0-4", {9.5, 8}}, {"65+", {4.5, 3}}, {"total", {2.5, 1.5}}})),
              "1=2.5 2=1.5");
    EXPECT_EQ(pointsOf(byDay("virus", {{"A", {9, 8}}, {"B", {4, 3}}, {"Both", {1, 2}}})), "ambiguous-total");
    EXPECT_THAT(warningsOf("day,n\n1,4\n2,6\nTotal,12"), ElementsAre("stated-total-differs"));
}

TEST(TableTotals, ArithmeticFindsTotalsThatNoLabelNames) {
    const std::vector<std::pair<QByteArray, std::vector<double>>> places{
        {"a", {11, 25, 31}}, {"b", {7, 4, 19}},  {"North", {18, 29, 50}},
        {"c", {3, 40, 12}},  {"d", {20, 9, 33}}, {"South", {23, 49, 45}}};
    EXPECT_EQ(pointsOf(byDay("place", places)), "1=41 2=78 3=95");
    auto withCountry = places;
    withCountry.push_back({"Siam", {41, 78, 95}});
    EXPECT_EQ(pointsOf(byDay("place", withCountry)), "1=41 2=78 3=95");
    EXPECT_EQ(
        pointsOf(byDay("code,place", {{"0,", {18, 29, 50}}, {"1,a", {11, 25, 31}}, {"2,b", {7, 4, 19}}})),
        "1=18 2=29 3=50");

    const QByteArray nearly =
        byDay("place", {{"Siam", {181, 292, 505}}, {"a", {110, 250, 310}}, {"b", {70, 40, 190}}});
    EXPECT_EQ(pointsOf(nearly), "ambiguous-total");
    EXPECT_EQ(pointsOf(nearly, {.totals = TotalRows::Total}), "1=181 2=292 3=505");
    EXPECT_EQ(pointsOf(byDay("place", {{"a", {3, 9, 4}}, {"b", {1, 2, 7}}, {"c", {2, 5, 1}}})),
              "1=6 2=16 3=12");
}

TEST(TableTotals, TotalsOfSeveralColumnsCountOnce) {
    EXPECT_EQ(pointsOf(byDay("sex,age", {{"f,young", {1, 5}},
                                         {"f,old", {2, 6}},
                                         {"f,All ages", {3, 11}},
                                         {"m,young", {4, 7}},
                                         {"m,old", {8, 9}},
                                         {"m,All ages", {12, 16}},
                                         {"Both,All ages", {15, 27}}})),
              "1=15 2=27");
    EXPECT_EQ(pointsOf(byDay(
                  "sex,age",
                  {{"All,young", {5, 12}}, {"All,old", {10, 15}}, {"f,All", {3, 11}}, {"m,All", {12, 16}}})),
              "1=15 2=27");
    EXPECT_EQ(
        pointsOf(byDay(
            "จังหวัด", {{"เลย", {1, 5}}, {"น่าน", {2, 6}}, {"รวมเขต 1", {3, 11}}, {"กรุงเทพมหานคร", {40, 70}}})),
        "1=43 2=81");
}

TEST(TableTotals, GroupsThatHoldOthersAreNotAddedToThem) {
    EXPECT_EQ(pointsOf(byDay("age", {{"0-14", {4, 5}}, {"15+", {9, 2}}, {"0-4", {1, 2}}, {"5-14", {3, 3}}})),
              "1=13 2=7");
    EXPECT_EQ(pointsOf(byDay("age", {{"0-14", {4, 5}}, {"15+", {9, 2}}, {"0-4", {1, 2}}})),
              "overlapping-ranges");
    EXPECT_EQ(pointsOf(byDay("area", {{"Thailand", {40, 52}}, {"Loei", {9, 2}}})), "ambiguous-total");
    EXPECT_EQ(pointsOf(byDay("country", {{"Thailand", {40, 52}}, {"Laos", {9, 2}}})), "1=49 2=54");
}

TEST(TableTotals, CodesAndAveragesAreNotAddedToWhatTheySummarise) {
    EXPECT_EQ(pointsOf(byDay("prov", {{"10", {4, 5, 15}}, {"50", {6, 7, 7}}, {"0", {10, 12, 22}}}),
                       {.column = "n"}),
              "1=10 2=12 3=22");
    EXPECT_EQ(pointsOf(byDay("sex", {{"F", {4, 5}}, {"M", {6, 0}}, {"T", {10, 5}}})), "1=10 2=5");
    EXPECT_EQ(pointsOf(byDay("place", {{"a", {4, 2}}, {"b", {6, 6}}, {"Average", {5, 4}}})), "1=10 2=8");
    EXPECT_EQ(pointsOf("year,n\n2018,4\n2019,6\n2018-2019,10"), "2018-01-01=4 2019-01-01=6");
}

TEST(TableTotals, CasesAndDeathsAreNotAddedUp) {
    const QByteArray table = byDay("type", {{"Cases", {30, 45}}, {"Deaths", {1, 2}}});
    EXPECT_EQ(pointsOf(table), "unlike-rows");
    EXPECT_EQ(pointsOf(table, {.where = {{"type", "Cases"}}}), "1=30 2=45");
}

TEST(TableTotals, RisingCountsAreNotRunningTotalsInSilence) {
    const auto rising = [](const QByteArray& heading, int days) {
        QByteArray table = "day," + heading + '\n';
        for (int day = 1; day <= days; ++day)
            table += QByteArray::number(day) + ',' + QByteArray::number(day * day) + '\n';
        return must(importBytes(table));
    };
    EXPECT_EQ(rising("cases", 14).series.measure, Series::Measure::Unknown);
    EXPECT_THAT(codesOf(rising("cases", 14).warnings), ElementsAre("rising-values"));
    EXPECT_THAT(codesOf(rising("cases", 60).warnings), ElementsAre("assumed-running-total"));
    EXPECT_THAT(rising("cumulative", 60).warnings, IsEmpty());
    EXPECT_THAT(rising("new_cases", 60).warnings, IsEmpty());
}

TEST(TableTotals, ANegativeDifferenceIsAlwaysReported) {
    const QByteArray table = "day,confirmed\n1,20\n2,15\n3,30";
    EXPECT_THAT(warningsOf(table, {.differences = true}), ElementsAre("falling-total"));
    EXPECT_THAT(warningsOf(table, {.measure = Series::Measure::Stock, .differences = true}),
                ElementsAre("negative-count"));
    EXPECT_THAT(warningsOf("day,n\n1,-2\n2,5"), ElementsAre("negative-count"));
}

TEST(TableTotals, VersionsOfASeriesAreNotAddedInSilence) {
    const QByteArray table = "date,as_of,n\n2019-02-04,2019-03-01,4\n2019-02-04,2019-03-08,5\n"
                             "2019-02-05,2019-03-01,6\n2019-02-05,2019-03-08,8";
    EXPECT_THAT(warningsOf(table), Contains("snapshots-added"));
    EXPECT_EQ(pointsOf(table, {.where = {{"as_of", "2019-03-08"}}}), "2019-02-04=5 2019-02-05=8");
}

TEST(TableTotals, RowsPastedTwiceCountOnceAmongParts) {
    const QByteArray table = "day,place,n\n1,a,4\n1,b,7\n2,a,6\n2,b,9\n2,a,6\n2,b,9";
    EXPECT_EQ(pointsOf(table), "1=11 2=15");
    EXPECT_THAT(warningsOf(table), Contains("duplicates-dropped"));
    EXPECT_THAT(warningsOf(table + "\n1,a,5"), Contains("duplicates-kept"));
    EXPECT_EQ(pointsOf("day,place,n\n1,a,1\n1,b,1\n2,a,1\n2,b,1\n2,a,1", {.column = "n"}), "1=2 2=3");
}

TEST(TableTotals, APlaceThatBeginsLikeATotalIsNotDropped) {
    const QByteArray table = byDay("place", {{"a", {14, 25, 31}}, {"รวมใจ", {5, 8, 6}}, {"b", {3, 2, 9}}});
    EXPECT_EQ(pointsOf(table), "ambiguous-total");
    EXPECT_EQ(pointsOf(table, {.totals = TotalRows::Add}), "1=22 2=35 3=46");
}

TEST(TableTotals, RowsThatRestateACountAreNotAddedToIt) {
    for (const QByteArray label : {"upper", "5-year median", "provisional", "ICU"}) {
        const QByteArray table = byDay("kind", {{"confirmed", {14, 25}}, {label, {5, 8}}});
        EXPECT_EQ(pointsOf(table), "unlike-rows") << label.toStdString();
        EXPECT_EQ(pointsOf(table, {.where = {{"kind", "confirmed"}}}), "1=14 2=25");
    }
    EXPECT_EQ(pointsOf(byDay("place,status", {{"a,final", {14, 25}}, {"b,provisional", {5, 8}}})),
              "1=19 2=33");
}

} // namespace
} // namespace episiam::test
