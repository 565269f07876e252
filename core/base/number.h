#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace episiam {

/// The shortest text that reads back as exactly this number, whatever the locale.
std::string formatNumber(double value);

/// As above, after rounding to so many significant digits.
std::string formatNumber(double value, int digits);

double roundToDigits(double value, int digits);

/// A finite decimal number that fills the whole text.
std::optional<double> parseNumber(std::string_view text);

} // namespace episiam
