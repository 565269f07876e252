#include "core/analysis/analysis.h"
#include "core/analysis/outbreak.h"
#include "core/solve/stochastic.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_epidemic.h"

namespace episiam::test {
namespace {

constexpr std::uint64_t epidemicCount = 60;

double totalOf(std::span<const double> state, const std::vector<std::size_t>& members) {
    double total = 0;
    for (const std::size_t i : members)
        total += state[i];
    return total;
}

TEST(RandomEpidemics, AgreeWithAnIndependentSolverInEveryValueHoweverSmall) {
    for (std::uint64_t seed = 1; seed <= epidemicCount; ++seed) {
        const RandomEpidemic epidemic(seed);
        const Trajectory run = solved(compiled(epidemic.text()), RandomEpidemic::days);
        EXPECT_THAT(run.report.warnings, testing::IsEmpty()) << epidemic.text();
        const std::vector<std::vector<double>> expected = epidemic.solved();
        for (std::size_t day = 7; day < expected.size(); day += 7)
            for (std::size_t i = 0; i < epidemic.names.size(); ++i)
                ASSERT_THAT(run.values(day, i), isCloseTo(expected[day][i], 1e-4))
                    << epidemic.names[i] << " on day " << day << '\n'
                    << epidemic.text();
    }
}

TEST(RandomEpidemics, KeepTheirTotalsInRunsAndAtEquilibria) {
    for (std::uint64_t seed = 1; seed <= epidemicCount; ++seed) {
        const RandomEpidemic epidemic(seed);
        SCOPED_TRACE(epidemic.text());
        const CompiledModel model = compiled(epidemic.text());
        const Trajectory run = solved(model, RandomEpidemic::days, 20);
        const Analysis analysis = must(analyze(model));
        for (const std::vector<std::size_t>& members : epidemic.conserved) {
            const auto isTheTotal = isCloseTo(totalOf(epidemic.initial, members), 1e-9);
            for (std::size_t row = 0; row < run.times.size(); ++row)
                EXPECT_THAT(totalOf(run.values.row(row), members), isTheTotal);
            EXPECT_THAT(totalOf(analysis.invasion.value().reproduction.diseaseFree.state, members),
                        isTheTotal);
            for (const Equilibrium& point : analysis.equilibria.found)
                EXPECT_THAT(totalOf(point.state, members), testing::AnyOf(isTheTotal, testing::IsNan()));
        }
    }
}

TEST(RandomEpidemics, HaveR0AboveOneExactlyWhenTheDiseaseFreeStateIsUnstable) {
    int above = 0;
    for (std::uint64_t seed = 1; seed <= epidemicCount; ++seed) {
        const RandomEpidemic epidemic(seed);
        SCOPED_TRACE(epidemic.text());
        const Analysis analysis = must(analyze(compiled(epidemic.text())));
        const Analysis::Invasion& invasion = analysis.invasion.value();
        const Equilibrium& diseaseFree = analysis.equilibria.found.at(0);
        for (std::size_t i = 0; i < epidemic.names.size(); ++i)
            EXPECT_THAT(diseaseFree.state[i],
                        testing::AnyOf(isCloseTo(invasion.reproduction.diseaseFree.state[i], 1e-9),
                                       testing::IsNan()));
        EXPECT_EQ(invasion.reproduction.r0 > 1, diseaseFree.stability.kind == Stability::Kind::Unstable);
        EXPECT_EQ(invasion.reproduction.r0 > 1, invasion.growthRate > 0);
        EXPECT_THAT(codesOf(analysis.notes),
                    testing::Each(testing::AnyOf("rates-change", "herd-several-populations")));
        above += invasion.reproduction.r0 > 1 ? 1 : 0;
    }
    EXPECT_THAT(above, testing::AllOf(testing::Gt(10), testing::Lt(56)));
}

TEST(RandomEpidemics, MeanTheSameHoweverTheyAreWritten) {
    for (std::uint64_t seed = 1; seed <= epidemicCount; ++seed) {
        const RandomEpidemic epidemic(seed);
        const CompiledModel plain = compiled(epidemic.text());
        const double r0 = reproductionAt(FlowField(plain), {});
        const Outbreak expected = must(summarizeOutbreak(plain, must(plain.values()), RandomEpidemic::days));
        EXPECT_EQ(expected.hosts, epidemic.people) << epidemic.text();
        for (const Writing& writing : {Writing{TimeUnit::Year, true, 1e4},
                                       Writing{TimeUnit::Week, false, 1e-6}, Writing{.asEquations = true}}) {
            SCOPED_TRACE(epidemic.text(writing));
            const CompiledModel model = compiled(epidemic.text(writing));
            const Values values = must(model.values());
            const Outbreak outbreak = must(summarizeOutbreak(model, values, values.end.value()));
            EXPECT_THAT(reproductionAt(FlowField(model), {}), isCloseTo(r0, 1e-8));
            EXPECT_THAT(outbreak.peak / writing.scale, isCloseTo(expected.peak, 1e-5));
            EXPECT_NEAR(outbreak.peakTime * daysIn(writing.unit), expected.peakTime, 0.01);
            EXPECT_THAT(outbreak.finalSize / outbreak.population,
                        isCloseTo(expected.finalSize / expected.population, 1e-5));
            EXPECT_EQ(outbreak.ended, expected.ended);
        }
    }
}

TEST(RandomEpidemics, RunStochasticallyAlikeWhateverRowsAreAskedFor) {
    for (std::uint64_t seed = 1; seed <= epidemicCount / 3; ++seed) {
        const RandomEpidemic epidemic(seed);
        const CompiledModel model = compiled(epidemic.text({.asEquations = seed % 2 == 0}));
        const Tape triggers(model.equations().graph, model.equations().triggers);
        const auto rowsAt = [&](const std::vector<double>& times) {
            return runStochastic(model, must(model.values()), times, triggers, Chance::Leaping,
                                 Random(seed, 0))
                .solution.states;
        };
        const Matrix few = rowsAt({30, 60});
        const Matrix many = rowsAt({0, 0.5, 11, 30, 31, 60});
        EXPECT_TRUE(std::ranges::equal(few.row(0), many.row(3))) << epidemic.text();
        EXPECT_TRUE(std::ranges::equal(few.row(1), many.row(5))) << epidemic.text();
    }
}

} // namespace
} // namespace episiam::test
