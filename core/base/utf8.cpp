#include "core/base/utf8.h"

#include <bit>

namespace episiam {

Character firstCharacter(std::string_view text) {
    constexpr Character invalid{U'\uFFFD', 1};
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size == 0)
        return {lead, 1};
    if (size == 1 || size > 4 || size > text.size())
        return invalid;
    char32_t code = lead & (0xFFU >> (size + 1));
    for (std::size_t i = 1; i < size; ++i) {
        const auto next = static_cast<unsigned char>(text[i]);
        if ((next & 0xC0U) != 0x80U)
            return invalid;
        code = (code << 6U) | (next & 0x3FU);
    }
    return code < 0x80 ? invalid : Character{code, size};
}

std::u32string characters(std::string_view text) {
    std::u32string result;
    while (!text.empty()) {
        const Character next = firstCharacter(text);
        result += next.code;
        text.remove_prefix(next.size);
    }
    return result;
}

std::string excerpt(std::string_view text) {
    constexpr int longest = 60;
    std::size_t end = 0;
    for (int count = 0; count < longest && end < text.size(); ++count)
        end += firstCharacter(text.substr(end)).size;
    return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

} // namespace episiam
