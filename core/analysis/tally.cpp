#include "core/analysis/tally.h"

#include "core/analysis/detail/edge_search.h"
#include "core/analysis/detail/prefetch.h"
#include "core/base/check.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace episiam {
namespace {

using detail::orderedKey;
using detail::valueOfKey;

/// Few values fall beyond fixed edges, so few bins are kept for them.
constexpr std::size_t binsBeyondEdges = 128;
/// Begins a stored tally. The first release's began with a whole number.
constexpr double storedTallyMark = 2.5;
constexpr double largestStoredCount = 0x1p53;

std::uint64_t keyAfter(std::uint64_t key) { return orderedKey(std::nextafter(valueOfKey(key), HUGE_VAL)); }

/// How many of `count` values come before the quantile.
std::uint64_t rankOfQuantile(double probability, std::uint64_t count) {
    // 0.025 of 1,000 must be 25, however the product is rounded.
    constexpr double rounding = 1e-14;
    const double atOrBelow = std::ceil(probability * static_cast<double>(count) * (1 - rounding));
    return atOrBelow > 1 ? static_cast<std::uint64_t>(std::min(atOrBelow, static_cast<double>(count))) - 1
                         : 0;
}

bool isWholeBetween(double value, double low, double high) {
    return value >= low && value <= high && value == std::floor(value);
}

} // namespace

inline void Tally::Bin::add(const Bin& other) {
    low = std::min(low, other.low);
    high = std::max(high, other.high);
    count += other.count;
}

double Tally::Bin::valueAt(std::uint64_t rank) const {
    const double least = valueOfKey(low);
    const double most = valueOfKey(high);
    if (rank == 0 || low == high)
        return least;
    if (rank + 1 == count)
        return most;
    const double share = static_cast<double>(rank) / static_cast<double>(count - 1);
    if (std::isinf(least) || std::isinf(most))
        return share < 0.5 ? least : most;

    // Values that span a large factor are taken to be spread evenly by factors.
    constexpr double largeFactor = 1.01;
    const bool byFactors =
        (least > 0 && most > largeFactor * least) || (most < 0 && least < largeFactor * most);
    double value = std::lerp(least, most, share);
    if (byFactors)
        value = std::copysign(std::exp(std::lerp(std::log(std::abs(least)), std::log(std::abs(most)), share)),
                              most);
    const bool wholeNumbers = least == std::floor(least) && most == std::floor(most);
    return std::clamp(wholeNumbers ? std::round(value) : value, least, most);
}

bool Tally::isWithinEdges(Key key) const {
    return !edges_.empty() && key >= edges_.front() && key < edges_.back();
}

std::size_t Tally::freeCapacity() const { return edges_.empty() ? exactCapacity : binsBeyondEdges; }

void Tally::add(double value) {
    if (std::isnan(value))
        return;
    if (const Key key = orderedKey(value); isWithinEdges(key))
        return addBin({key, key, 1});
    loose_.push_back(value + 0.0);
    if (loose_.size() > freeCapacity())
        joinFreeBins();
}

void Tally::add(std::span<const double> values) {
    constexpr std::size_t batch = detail::Placements::size;
    const std::span<Bin> fixed = fixed_;
    detail::Placements placed{};
    for (; !tree_.empty() && values.size() >= batch; values = values.subspan(batch)) {
        detail::placeAmongEdges(tree_, values.first<batch>(), placed);
        for (std::size_t i = 0; i < batch; ++i) {
            // Below the first edge this wraps round, and so is out of range too.
            const std::uint64_t bin = placed.edgesBelow[i] - 1;
            const Key key = placed.keys[i];
            if (bin >= fixed.size()) [[unlikely]]
                add(values[i]);
            else if (key < fixed[bin].low || key > fixed[bin].high) [[unlikely]]
                fixed[bin].add({key, key, 1});
            else
                ++fixed[bin].count;
        }
    }
    for (const double value : values)
        add(value);
}

void Tally::prefetch() const {
    detail::prefetch<Key>(tree_);
    detail::prefetch<Bin>(fixed_);
}

/// The caller must then join the free bins.
void Tally::addBin(const Bin& bin) {
    if (isWithinEdges(bin.low)) {
        const auto above = std::ranges::upper_bound(edges_, bin.low);
        fixed_[static_cast<std::size_t>(above - edges_.begin()) - 1].add(bin);
    } else {
        free_.push_back(bin);
    }
}

