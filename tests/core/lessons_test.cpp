// Each lesson's questions have answers within reach of its sliders, and its model answers give those numbers.

#include "core/analysis/reproduction.h"
#include "core/base/number.h"
#include "core/model/edit.h"
#include "core/model/parser.h"
#include "core/project/lesson_start.h"
#include "core/report/forecast_output.h"
#include "core/tasks/fitting.h"
#include "core/tasks/forecasting.h"
#include "core/tasks/planning.h"
#include "core/tasks/sampling.h"
#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>

namespace episiam::test {
namespace {

/// A lesson at a step, counted from 1, as a student finds it.
class Scene {
public:
    Scene(const char* name, std::size_t number)
        : project(must(libraryProject(name))), step_(project.lesson.at(number - 1)) {}

    /// With these sliders moved, which must be on show and have the value within their ends.
    [[nodiscard]] tasks::Subject with(Settings sliders = {}) const {
        const Model model = parseModel(project.modelText).model;
        for (const auto& [name, value] : sliders) {
            const Range range = model.quantity(name)->range.value();
            EXPECT_THAT(step_.sliders, testing::Contains(name));
            EXPECT_TRUE(value >= range.low && value <= range.high) << name;
        }
        sliders.insert(step_.values.begin(), step_.values.end());
        Project moved = project;
        moved.modelText = withValues(project.modelText, model, sliders);
        return must(tasks::Subject::of(moved));
    }

    [[nodiscard]] TimeCourse course(const Settings& sliders = {}) const {
        const tasks::Subject subject = with(sliders);
        return must(runTimeCourse(subject.project, subject.model));
    }

    [[nodiscard]] std::vector<double> curve(const char* output, const Settings& sliders = {}) const {
        const TimeCourse run = course(sliders);
        return run.outputs[must(run.model.outputNamed(output))].values;
    }

    [[nodiscard]] double peak(const Settings& sliders = {}) const {
        return std::ranges::max(curve("I", sliders));
    }
    [[nodiscard]] bool rises(const Settings& sliders) const { return peak(sliders) > curve("I", sliders)[0]; }

    [[nodiscard]] double r0(const Settings& sliders = {}) const {
        const tasks::Subject subject = with(sliders);
        return must(reproductionNumber(FlowField(subject.model), subject.values)).r0;
    }

    /// Where along a slider something stops or starts to hold, by bisection.
    [[nodiscard]] double edge(const char* slider, const std::function<bool(const Settings&)>& holds) const {
        Range range = parseModel(project.modelText).model.quantity(slider)->range.value();
        const bool atLow = holds({{slider, range.low}});
        EXPECT_NE(holds({{slider, range.high}}), atLow);
        for (int halving = 0; halving < 16; ++halving) {
            const double middle = between(range, 0.5);
            (holds({{slider, middle}}) == atLow ? range.low : range.high) = middle;
        }
        return between(range, 0.5);
    }

    /// Expects the answer to have this number, to so many digits, in both languages.
    void expectAnswer(double value, int digits) const {
        const QRegularExpression number(R"(\d+(,\d{3})*(\.\d+)?)");
        for (const std::string& words : {step_.answer.text, step_.answer.thai}) {
            std::vector<double> numbers;
            for (const QRegularExpressionMatch& match : number.globalMatch(qs(words)))
                numbers.push_back(match.captured().remove(',').toDouble());
            EXPECT_THAT(numbers, testing::Contains(testing::DoubleEq(roundToDigits(value, digits)))) << words;
        }
    }

