#pragma once

#include "core/formats/tables/detail/time_axis.h"

// Weeks or months with no year of their own may come a second time: as those of the next year, or in a block
// about something else.

namespace episiam {

/// Where they run on unbroken through several years, gives each later round moments of its own. That needs
/// the first year as an option, or both years in a title. Fails if the title names only one.
std::optional<Message> separateRounds(GatheredRows& rows, const TimeContext& context, ImportLog& log);

/// Leaves out each block that repeats the times of an earlier one under another title. Fails if a time comes
/// again with no such title.
std::optional<Message> dropRepeatingBlocks(GatheredRows& rows, ImportLog& log);

} // namespace episiam
