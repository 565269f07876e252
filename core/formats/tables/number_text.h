#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace episiam {

enum class DecimalMark : std::uint8_t { Point, Comma };

/// Reads Thai and full-width digits, and thousands grouped in threes by the other mark, a space or an
/// apostrophe.
std::optional<double> readNumber(std::string_view cell, DecimalMark mark);
bool isNumberText(std::string_view cell);

/// Empty, or a word such as NA.
bool isMissingText(std::string_view cell);
/// A lone dash, which Thai tables write for none.
bool isDash(std::string_view cell);

/// Tells a column's decimal mark from its cells, since 1,234 and 1.234 each read both ways.
class DecimalEvidence {
public:
    void add(std::string_view cell);

    /// Nothing if the column could well be either. Semicolons between cells suggest decimal commas.
    [[nodiscard]] std::optional<DecimalMark> verdict(bool semicolons) const;
    /// A cell that reads both ways.
    [[nodiscard]] std::string_view example() const { return example_; }

private:
    int onlyPoint_ = 0;
    int onlyComma_ = 0;
    int eitherWithPoint_ = 0;
    int eitherWithComma_ = 0;
    double largestPlain_ = 0;
    std::string_view example_;
};

} // namespace episiam