    Project project;

private:
    LessonStep step_;
};

TEST(Lessons, EveryStepIsInBothLanguagesAndSetsAllThatAnotherChanges) {
    for (const LibraryEntry& entry : lessons()) {
        for (const LessonStep& step : entry.project.lesson) {
            SCOPED_TRACE(step.text.text);
            EXPECT_FALSE(step.text.thai.empty() || step.answer.text.empty() || step.answer.thai.empty());
            for (const LessonStep& other : entry.project.lesson) {
                for (const std::string& name : other.sliders)
                    EXPECT_TRUE(step.values.contains(name)) << name;
                for (const auto& value : other.values)
                    EXPECT_TRUE(step.values.contains(value.first)) << value.first;
            }
        }
    }
}

TEST(Lessons, TheFirstStepChangesOnlyWhatDiffers) {
    Project project{"parameter a = 1/4 # a quarter\nparameter b = 2\n"};
    EXPECT_EQ(atFirstStep(project), project);
    project.lesson = {{{"Why?", ""}, {{"a", 0.25}, {"b", 3}, {"gone", 1}}, {}, ""}};
    EXPECT_EQ(atFirstStep(project).modelText, "parameter a = 1/4 # a quarter\nparameter b = 3\n");
}

TEST(Lessons, TheThresholdIsOne) {
    const Scene first("lesson-threshold", 1);
    const double beta = first.edge("beta", [&](const Settings& at) { return first.rises(at); });
    first.expectAnswer(beta, 2);
    first.expectAnswer(first.r0({{"beta", beta}}), 2);

    const Scene second("lesson-threshold", 2);
    const double gamma = second.edge("gamma", [&](const Settings& at) { return second.rises(at); });
    second.expectAnswer(gamma, 2);
    second.expectAnswer(1 / gamma, 2);

    const Scene third("lesson-threshold", 3);
    EXPECT_FALSE(third.rises({{"seed", 0.1}}) || third.rises({{"seed", 100}}));
    third.expectAnswer(third.r0(), 2);
}

TEST(Lessons, DistancingLowersThePeakAndPutsItOff) {
    const Scene first("lesson-flatten", 1);
    for (const double share : {0.0, 0.3}) {
        const TimeCourse course = first.course({{"u", share}});
        const TimeCourse::Output& infectious = course.outputs[must(course.model.outputNamed("I"))];
        const auto highest = std::ranges::max_element(infectious.values);
        first.expectAnswer(*highest, 2);
        first.expectAnswer(infectious.times[static_cast<std::size_t>(highest - infectious.values.begin())],
                           2);
    }
    for (const std::size_t number : {2U, 3U}) {
        const Scene scene("lesson-flatten", number);
        const double share = scene.edge("u", [&](const Settings& at) { return scene.peak(at) < 10'000; });
        scene.expectAnswer(share, 2);
        scene.expectAnswer(scene.r0({{"u", share}}), 2);
        // The peak's share is 1 - (1 + ln R) / R, which is a tenth at R = 1.702.
        EXPECT_NEAR(scene.r0({{"u", share}}), 1.702, 0.003);
    }
    const Scene third("lesson-flatten", 3);
    third.expectAnswer(third.peak(), 2);
}

TEST(Lessons, HerdImmunityNeedsOneLessOneOverR0) {
    for (const std::size_t number : {1U, 2U}) {
        const Scene scene("lesson-herd-immunity", number);
        scene.expectAnswer(scene.edge("v", [&](const Settings& at) { return scene.r0(at) > 1; }), 2);
    }
    const Scene third("lesson-herd-immunity", 3);
    third.expectAnswer(third.r0({{"v", 1}}), 2);
    const auto spreads = [&](Settings at) {
        at["v"] = 1;
        return third.r0(at) > 1;
    };
    third.expectAnswer(third.edge("epsilon", spreads), 2);
}

TEST(Lessons, SmallOutbreaksDieOutAsOftenAsABranchingProcess) {
    const auto diedOut = [](const Scene& scene, const Settings& sliders, double chains, int digits) {
        const EnsembleCounts counts = must(tasks::runBands(scene.with(sliders))).fan.counts;
        const auto runs = static_cast<double>(counts.runs);
        const double share = static_cast<double>(counts.diedOut) / runs;
        const double theory = std::pow(1 / scene.r0(sliders), chains);
        EXPECT_NEAR(share, theory, 3 * std::sqrt(theory * (1 - theory) / runs));
        scene.expectAnswer(100 * theory, digits);
        return share;
    };
    diedOut(Scene("lesson-chance", 1), {}, 1, 2);
    diedOut(Scene("lesson-chance", 2), {}, 1, 2);
    diedOut(Scene("lesson-chance", 2), {{"beta", 0.3}}, 1, 2);
    EXPECT_GT(diedOut(Scene("lesson-chance", 3), {{"seed", 4}}, 4, 1), 0.05);
    EXPECT_LT(diedOut(Scene("lesson-chance", 3), {{"seed", 5}}, 5, 1), 0.05);
}

TEST(Lessons, TheDeltaWaveFitsWellAndForecastsBadly) {
    const Scene first("lesson-delta", 1);
    const auto r2 = [&](double beta) { return first.course({{"beta_4", beta}}).goodness.value().r2; };
    EXPECT_GT(r2(0.227), std::max(r2(0.226), r2(0.228)));
    first.expectAnswer(r2(0.227), 2);
    first.expectAnswer(r2(0.22), 2);

    const Scene second("lesson-delta", 2);
    for (const double gamma : {1.0 / 7, 0.2}) {
        const Fit fit = must(tasks::runFit(second.with({{"gamma", gamma}}))).fit;
        second.expectAnswer(fit.goodness.r2, 2);
        second.expectAnswer(fit.r0.value(), 2);
    }

    const Scene third("lesson-delta", 3);
    const Forecast forecast = must(tasks::runForecast(third.with())).forecast;
    const Prediction& last = forecast.predictions.back();
    // The bands reach millions, and the plot must not flatten the data to hold them.
    Figure plot;
    addForecast(plot, forecast);
    for (const Figure::Curve& curve : plot.curves)
        EXPECT_TRUE(curve.faint || std::ranges::max(curve.y) < 1e6);
    EXPECT_EQ(last.sample.time, dayOf("2021-08-29"));
    third.expectAnswer(last.value, 2);
    third.expectAnswer(last.sample.value, 3);
    const std::vector<Prediction> turned =
        must(tasks::runForecast(third.with({{"beta_6", 0.12}}))).forecast.predictions;
    EXPECT_LT(turned.back().value, turned[turned.size() - 2].value);
}

TEST(Lessons, ConstantDistancingOnlyPutsTheWaveOff) {
    const Scene first("lesson-icu", 1);
    const auto copes = [&](const Settings& at) { return std::ranges::max(first.curve("Iicu", at)) < 1920; };
    first.expectAnswer(first.edge("u_so", copes), 2);
    const std::vector<double> beds = first.curve("Iicu", {{"u_so", 0.1}});
    EXPECT_EQ(std::ranges::max(beds), beds.back());
    first.expectAnswer(beds.back(), 3);
}

TEST(Lessons, TracingSavesDistancingAndALimitCannotBeMetAtOnce) {
    const Scene second("lesson-icu", 2);
    second.expectAnswer(must(tasks::runPlan(second.with())).view.plan.outcome.effort, 2);
    second.expectAnswer(must(tasks::runPlan(second.with({{"sigma_a", 0.3}}))).view.plan.outcome.effort, 2);

    Scene third("lesson-icu", 3);
    third.project.plan.limitFrom = 310;
    const PlanView view = must(tasks::runPlan(third.with())).view;
    const Date earliest = view.timeline().dateAt(view.plan.earliest.value());
    EXPECT_EQ(earliest.parts().month, 9);
    third.expectAnswer(earliest.parts().day, 2);
}

} // namespace
} // namespace episiam::test
