#include "core/formats/tables/detail/part_totals.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace episiam {

void PartTotals::add(double time, std::size_t part, std::optional<double> value) {
    if (!value) {
        parts_[part].empty.insert(time);
        return;
    }
    const auto [place, isNew] = parts_[part].values.try_emplace(time);
    place->second += *value;
    parts_[part].reachesOne = parts_[part].reachesOne || *value == 1;
    totals_[time].value += *value;
    totals_[time].parts += isNew ? 1 : 0;
    listsZeros_ = listsZeros_ || *value == 0;
    hasFractions_ = hasFractions_ || *value != std::floor(*value);
}

bool PartTotals::isMissingAt(const Part& part, double time, bool mayBeAbsent) const {
    const auto next = part.values.upper_bound(time);
    const bool inside = next != part.values.begin() && next != part.values.end();
    const double before = (next == part.values.begin() ? next : std::prev(next))->second;
    const double after = next == part.values.end() ? before : next->second;
    // Leaving a total out would lose more than so small a part does.
    constexpr double negligibleShare = 0.01;
    if (std::max(std::abs(before), std::abs(after)) <= negligibleShare * std::abs(totals_.at(time).value))
        return false;
    if (part.empty.contains(time)) {
        // A part that comes down to 1 but never to 0 may have its zeros left blank, as the WHO's tables do.
        if (listsZeros_ || hasFractions_ || !part.reachesOne)
            return true;
    } else if (mayBeAbsent) {
        return false;
    } else if (hasFractions_ || (listsZeros_ && inside)) {
        // Many tables that list zeros still begin each part at its first case.
        return true;
    }
    // Between counts of this size, chance all but never gives a zero. An outbreak may begin with more.
    const double farFromZero = inside ? 10 : 100;
    return std::min(before, after) >= farFromZero;
}

PartTotals::Lacking PartTotals::lacking() const {
    constexpr double nearlyAlways = 0.75;
    std::vector<const Part*> usual;
    for (const auto& [key, part] : parts_)
        if (!part.values.empty() &&
            static_cast<double>(part.values.size()) >= nearlyAlways * static_cast<double>(totals_.size()))
            usual.push_back(&part);
    // With one row at most times, the labels are remarks and not parts.
    if (2 * std::ranges::count_if(totals_, [](const auto& entry) { return entry.second.parts > 1; }) <=
        std::ssize(totals_))
        return {};

    const bool sparse = 2 * usual.size() < parts_.size() && !listsZeros_;
    Lacking found;
    for (const auto& [time, total] : totals_) {
        // With as many rows as ever, the part may be there under another label.
        const bool mayBeAbsent = sparse || total.parts >= usual.size();
        bool lacks = false;
        bool missing = false;
        for (const Part* part : usual) {
            if (part->values.contains(time))
                continue;
            lacks = true;
            missing = missing || isMissingAt(*part, time, mayBeAbsent);
        }
        if (lacks)
            (missing ? found.incomplete : found.takenAsZero).insert(time);
    }
    return found;
}

} // namespace episiam
