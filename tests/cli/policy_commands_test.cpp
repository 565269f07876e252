#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

const QByteArray inflowModel =
    "parameter a = 100\ncontrol u = 0 in [0, 1]\ncompartment X = 0\nflow f: -> X = a * (1 - u)\nobserve cases = incidence(f)\n";

double casesIn(const Outcome& run, std::size_t scenario) {
    return run.json().objects("scenarios").at(scenario).object("cases").number("value").value();
}

TEST(Cli, ScenariosSetAValueInEveryFileOrSayWhereNot) {
    const Folder folder;
    const QString first = folder.write("a.epi", inflowModel + "end 10");
    const QString second = folder.write("b.epi", inflowModel + "parameter b = 1\nflow -> X = b");
    const Outcome both = runCli({"scenarios", first, second, "--set", "a=7", "--json"});
    EXPECT_NEAR(casesIn(both, 0), 70, 1e-6);
    EXPECT_NEAR(casesIn(both, 1), 70, 1e-6);

    const Outcome one = runCli({"scenarios", first, second, "--set", "b=2", "--json"});
    EXPECT_TRUE(one.errors.contains("--set does not apply")) << one.errors.toStdString();
    EXPECT_EQ(one.json().objects("warnings").at(0).text("code"), "set-not-in-file");
    EXPECT_EQ(runCli({"scenarios", first, second, "--set", "c=2"}).status, 2);
}

TEST(Cli, ScenariosReportEveryLimitWithItsInterval) {
    const Folder folder;
    const Outcome run = runCli({"scenarios", folder.write("a.epi", inflowModel + "end 10"), "--limit",
                                "X<=250", "--limit", "cases<=500", "--per", "1 week", "--json"});
    const std::vector<JsonFields> limits = run.json().objects("scenarios").at(0).objects("limits");
    EXPECT_NEAR(limits.at(0).number("time_over").value(), 7.5, 1e-6);
    EXPECT_NEAR(limits.at(1).number("peak").value(), 700, 1e-6);
    EXPECT_EQ(limits.at(1).number("interval"), 7);
}

TEST(Cli, ControlTakesLengthsOfTimeWithUnitsAndPlacesItsWarnings) {
    const Folder folder;
    const Outcome run =
        runCli({"control", folder.write("m.epi", inflowModel + "time week\nend 8\nduring 6 to 8: u = 0.9"),
                "--every", "14 days", "--per", "day", "--limit", "cases<=10", "--json"});
    EXPECT_THAT(run.json().numbers("times"), testing::ElementsAre(0, 2, 4, 6));
    EXPECT_NEAR(run.json().object("plan").numbers("u").at(0), 0.3, 1e-3);
    EXPECT_THAT(run.errors.toStdString(),
                testing::AllOf(testing::HasSubstr("m.epi, line 8"), testing::HasSubstr("during")));
    EXPECT_EQ(run.json().objects("warnings").at(0).text("code"), "input-during");
}

} // namespace
} // namespace episiam::test
