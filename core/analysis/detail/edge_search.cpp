#include "core/analysis/detail/edge_search.h"

#include <utility>

#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
// GCC does not align the stack for wide vectors on Windows.
#define EPISIAM_AVX512_SEARCH
#include <immintrin.h>
#endif

namespace episiam::detail {
namespace {

constexpr std::size_t searchLanes = 8;

/// The searches go in step and without branches, so that the processor overlaps them.
template <std::size_t... lane>
void placeInStep(std::span<const std::uint64_t> tree, std::span<const double> values, std::size_t first,
                 Placements& placed, std::index_sequence<lane...> /*lanes*/) {
    const std::array keys{orderedKey(values[first + lane])...};
    std::array nodes{(static_cast<void>(lane), std::size_t{1})...};
    for (std::size_t leaves = tree.size(); leaves > 1; leaves /= 2)
        ((nodes[lane] = 2 * nodes[lane] + 1 - static_cast<std::size_t>(keys[lane] < tree[nodes[lane]])), ...);
    ((placed.keys[first + lane] = keys[lane]), ...);
    ((placed.edgesBelow[first + lane] = nodes[lane] - tree.size()), ...);
}

#ifdef EPISIAM_AVX512_SEARCH

/// One permutation chooses among the keys of two vectors.
constexpr std::size_t permutedKeys = 2 * searchLanes;

/// For each lane, the one of `count` keys that the last bits of its node name. This is far quicker than a
/// gather.
template <std::size_t count>
[[gnu::target("avx512f")]] inline __m512i chooseKeys(const std::uint64_t* keys, __m512i nodes) {
    if constexpr (count == permutedKeys) {
        return _mm512_permutex2var_epi64(_mm512_loadu_si512(keys), nodes,
                                         _mm512_loadu_si512(keys + searchLanes));
    } else {
        constexpr std::size_t half = count / 2;
        return _mm512_mask_blend_epi64(_mm512_test_epi64_mask(nodes, _mm512_set1_epi64(half)),
                                       chooseKeys<half>(keys, nodes), chooseKeys<half>(keys + half, nodes));
    }
}

/// A search for each of one vector's keys.
struct VectorSearch {
    __m512i keys;
    __m512i nodes;

    [[gnu::target("avx512f")]] static VectorSearch atRoot(const double* values) {
        // As orderedKey() does.
        const __m512i bits = _mm512_castpd_si512(_mm512_add_pd(_mm512_loadu_pd(values), _mm512_setzero_pd()));
        const __mmask8 negative = _mm512_cmplt_epi64_mask(bits, _mm512_setzero_si512());
        const __m512i sign = _mm512_set1_epi64(static_cast<long long>(keySignBit));
        return {_mm512_xor_si512(bits, _mm512_mask_blend_epi64(negative, sign, _mm512_set1_epi64(-1))),
                _mm512_set1_epi64(1)};
    }

    /// Goes down a level, where the present nodes are among `count` from `level` on.
    template <std::size_t count>
    [[gnu::target("avx512f")]] void descendAmong(const std::uint64_t* level) {
        descend(chooseKeys<count>(level, nodes));
    }

    [[gnu::target("avx512f")]] void descendAnywhere(const std::uint64_t* tree) {
        constexpr __mmask8 everyLane = 0xFF;
        descend(_mm512_mask_i64gather_epi64(keys, everyLane, nodes, tree, sizeof *tree));
    }

    [[gnu::target("avx512f")]] void descend(__m512i edges) {
        const __m512i left = _mm512_add_epi64(nodes, nodes);
        nodes = _mm512_mask_add_epi64(left, _mm512_cmple_epu64_mask(edges, keys), left, _mm512_set1_epi64(1));
    }

    [[gnu::target("avx512f")]] void store(std::size_t leaves, std::size_t first, Placements& placed) const {
        _mm512_storeu_si512(&placed.keys[first], keys);
        _mm512_storeu_si512(&placed.edgesBelow[first],
                            _mm512_sub_epi64(nodes, _mm512_set1_epi64(static_cast<long long>(leaves))));
    }
};

/// The tree must have at least `permutedKeys` nodes. The vectors too go in step.
template <std::size_t... part>
[[gnu::target("avx512f"), gnu::flatten]] void
placeByVectors(std::span<const std::uint64_t> tree, std::span<const double> values, Placements& placed,
               std::index_sequence<part...> /*parts*/) {
    std::array searches{VectorSearch::atRoot(&values[part * searchLanes])...};
    // Each level has as many nodes as the number of its first.
    for (std::size_t level = 1; level < permutedKeys; level *= 2)
        (searches[part].template descendAmong<permutedKeys>(tree.data()), ...);
    if (tree.size() > 16)
        (searches[part].template descendAmong<16>(&tree[16]), ...);
    if (tree.size() > 32)
        (searches[part].template descendAmong<32>(&tree[32]), ...);
    if (tree.size() > 64)
        (searches[part].template descendAmong<64>(&tree[64]), ...);
    for (std::size_t level = 128; level < tree.size(); level *= 2)
        (searches[part].descendAnywhere(tree.data()), ...);
    (searches[part].store(tree.size(), part * searchLanes, placed), ...);
}

#endif

} // namespace

std::vector<std::uint64_t> searchTreeOf(std::span<const std::uint64_t> edges) {
    std::vector<std::uint64_t> tree(std::bit_ceil(edges.size() + 1), ~std::uint64_t{0});
    for (std::size_t node = 1; node < tree.size(); ++node) {
        const std::size_t firstOfLevel = std::bit_floor(node);
        const std::size_t spacing = tree.size() / firstOfLevel;
        const std::size_t edge = (node - firstOfLevel) * spacing + spacing / 2 - 1;
        if (edge < edges.size())
            tree[node] = edges[edge];
    }
    return tree;
}

void placeAmongEdges(std::span<const std::uint64_t> tree, std::span<const double, Placements::size> values,
                     Placements& placed) {
#ifdef EPISIAM_AVX512_SEARCH
    if (tree.size() >= permutedKeys && __builtin_cpu_supports("avx512f"))
        return placeByVectors(tree, values, placed,
                              std::make_index_sequence<Placements::size / searchLanes>());
#endif
    placeAmongEdgesPortably(tree, values, placed);
}

void placeAmongEdgesPortably(std::span<const std::uint64_t> tree,
                             std::span<const double, Placements::size> values, Placements& placed) {
    for (std::size_t first = 0; first < values.size(); first += searchLanes)
        placeInStep(tree, values, first, placed, std::make_index_sequence<searchLanes>());
}

} // namespace episiam::detail
