#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace episiam {

struct Character {
    char32_t code;    ///< U+FFFD where the bytes are not UTF-8.
    std::size_t size; ///< In bytes; at least 1.
};

/// The character that `text` begins with. The text must not be empty.
Character firstCharacter(std::string_view text);

std::u32string characters(std::string_view text);

/// The text cut to a length that suits a message.
std::string excerpt(std::string_view text);

} // namespace episiam
