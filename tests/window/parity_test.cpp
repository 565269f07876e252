#include "core/project/project_file.h"
#include "core/report/findings_json.h"
#include "tests/window/driver.h"
#include "widgets/workbench/pages/page.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QJsonDocument>

// One saved project, opened in the window and given to the command line with no further setting, must give
// the same tables and figures from every task.

namespace episiam::test {
namespace {

using testing::HasSubstr;

/// No setting has its default, so a side that ignored one would give another result.
Project unusualProject() {
    Project project;
    project.modelText = R"(title "A wave"
start 2021-06-01
end 120
parameter beta = 0.27 in [0.1, 0.6]
parameter beta_2 = 0.18 in [0.05, 0.6]
parameter gamma = 0.2 in [0.1, 0.4]
parameter first = 11000 in [1000, 50000]
control u = 0 in [0, 0.8]
compartment S = 6e7
compartment I = first infected
compartment R = 0
flow infection: S -> I = (1 - u) * beta * S * I / (S + I + R)
flow recovery: I -> R = gamma * I
observe cases = incidence(infection)
at 70: beta = beta_2
)";
    project.matches = {{"cases", "thailand", "new_cases"}};
    project.period = {dayOf("2021-06-01"), dayOf("2021-09-10")};
    project.excluded[{"thailand", "new_cases"}] = {dayOf("2021-09-02")};
    project.solver.relativeTolerance = 1e-7;
    project.fit = {.free = {"beta", "beta_2", "first"}, .loss = Loss::NegativeBinomial, .intervals = true};
    project.forecast = {ForecastOptions::Method::Model, dayOf("2021-08-25"), 3};
    project.serialInterval = {6, 3.5};
    project.sampling = {.varied = {"beta", "gamma"},
                        .spreadPercent = 7,
                        .samples = 96,
                        .seed = 5,
                        .response = Response::Kind::Peak,
                        .output = "I",
                        .bandPercent = 60,
                        .scaleSeries = true};
    project.step = 4;
    project.axes = {"gamma", "beta", "R", "I", "R"};
    project.plan = {.from = 7, .to = 63, .every = 14, .limits = {{"I", 60'000}}};
    project.scenarios = {{"Before", project.modelText + "at 30: u = 0.1\n"}};
    project.overlays = {{"Masks", {{"gamma", 0.21}}, "during 20 to 40: u = 0.3\n"}};
    project.scenarioOutput = "R";
    return project;
}

class Parity : public WindowTest {
protected:
    void open(const Project& project) {
        ASSERT_EQ(codeOf(saveProject(project, file_)), "no error");
        window_->files().open(file_);
        settle();
    }

    void openWithTopic(SamplingSettings::Topic topic) {
        Project project = unusualProject();
        project.sampling.topic = topic;
        open(project);
        openPage("uncertaintyPage");
        click("sample");
    }

    [[nodiscard]] Findings pageFindings() const { return page().findings(); }

    [[nodiscard]] Findings withMainPlot(Findings findings) const {
        findings.figures.insert(findings.figures.begin(), find<ChartView>("plot").figure());
        return findings;
    }

    [[nodiscard]] Outcome command(QStringList words) const {
        words.insert(1, file_);
        Outcome outcome = runCli(words);
        EXPECT_EQ(outcome.status, 0) << outcome.errors.toStdString();
        return outcome;
    }

    [[nodiscard]] QJsonValue written(const QString& key) const {
        const QString path = folder_.path(key + ".json");
        const bool exists = QFile::exists(path);
        const QJsonValue value = exists ? QJsonDocument::fromJson(contentOf(path))[key] : QJsonArray();
        QFile::remove(path);
        return value;
    }

    [[nodiscard]] QStringList resultFiles() const {
        return {"--tables", folder_.path("tables.json"), "--figures", folder_.path("figures.json")};
    }

    void expectSame(const Findings& shown, const Outcome& outcome) const {
        ASSERT_FALSE(shown.tables.empty() && shown.figures.empty()) << findings();
        const QJsonObject wanted = findingsToJson(shown);
        for (const QString key : {"tables", "figures"})
            EXPECT_TRUE(written(key) == wanted[key]) << "the " << key.toStdString() << " differ";
        const std::string printed = outcome.out.toStdString() + outcome.errors.toStdString();
        for (const QString& sentence : shown.remarks + shown.warnings)
            EXPECT_THAT(printed, HasSubstr(sentence.toStdString()));
    }

    void expectSame(const Findings& shown, const QStringList& words) const {
        expectSame(shown, command(words + resultFiles()));
    }

    const QString file_ = folder_.path("wave.episiam");
};

TEST_F(Parity, TheCurvesAndTheReadouts) {
    open(unusualProject());
    EXPECT_TRUE(QJsonDocument::fromJson(command({"plot", "--json"}).out).object() ==
                figureToJson(find<ChartView>("plot").figure()));

    answerWithFile(folder_.path("curves.csv"));
    trigger("exportCurves");
    EXPECT_EQ(contentOf(folder_.path("curves.csv")), "\xEF\xBB\xBF" + command({"simulate", "--dates"}).out);

    static_cast<void>(command(QStringList{"summary"} + resultFiles()));
    const QJsonValue rows = written("tables")[0]["rows"];
    int row = 0;
    for (const char* name : {"r0", "rt", "peak", "finalSize", "equilibria", "r2"}) {
        EXPECT_EQ(rows[row][0].toString(), find(name).accessibleName());
        EXPECT_EQ(rows[row][1].toString(), readout(name));
        ++row;
    }
}

TEST_F(Parity, TheCurvesOfARunThatIsTooShortForWholeSteps) {
    open({.modelText = "time years\nend 2\ncompartment x = 1\nflow x -> = x\n"});
    answerWithFile(folder_.path("curves.csv"));
    trigger("exportCurves");
    trigger("save");
    const QByteArray printed = command({"simulate"}).out;
    EXPECT_EQ(parseColumns(printed).at("x").size(), 101);
    EXPECT_EQ(contentOf(folder_.path("curves.csv")), "\xEF\xBB\xBF" + printed);
}

TEST_F(Parity, ASeriesWithItsExcludedPoints) {
    open(unusualProject());
    openPage("dataPage");
    const Outcome printed =
        command({"data", "--column", "new_cases", "--figures", folder_.path("figures.json")});
    EXPECT_TRUE(written("figures")[0] == figureToJson(find<ChartView>("seriesCurve").figure()));
    EXPECT_THAT(printed.out.toStdString(), testing::ContainsRegex("\n2021-09-02,[0-9]+,0\n"));
    EXPECT_THAT(command({"data"}).out.toStdString(), HasSubstr("thailand/new_cases"));
}

TEST_F(Parity, TheAnalysisAndItsPlots) {
    open(unusualProject());
    openPage("analysisPage");
    Findings both = pageFindings();
    choose("topic", "Equilibria");
    both.append(pageFindings());
    expectSame(both, {"analyze"});

    for (const auto& [topic, words] : {std::pair("Rₜ", QStringList{"--rt"}),
                                       {"Bifurcation", {"--bifurcation", "gamma"}},
                                       {"Phase", {"--phase", "I,R"}},
                                       {"R₀ over", {"--r0-map", "gamma,beta"}}}) {
        choose("topic", topic);
        EXPECT_TRUE(QJsonDocument::fromJson(command(QStringList{"plot", "--json"} + words).out).object() ==
                    figureToJson(pageFindings().figures.at(0)))
            << topic;
    }
}

TEST_F(Parity, TheFitAndTheFittedModel) {
    open(unusualProject());
    openPage("fitPage");
    click("fit");
    click("apply");
    expectSame(withMainPlot(pageFindings()), {"fit", "-o", folder_.path("fitted.epi")});
    EXPECT_EQ(contentOf(folder_.path("fitted.epi")).toStdString(), project().modelText);
}

TEST_F(Parity, TheFitsByPeriod) {
    open(unusualProject());
    openPage("fitPage");
    click("byPeriod");
    expectSame(pageFindings(), {"fit", "--periods", "changes"});
}

TEST_F(Parity, TheSuggestedChangePoint) {
    Project plain = unusualProject();
    plain.fit = {.free = {"beta", "first"}};
    open(plain);
    openPage("fitPage");
    click("suggest");
    click("apply");
    expectSame(withMainPlot(pageFindings()), {"fit", "--vary", "beta", "--suggest", "1"});
}

TEST_F(Parity, TheForecastItsBacktestAndRtFromCases) {
    Project quick = unusualProject();
    quick.fit.intervals = false;
    open(quick);
    openPage("forecastPage");
    expectSame(withMainPlot(pageFindings()), {"forecast"});
    choose("forecastTopic", "Backtest");
    expectSame(pageFindings(), {"forecast", "--backtest"});
    choose("forecastTopic", "Rₜ");
    expectSame(pageFindings(), {"forecast", "--rt"});
    // The estimates keep to the chosen period, though the data begins in 2020.
    EXPECT_THAT(displayCell(pageFindings().tables.at(0).rows.at(0).at(0)).toStdString(),
                HasSubstr("2021-06"));
}

TEST_F(Parity, TheLogisticTools) {
    Project logistic = must(libraryProject("logistic-removal"));
    logistic.logisticCap = 3500;
    open(logistic);
    openPage("forecastPage");
    choose("forecastTopic", "Logistic");
    EXPECT_EQ(pageFindings().tables.at(0).rows.size(), 6);
    expectSame(pageFindings(), {"logistic"});
}

TEST_F(Parity, TheBands) {
    openWithTopic(SamplingSettings::Topic::Bands);
    EXPECT_THAT(findings(), HasSubstr("Runs: 96"));
    expectSame(withMainPlot(pageFindings()), {"sample"});
}

TEST_F(Parity, TheStochasticRuns) {
    openWithTopic(SamplingSettings::Topic::Chance);
    expectSame(withMainPlot(pageFindings()), {"sample"});
    click("drawsWithChance");
    click("sample");
    trigger("save");
    EXPECT_THAT(findings(), HasSubstr("Drawn evenly"));
    expectSame(withMainPlot(pageFindings()), {"sample"});
}

TEST_F(Parity, TheSensitivities) {
    openWithTopic(SamplingSettings::Topic::Prcc);
    expectSame(pageFindings(), {"prcc"});
    choose("uncertaintyTopic", "Sobol");
    click("sample");
    expectSame(pageFindings(), {"prcc", "--sobol"});
    choose("uncertaintyTopic", "Local");
    click("sample");
    expectSame(pageFindings(), {"prcc", "--local"});
}

TEST_F(Parity, TheBackAnalysisAndAbcWithTheirBands) {
    openWithTopic(SamplingSettings::Topic::BackAnalysis);
    EXPECT_EQ(std::ranges::count(find<ChartView>("plot").figure().curves, "Median", &Figure::Curve::name), 1);
    expectSame(withMainPlot(pageFindings()), {"back"});
    choose("uncertaintyTopic", "Sequential");
    enter("samples", "2000");
    click("sample");
    trigger("save");
    expectSame(withMainPlot(pageFindings()), {"back", "--abc"});
}

TEST_F(Parity, ThePlanAndItsTrials) {
    open(unusualProject());
    openPage("policyPage");
    expectSame(pageFindings(), {"control"});
    click("tryPlan");
    expectSame(pageFindings(), {"control", "--trials"});
    QTest::keyClick(&find("steps"), Qt::Key_Up);
    trigger("save");
    EXPECT_THAT(findings(), HasSubstr("drawn by hand"));
    expectSame(pageFindings(), {"control"});
}

TEST_F(Parity, TheScenarios) {
    open(unusualProject());
    openPage("scenariosPage");
    trigger("save");
    EXPECT_THAT(command({"plot", "--json"}).errors.toStdString(), HasSubstr("For that, see: scenarios"));
    // The window calls the present model "Now", and the command line calls it by its file.
    ASSERT_TRUE(QFile::copy(file_, folder_.path("Now")));
    expectSame(withMainPlot(pageFindings()),
               runProgram(EPISIAM_BIN "/episiam-cli",
                          QStringList{"scenarios", "Now", "--lang", "en"} + resultFiles(), folder_.path("")));
}

TEST_F(Parity, AStudy) {
    open(must(libraryProject("logistic")));
    openPage("studyPage");
    expectSame(pageFindings(), runCli(QStringList{"study", "logistic"} + resultFiles()));
}

} // namespace
} // namespace episiam::test
