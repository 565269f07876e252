#include "core/project/open_project.h"
#include "core/project/project_file.h"
#include "tests/support/fixtures.h"

#include <QImage>
#include <QJsonDocument>
#include <QRegularExpression>

namespace episiam::test {
namespace {

using testing::HasSubstr;

/// R0 is 3 in a population of a million.
constexpr const char* plainSir = R"(end 400
parameter beta = 0.3 in [0.05, 1]
parameter gamma = 0.1 in [0.05, 0.5]
compartment S = 1e6 - 1
compartment I = 1 infected
compartment R = 0
flow S -> I = beta * S * I / 1e6
flow I -> R = gamma * I
)";

class Results : public testing::Test {
protected:
    [[nodiscard]] QString saved(Project project) const {
        project.modelText = plainSir;
        EXPECT_EQ(codeOf(saveProject(project, folder_.path("sir.episiam"))), "no error");
        return folder_.path("sir.episiam");
    }

    Folder folder_;
    const QString model_ = folder_.write("sir.epi", plainSir);
};

TEST_F(Results, EveryCommandPrintsJson) {
    const QString table =
        folder_.write("cases.csv", "date,cases\n2021-01-01,3\n2021-01-02,5\n2021-01-03,4\n");
    const QString shard =
        folder_.write("1.json", runCli({"sample", model_, "--samples", "20", "--shard", "1/1"}).out);
    const std::multimap<QString, QStringList> uses{{"simulate", {model_}},
                                                   {"summary", {model_}},
                                                   {"analyze", {model_}},
                                                   {"data", {table}},
                                                   {"data", {table, "--column", "cases"}},
                                                   {"fit", {"seir-periods"}},
                                                   {"forecast", {"thailand-2021", "--by", "trend"}},
                                                   {"forecast", {"thailand-2021", "--rt"}},
                                                   {"logistic", {"logistic-removal"}},
                                                   {"sample", {model_, "--samples", "20"}},
                                                   {"merge", {shard}},
                                                   {"prcc", {model_, "--samples", "20"}},
                                                   {"back", {"seir-periods", "--samples", "50"}},
                                                   {"control", {"policy-control"}},
                                                   {"scenarios", {model_}},
                                                   {"study", {"logistic"}},
                                                   {"plot", {model_}},
                                                   {"plot", {model_, "--diagram"}},
                                                   {"report", {model_}},
                                                   {"convert", {model_, "--format", "py"}},
                                                   {"library", {}},
                                                   {"library", {"sir"}}};
    for (const QRegularExpressionMatch& listed :
         QRegularExpression(R"(\n  (\w+) )").globalMatch(runCli({"--help"}).out))
        EXPECT_TRUE(uses.contains(listed.captured(1))) << listed.captured(1).toStdString();
    for (const auto& [command, words] : uses) {
        const Outcome run = runCli(QStringList{command, "--json"} + words);
        EXPECT_EQ(run.status, 0) << command.toStdString() << ": " << run.errors.toStdString();
        EXPECT_FALSE(QJsonDocument::fromJson(run.out).object().isEmpty()) << command.toStdString();
    }
}

TEST_F(Results, TheSummaryHasTheClosedFormsOfAnSir) {
    const JsonFields summary = runCli({"summary", model_, "--json"}).json();
    EXPECT_NEAR(*summary.number("r0"), 3, 1e-9);
    // The peak is 1 - (1 + ln R0) / R0, and the final size solves z = 1 - exp(-R0 z).
    EXPECT_THAT(*summary.object("outbreak").number("peak"),
                isCloseTo(1e6 * (1 - (1 + std::log(3)) / 3), 1e-5));
    EXPECT_THAT(*summary.object("outbreak").number("final_size"), isCloseTo(940'480, 1e-5));
}

TEST_F(Results, PlotsOfTheMathematicsHaveTheirClosedFormsAndTheirLabels) {
    const auto plot = [&](const QStringList& words) {
        return QJsonDocument::fromJson(runCli(QStringList{"plot", model_, "--json"} + words).out);
    };
    const QJsonDocument map =
        plot({"--r0-map", "beta,gamma", "--title", "ค่า R₀", "--x-label", "<b>", "--y-label", ""});
    EXPECT_NEAR(map["heat_map"]["values"][0][50].toDouble(), 1 / 0.05, 1e-9);
    EXPECT_EQ(map["title"].toString(), "ค่า R₀");
    EXPECT_EQ(map["x"]["title"].toString(), "<b>");
    EXPECT_EQ(map["y"]["title"].toString(), "");
    const QJsonArray rt = plot({"--rt"})["curves"][0]["y"].toArray();
    EXPECT_NEAR(rt.last().toDouble(), 3 * (1 - 0.94048), 1e-4);

    for (const QStringList& wrong : {QStringList{"--phase", "S,X"},
                                     {"--bifurcation", "bta"},
                                     {"--r0-map", "beta"},
                                     {"--rt", "--phase", "S,I"},
                                     {"--diagram", "--title", "A"}})
        EXPECT_EQ(runCli(QStringList{"plot", model_, "--json"} + wrong).status, 2)
            << wrong.join(' ').toStdString();
}

TEST_F(Results, FiguresAndTablesGoToFilesAndAWrongNameIsRefusedBeforeTheWork) {
    const Outcome run =
        runCli({"fit", "seir-periods", "--figures", folder_.path("fit.png"), "--width", "50.8", "--height",
                "50.8", "--dpi", "100", "--tables", folder_.path("fit.csv")});
    EXPECT_THAT(run.errors.toStdString(), HasSubstr("fit-2.png: Residuals"));
    EXPECT_EQ(QImage(folder_.path("fit.png")).width(), 200);
    EXPECT_EQ(QImage(folder_.path("fit-2.png")).width(), 200);
    EXPECT_THAT(contentOf(folder_.path("fit.csv")).toStdString(), HasSubstr("kappa"));

    for (const QStringList& wrong :
         {QStringList{"--figures", "a.jpg"}, {"--tables", folder_.path("none/a.csv")}}) {
        const Outcome refused = runCli(QStringList{"fit", "seir-periods"} + wrong);
        EXPECT_EQ(refused.status, 2);
        EXPECT_TRUE(refused.out.isEmpty());
    }
}

TEST_F(Results, AProjectsSamplingSettingsStandUntilAnOptionOverridesThem) {
    const QString project =
        saved({.sampling = {.varied = {"beta"}, .spreadPercent = 10, .samples = 40, .seed = 3}});
    const auto drawn = [](const QStringList& words) {
        return runCli(QStringList{"prcc", "--json"} + words).json().object("drawn");
    };
    EXPECT_THAT(drawn({project}).keys(), testing::ElementsAre("beta"));
    EXPECT_THAT(drawn({project}).numbers("beta"),
                testing::Pointwise(testing::DoubleNear(1e-12), {0.27, 0.33}));
    EXPECT_THAT(drawn({project, "--spread", "none"}).numbers("beta"), testing::ElementsAre(0.05, 1));
    EXPECT_THAT(drawn({project, "--vary", "gamma"}).keys(), testing::ElementsAre("gamma"));
    EXPECT_EQ(runCli({"sample", project}).out, runCli({"sample", model_, "--vary", "beta", "--spread", "0.1",
                                                       "--samples", "40", "--seed", "3"})
                                                   .out);
    // A bare model has no settings, and is drawn from its whole ranges.
    EXPECT_THAT(drawn({model_}).numbers("gamma"), testing::ElementsAre(0.05, 0.5));
}

TEST_F(Results, ShardsOfProjectsWithOtherSettingsDoNotMerge) {
    const auto shard = [&](std::uint64_t seed, const QString& part) {
        const QString project = saved({.sampling = {.samples = 20, .seed = seed}});
        return folder_.write(QString("%1-%2.json").arg(seed).arg(part[0]),
                             runCli({"sample", project, "--shard", part}).out);
    };
    const QString first = shard(1, "1/2");
    EXPECT_EQ(runCli({"merge", first, shard(1, "2/2")}).status, 0);
    EXPECT_EQ(runCli({"merge", first, shard(2, "2/2")}).status, 2);
}

TEST_F(Results, ANameThatTheModelHasLostIsLeftOutWithAWarning) {
    const Outcome run =
        runCli({"prcc", saved({.sampling = {.varied = {"beta", "gamma", "sigma"}}}), "--json"});
    EXPECT_THAT(run.json().object("drawn").keys(), testing::ElementsAre("beta", "gamma"));
    EXPECT_THAT(run.errors.toStdString(), HasSubstr("“sigma”, which the model no longer has"));
    EXPECT_EQ(runCli({"prcc", model_, "--vary", "beta,sigma"}).status, 2);
}

TEST_F(Results, AnOptionThatHasNoEffectSaysSo) {
    const std::vector<QStringList> ignoring{{"--cutoff", "2021-06-01", "forecast", "thailand-2021", "--rt"},
                                            {"--window", "3", "forecast", "thailand-2021", "--by", "trend"},
                                            {"--vary", "beta", "fit", "seir-periods"},
                                            {"--where", "a=b", "fit", "seir-periods"},
                                            {"--to", "12", "convert", "sir", "--format", "epi"},
                                            {"--show", "I", "plot", "sir", "--rt", "--json"},
                                            {"--smooth", "mean7", "forecast", "thailand-2021", "--rt"},
                                            {"--horizon", "2", "control", "policy-control"},
                                            {"--spread", "0.1", "prcc", "sir", "--local"},
                                            {"--to", "1", "prcc", "sir"},
                                            {"--to", "2", "plot", "sir", "--r0-map", "beta,gamma", "--json"},
                                            {"--width", "80", "analyze", "sir"}};
    for (const QStringList& words : ignoring) {
        EXPECT_THAT(runCli(words.mid(2) + words.first(2)).errors.toStdString(),
                    HasSubstr(words[0].toStdString() + " has no effect"));
        EXPECT_FALSE(runCli(words.mid(2)).errors.contains("has no effect here"));
    }
}

TEST_F(Results, OtherDataSaysWhichOfAProjectsSettingsItLeavesBehind) {
    Project project = must(libraryProject("sir"));
    Series cases =
        must(project.dataset("thailand")
                 ->select("new_cases", Smoothing::None, {dayOf("2021-01-01"), dayOf("2021-03-01")}));
    cases.name = "cases";
    project.matches = {{"cases", project.store("cases.csv", cases), "cases", Smoothing::Weekly, 2}};
    project.period.to = dayOf("2021-02-01");
    project.excluded[{"cases.csv", "cases"}] = {dayOf("2021-01-02")};
    ASSERT_EQ(codeOf(saveProject(project, folder_.path("p.episiam"))), "no error");
    const QString table =
        folder_.write("cases.csv", "date,cases\n2021-01-01,3\n2021-01-02,5\n2021-01-03,4\n2021-01-04,9\n");
    const Outcome run = runCli({"fit", folder_.path("p.episiam"), "--data", table, "--match", "cases=cases",
                                "--free", "beta", "--json"});
    EXPECT_EQ(run.json().number("points"), 4);
    for (const char* lost : {"range of the data", "smoothing of", "weight of", "not excluded"})
        EXPECT_THAT(run.errors.toStdString(), HasSubstr(lost));
}

TEST_F(Results, ATimeThatLooksLikeACalendarYearIsQuestioned) {
    const QString yearly = folder_.write("y.epi", "time year\nstart 2000-01-01\ncompartment x = 1\n");
    EXPECT_THAT(runCli({"summary", yearly, "--to", "2030"}).errors.toStdString(),
                HasSubstr("write 2030-01-01"));
    EXPECT_TRUE(runCli({"simulate", yearly, "--to", "30"}).errors.isEmpty());
}

TEST_F(Results, AFileHoldsWhatItsNamePromisesAndNoInputIsWrittenOver) {
    const QString project = folder_.path("plan.episiam");
    ASSERT_EQ(runCli({"convert", "policy-control", project}).status, 0);
    EXPECT_EQ(runCli({"control", project, "-o", project}).status, 0);
    Messages notes;
    EXPECT_THAT(must(openProject(project, notes)).scenarios.back().modelText, HasSubstr("at 298: u_so ="));
    EXPECT_EQ(runCli({"control", project, "-o", folder_.path("plan.pdf")}).status, 2);
    EXPECT_EQ(runCli({"fit", "seir-periods", "-o", folder_.path("fit.xml")}).status, 2);

    EXPECT_EQ(runCli({"fit", "seir-periods", "--periods", "2021-10-03", "--intervals", "-o",
                      folder_.path("periods.csv")})
                  .status,
              0);
    EXPECT_EQ(contentOf(folder_.path("periods.csv")).count("95% from"), 2);

    const QByteArray rows = "date,cases\n2021-01-01,3\n2021-01-02,5\n";
    const QString table = folder_.write("cases.csv", rows);
    EXPECT_EQ(runCli({"data", table, "--column", "cases", "--tables", table}).status, 2);
    EXPECT_EQ(contentOf(table), rows);
}

TEST_F(Results, AParameterThatTheSpreadLeavesOutIsNamed) {
    EXPECT_THAT(runCli({"prcc", model_, "--set", "beta=8", "--spread", "0.2"}).errors.toStdString(),
                HasSubstr("“beta” is not drawn"));
}

TEST_F(Results, AStrayCalendarBesideTheDataIsNotItsHeader) {
    const QByteArray blanks(31, ',');
    QByteArray table =
        "date,cases,tests,October" + blanks + "\n2020-12-31,2,30," + blanks + "\n2021-01-01,0,0,";
    for (int day = 1; day <= 31; ++day)
        table += ',' + QByteArray::number(day);
    table += "\n2021-01-02,5,40," + blanks + "\n2021-01-03,4,38," + blanks + '\n';
    const Outcome run = runCli({"data", folder_.write("stray.csv", table), "--column", "cases"});
    EXPECT_EQ(run.out, "date,value\n2020-12-31,2\n2021-01-01,0\n2021-01-02,5\n2021-01-03,4\n");
}

TEST_F(Results, AFittedProjectCanBeWrittenAndOpened) {
    const QString path = folder_.path("fitted.episiam");
    const JsonFields fit = runCli({"fit", "seir-periods", "--json", "-o", path}).json();
    EXPECT_NEAR(*runCli({"summary", path, "--json"}).json().number("r2"), *fit.number("r2"), 1e-6);
    Messages notes;
    EXPECT_EQ(must(openProject(path, notes)).fits.size(), 1);
}

} // namespace
} // namespace episiam::test
