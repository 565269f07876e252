#include "core/formats/tables/detail/repetition.h"

#include <algorithm>
#include <map>

namespace episiam {

void Repetition::add(const RowIdentity& row) {
    Tally& tally = tallies_[row.moment];
    if (tally.rows == 0) {
        tally.first = row;
        ++times_;
    }
    ++tally.rows;
    tally.varied |= row.contents != tally.first.contents;
    namedParts_ |= row.part != tally.first.part;
    namedReplicates_ |= row.replicate != tally.first.replicate;
}

double Repetition::repeatedShare() const {
    return static_cast<double>(std::ranges::count_if(tallies_, &Tally::varied)) /
           static_cast<double>(std::max<std::size_t>(times_, 1));
}

bool Repetition::isEven() const {
    std::map<std::size_t, std::size_t> timesWithRows;
    for (const Tally& tally : tallies_)
        timesWithRows[tally.rows] += tally.varied ? 1 : 0;
    return std::ranges::any_of(timesWithRows, [&](const auto& entry) { return 2 * entry.second > times_; });
}

std::size_t Repetition::mostRows() const {
    return tallies_.empty() ? 0 : std::ranges::max(tallies_, {}, &Tally::rows).rows;
}

} // namespace episiam
