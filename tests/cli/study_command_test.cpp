#include "tests/support/fixtures.h"

#include <QDir>
#include <QJsonDocument>

namespace episiam::test {
namespace {

using testing::HasSubstr;

TEST(StudyCommand, WritesTheArticleInEitherLanguageAndTheProjectsBehindIt) {
    const Folder folder;
    ASSERT_EQ(runCli({"study", "logistic", "-o", folder.path("a.html"), "--projects", folder.path("all/of")})
                  .status,
              0);
    const std::string english = contentOf(folder.path("a.html")).toStdString();
    for (const char* part :
         {"The question", "Figure 4. ", "Table 1. ", "Our improvement", "Published against computed", "<img"})
        EXPECT_THAT(english, HasSubstr(part));
    EXPECT_THAT(QDir(folder.path("all/of")).entryList({"figure-*"}),
                testing::ElementsAre("figure-1.episiam", "figure-2.episiam", "figure-3.episiam",
                                     "figure-4a.episiam", "figure-4b.episiam"));
    EXPECT_NEAR(
        runCli({"summary", folder.path("all/of/addition-2.episiam"), "--json"}).json().number("r2").value(),
        0.993, 5e-4);

    ASSERT_EQ(runCli({"study", "logistic", "-o", folder.path("b.html"), "--lang", "th"}).status, 0);
    EXPECT_THAT(contentOf(folder.path("b.html")).toStdString(), HasSubstr("รูปที่ 4. "));
    ASSERT_EQ(runCli({"study", "logistic", "-o", folder.path("c.pdf")}).status, 0);
    EXPECT_TRUE(contentOf(folder.path("c.pdf")).startsWith("%PDF"));
}

TEST(StudyCommand, RefusesFilesThatItCannotWrite) {
    const Folder folder;
    EXPECT_THAT(runCli({"study", "fractional", "-o", folder.path("a.doc")}).errors.toStdString(),
                HasSubstr(".pdf or .html"));
    EXPECT_THAT(runCli({"study", "--projects", folder.path("all")}).errors.toStdString(),
                HasSubstr("NAME is required"));
    EXPECT_THAT(runCli({"study", "logistic", "--projects", folder.write("file", "")}).errors.toStdString(),
                HasSubstr("folder cannot be made"));
}

TEST(StudyCommand, BackAnalysisGivesTheRmseBesideTheRootOfTheSum) {
    const JsonFields found = runCli({"back", "seir-periods", "--samples", "50", "--json"}).json();
    constexpr double weeks = 23;
    EXPECT_THAT(found.object("rmse").number("total").value(),
                isCloseTo(found.number("theta").value() / std::sqrt(weeks), 1e-4));
    EXPECT_EQ(found.object("rmse").objects("series").at(0).text("output"), "I");
}

TEST(StudyCommand, LinearMpcOfAnyModelHasItsMatricesAndItsLinearModel) {
    const Folder folder;
    // At the equilibrium S = 500 and I = 500, so dI'/dS = 0.1, dI'/dI = 0 and dI'/du = -50.
    const QString model = folder.write("m.epi", R"(end 100
control u = 0 in [0, 1]
compartment S = 520
compartment I = 480 infected
flow S -> I = 0.2 * (1 - u) * S * I / 1000
flow I -> S = 0.1 * I
)");
    const QStringList plan{"control", model,     "--hold", "I=450",      "--cost",
                           "u=0",     "--every", "5",      "--feedback", "--json"};
    EXPECT_THAT(runCli(plan).errors.toStdString(), HasSubstr("--method linear-mpc"));
    const Outcome run = runCli(plan + QStringList{"--method", "linear-mpc", "-o", folder.path("linear.epi")});
    ASSERT_EQ(run.status, 0) << run.errors.toStdString();
    const QJsonValue linear = QJsonDocument::fromJson(run.out)["linear"];
    EXPECT_NEAR(linear["a"][1][0].toDouble(), 0.1, 1e-9);
    EXPECT_NEAR(linear["a"][1][1].toDouble(), 0, 1e-9);
    EXPECT_NEAR(linear["b"][1][0].toDouble(), -50, 1e-6);
    EXPECT_NEAR(linear["b_d"][1][0].toDouble(), -500 * (1 - std::exp(-0.5)), 1e-6);
    EXPECT_NEAR(run.json().objects("targets").at(0).number("at_end").value(), 450, 10);

    const std::vector<double> infected =
        parseColumns(runCli({"simulate", folder.path("linear.epi"), "--step", "5"}).out).at("I");
    ASSERT_EQ(infected.size(), 21);
    for (std::size_t move = 0; move + 1 < infected.size(); ++move)
        EXPECT_NEAR(infected[move + 1], linear["targets"][static_cast<qsizetype>(move)][0].toDouble(), 1e-3)
            << move;
}

} // namespace
} // namespace episiam::test
