#include "core/numeric/random.h"
#include "core/report/ensemble_output.h"
#include "tests/support/fixtures.h"

#include <QJsonDocument>

#include <cfloat>
#include <cmath>

namespace episiam::test {
namespace {

using Spread = std::function<double(Random&)>;

const std::map<std::string, Spread> awkwardSpreads{
    {"a population", [](Random& r) { return 66'189'990 + 5 * r.normal(); }},
    {"a millionth of the value", [](Random& r) { return -3.7 * (1 + 1e-6 * r.uniform()); }},
    {"many decades", [](Random& r) { return std::exp(20 * r.normal()); }},
    {"many decades below a ceiling", [](Random& r) { return 66e6 - std::exp(3 * r.normal()); }},
    {"two modes", [](Random& r) { return r.uniform() < 0.4 ? r.poisson(2) : 9e5 + r.poisson(1e4); }},
    {"whole numbers", [](Random& r) { return 1e7 - r.poisson(30); }},
    {"both signs", [](Random& r) { return r.normal(); }},
    {"the largest doubles", [](Random& r) { return DBL_MAX * (2 * r.uniform() - 1); }},
    {"the smallest doubles", [](Random& r) { return DBL_TRUE_MIN * 1e6 * r.normal(); }},
    {"infinities",
     [](Random& r) { return r.uniform() < 0.1 ? std::copysign(HUGE_VAL, r.normal()) : r.normal(); }},
    {"one value", [](Random&) { return DBL_MAX; }}};

std::vector<double> drawnFrom(const Spread& spread, std::size_t count) {
    Random random(3, 0);
    std::vector<double> values(count);
    std::ranges::generate(values, [&] { return spread(random); });
    return values;
}

Tally tallyOf(std::span<const double> values, Tally tally = {}) {
    tally.add(values);
    return tally;
}

Tally suitedTo(std::span<const double> pilot) {
    std::vector<double> probabilities;
    for (int i = 0; i <= 500; ++i)
        probabilities.push_back(i / 500.0);
    return tallyOf(pilot).withBinsAt(probabilities);
}

/// Each quantile must lie between the exact ones at `slack` on either side.
void expectQuantiles(const Tally& tally, std::vector<double> values, double slack) {
    std::ranges::sort(values);
    const auto exact = [&](double level) {
        return values.at(
            static_cast<std::size_t>(std::ceil(level * static_cast<double>(values.size()) - 1e-9)) - 1);
    };
    for (const double level : Fan::levels)
        EXPECT_THAT(tally.quantile(level),
                    testing::AllOf(testing::Ge(exact(level - slack)), testing::Le(exact(level + slack))))
            << level;
    EXPECT_EQ(tally.quantile(0), values.front());
    EXPECT_EQ(tally.quantile(1), values.back());
}

TEST(Tally, IsExactForFewValues) {
    for (const auto& [name, spread] : awkwardSpreads) {
        SCOPED_TRACE(name);
        for (const std::size_t count : {1U, 2U, 7U, 1000U})
            expectQuantiles(tallyOf(drawnFrom(spread, count)), drawnFrom(spread, count), 0);
    }
    EXPECT_TRUE(std::isnan(tallyOf(std::vector{std::nan("")}).quantile(0.5)));
}

TEST(Tally, ResolvesAnySpreadInBoundedMemoryAndInAnyParts) {
    for (const auto& [name, spread] : awkwardSpreads) {
        SCOPED_TRACE(name);
        const std::vector<double> values = drawnFrom(spread, 50'000);
        const std::span<const double> all(values);
        for (const Tally& empty : {Tally(), suitedTo(all.first(1024))}) {
            const Tally whole = tallyOf(all, empty);
            expectQuantiles(whole, values, 1e-3);
            EXPECT_LT(whole.bins().size(), empty.bins().size() > 4 ? 2500 : 3 * Tally::exactCapacity + 6);

            Tally joined = tallyOf(all.last(300));
            ASSERT_TRUE(joined.addBins(tallyOf(all.subspan(9000, 40'700), empty).bins()));
            joined.add(tallyOf(all.first(9000), empty));
            EXPECT_TRUE(joined.bins() == whole.bins());
        }
    }
}

TEST(Tally, SurvivesAPilotThatMisleadsOrDiffers) {
    std::vector<double> values = drawnFrom(awkwardSpreads.at("a population"), 20'000);
    const std::span<const double> all(values);
    Tally joined = tallyOf(all.first(10'000), suitedTo(all.first(1024)));
    joined.add(tallyOf(all.last(10'000), suitedTo(all.last(1024))));
    expectQuantiles(joined, values, 2e-3);

    std::ranges::sort(values);
    expectQuantiles(tallyOf(all, suitedTo(all.first(1024))), values, 2e-3);
}

TEST(Tally, RefusesWhatItDidNotStore) {
    for (const std::vector<double>& numbers : {std::vector{1.0},
                                               {1e9, 1},
                                               {3, -1},
                                               {2.5, 0},
                                               {2.5, 64, 0, 0},
                                               {2.5, 0, 9, 0},
                                               {2.5, 0, 2, 0, 5, 4},
                                               {2.5, 0, 0, 0, 1, 2, 1, 0},
                                               {2.5, 0, 0, 0, 2, 1, 5, 0},
                                               {2.5, 0, 0, 2, 1, std::nan("")}})
        EXPECT_FALSE(Tally().addBins(numbers)) << testing::PrintToString(numbers);
}

struct NationalEnsemble {
    CompiledModel model = compiled(R"(parameter beta = 0.3 in [0.25, 0.35]
compartment S = 66189990
compartment I = 10 infected
compartment R = 0
flow infection: S -> I = beta * S * I / 66190000
flow recovery: I -> R = 0.1 * I)");

    [[nodiscard]] Fan fan(double step, std::size_t first, std::size_t last, std::size_t members,
                          unsigned threads = 0) const {
        const Ensemble ensemble{model, {"beta"}, must(Schedule::regular(30, step)), {0, 1, 2}};
        return must(fanOf(ensemble, first, last, latinDraw(must(priorsOf(model, {})), members, 1),
                          {.threads = threads}));
    }
};

TEST(Fan, ResolvesAFewCasesAmongMillions) {
    for (const std::size_t members : {1000U, 40'000U}) {
        const Fan fan = NationalEnsemble().fan(30, 0, members, members);
        for (const double level : Fan::levels) {
            // So early, the infected grow exponentially; and S falls as beta rises.
            const double beta = 0.35 - 0.1 * level;
            const double infections = 10 * beta / (beta - 0.1) * std::expm1(30 * (beta - 0.1));
            EXPECT_EQ(fan.curve(0, level).front(), 66'189'990);
            EXPECT_THAT(66'189'990 - fan.curve(0, level).back(), isCloseTo(infections, 0.005));
        }
    }
}

TEST(Fan, WithTheFewestBinsIsStillFarFinerThanItsPilot) {
    const CompiledModel model = compiled("parameter a = 0 in [0, 1]\ncompartment x = 1e7 - exp(10 * a)");
    constexpr std::size_t members = 3000;
    const Ensemble ensemble{model, {"a"}, must(Schedule::regular(2000, 1)), {0}};
    const Fan fan = must(fanOf(ensemble, 0, members, latinDraw(must(priorsOf(model, {})), members, 1)));
    for (const double level : Fan::levels)
        EXPECT_NEAR(std::log(1e7 - fan.tallies.back().quantile(level)) / 10, 1 - level, 1e-3);
}

TEST(Fan, ShardsOnEitherSideOfThePilotMergeIntoTheWhole) {
    const NationalEnsemble national;
    constexpr double step = 15;
    const std::array<std::size_t, 4> cuts{0, 500, 33'000, 40'000};
    std::vector<Shard> shards;
    for (const std::size_t number : {1U, 3U, 2U}) {
        const Shard shard{national.fan(step, cuts.at(number - 1), cuts.at(number), 40'000, 1), "job", number,
                          3};
        shards.push_back(must(shardFromJson(QJsonDocument(shardToJson(shard)).toJson())));
    }
    const Fan merged = must(mergeShards(std::move(shards)));
    const Fan whole = national.fan(step, 0, 40'000, 40'000, 3);
    EXPECT_EQ(merged.counts.runs, 40'000U);
    EXPECT_EQ(whole.counts.runs, 40'000U);
    EXPECT_TRUE(std::ranges::equal(merged.tallies, whole.tallies, {}, &Tally::bins, &Tally::bins));
}

TEST(Fan, ShardsOfTheFirstReleaseMergeWithAWarning) {
    // Keys count 128 to the octave from 2^-40, so these are 1, 1 and 4.
    const Fan fan = must(mergeShards({must(shardFromJson(
        R"({"job":"j","shard":1,"shards":1,"times":[0],"outputs":["I"],"runs":3,"tallies":[{"bins":[5120,2,5376,1]}]})"))}));
    EXPECT_EQ(fan.curve(0, 0.5)[0], 1);
    EXPECT_EQ(fan.curve(0, 0.975)[0], 4);
    EXPECT_TRUE(describeFan(fan).warnings.join(' ').contains("first release"));
}

TEST(Fan, SpeaksOfDyingOutOnlyWhereThereIsAnInfection) {
    for (const bool infected : {false, true}) {
        const std::string text =
            infected ? "compartment x = 5 infected\nflow x -> = x" : "compartment x = 5\nflow x -> = x";
        const Ensemble ensemble{compiled(text), {}, must(Schedule::regular(9, 3)), {0}, {}, Chance::Exact};
        const Fan fan = must(fanOf(ensemble, 0, 20, latinDraw({}, 1, 1)));
        EXPECT_EQ(describeFan(fan).remarks.join(' ').contains("died out"), infected);
    }
}

} // namespace
} // namespace episiam::test
