#pragma once

#include "core/data/date_text.h"
#include "core/model/model.h"

#include <optional>
#include <string>

// What a column's heading says of it, in English or Thai.

namespace episiam {

/// The shortest unit that it names, so that "day of year" is in days.
std::optional<TimeUnit> unitInHeading(const std::string& heading);
/// "t" or "time", which is the model's own.
bool headsPlainTime(const std::string& heading);
bool headsDates(const std::string& heading);
/// It names a date, a time or a unit of time, and nothing that is counted in them.
bool headsTimes(const std::string& heading);

enum class CalendarField : std::uint8_t { Year, Quarter, Month, Week, Day };
/// 2 if it names the field and nothing more, as "MMWR week" does; 1 if it says more, as "week of onset"; and
/// 0 if it does not name it, or names an amount, as "cases this week" and "age in years" do.
int strengthAsField(const std::string& heading, CalendarField field);

/// Its dates say when the file was made or someone was born, and not when anything was counted.
bool headsStamps(const std::string& heading);
bool headsRowNumbers(const std::string& heading);
/// It names something counted or measured, such as cases or an age.
bool headsAmounts(const std::string& heading);
bool namesRunningTotals(const std::string& text);
bool namesFiscalYears(const std::string& text);
bool namesSeasons(const std::string& text);
/// The rule that it names outright, such as ISO or MMWR.
std::optional<WeekRule> weekRuleNamed(const std::string& text);
/// The rule that usually goes with its words, as Sunday does with "epi week".
std::optional<WeekRule> weekRuleSuggested(const std::string& heading);
/// Its dates are the first days of their periods.
bool headsStarts(const std::string& heading);
/// Its dates are the last days of their periods, as in "week ending".
bool headsEnds(const std::string& heading);
/// It tells one replicate from another, as "run" does.
bool headsReplicates(const std::string& heading);
/// Its numbers name the parts of a count, as ages and the codes of provinces do.
bool headsParts(const std::string& heading);
/// Its words say what is measured, so its rows are no parts of one count.
bool headsIndicators(const std::string& heading);

/// What a row's label claims.
enum class TotalClaim : std::uint8_t {
    None,
    Subtotal, ///< It only mentions a total, as "Total North" and รวมเขต 1 do; or it is an average.
    Whole,    ///< "Total", "All ages", ทั้งประเทศ.
};
TotalClaim totalClaimOf(std::string_view cell);

} // namespace episiam
