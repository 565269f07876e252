#include "core/study/study.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

StudyRow::Verdict verdictOf(const StudyResult& result, std::string_view id) {
    return std::ranges::find(result.rows, id, &StudyRow::id)->verdict();
}

void expectEveryDifferenceExplained(const StudyResult& result) {
    for (const StudyRow& row : result.rows) {
        EXPECT_TRUE(std::isfinite(row.computed)) << row.id;
        EXPECT_FALSE(row.verdict() == StudyRow::Verdict::Differs && row.note().isEmpty()) << row.id;
    }
    for (const Figure& figure : describeStudy(result).figures)
        EXPECT_FALSE(figure.curves.empty());
}

TEST(Study, SeirPeriodsMatchesTheReference) {
    const StudyResult result = must(runStudy("seir-periods"));
    for (const std::string weeks : {"weeks_1_6", "weeks_7_10", "weeks_11_17", "weeks_18_40"}) {
        const JsonFields expected = referenceValues("seir-periods").object(qs(weeks));
        EXPECT_THAT(result.computed(weeks + "/SSE"),
                    isCloseTo(*expected.object("at_printed_parameters").number("sse"), 2e-5))
            << weeks;
        EXPECT_LE(result.computed(weeks + "/best SSE"),
                  *expected.object("best_found_in_0_to_10").number("sse") * (1 + 1e-6))
            << weeks;
    }
    EXPECT_EQ(verdictOf(result, "weeks_11_17/κ"), StudyRow::Verdict::Reproduced);
    EXPECT_EQ(verdictOf(result, "weeks_11_17/α"), StudyRow::Verdict::Reproduced);
    EXPECT_NEAR(result.computed("weeks_1_6/R₀"), 305, 0.5);
    EXPECT_EQ(result.computed("weeks_18_40/β to"), 10);
    EXPECT_GT(result.computed("better/R²"), 0.99);
    expectEveryDifferenceExplained(result);
}

TEST(Study, VaccineDosesMatchesTheReference) {
    const StudyResult result = must(runStudy("vaccine-doses"));
    const JsonFields expected = referenceValues("vaccine-doses");
    for (std::size_t k = 0; k < 3; ++k) {
        const std::string dose = "dose_" + std::to_string(k + 1);
        EXPECT_NEAR(result.computed(dose + "/R₀"), expected.numbers("r0_with_dose_3_beta_lambda")[k], 1e-6);
        EXPECT_NEAR(result.computed(dose + "/own R₀"), expected.numbers("r0_with_own_beta_lambda")[k], 1e-6);
    }
    EXPECT_NEAR(result.computed("elasticity/lambda"), *expected.object("r0_elasticity").number("lam"), 1e-6);
    EXPECT_THAT(result.computed("endemic/I"),
                isCloseTo(expected.numbers("endemic_S_Sv_I_H1_C_H2_R")[2], 1e-5));
    EXPECT_THAT(result.computed("cases/RMSD"),
                isCloseTo(*expected.number("rmsd_at_printed_parameters"), 1e-5));
    EXPECT_LE(result.computed("cases/best RMSD"), *expected.object("best_found").number("rmsd") * (1 + 1e-6));
    EXPECT_THAT(result.computed("cases/deaths"), isCloseTo(*expected.number("deaths_implied"), 1e-4));
    EXPECT_EQ(result.computed("cases/reported"), *expected.number("deaths_reported"));
    EXPECT_THAT(result.computed("repaired/deaths"), isCloseTo(*expected.number("deaths_reported"), 0.1));
    expectEveryDifferenceExplained(result);
}

TEST(Study, FractionalMatchesTheReference) {
    const StudyResult result = must(runStudy("fractional"));
    const JsonFields expected = referenceValues("fractional");
    EXPECT_THAT(result.computed("printed/θ, η = 1"),
                isCloseTo(*expected.number("theta_t_at_printed_parameters"), 1e-6));
    EXPECT_LE(result.computed("back/best θ"), *expected.number("best_theta_t_found_at_order_1") * (1 + 1e-5));
    EXPECT_EQ(result.computed("back/kept"), 0);
    for (const std::string series : {"I", "R", "D", "V"})
        EXPECT_GE(result.computed("repaired/R² " + series), 0.9) << series;
    expectEveryDifferenceExplained(result);
}

TEST(Study, PolicyControlMatchesTheReferenceAndItsPlansHold) {
    const StudyResult result = must(runStudy("policy-control"));
    const JsonFields expected = referenceValues("policy-control");
    EXPECT_NEAR(result.computed("printed/R²"), *expected.object("at_printed_parameters").number("r2"), 1e-5);
    EXPECT_LE(result.computed("cases/SSE"), *expected.object("best_found").number("sse") * (1 + 1e-6));
    EXPECT_THAT(result.computed("forecast/peak"),
                isCloseTo(*expected.object("uncontrolled_icu_peak").number("patients"), 1e-4));
    EXPECT_EQ(result.computed("least/earliest"), 37);
    for (const char* id : {"plan_1_nonlinear/lowest", "plan_1_nonlinear/highest", "plan_2_nonlinear/left",
                           "plan_3_nonlinear/left"})
        EXPECT_EQ(verdictOf(result, id), StudyRow::Verdict::Reproduced) << id;
    EXPECT_LT(result.computed("plan_3_nonlinear/u_so"), result.computed("plan_2_nonlinear/u_so") / 2);
    expectEveryDifferenceExplained(result);
}

TEST(Study, LogisticMatchesTheReference) {
    const StudyResult result = must(runStudy("logistic"));
    for (const std::string method :
         {"logistic", "removal_as_printed", "removal_corrected", "same_as_yesterday"})
        EXPECT_THAT(result.computed(method + "/RMSPE"),
                    isCloseTo(*referenceValues("logistic").object(qs(method)).number("rmspe"), 1e-8))
            << method;
    EXPECT_EQ(verdictOf(result, "logistic/t = 224"), StudyRow::Verdict::Reproduced);
    EXPECT_EQ(verdictOf(result, "removal/inflection"), StudyRow::Verdict::Differs);
    EXPECT_GT(result.computed("fitted/R²"), 0.98);
    expectEveryDifferenceExplained(result);
}

} // namespace
} // namespace episiam::test
