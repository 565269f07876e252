// Each lesson's questions have answers within reach of its sliders, and they are the textbook's.

#include "core/analysis/reproduction.h"
#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

/// The lesson at a step, counted from 1, with the sliders then moved.
TimeCourse scene(const char* name, std::size_t step, Settings sliders) {
    const Project project = must(libraryProject(name));
    while (step-- > 0)
        sliders.insert(project.lesson.at(step).values.begin(), project.lesson.at(step).values.end());
    return must(runTimeCourse(project, compiled(project.modelText), sliders));
}

double r0Of(const TimeCourse& course) {
    return must(reproductionNumber(FlowField(course.model), course.values)).r0;
}

const std::vector<double>& curveOf(const TimeCourse& course, const char* output) {
    return course.outputs[must(course.model.outputNamed(output))].values;
}

bool rises(const TimeCourse& course) {
    return std::ranges::max(curveOf(course, "I")) > curveOf(course, "I")[0];
}

TEST(Lessons, TheThresholdIsOne) {
    EXPECT_TRUE(rises(scene("lesson-threshold", 1, {{"beta", 0.105}})));
    EXPECT_FALSE(rises(scene("lesson-threshold", 1, {{"beta", 0.099}})));
    EXPECT_FALSE(rises(scene("lesson-threshold", 2, {{"gamma", 0.3}})));
    EXPECT_FALSE(rises(scene("lesson-threshold", 3, {{"seed", 100}})));
}

TEST(Lessons, TheFlattenedPeakFallsWithinTheRun) {
    // The peak's share is 1 - (1 + ln R) / R, which is a tenth at R = 1.702.
    for (const auto& [step, beta] : {std::pair(2U, 0.4), {3U, 0.6}}) {
        const TimeCourse course = scene("lesson-flatten", step, {{"u", 1 - 1.702 / (7 * beta)}});
        EXPECT_THAT(std::ranges::max(curveOf(course, "I")), isCloseTo(10'000, 0.005));
    }
}

TEST(Lessons, HerdImmunityNeedsOneLessOneOverR0) {
    EXPECT_NEAR(r0Of(scene("lesson-herd-immunity", 1, {{"v", 2.0 / 3}})), 1, 1e-3);
    EXPECT_NEAR(r0Of(scene("lesson-herd-immunity", 2, {{"v", 5.0 / 6}})), 1, 1e-3);
    EXPECT_TRUE(rises(scene("lesson-herd-immunity", 3, {{"v", 1}})));
    EXPECT_FALSE(rises(scene("lesson-herd-immunity", 3, {{"v", 1}, {"epsilon", 0.84}})));
}

TEST(Lessons, ConstantDistancingOnlyPutsTheWaveOff) {
    const std::vector<double> beds = curveOf(scene("lesson-icu", 1, {{"u_so", 0.1}}), "Iicu");
    EXPECT_LT(beds.back(), 1920);
    EXPECT_EQ(std::ranges::max(beds), beds.back());
}

} // namespace
} // namespace episiam::test
