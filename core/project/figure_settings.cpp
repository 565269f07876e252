#include "core/project/figure_settings.h"

#include <algorithm>

namespace episiam {
namespace {

constexpr char nameMark = ':';

std::string renamedKey(const std::string& key, const std::string& name, const std::string& newName) {
    std::string result;
    for (std::size_t begin = 0; begin < key.size();) {
        const std::size_t end = std::min(key.find_first_of(":/", begin + 1), key.size());
        const std::string part = key.substr(begin, end - begin);
        result += part == nameMark + name ? nameMark + newName : part;
        begin = end;
    }
    return result;
}

/// What is renamed takes the place of anything that an earlier bearer of the new name left behind.
template <class Value>
void renameKeys(std::map<std::string, Value>& byKey, const std::string& name, const std::string& newName) {
    std::map<std::string, Value> result;
    for (auto& [key, value] : byKey) {
        const std::string renamed = renamedKey(key, name, newName);
        if (renamed != key || !result.contains(key))
            result[renamed] = std::move(value);
    }
    byKey = std::move(result);
}

} // namespace

std::string drawingKey(std::string_view kind, const std::vector<std::string>& names,
                       std::string_view detail) {
    std::string key(kind);
    for (const std::string& name : names) {
        key += nameMark;
        key += name;
    }
    if (!detail.empty())
        key += '/';
    for (const char letter : detail) {
        if (letter == nameMark)
            key += "%3A";
        else
            key += letter;
    }
    return key;
}

void FigureSettings::rename(const std::string& name, const std::string& newName) {
    renameKeys(edits, name, newName);
    for (auto& [key, figure] : edits) {
        renameKeys(figure.titles, name, newName);
        renameKeys(figure.x, name, newName);
        renameKeys(figure.y, name, newName);
        renameKeys(figure.curves, name, newName);
    }
}

} // namespace episiam
