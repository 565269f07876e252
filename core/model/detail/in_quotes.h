#pragma once

#include <string>

namespace episiam::detail {

/// Text as the model language quotes it, on one line.
inline std::string inQuotes(const std::string& text) {
    std::string result = "\"";
    for (const char c : text) {
        result += c == '"' || c == '\\' ? "\\" : "";
        result += c == '\n' || c == '\r' ? ' ' : c;
    }
    return result + '"';
}

} // namespace episiam::detail
