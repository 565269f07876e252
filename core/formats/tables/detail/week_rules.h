#pragma once

#include "core/formats/tables/detail/time_axis.h"

namespace episiam {

struct NumberedWeek {
    int year; ///< Of the common era.
    int week;
    const RowTime* moment;
};

/// How the weeks are numbered. Dates beside them decide first, then a rule that a heading names, and then
/// whichever has every week that the table has. Fails if that leaves none, or several unusual ones.
Result<WeekRule> weighWeekRules(const std::vector<NumberedWeek>& weeks, const TimeContext& context,
                                ImportLog& log);

Message weekRuleSentence(WeekRule rule);

} // namespace episiam
