#include "core/base/message.h"

#include "core/base/number.h"

#include <utility>

namespace episiam {

Message Message::at(Span where) const {
    Message result = *this;
    result.span = where;
    return result;
}

Message Message::in(std::string path) const {
    Message result = *this;
    result.file = std::move(path);
    return result;
}

Message Message::followedBy(Message detail) const {
    Message result = *this;
    result.details.push_back(std::move(detail));
    return result;
}

Message Message::inComputation() const {
    Message result = *this;
    result.computational = true;
    return result;
}

std::string Message::english() const {
    std::string text = substitute(pattern, arguments);
    for (const Message& detail : details)
        text += ' ' + detail.english();
    return text;
}

void Message::add(double number) { arguments.push_back(formatNumber(number, 6)); }

Message message(const char* code, const char* pattern) {
    Message result;
    result.code = code;
    result.pattern = pattern;
    return result;
}

std::string substitute(std::string_view pattern, const std::vector<std::string>& arguments) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool marker = pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1] >= '1' &&
                            static_cast<std::size_t>(pattern[i + 1] - '1') < arguments.size();
        if (marker)
            text += arguments[static_cast<std::size_t>(pattern[++i] - '1')];
        else
            text += pattern[i];
    }
    return text;
}

} // namespace episiam
