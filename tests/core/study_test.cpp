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
