#include "core/report/detail/matched_data.h"

#include <algorithm>
#include <cmath>

namespace episiam::detail {

const Match* matchOf(const TimeCourse& course, std::size_t column) {
    if (!course.comparison)
        return nullptr;
    const std::vector<Match>& matches = course.comparison->matches();
    const auto found = std::ranges::find(matches, course.model.model().output(column).name, &Match::output);
    return found == matches.end() ? nullptr : &*found;
}

std::optional<Cadence> calendarCadenceOf(const Series& data) {
    const Cadence cadence = Cadence::ofIntervals(data);
    const bool usual = cadence.months() > 0 && std::abs(data.usualSpan() / cadence.meanLength() - 1) < 0.1;
    return usual ? std::optional(cadence) : std::nullopt;
}

} // namespace episiam::detail
