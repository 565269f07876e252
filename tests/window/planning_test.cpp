#include "tests/window/driver.h"
#include "widgets/figure/span_lanes.h"
#include "widgets/workbench/controls/step_editor.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QPointer>

namespace episiam::test {
namespace {

class Planning : public WindowTest {
protected:
    void open(const char* name, const char* page) {
        document().reset(must(libraryProject(name)), {});
        settle();
        openPage(page);
    }
    [[nodiscard]] ChartView& plot() const { return find<ChartView>("plot"); }
};

TEST_F(Planning, ThePlanFollowsTheLimitAndCanBeDrawnAndKept) {
    open("policy-control", "policyPage");
    EXPECT_THAT(findings(), testing::HasSubstr("Σu² = 2.02"));
    const double before = find<StepEditor>("steps").levels()[0];
    const auto at = [&](double beds) { return plot().area().map(dayOf("2022-01-10"), beds).toPoint(); };
    drag(*plot().viewport(), at(1920), at(5000));
    settle();
    EXPECT_NEAR(project().plan.limits[0].value, 5000, 150);
    auto& steps = find<StepEditor>("steps");
    EXPECT_LT(steps.levels()[0], before);
    drag(steps, {2, steps.height() - 2}, {steps.width() / 2, steps.height() - 2});
    settle();
    EXPECT_THAT(findings(), testing::HasSubstr("is not met"));
    click("keepPlan");
    openPage("scenariosPage");
    EXPECT_EQ(plot().figure().curves.size(), 2U);
}

TEST_F(Planning, ASecondLimitIsAddedAndTheFirstRemoved) {
    open("seir", "policyPage");
    EXPECT_FALSE(find("limit2").isVisible());
    choose("limited", "I");
    enter("limit", "10000");
    choose("limited2", "E");
    enter("limit2", "2000");
    EXPECT_TRUE(project().plan.limits == (std::vector<Level>{{"I", 10'000}, {"E", 2000}}));
    EXPECT_LT(largestMagnitude(plot().figure().curves.at(0).y), 4000);
    enter("limit", "");
    EXPECT_TRUE(project().plan.limits == (std::vector<Level>{{"E", 2000}}));
}

constexpr const char* plainEpidemic = R"(
control u = 0 in [0, 1]
compartment S = 9990
compartment I = 10 infected
compartment R = 0
flow infection: S -> I = 0.3 * (1 - u) * S * I / 10000
flow recovery: I -> R = 0.1 * I
observe cases = incidence(infection)
)";

TEST_F(Planning, BothPagesTakeTheirDatesFromTheDataAndEndAtRunTo) {
    document().reset({.modelText = plainEpidemic}, {});
    settle();
    QByteArray table = "date,new_cases\n";
    for (int day = 0; day < 20; ++day)
        table += QDate(2022, 3, 1).addDays(day).toString(Qt::ISODate).toUtf8() + ',' +
                 QByteArray::number(3 + day) + '\n';
    openTable(folder_.write("cases.csv", table));
    enter("horizon", "2022-05-10");
    openPage("policyPage");
    enter("planFrom", "2022-03-08");
    choose("limited", "I");
    enter("limit", "500");
    EXPECT_EQ(project().plan.from, 7);
    EXPECT_EQ(find<StepEditor>("steps").levels().size(), 9U);
    EXPECT_TRUE(plot().figure().x.dates);
    EXPECT_TRUE(plot().figure().x.range == (Range{dayOf("2022-03-08"), dayOf("2022-05-10")}));
    EXPECT_THAT(findings(), testing::HasSubstr("only puts the excess off"));

    enter("horizon", "2022-04-26");
    EXPECT_EQ(find<StepEditor>("steps").levels().size(), 7U);
    click("keepPlan");
    openPage("scenariosPage");
    EXPECT_THAT(findings(), testing::HasSubstr("from 1 Mar 2022 to 26 Apr 2022"));
    EXPECT_THAT(findings(), testing::HasSubstr("Once the waves have ended"));
}

TEST_F(Planning, APlanInYearsIsOfferedWeeklyMoves) {
    document().reset({.modelText = std::string("time year\nend 1") + plainEpidemic}, {});
    settle();
    openPage("policyPage");
    choose("limited", "I");
    enter("limit", "11");
    EXPECT_DOUBLE_EQ(project().plan.every, 7 / 365.25);
    enter("limit", "11.5");
    EXPECT_EQ(find<StepEditor>("steps").levels().size(), 53U);
}

/// The sanitizers see the fault here: work that outlives its page.
TEST_F(Planning, ClosingTheWindowStopsThePlanFirst) {
    document().reset(must(libraryProject("policy-control")), {});
    window_->workspaces().open("policyPage");
    const QPointer job = find("policyPage").findChild<BackgroundJob*>();
    ASSERT_TRUE(job->isBusy());
    window_.reset();
    EXPECT_TRUE(job.isNull());
}

TEST_F(Planning, ADrawnPlanIsUndoneAskedAboutAndSaved) {
    open("policy-control", "policyPage");
    auto& steps = find<StepEditor>("steps");
    const std::vector<double> best = steps.levels();
    drag(steps, {2, steps.height() - 2}, {steps.width() / 2, steps.height() - 2});
    settle();
    const std::vector<double> drawn = steps.levels();
    EXPECT_NE(drawn, best);
    EXPECT_EQ(document().history().count(), 1);
    trigger("undo");
    EXPECT_EQ(steps.levels(), best);
    EXPECT_THAT(findings(), testing::Not(testing::HasSubstr("drawn by hand")));
    trigger("redo");
    EXPECT_EQ(steps.levels(), drawn);

    answerWithButton("Save");
    answerWithFile(folder_.path("drawn.episiam"));
    trigger("new");
    window_->files().open(folder_.path("drawn.episiam"));
    settle();
    EXPECT_EQ(steps.levels(), drawn);
    EXPECT_THAT(findings(), testing::HasSubstr("is not met"));

    enter("every", "14");
    EXPECT_THAT(findings(), testing::HasSubstr("so it is not used"));
    trigger("undo");
    click("discardDrawing");
    EXPECT_EQ(steps.levels(), best);
}

TEST_F(Planning, AWhatIfBarIsDraggedOnThePlotAndNeverEntersTheModel) {
    open("seir", "scenariosPage");
    const std::string model = project().modelText;
    const QString peak = readout("peak");
    click("addIntervention");
    const Figure figure = plot().figure();
    EXPECT_LT(largestMagnitude(figure.curves.at(1).y), 0.9 * largestMagnitude(figure.curves.at(0).y));
    const Range before = figure.spans.at(0).x;
    const QPoint middle = SpanLanes(figure, plot().area(), Look::onScreen(plot().font(), plot().palette()))
                              .bar(0)
                              .value()
                              .center()
                              .toPoint();
    drag(*plot().viewport(), middle, middle + QPoint(60, 0));
    settle();
    const Range after = plot().figure().spans.at(0).x;
    EXPECT_GT(after.low, before.low + 5);
    EXPECT_NEAR(after.high - after.low, before.high - before.low, 1);
    EXPECT_EQ(project().modelText, model);
    EXPECT_EQ(readout("peak"), peak);
    trigger("undo");
    EXPECT_TRUE(plot().figure().spans.at(0).x == before);
}

TEST_F(Planning, AScenarioFollowsTheModelAndAPinnedCopyDoesNot) {
    open("sir", "scenariosPage");
    click("pin");
    click("newScenario");
    enter("scenarioName", "Faster care");
    click("addScenarioValue");
    choose("intervened", "γ");
    enter("interventionValue", "0.2");
    enter("value beta", "0.8");
    // The peak of an SIR is N (1 - (1 + ln R0) / R0), for a small seed.
    const auto peak = [&](double r0) { return valueOf("population") * (1 - (1 + std::log(r0)) / r0); };
    const Figure figure = plot().figure();
    ASSERT_EQ(figure.curves.size(), 3U);
    EXPECT_EQ(figure.curves[2].name, "Faster care");
    EXPECT_NEAR(largestMagnitude(figure.curves[2].y) / peak(4), 1, 0.01);
    EXPECT_NEAR(largestMagnitude(figure.curves[1].y) / peak(0.8 / valueOf("gamma")), 1, 0.01);
    EXPECT_NEAR(largestMagnitude(figure.curves[0].y) /
                    peak(*document().originalValue("beta") / valueOf("gamma")),
                1, 0.01);
}

TEST_F(Planning, AValueThatTheModelLaterChangesSaysSo) {
    openPage("scenariosPage");
    click("addScenarioValue");
    EXPECT_THAT(findings(), testing::HasSubstr("only until the model itself changes it"));
    choose("intervened", "γ");
    EXPECT_THAT(findings(), testing::Not(testing::HasSubstr("only until")));
}

TEST_F(Planning, ACurvesEditedNameFollowsItsScenarioAndGoesWithIt) {
    open("sir", "scenariosPage");
    click("addIntervention");
    const Figure plain = plot().figure();
    document().edit({}, [&](Project& edited) {
        edited.figures.edits[plain.key].curves = {{plain.curves[0].key, {"Baseline"}},
                                                  {plain.curves[1].key, {"Masks"}}};
    });
    enter("scenarioName", "Other");
    EXPECT_EQ(plot().figure().curves.at(1).name, "Masks");
    enter("scenarioName", "Scenario 1");
    click("removeScenario");
    click("addIntervention");
    EXPECT_EQ(plot().figure().curves.at(1).name, "Scenario 1");
    trigger("toggleLanguage");
    EXPECT_EQ(plot().figure().curves.at(0).name, "Baseline");
}

TEST_F(Planning, EachKindOfEnsembleRunsFromItsPage) {
    open("thailand-2021", "uncertaintyPage");
    for (const char* topic : {"Bands", "Runs by chance", "PRCC", "Sobol", "Back", "Sequential"}) {
        choose("uncertaintyTopic", topic);
        enter("samples", "100");
        click("sample");
        EXPECT_THAT(findings(), testing::HasSubstr("Failed: 0")) << topic;
    }
    EXPECT_EQ(plot().figure().curves.back().name, "Median");
    EXPECT_EQ(project().sampling.topic, SamplingSettings::Topic::Abc);
    EXPECT_EQ(project().sampling.samples, 100);
    click("applyBest");
    EXPECT_NE(valueOf("beta"), 0.47175);
}

} // namespace
} // namespace episiam::test
