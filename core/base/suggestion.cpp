#include "core/base/suggestion.h"

#include "core/base/utf8.h"

#include <algorithm>
#include <numeric>

namespace episiam {
namespace {

std::u32string folded(std::string_view name) {
    constexpr std::size_t longest = 256;
    std::u32string text = characters(name.substr(0, longest));
    for (char32_t& c : text)
        if (c >= U'A' && c <= U'Z')
            c += U'a' - U'A';
    return text;
}

/// Insertions, deletions, replacements and swaps of neighbours each count 1.
std::size_t editDistance(const std::u32string& a, const std::u32string& b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> twoAbove = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::string nearestName(std::string_view name, const std::vector<std::string>& known) {
    const std::u32string typed = folded(name);
    std::size_t fewest = typed.size() / 2 + 1;
    std::string nearest;
    for (const std::string& candidate : known) {
        const std::size_t edits = editDistance(typed, folded(candidate));
        if (edits < fewest) {
            fewest = edits;
            nearest = candidate;
        }
    }
    return nearest;
}

Message suggesting(const Message& error, std::string_view name, const std::vector<std::string>& known) {
    constexpr std::size_t mostListed = 20;
    if (const std::string nearest = nearestName(name, known); !nearest.empty())
        return error.followedBy(message("nearest-name", "Did you mean “%1”?").with(nearest));
    if (!known.empty() && known.size() <= mostListed)
        return error.followedBy(message("known-names", "Choose from: %1.").with(joined(known)));
    return error;
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i)
        text.append(i > 0 ? separator : "").append(items[i]);
    return text;
}

} // namespace episiam
