#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

TEST(Cli, FitGivesIntervalsAndSaysWhatIsNotIdentifiable) {
    const Outcome run = runCli({"fit", "seir-periods", "--intervals", "--json"});
    ASSERT_EQ(run.status, 0) << run.errors.toStdString();
    const JsonFields alpha = run.json().object("parameters").object("alpha");
    EXPECT_TRUE(alpha.flag("identifiable"));
    EXPECT_LT(alpha.number("lower").value(), alpha.number("value").value());
    EXPECT_GT(alpha.number("upper").value(), alpha.number("value").value());
    EXPECT_FALSE(run.json().object("parameters").object("beta").flag("identifiable"));
    EXPECT_FALSE(run.json().object("r0").flag("identifiable", true));
    EXPECT_TRUE(run.errors.contains("“beta” is not identifiable"));
}

TEST(Cli, AFitIsTheSameForAnyNumberOfThreads) {
    const QStringList command{"fit", "thailand-2021", "--starts", "3", "--seed", "5", "--json", "--threads"};
    const Outcome alone = runCli(command + QStringList{"1"});
    EXPECT_TRUE(alone.json().flag("converged"));
    EXPECT_EQ(alone.out, runCli(command + QStringList{"3"}).out);
}

TEST(Cli, FitIsWrittenInEachFormat) {
    const Folder folder;
    for (const auto& [name, mark] : std::map<QString, QByteArray>{{"f.csv", "beta_2"},
                                                                  {"f.json", "\"lower\""},
                                                                  {"f.tex", "tabular"},
                                                                  {"f.xlsx", "xl/workbook.xml"}}) {
        ASSERT_EQ(runCli({"fit", "thailand-2021", "--intervals", "-o", folder.path(name)}).status, 0);
        EXPECT_TRUE(contentOf(folder.path(name)).contains(mark)) << name.toStdString();
    }
}

TEST(Cli, ForecastCarriesOnAKnownCurve) {
    const Folder folder;
    const QString model = folder.write("m.epi", "parameter k = 0.5\ncompartment x = 100\nflow x -> = k * x");
    const QString data =
        folder.write("d.csv", runCli({"simulate", model, "--to", "10", "--set", "k=0.2"}).out);
    const Outcome run = runCli({"forecast", model, "--data", data, "--match", "x=x", "--free", "k",
                                "--cutoff", "6", "--ahead", "2", "--json"});
    ASSERT_EQ(run.status, 0) << run.errors.toStdString();
    const std::vector<JsonFields> ahead = run.json().objects("forecast");
    ASSERT_EQ(ahead.size(), 2U);
    EXPECT_NEAR(ahead[1].number("value").value(), 100 * std::exp(-0.2 * ahead[1].number("time").value()),
                1e-4);
}

TEST(Cli, StudyPrintsItsRows) {
    const std::vector<JsonFields> rows = runCli({"study", "logistic", "--json"}).json().objects("rows");
    ASSERT_FALSE(rows.empty());
    EXPECT_NEAR(rows[0].number("computed").value(), rows[0].number("published").value(), 0.5);
    EXPECT_EQ(rows[0].text("verdict"), "reproduced");
    EXPECT_EQ(runCli({"study", "logistik"}).status, 2);
}

} // namespace
} // namespace episiam::test
