#include "core/model/edit.h"

#include "core/base/number.h"

#include <algorithm>

namespace episiam {

std::string replaced(std::string_view text, std::vector<Replacement> replacements) {
    std::ranges::stable_sort(
        replacements, {}, [](const Replacement& edit) { return std::pair(edit.span.begin, edit.span.end); });
    std::string result;
    std::size_t copied = 0;
    for (const Replacement& edit : replacements) {
        result.append(text.substr(copied, edit.span.begin - copied)).append(edit.text);
        copied = edit.span.end;
    }
    return result.append(text.substr(copied));
}

std::string_view sourceOf(std::string_view text, Span span) {
    return text.substr(span.begin, span.end - span.begin);
}

std::string withValues(std::string_view text, const Model& model, const Settings& values) {
    std::vector<Replacement> edits;
    for (const auto& [name, value] : values)
        if (const Quantity* quantity = model.quantity(name))
            edits.push_back({quantity->formulaSpan, formatNumber(value)});
    return replaced(text, std::move(edits));
}

} // namespace episiam