/// A bin that was made for other edges may lie across ours, so it is added as a few points.
void Tally::addForeignBin(const Bin& bin) {
    if (bin.low == bin.high)
        return addBin(bin);
    addBin({bin.low, bin.low, 1});
    addBin({bin.high, bin.high, 1});
    constexpr std::uint64_t mostPoints = 16;
    const std::uint64_t inner = bin.count - 2;
    const std::uint64_t points = std::min(inner, mostPoints);
    for (std::uint64_t point = 0; point < points; ++point) {
        const std::uint64_t from = inner * point / points;
        const std::uint64_t to = inner * (point + 1) / points;
        const Key key = orderedKey(bin.valueAt(1 + (from + to) / 2));
        addBin({key, key, to - from});
    }
}

/// Bins only ever widen, and no more than the values so far need. That is why their order does not matter.
void Tally::joinFreeBins() {
    for (const double value : std::exchange(loose_, {}))
        free_.push_back({orderedKey(value), orderedKey(value), 1});
    std::ranges::sort(free_, {}, &Bin::low);
    const auto placeOf = [&](const Bin& bin) {
        return std::pair(!edges_.empty() && bin.low < edges_.front(), bin.low >> ignoredBits_);
    };
    for (;; ++ignoredBits_) {
        std::size_t kept = 0;
        for (const Bin& bin : free_) {
            if (kept > 0 && placeOf(free_[kept - 1]) == placeOf(bin))
                free_[kept - 1].add(bin);
            else
                free_[kept++] = bin;
        }
        free_.resize(kept);
        if (kept <= freeCapacity())
            break;
    }
    free_.shrink_to_fit();
}

void Tally::fixEdges(std::vector<Key> edges) {
    edges_ = std::move(edges);
    tree_ = detail::searchTreeOf(edges_);
    fixed_.resize(edges_.size() - 1);
}

void Tally::add(const Tally& other) {
    if (&other == this)
        return add(Tally(other));
    if (edges_.empty() && !other.edges_.empty())
        return add(std::exchange(*this, other));

    if (edges_ == other.edges_) {
        for (std::size_t i = 0; i < fixed_.size(); ++i)
            fixed_[i].add(other.fixed_[i]);
        free_.insert(free_.end(), other.free_.begin(), other.free_.end());
        ignoredBits_ = std::max(ignoredBits_, other.ignoredBits_);
    } else {
        for (const std::vector<Bin>* bins : {&other.fixed_, &other.free_})
            for (const Bin& bin : *bins)
                if (bin.count > 0)
                    addForeignBin(bin);
    }
    add(other.loose_);
    if (!free_.empty())
        joinFreeBins();
}

void Tally::sort() {
    if (edges_.empty() && free_.empty())
        std::ranges::sort(loose_);
    else
        joinFreeBins();
}

std::vector<Tally::Bin> Tally::binsInOrder() const {
    Tally beyond;
    beyond.edges_ = edges_;
    beyond.free_ = free_;
    beyond.ignoredBits_ = ignoredBits_;
    beyond.loose_ = loose_;
    beyond.joinFreeBins();
    std::vector<Bin> bins = std::move(beyond.free_);
    if (!edges_.empty())
        bins.insert(std::ranges::lower_bound(bins, edges_.front(), {}, &Bin::low), fixed_.begin(),
                    fixed_.end());
    std::erase_if(bins, [](const Bin& bin) { return bin.count == 0; });
    return bins;
}

double Tally::quantile(double probability) const {
    if (edges_.empty() && free_.empty() && !loose_.empty() && std::ranges::is_sorted(loose_))
        return loose_[rankOfQuantile(probability, loose_.size())];
    const std::vector<Bin> bins = binsInOrder();
    std::uint64_t count = 0;
    for (const Bin& bin : bins)
        count += bin.count;
    std::uint64_t rank = rankOfQuantile(probability, count);
    for (const Bin& bin : bins) {
        if (rank < bin.count)
            return bin.valueAt(rank);
        rank -= bin.count;
    }
    return std::nan("");
}

