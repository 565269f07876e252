#include "core/analysis/detail/edge_search.h"
#include "core/analysis/tally.h"
#include "core/numeric/random.h"
#include "tests/support/fixtures.h"

#include <algorithm>
#include <cmath>

namespace episiam::test {
namespace {

/// Of both signs and every size, with repeats, zeros and infinities.
std::vector<double> awkwardValues(std::size_t count) {
    std::vector<double> values{0.0, -0.0, HUGE_VAL, -HUGE_VAL, 5e-324, -5e-324};
    Random random(3, 0);
    while (values.size() < count) {
        const double value = random.normal() * std::exp(20 * random.normal());
        values.push_back(values.size() % 5 == 0 ? std::round(random.normal()) : value);
    }
    return values;
}

TEST(EdgeSearch, AgreesWithABinarySearchOnAnyProcessor) {
    constexpr std::size_t batch = detail::Placements::size;
    const std::vector<double> values = awkwardValues(48 * batch);
    for (const std::size_t count : {2U, 7U, 8U, 15U, 16U, 40U, 100U, 200U, 500U, 1500U}) {
        std::vector<std::uint64_t> edges(count);
        std::ranges::transform(std::span(values).first(count), edges.begin(), detail::orderedKey);
        std::ranges::sort(edges);
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
        const std::vector<std::uint64_t> tree = detail::searchTreeOf(edges);
        for (const auto place : {detail::placeAmongEdges, detail::placeAmongEdgesPortably}) {
            detail::Placements placed{};
            for (std::size_t i = 0; i < values.size(); ++i) {
                if (i % batch == 0)
                    place(tree, std::span(values).subspan(i).first<batch>(), placed);
                const std::uint64_t key = detail::orderedKey(values[i]);
                const auto below =
                    static_cast<std::uint64_t>(std::ranges::upper_bound(edges, key) - edges.begin());
                ASSERT_EQ(placed.keys[i % batch], key) << values[i];
                ASSERT_EQ(placed.edgesBelow[i % batch], below) << values[i] << " among " << count;
            }
        }
    }
}

TEST(Tally, CountsManyValuesAtOnceAsItDoesEachAlone) {
    std::vector<double> values = awkwardValues(5000);
    values[600] = std::nan("");
    values[601] = -std::nan("");
    Tally pilot;
    pilot.add(std::span(values).first(500));
    for (const int bins : {3, 126, 400}) {
        std::vector<double> probabilities;
        for (int i = 0; i <= bins; ++i)
            probabilities.push_back(static_cast<double>(i) / bins);
        Tally atOnce = pilot.withBinsAt(probabilities);
        Tally singly = atOnce;
        atOnce.add(values);
        for (const double value : values)
            singly.add(value);
        EXPECT_EQ(atOnce.bins(), singly.bins()) << bins;
    }
}

} // namespace
} // namespace episiam::test
