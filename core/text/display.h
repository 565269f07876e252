#pragma once

#include "core/data/series.h"
#include "core/data/transforms.h"
#include "core/model/timeline.h"
#include "core/text/language.h"

// Values as a reader wants them, in the current language. Files for programs use formatNumber and ISO dates.

namespace episiam {

enum class Era : std::uint8_t { Common, Buddhist };

/// Buddhist in Thai.
Era currentEra();
int displayYear(int year, Era era = currentEra());
QString monthName(int month);
QString displayDate(Date date, Era era = currentEra());

/// At least so many significant digits, with thousands grouped. What is not a number shows as a dash.
QString displayNumber(double value, int digits = 4);
QString displayPercent(double share);
QString displayRange(Range range, int digits = 4);
QString displayYesNo(bool yes);

/// A date if the timeline has one, and otherwise "day 12".
QString displayTime(double time, const Timeline& timeline);
QString displayDuration(double length, TimeUnit unit);
QString timeAxisTitle(TimeUnit unit);

/// Common units are translated; any other is shown as it was typed.
QString displayUnit(const std::string& unit);

/// "beta_2" as "β₂", where Unicode allows.
QString displaySymbol(const std::string& name);
/// The letter that a word such as "beta" names, or nothing.
QString greekLetter(QStringView word);
QString greekLetterName(QChar letter);

/// The label, or the name if there is none.
QString displayName(const Definition& item);
QString displayName(const Series& series);
QString displayName(Smoothing smoothing);

} // namespace episiam