Tally Tally::withBinsAt(std::span<const double> probabilities) const {
    EPISIAM_CHECK(std::ranges::is_sorted(probabilities));
    std::vector<double> sample = loose_;
    for (const std::vector<Bin>* bins : {&fixed_, &free_})
        for (const Bin& bin : *bins)
            if (bin.count > 0)
                sample.push_back(valueOfKey(bin.low));
    std::erase_if(sample, [](double value) { return std::isinf(value); });
    if (sample.empty() || probabilities.empty())
        return {};
    if (!std::ranges::is_sorted(sample))
        std::ranges::sort(sample);

    std::vector<Key> edges;
    Key previous = 0;
    for (const double probability : probabilities) {
        const Key key = orderedKey(sample[rankOfQuantile(probability, sample.size())]);
        // A value that comes again, as zero or a whole number does, gets a bin to itself.
        const Key edge = key == previous ? keyAfter(key) : key;
        if (edges.empty() || edge > edges.back())
            edges.push_back(edge);
        previous = key;
    }
    if (edges.back() == previous)
        edges.push_back(keyAfter(previous));
    Tally suited;
    suited.fixEdges(std::move(edges));
    return suited;
}

// What is stored: the mark, the ignored bits, and the numbers of edges and of loose values; then those edges
// and values; then each bin's least value, greatest value and count; and a zero if that completes a pair.

std::vector<double> Tally::bins() const {
    Tally stored = *this;
    stored.sort();
    std::vector<double> numbers{storedTallyMark, static_cast<double>(stored.ignoredBits_),
                                static_cast<double>(edges_.size()),
                                static_cast<double>(stored.loose_.size())};
    for (const Key edge : edges_)
        numbers.push_back(valueOfKey(edge));
    numbers.insert(numbers.end(), stored.loose_.begin(), stored.loose_.end());
    stored.loose_.clear();
    for (const Bin& bin : stored.binsInOrder())
        numbers.insert(numbers.end(),
                       {valueOfKey(bin.low), valueOfKey(bin.high), static_cast<double>(bin.count)});
    numbers.resize(numbers.size() + numbers.size() % 2);
    return numbers;
}

bool Tally::addBins(std::span<const double> pairs) {
    if (pairs.size() % 2 != 0 || std::ranges::any_of(pairs, [](double number) { return std::isnan(number); }))
        return false;
    if (pairs.empty() || pairs[0] != storedTallyMark)
        return addFirstReleaseBins(pairs);

    constexpr std::size_t headerSize = 4;
    if (pairs.size() < headerSize)
        return false;
    std::span<const double> rest = pairs.subspan(headerSize);
    const auto room = static_cast<double>(rest.size());
    if (!isWholeBetween(pairs[1], 0, 63) || !isWholeBetween(pairs[2], 0, room) ||
        !isWholeBetween(pairs[3], 0, room - pairs[2]))
        return false;
    Tally stored;
    stored.ignoredBits_ = static_cast<unsigned>(pairs[1]);

    std::vector<Key> edges(static_cast<std::size_t>(pairs[2]));
    std::ranges::transform(rest.first(edges.size()), edges.begin(), orderedKey);
    rest = rest.subspan(edges.size());
    if (edges.size() == 1 || !std::ranges::is_sorted(edges))
        return false;
    if (!edges.empty())
        stored.fixEdges(std::move(edges));

    const auto looseCount = static_cast<std::size_t>(pairs[3]);
    stored.add(rest.first(looseCount));
    for (rest = rest.subspan(looseCount); rest.size() >= 3; rest = rest.subspan(3)) {
        const double leastCount = rest[0] == rest[1] ? 1 : 2;
        if (rest[0] > rest[1] || !isWholeBetween(rest[2], leastCount, largestStoredCount))
            return false;
        stored.addBin({orderedKey(rest[0]), orderedKey(rest[1]), static_cast<std::uint64_t>(rest[2])});
    }
    if (rest.size() > 1)
        return false;
    add(stored);
    return true;
}

/// Those pairs are a key and a count. A key is the top bits of a double, counted from 2^-40, with its sign.
bool Tally::addFirstReleaseBins(std::span<const double> pairs) {
    constexpr unsigned droppedBits = 45;
    constexpr double keysPerOctave = 128;
    constexpr double zeroKey = (1023 - 40) * keysPerOctave;
    constexpr double largestKey = 120 * keysPerOctave;
    Tally stored;
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        if (!isWholeBetween(pairs[i], -largestKey, largestKey) ||
            !isWholeBetween(pairs[i + 1], 0, largestStoredCount))
            return false;
        const auto bits = static_cast<std::uint64_t>(std::abs(pairs[i]) + zeroKey) << droppedBits;
        const Key key = orderedKey(pairs[i] == 0 ? 0 : std::copysign(std::bit_cast<double>(bits), pairs[i]));
        if (pairs[i + 1] > 0)
            stored.addBin({key, key, static_cast<std::uint64_t>(pairs[i + 1])});
    }
    add(stored);
    return true;
}

} // namespace episiam
