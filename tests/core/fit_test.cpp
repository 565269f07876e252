#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

using FitMethod = FitOptions::Method;

Fit fitOfLibrary(const char* name, const Settings& start, FitMethod method = FitMethod::LevenbergMarquardt) {
    const Project project = must(libraryProject(name));
    const CompiledModel model = compiled(project.modelText);
    FitOptions options = project.fitOptions();
    options.settings = start;
    options.method = method;
    return must(fit(model, must(project.comparison(model)), options));
}

Series seriesAt(const std::vector<double>& times, bool dated, const std::function<double(double)>& value) {
    Series series;
    series.dated = dated;
    for (const double time : times)
        series.samples.push_back({time, time, time, value(time)});
    inferIntervals(series);
    return series;
}

struct DecayFit {
    CompiledModel model = compiled(
        "parameter k = 0.5 in [0.1, 2]\nparameter idle = 1\ncompartment x = 10\nflow f: x -> = k * x");

    [[nodiscard]] Result<Fit> run(double trueRate, const FitOptions& options,
                                  const std::stop_token& stop = {}, const FitProgress& progress = {}) const {
        const Series data =
            seriesAt({0, 1, 2, 3, 4, 5}, false, [&](double t) { return 40 * std::exp(-trueRate * t); });
        return fit(model, must(Comparison::create(model, {{"x", data}})), options, {stop}, progress);
    }
};

class EveryFitMethod : public testing::TestWithParam<FitMethod> {};
INSTANTIATE_TEST_SUITE_P(Fit, EveryFitMethod,
                         testing::Values(FitMethod::LevenbergMarquardt, FitMethod::NelderMead,
                                         FitMethod::Bobyqa));

TEST_P(EveryFitMethod, RecoversAParameterAndAnInitialValue) {
    const Fit result = must(DecayFit().run(0.3, {.free = {"k", "x"}, .method = GetParam()}));
    EXPECT_TRUE(result.converged());
    EXPECT_NEAR(result.estimates[0].value, 0.3, 1e-5);
    EXPECT_NEAR(result.estimates[1].value, 40, 1e-3);
    EXPECT_THAT(codesOf(result.warnings), testing::IsEmpty());
}

TEST_P(EveryFitMethod, KeepsToTheBoundsAndSaysWhatIsUndetermined) {
    const Fit result = must(DecayFit().run(0.01, {.free = {"k", "x", "idle"}, .method = GetParam()}));
    EXPECT_NEAR(result.estimates[0].value, 0.1, 1e-7);
    EXPECT_THAT(codesOf(result.warnings), testing::IsSupersetOf({"at-bound", "no-effect"}));
}

TEST_P(EveryFitMethod, SaysWhenItWasCutShort) {
    EXPECT_EQ(must(DecayFit().run(0.3, {.free = {"k", "x"}, .method = GetParam(), .mostEvaluations = 5})).end,
              Fit::End::OutOfEvaluations);
    std::stop_source stop;
    const Fit stopped = must(DecayFit().run(0.3, {.free = {"k", "x"}, .method = GetParam()}, stop.get_token(),
                                            [&](const Fit&) { stop.request_stop(); }));
    EXPECT_EQ(stopped.end, Fit::End::Cancelled);
    EXPECT_LT(stopped.evaluations, 10);
}

TEST(Fit, ReachesTheBestForWeeks18To40FromThePapersStart) {
    for (const FitMethod method : {FitMethod::LevenbergMarquardt, FitMethod::NelderMead}) {
        const Fit result =
            fitOfLibrary("seir-periods", {{"beta", 3.5}, {"kappa", 0.98}, {"alpha", 0.5}}, method);
        EXPECT_TRUE(result.converged());
        EXPECT_LE(result.goodness.sse, 1.2001e9);
        EXPECT_NEAR(result.goodness.r2, 0.96767, 1e-5);
        EXPECT_NEAR(result.goodness.rmsd, std::sqrt(result.goodness.sse / 23), 1e-6);
    }
}

