#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace episiam {

struct Token {
    enum class Kind : std::uint8_t { Name, Number, Date, Text, Symbol, Comment, LineEnd, OpenText, Stray };

    Kind kind = Kind::LineEnd;
    /// Symbols and digits in ASCII, however they were typed; quoted text without its quotes and escapes.
    std::string text;
    Span span;
};

/// Splits UTF-8 model text into tokens, the last always a LineEnd. It never fails: what does not belong
/// becomes a Stray or OpenText token, so the editor's highlighter can share it with the parser.
std::vector<Token> tokenize(std::string_view source);

/// Whether the text is one name, and nothing else.
bool isName(std::string_view text);

} // namespace episiam
