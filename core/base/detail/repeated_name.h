#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace episiam::detail {

/// The first name that comes a second time.
inline std::optional<std::string> repeatedName(const std::vector<std::string>& names) {
    std::set<std::string_view> seen;
    for (const std::string& name : names)
        if (!seen.insert(name).second)
            return name;
    return std::nullopt;
}

} // namespace episiam::detail
