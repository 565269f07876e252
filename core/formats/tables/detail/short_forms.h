#pragma once

#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

/// Some times can be read only when their unit is known, from the heading or the options: 52/65, 13/4, 2023
/// 01, 2023.01, 20231 and 2301. Gives each the text of its full form, and fails if a pair's unit is not
/// known.
std::optional<Message> expandShortForms(std::vector<RowTime>& moments, const TimeContext& context,
                                        ImportLog& log);

} // namespace episiam