TEST(Fit, FindsTheOpeningModelsValuesFromAFlatStart) {
    Settings flat{{"beta", 0.2}, {"seed", 1000}};
    for (int i = 2; i <= 7; ++i)
        flat["beta_" + std::to_string(i)] = 0.2;
    const Fit result = fitOfLibrary("thailand-2021", flat);
    EXPECT_GE(result.goodness.r2, 0.98);
    const CompiledModel model = libraryModel("thailand-2021");
    for (const Estimate& estimate : result.estimates)
        EXPECT_THAT(estimate.value, isCloseTo(model.valueOf(estimate.name, must(model.values())), 1e-3))
            << estimate.name;
}

TEST(Fit, RefusesBadRequests) {
    EXPECT_EQ(codeOf(DecayFit().run(1, {})), "nothing-free");
    EXPECT_EQ(codeOf(DecayFit().run(1, {.free = {"kk"}})), "unknown-quantity");
    EXPECT_EQ(codeOf(DecayFit().run(1, {.free = {"k", "k"}})), "free-twice");
}

TEST(Comparison, ScoresThePrintedParametersAsTheReferenceDoes) {
    const auto score = [](const char* name) {
        const Project project = must(libraryProject(name));
        return must(runTimeCourse(project, compiled(project.modelText))).goodness.value();
    };
    EXPECT_THAT(
        score("policy-control").sse,
        isCloseTo(referenceValues("policy-control").object("at_printed_parameters").number("sse").value(),
                  1e-6));
    EXPECT_THAT(
        score("vaccine-doses").rmsd / 66e6,
        isCloseTo(referenceValues("vaccine-doses").number("rmsd_at_printed_parameters").value(), 1e-6));
}

TEST(Comparison, PlacesStocksAndCountsInTime) {
    // x = t^2, so a count tells which interval it covers.
    const CompiledModel model =
        compiled("start 2021-01-01\ncompartment x = 0\nflow f: -> x = 2 * t\nobserve c = incidence(f)");
    const auto predicted = [&](const char* output, const std::vector<double>& times, bool dated) {
        const Comparison comparison =
            must(Comparison::create(model, {{output, seriesAt(times, dated, [](double) { return 0; })}}));
        return must(comparison.predict(model, must(model.values())));
    };
    const double first = dayOf("2021-01-01");
    EXPECT_TRUE(followsCurve(predicted("x", {first - 1, first + 2, first + 3}, true), {4, 9}, 1e-9));
    EXPECT_TRUE(
        followsCurve(predicted("c", {first, first + 1, first + 2, first + 5}, true), {1, 3, 5, 11}, 1e-9));
    EXPECT_TRUE(followsCurve(predicted("c", {first, first + 7}, true), {49, 147}, 1e-9));
    EXPECT_TRUE(followsCurve(predicted("c", {0, 2, 4}, false), {4, 12}, 1e-9));
}

TEST(TimeCourse, TheCurvePassesThroughTheValuesThatAreCompared) {
    for (const Smoothing smoothing : {Smoothing::None, Smoothing::Weekly, Smoothing::SevenDayMean}) {
        Project project = must(libraryProject("thailand-2021"));
        project.matches[0].smoothing = smoothing;
        const TimeCourse course = must(runTimeCourse(project, compiled(project.modelText)));
        const Figure::Curve curve = timeCourseFigure(project, course).curves.at(0);
        const Comparison& comparison = course.comparison.value();
        const auto at = std::ranges::find_if(
            curve.x, [&](double x) { return std::abs(x - comparison.points()[20].sample.time) < 1e-6; });
        EXPECT_THAT(curve.y.at(static_cast<std::size_t>(at - curve.x.begin())),
                    isCloseTo(must(comparison.predict(course.model, course.values))[20], 1e-6));
    }
}

} // namespace
} // namespace episiam::test
