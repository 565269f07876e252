#include "core/tasks/main_plot.h"
#include "core/tasks/sampling.h"
#include "core/tasks/scenarios.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

const Figure::Curve& curveNamed(const Figure& figure, const QString& name) {
    const auto found = std::ranges::find(figure.curves, name, &Figure::Curve::name);
    if (found == figure.curves.end())
        throw std::runtime_error("no curve named " + name.toStdString());
    return *found;
}

Project besideWeeklyCases(const std::string& modelText) {
    Project project{.modelText = modelText};
    project.matches = {{"cases", "thailand", "new_cases", Smoothing::Weekly}};
    project.period = {dayOf("2021-04-04"), dayOf("2021-06-26")};
    return project;
}

TEST(Tasks, TheBandsOfAWeeklyCountAreThoseOfWholeWeeks) {
    Project project = besideWeeklyCases("start 2021-04-04\nend 84\ncompartment I = 0\n"
                                        "flow arrival: -> I = 100\nobserve cases = incidence(arrival)\n");
    project.sampling = {.topic = SamplingSettings::Topic::Chance, .samples = 2000};
    const tasks::Subject subject = must(tasks::Subject::of(project));
    const Figure plot = must(tasks::mainPlot(subject, must(tasks::runBands(subject))));
    // A week's arrivals are Poisson with mean 700. Seven times one day's would reach from 567 to 840.
    const Figure::Curve& band = curveNamed(plot, "95% of the runs");
    EXPECT_THAT(band.base, testing::Each(testing::DoubleNear(649, 8)));
    EXPECT_THAT(band.y, testing::Each(testing::DoubleNear(752, 8)));
}

TEST(Tasks, TheMedianOfRunsThatAreAlikeIsThePlotsOwnCurve) {
    for (const Smoothing smoothing : {Smoothing::None, Smoothing::Weekly, Smoothing::SevenDayMean}) {
        for (const std::optional<double> step : {std::optional<double>(), {7}, {0.5}}) {
            Project project = must(libraryProject("thailand-2021"));
            project.matches[0].smoothing = smoothing;
            project.step = step;
            project.sampling = {.spreadPercent = 1e-6, .samples = 10};
            const tasks::Subject subject = must(tasks::Subject::of(project));
            const Figure plot = must(tasks::mainPlot(subject, must(tasks::runBands(subject))));
            const Figure::Curve& median = curveNamed(plot, "Median");
            std::vector<double> own;
            for (const double x : median.x)
                own.push_back(interpolated(plot.curves[0].x, plot.curves[0].y, x));
            ASSERT_GT(own.size(), 30);
            EXPECT_TRUE(followsCurve(median.y, own, 1e-4));
        }
    }
}

TEST(Tasks, ARunEndsAtTheHorizonOrElseAtTheLaterOfTheModelsEndAndTheDatas) {
    const auto endOf = [](const std::string& end, std::optional<double> horizon) {
        Project project =
            besideWeeklyCases(end + "\ncompartment I = 0\nflow a: -> I = 1\nobserve cases = incidence(a)\n");
        project.horizon = horizon;
        return must(tasks::Subject::of(project)).end();
    };
    EXPECT_EQ(endOf("end 30", {}), 84);
    EXPECT_EQ(endOf("end 200", {}), 200);
    EXPECT_EQ(endOf("end 200", 20), 20);
}

TEST(Tasks, AScenarioBeyondTheFitsBoundsKeepsBothSidesOfItsIntervalAndIsWarnedOf) {
    const auto text = [](const std::string& rate) {
        return "end 1\nparameter r = " + rate + " in [0, 20]\ncompartment I = 0\nflow -> I = r\n";
    };
    Project project{.modelText = text("2")};
    project.scenarios = {{"fitted", text("10")}};
    project.fits = {{.estimates = {{"r", 10, 9, {9, 11}}}, .covariance = {0.01}}};
    const tasks::ScenariosResult result =
        must(tasks::runScenarios(must(tasks::Subject::of(project)), {"now"}));
    // The peak is r, whose standard error is 0.1.
    const Range interval = result.summaries[1].measures[ScenarioSummary::Peak].interval.value();
    EXPECT_NEAR(interval.low, 2 - 0.196, 0.04);
    EXPECT_NEAR(interval.high, 2 + 0.196, 0.04);
    EXPECT_THAT(codesOf(result.summaries[0].warnings), testing::Not(testing::Contains("not-at-estimate")));
    EXPECT_THAT(codesOf(result.summaries[1].warnings), testing::Contains("not-at-estimate"));
}

TEST(Tasks, ControlsAndComputedParametersAreDrawnOnlyWhenNamed) {
    Project project{.modelText = "parameter R0 = 2 in [1, 3]\nparameter beta = R0 / 5 in [0, 1]\n"
                                 "control u = 0.5 in [0, 1]\ncompartment x = 1\nflow x -> = u * beta * x\n"};
    const CompiledModel model = compiled(project.modelText);
    EXPECT_THAT(tasks::drawnNames(project, model), testing::ElementsAre("R0"));
    project.fit.free = {"x", "gone"};
    EXPECT_THAT(tasks::drawnNames(project, model), testing::ElementsAre("x"));
    project.sampling.varied = {"u", "beta"};
    EXPECT_THAT(tasks::drawnNames(project, model), testing::ElementsAre("u", "beta"));
}

} // namespace
} // namespace episiam::test
