#include "core/base/check.h"
#include "core/base/parallel.h"
#include "core/infer/least_squares.h"
#include "core/solve/ensemble.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

TEST(Check, NamesTheConditionAndThePlace) {
    int evaluations = 0;
    EPISIAM_CHECK(++evaluations == 1);
    EXPECT_EQ(evaluations, 1);

    const auto fail = [&] { EPISIAM_CHECK(evaluations > 1); };
    const std::string place = " at check_test.cpp:" + std::to_string(__LINE__ - 1);
    EXPECT_THAT(fail,
                testing::ThrowsMessage<std::logic_error>(testing::EndsWith(place + ": evaluations > 1")));
}

TEST(Check, ReachesTheCallerOfAParallelLoop) {
    for (const unsigned threads : {1U, 2U, 5U}) {
        for (const std::size_t faulty : {0U, 1U, 99U}) {
            const auto work = [&](std::size_t index) { EPISIAM_CHECK(index != faulty); };
            EXPECT_THROW(Execution{.threads = threads}.forEach(100, work), FailedCheck);
        }
    }
}

TEST(Check, StopsTheOtherThreadsOfALoop) {
    // A loop that went on would never finish so many.
    constexpr std::size_t endless = std::size_t{1} << 60U;
    const auto work = [](std::size_t index) { EPISIAM_CHECK(index != 1000); };
    EXPECT_THROW(Execution{.threads = 3}.forEach(endless, work), FailedCheck);
}

TEST(Check, ReachesTheCallerOfAnEnsemble) {
    const Ensemble ensemble{
        compiled("compartment X = 1\nflow f: X -> = X"), {}, must(Schedule::regular(1, 1)), {0}};
    const Draw draw = latinDraw({}, 500, 1);
    const auto visit = [](const Ensemble::Member& member) { EPISIAM_CHECK(member.index != 321); };
    EXPECT_EQ(must(ensemble.run(0, 300, draw, visit, {.threads = 3})).runs, 300U);
    EXPECT_THROW(static_cast<void>(ensemble.run(0, 500, draw, visit, {.threads = 3})), FailedCheck);
    EXPECT_THROW(static_cast<void>(ensemble.run(2, 1, draw, visit, {})), FailedCheck);
}

TEST(Check, ReachesTheCallerOfNlopt) {
    int calls = 0;
    const auto residuals = [&](std::span<const double> x) {
        ++calls;
        EPISIAM_CHECK(calls < 3);
        return std::optional(std::vector{x[0] - 5});
    };
    const LeastSquaresProblem problem{residuals, {}, [] { return false; }, {1}, {{0, 10}}};
    EXPECT_THROW(nelderMead(problem), FailedCheck);
    EXPECT_EQ(calls, 3);
}

} // namespace
} // namespace episiam::test
