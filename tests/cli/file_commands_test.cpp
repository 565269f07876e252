#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

TEST(Cli, DataPrintsTheSeriesAsRead) {
    const Folder folder;
    const QString file = folder.write(
        "d.csv", "วันที่;จังหวัด;ผู้ป่วย\n13 เม.ย. 2564;น่าน;๑๒\n13 เม.ย. 2564;ตาก;5\n14 เม.ย. 2564;น่าน;7\n");
    EXPECT_EQ(runCli({"data", file, "--column", "ผู้ป่วย", "--where", "จังหวัด=น่าน"}).out,
              "date,value\n2021-04-13,12\n2021-04-14,7\n");
    EXPECT_EQ(runCli({"data", file, "--count-rows"}).out, "date,value\n2021-04-13,2\n2021-04-14,1\n");
    EXPECT_TRUE(runCli({"data", file}).out.contains("ผู้ป่วย"));
}

TEST(Cli, DataNamesTheFlagThatSettlesADoubt) {
    const Folder folder;
    const QString file = folder.write("d.csv", "date,n\n13/4/2021,1\n4/14/2021,2\n15/4/2021,3\n");
    const Outcome run = runCli({"data", file, "--column", "n"});
    EXPECT_EQ(run.status, 2);
    EXPECT_TRUE(run.errors.contains("--date-order"));
    EXPECT_EQ(runCli({"data", file, "--column", "n", "--date-order", "mixed"}).out,
              "date,value\n2021-04-13,1\n2021-04-14,2\n2021-04-15,3\n");
}

TEST(Cli, DataStatesItsReadingAndTakesTheCalendarsOptions) {
    const Folder folder;
    const QStringList read{"data", folder.write("d.csv", "week,n\n51,4\n52,6\n1,5\n"), "--column", "n"};
    EXPECT_TRUE(runCli(read).errors.contains("To choose, use --year."));
    const QStringList dated = read + QStringList{"--year",        "2019", "--year-kind", "fiscal",
                                                 "--year-begins", "40",   "--weeks",     "iso"};
    const Outcome run = runCli(dated);
    EXPECT_EQ(run.out, "date,value\n2018-12-17,4\n2018-12-24,6\n2018-12-31,5\n");
    EXPECT_TRUE(run.errors.contains("ISO weeks"));
    EXPECT_TRUE(runCli(dated + QStringList{"--json"}).out.contains(run.errors.trimmed().toUtf8()));
}

TEST(Cli, ConvertKeepsTheCurveThroughEachFormat) {
    const Folder folder;
    const Columns expected = parseColumns(runCli({"simulate", "seir", "--to", "100"}).out);
    QString source = "seir";
    for (const char* name : {"m.xml", "m.episiam", "m.epi"}) {
        ASSERT_EQ(runCli({"convert", source, "-o", folder.path(name)}).status, 0) << name;
        source = folder.path(name);
        EXPECT_TRUE(followsCurve(parseColumns(runCli({"simulate", source, "--to", "100"}).out).at("I"),
                                 expected.at("I"), 1e-6));
    }
}

TEST(Cli, AConvertedScriptPrintsTheRowsThatSimulateDoes) {
    const Folder folder;
    const QString model = folder.write("m.epi", "time year\nend 5\nparameter k = 3\ncompartment x = 10\n"
                                                "flow x -> = k * x\nat 0.3: k = 1");
    const QString script = folder.path("m.R");
    for (const QStringList& step : {QStringList(), QStringList{"--step", "0.25"}}) {
        ASSERT_EQ(runCli(QStringList{"convert", model, script} + step).status, 0);
        const Columns printed = parseColumns(runProgram("Rscript", {script}).out);
        EXPECT_EQ(printed.at("t"), parseColumns(runCli(QStringList{"simulate", model} + step).out).at("t"));
        EXPECT_THAT(printed.at("x").back(), isCloseTo(10 * std::exp(-3 * 0.3 - 4.7), 1e-7));
    }
}

} // namespace
} // namespace episiam::test
