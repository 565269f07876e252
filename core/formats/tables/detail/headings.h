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
bool namesSchoolYears(const std::string& text);
/// School years are seasons too.
bool namesSeasons(const std::string& text);
/// Its dates are those on which people fell ill.
bool headsOnsets(const std::string& heading);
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

/// It names a rate, a share or a ratio, which cannot be added up.
bool namesRates(const std::string& text);
/// It names the values of the year before, which stand beside this year's.
bool namesLastYear(const std::string& text);
/// A title says that its table's dates end their periods, as "Cases by week ending" does.
bool namesPeriodEnds(const std::string& title);
/// Its dates say when a row was sent in or published.
bool headsSubmissions(const std::string& heading);
/// Its numbers say how many cases a row stands for.
bool headsCaseCounts(const std::string& heading);
/// It names a summary or an attribute of a row, such as a target or a latitude, and so no time.
bool headsRowAttributes(const std::string& heading);
/// The row counts some of what another has counted, as "of which in prisons" does.
bool labelsSubset(const std::string& label);
bool labelsSex(const std::string& label);
bool labelsAges(const std::string& label);

enum class Measurand : std::uint8_t { Other, Cases, Deaths, Tests, Population, RunningTotal, Rate };
/// What a label or a heading says is measured.
Measurand measurandNamed(const std::string& text);

/// What a row's label claims.
enum class TotalClaim : std::uint8_t {
    None,
    Subtotal, ///< It only mentions a total, as "Total North" and รวมเขต 1 do; or it is an average.
    Whole,    ///< "Total", "All ages", ทั้งประเทศ.
};
TotalClaim totalClaimOf(std::string_view cell);

} // namespace episiam
