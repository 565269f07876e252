#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

/// What a user would type for each of other people's files. The right answers are read from beside them.
const std::map<QString, QStringList> optionsFor{
    {"ddc-daily-by-province-2021.json", {"--column", "new_case", "--where", "province=กรุงเทพมหานคร"}},
    {"ddc-weekly-by-province-2022.csv", {"--column", "new_case", "--where", "province=ทั้งประเทศ"}},
    {"ddc-weekly-one-week-2023.json", {"--column", "new_case", "--where", "province=ทั้งประเทศ"}},
    {"thstat-timeline-2021-01-14.json", {"--column", "NewConfirmed"}},
    {"thstat-thai-headers-2020.csv", {"--column", "ติดเชื้อสะสม"}},
    {"linelist-2020-04-ddmmyy.csv", {"--count-rows"}},
    {"linelist-2021-01-mixed-order.csv", {"--count-rows", "--date-order", "mixed"}},
    {"linelist-2020-03-excel-swapped.xlsx", {"--count-rows", "--date-order", "mixed"}},
    {"clusters-2020-two-sheets.xlsx", {"--column", "สนามมวย"}},
    {"clusters-2020-thai-dmy.csv", {"--column", "สนามมวย"}},
    {"lab-positives-2021-stray-cells.csv", {"--column", "positive"}},
    {"thai-daily-then-weekly.csv", {"--column", "new_case"}},
    {"dengue-bangkok-biweekly.csv", {"--column", "cases"}},
    {"jhu-confirmed-wide-2020-03.csv", {"--where", "Country/Region=Thailand"}},
    {"owid-thailand-2021-07.csv", {"--column", "new_cases", "--where", "location=Thailand"}},
    {"WHO-COVID-19-global-data.csv", {"--column", "New_cases", "--where", "Country=Thailand"}},
    {"boarding-school-flu-1978.txt", {"--column", "B"}},
    {"bombay-plague-1906.xlsx", {"--column", "cases1"}},
    {"sf-flu-1918-no-header.txt", {"--column", "2"}},
    {"eyam-plague-1666.csv", {"--column", "I"}},
    {"made-cp874-thai-months.csv", {"--column", "ผู้ป่วยรายใหม่ (ราย)"}},
    {"made-thai-digits-utf16.txt", {"--column", "ผู้ติดเชื้อ"}},
    {"made-title-rows-be-years.xlsx", {"--column", "ผู้ป่วย (ราย)"}},
};

TEST(OutsideTables, GiveTheirExpectedSeries) {
    if (!qEnvironmentVariableIsSet("EPISIAM_OUTSIDE"))
        GTEST_SKIP() << "EPISIAM_OUTSIDE is not set";
    const QString folder = qEnvironmentVariable("EPISIAM_OUTSIDE") + "/tables/";
    std::size_t seen = 0;
    for (const QString& line : QString::fromUtf8(contentOf(folder + "expected.tsv")).split('\n')) {
        const QStringList expected = line.split('\t');
        if (!optionsFor.contains(expected[0]))
            continue;
        SCOPED_TRACE(expected[0].toStdString());
        ++seen;
        const QStringList arguments = QStringList{"data", folder + expected[0]} + optionsFor.at(expected[0]);
        const Outcome run = runCli(arguments);
        ASSERT_EQ(run.status, 0) << run.errors.toStdString();
        const std::vector<double> values = parseColumns(run.out).at("value");
        EXPECT_EQ(values.size(), expected[2].toUInt());
        EXPECT_EQ(std::accumulate(values.begin(), values.end(), 0.0), expected[5].toDouble());
        EXPECT_EQ(values.back(), expected[6].toDouble());
        const QStringList rows = QString::fromUtf8(run.out).trimmed().split('\n');
        const auto sameTime = [](const QString& row, QString time) {
            return time.contains('W') || row.startsWith(time.remove(".0") + ',');
        };
        EXPECT_TRUE(sameTime(rows[1], expected[3]) && sameTime(rows.back(), expected[4]))
            << rows[1].toStdString() << ' ' << rows.back().toStdString();
        if (arguments.contains("mixed")) {
            const Outcome unsettled = runCli(arguments.first(3));
            EXPECT_EQ(unsettled.status, 2);
            EXPECT_TRUE(unsettled.errors.contains("swapped in part of the column") &&
                        unsettled.errors.contains("--date-order mixed"));
        }
    }
    EXPECT_EQ(seen, optionsFor.size());
}

} // namespace
} // namespace episiam::test
