#include "core/formats/tables/number_text.h"

#include "core/base/number.h"
#include "core/base/utf8.h"
#include "core/data/date_text.h"
#include "core/formats/tables/sheet.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

/// Digits in ASCII, and every kind of group space as '_'. Empty if a character can be no part of a number.
std::string inAscii(std::string_view cell) {
    std::string text;
    while (!cell.empty()) {
        const Character next = firstCharacter(cell);
        cell.remove_prefix(next.size);
        if (const int digit = decimalDigit(next.code); digit >= 0)
            text += static_cast<char>('0' + digit);
        else if (next.code >= U'！' && next.code <= U'～')
            text += static_cast<char>(next.code - U'！' + U'!');
        else if (std::u32string_view(U" '’\u00A0\u2009\u202F").find(next.code) != std::u32string_view::npos)
            text += '_';
        else if (next.code == U'−' || next.code < 0x80)
            text += next.code == U'−' ? '-' : static_cast<char>(next.code);
        else
            return {};
    }
    return text;
}

} // namespace

std::optional<double> readNumber(std::string_view cell, DecimalMark mark) {
    if (cell.starts_with(Sheet::storedNumber))
        return parseNumber(cell.substr(1));
    if (const auto plain = mark == DecimalMark::Point || cell.find('.') == std::string_view::npos
                               ? parseNumber(cell)
                               : std::nullopt)
        return plain;
    // A spreadsheet's mark for "keep this as text".
    if (cell.starts_with('\''))
        cell.remove_prefix(1);
    std::string text = cell.size() < 60 ? inAscii(cell) : "";
    if (text.size() > 2 && text.front() == '(' && text.back() == ')')
        text = '-' + text.substr(1, text.size() - 2);
    std::ranges::replace(text, mark == DecimalMark::Point ? ',' : '.', '_');
    std::ranges::replace(text, ',', '.');
    const std::size_t whole = std::min(text.find_first_of(".eE"), text.size());
    const std::size_t sign = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    if (text.find('_') != std::string::npos) {
        for (std::size_t i = sign; i < text.size(); ++i)
            if ((text[i] == '_') != (i < whole && (whole - i) % 4 == 0) || text[sign] == '0' ||
                text[sign] == '_')
                return std::nullopt;
        std::erase(text, '_');
    }
    return parseNumber(text);
}

bool isNumberText(std::string_view cell) {
    return readNumber(cell, DecimalMark::Point) || readNumber(cell, DecimalMark::Comma);
}

bool isMissingText(std::string_view cell) {
    constexpr std::array<std::string_view, 13> words{
        "", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "missing", ".", "..", "?", "ไม่มีข้อมูล"};
    const auto same = [](char typed, char word) {
        return (typed >= 'A' && typed <= 'Z' ? typed - 'A' + 'a' : typed) == word;
    };
    return std::ranges::any_of(words,
                               [&](std::string_view word) { return std::ranges::equal(cell, word, same); });
}

bool isDash(std::string_view cell) { return cell == "-" || cell == "–" || cell == "—"; }

void DecimalEvidence::add(std::string_view cell) {
    const auto withPoint = readNumber(cell, DecimalMark::Point);
    const auto withComma = readNumber(cell, DecimalMark::Comma);
    if (withPoint && withComma && withPoint != withComma) {
        ++(cell.find(',') != std::string_view::npos ? eitherWithComma_ : eitherWithPoint_);
        example_ = example_.empty() ? cell : example_;
    } else if (withPoint && withComma) {
        largestPlain_ = std::max(largestPlain_, std::abs(*withPoint));
    } else if (withPoint || withComma) {
        ++(withPoint ? onlyPoint_ : onlyComma_);
    }
}

std::optional<DecimalMark> DecimalEvidence::verdict(bool semicolons) const {
    if (onlyPoint_ + onlyComma_ > 0)
        return onlyComma_ > onlyPoint_ ? DecimalMark::Comma : DecimalMark::Point;
    // Whole numbers that stop short of 1000, beside others with exactly three more digits: groups, perhaps.
    const bool likeGroups = largestPlain_ > 0 && largestPlain_ < 1000;
    if (eitherWithPoint_ > 0 && eitherWithComma_ == 0)
        return (likeGroups && largestPlain_ >= 100) || (semicolons && largestPlain_ < 1000)
                   ? std::nullopt
                   : std::optional(DecimalMark::Point);
    return eitherWithComma_ > 0 &&
                   (eitherWithPoint_ > 0 || largestPlain_ >= 1000 || (semicolons && !likeGroups))
               ? std::nullopt
               : std::optional(DecimalMark::Point);
}

} // namespace episiam
