#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace episiam {

/// A stretch of source text. Lines and columns count from 1, in characters; 0 means unknown.
struct Span {
    int line = 0;
    int column = 0;
    std::size_t begin = 0; ///< Byte offsets into the UTF-8 text.
    std::size_t end = 0;

    /// Where a thing was written is no part of what it means, so spans never tell two things apart.
    bool operator==(const Span& /*other*/) const { return true; }
};

/// Something to tell the user: a stable code with arguments, put into words at the edge (text/language.h).
struct Message {
    const char* code = "";
    const char* pattern = ""; ///< English wording, with %1 to %9 for the arguments.
    std::vector<std::string> arguments;
    std::vector<Message> details; ///< Sentences that follow, such as a suggestion.
    std::string file;
    Span span;
    bool computational = false; ///< The input was acceptable, and the computation failed.

    template <class... Arguments>
    [[nodiscard]] Message with(const Arguments&... values) const {
        Message result = *this;
        (result.add(values), ...);
        return result;
    }
    [[nodiscard]] Message at(Span where) const;
    [[nodiscard]] Message in(std::string path) const;
    [[nodiscard]] Message followedBy(Message detail) const;
    [[nodiscard]] Message inComputation() const;
    [[nodiscard]] bool is(std::string_view otherCode) const { return otherCode == code; }

    /// The English sentences, without the place.
    [[nodiscard]] std::string english() const;

private:
    void add(std::string_view text) { arguments.emplace_back(text); }
    void add(double number);
    void add(std::integral auto number) { arguments.push_back(std::to_string(number)); }
};

using Messages = std::vector<Message>;

/// Pass literals: lupdate collects these calls, and files the pattern under the code.
Message message(const char* code, const char* pattern);

/// Fills in a pattern in one pass, so that a "%2" inside an argument stays as it is.
std::string substitute(std::string_view pattern, const std::vector<std::string>& arguments);

} // namespace episiam
