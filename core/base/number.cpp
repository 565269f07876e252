#include "core/base/number.h"

#include <array>
#include <charconv>
#include <cmath>

namespace episiam {

std::string formatNumber(double value) {
    if (value == 0)
        return "0";
    if (std::isnan(value))
        return "nan";
    const bool plain = std::abs(value) >= 1e-5 && std::abs(value) < 1e15;
    std::array<char, 48> text{};
    char* end = std::to_chars(text.data(), text.data() + text.size(), value,
                              plain ? std::chars_format::fixed : std::chars_format::scientific)
                    .ptr;
    return {text.data(), end};
}

std::string formatNumber(double value, int digits) { return formatNumber(roundToDigits(value, digits)); }

double roundToDigits(double value, int digits) {
    std::array<char, 48> text{};
    char* end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific,
                              digits - 1)
                    .ptr;
    return parseNumber({text.data(), end}).value_or(value);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, value);
    if (error != std::errc() || end != last || !std::isfinite(value))
        return std::nullopt;
    return value;
}

} // namespace episiam
