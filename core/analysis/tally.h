#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace episiam {

/// The quantiles of any number of values, in bounded memory. Neither the order of the values nor their
/// sharing among several tallies changes the result.
///
/// Up to `exactCapacity` different values are kept as they are. Beyond that, neighbours share a bin, which
/// knows its count and its least and greatest value. So a quantile never leaves the range of the values, and
/// is off by less than the width of one bin.
class Tally {
public:
    static constexpr std::size_t exactCapacity = 32'768;

    /// NaN is ignored.
    void add(double value);
    /// The same for each, and much faster.
    void add(std::span<const double> values);
    /// Exact unless the two have different fixed bins.
    void add(const Tally& other);
    /// The least value that has this share of the values at or below it (definition 1 of Hyndman and Fan
    /// 1996). NaN if it is empty.
    [[nodiscard]] double quantile(double probability) const;

    /// An empty tally for more values like these. Its bins are fixed at the given quantiles of these, which
    /// must rise; so it is small and quick, and resolves the values wherever they crowd together.
    [[nodiscard]] Tally withBinsAt(std::span<const double> probabilities) const;
    /// A hint that values are about to be added.
    void prefetch() const;
    /// Changes no result, but makes later quantiles quick.
    void sort();

    /// All there is to store, as pairs of numbers.
    [[nodiscard]] std::vector<double> bins() const;
    /// Adds what bins() gave, in this release or an earlier one. Returns false if it is anything else.
    bool addBins(std::span<const double> pairs);

private:
    /// A double as a whole number that sorts in the same order.
    using Key = std::uint64_t;

    struct Bin {
        Key low = ~Key{0};
        Key high = 0;
        std::uint64_t count = 0;

        void add(const Bin& other);
        /// An estimate of the value with so many of the bin's values before it.
        [[nodiscard]] double valueAt(std::uint64_t rank) const;
    };

    [[nodiscard]] bool isWithinEdges(Key key) const;
    [[nodiscard]] std::size_t freeCapacity() const;
    void fixEdges(std::vector<Key> edges);
    void addBin(const Bin& bin);
    void addForeignBin(const Bin& bin);
    void joinFreeBins();
    [[nodiscard]] std::vector<Bin> binsInOrder() const;
    bool addFirstReleaseBins(std::span<const double> pairs);

    std::vector<Key> edges_;    ///< None, or at least two.
    std::vector<Key> tree_;     ///< The edges again, laid out for searching.
    std::vector<Bin> fixed_;    ///< From each edge up to the next.
    std::vector<Bin> free_;     ///< Beyond the edges. Keys share one if they agree but for their last bits.
    unsigned ignoredBits_ = 0;  ///< The fewest that leave no more free bins than there is room for.
    std::vector<double> loose_; ///< Beyond the edges, and in no bin yet.
};

} // namespace episiam
