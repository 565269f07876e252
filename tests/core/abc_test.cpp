#include "core/infer/back_analysis.h"
#include "core/numeric/random.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

/// Most of these ranges give no outbreak, and so much the same distance from the data.
struct AbcOutbreak {
    CompiledModel model = compiled(R"(parameter beta = 0.3
parameter gamma = 0.1
compartment S = 999990
compartment I = 10 infected
flow S -> I = beta * S * I / 1e6
flow I -> = gamma * I)");
    double noise = 0;

    [[nodiscard]] Posterior run(Range beta, Range gamma, std::size_t samples, std::uint64_t seed = 1) const {
        const Trajectory truth = solved(model, 100, 2);
        Series series{.dated = false};
        Random random(1, 0);
        for (std::size_t row = 0; row < truth.times.size(); ++row) {
            const double time = truth.times[row];
            series.samples.push_back(
                {time, time, time, truth.values(row, 1) * (1 + noise * random.normal())});
        }
        return must(
            sequentialAbc(model, must(Comparison::create(model, {{"I", series}})),
                          {.priors = {{"beta", beta}, {"gamma", gamma}}, .samples = samples, .seed = seed}));
    }
};

TEST(Abc, LeavesAPlateau) {
    for (const double noise : {0.0, 0.1}) {
        for (const double mostGamma : {1.0, 10.0, 100.0}) {
            for (const std::uint64_t seed : {1U, 2U}) {
                SCOPED_TRACE(testing::Message() << noise << ' ' << mostGamma << ' ' << seed);
                const Posterior found =
                    AbcOutbreak{.noise = noise}.run({0, 0.5}, {0, mostGamma}, 10'000, seed);
                EXPECT_THAT(found.mean(0), isCloseTo(0.3, 0.03));
                EXPECT_THAT(found.mean(1), isCloseTo(0.1, 0.07));
                EXPECT_THAT(codesOf(found.warnings), testing::IsEmpty());
            }
        }
    }
}

TEST(Abc, StopsAtTheFloorThatNoiseSets) {
    const Posterior found = AbcOutbreak{.noise = 0.1}.run({0.2, 0.4}, {0.05, 0.15}, 20'000);
    EXPECT_TRUE(found.narrowed);
    EXPECT_LT(found.counts.runs, 20'000U);
    EXPECT_GT(found.tolerances.back(), 1.001 * found.particles.front().theta);
}

TEST(Abc, SaysWhenItHasNotNarrowed) {
    const Posterior unfinished = AbcOutbreak().run({0, 0.5}, {0, 0.3}, 600);
    EXPECT_FALSE(unfinished.narrowed);
    EXPECT_THAT(codesOf(unfinished.warnings), testing::ElementsAre("abc-unfinished"));
    const Posterior noOutbreak = AbcOutbreak().run({0, 0.5}, {1, 2}, 3000);
    EXPECT_FALSE(noOutbreak.narrowed);
    EXPECT_THAT(codesOf(noOutbreak.warnings), testing::ElementsAre("abc-plateau"));
}

} // namespace
} // namespace episiam::test
