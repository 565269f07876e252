#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace episiam {

using Edge = std::pair<std::size_t, std::size_t>;

/// A number for each vertex, which two share exactly if each can be reached from the other.
std::vector<std::size_t> strongComponents(std::size_t vertices, const std::vector<Edge>& edges);
/// The same, where edges have no direction. The numbers follow the order of each component's first vertex.
std::vector<std::size_t> connectedComponents(std::size_t vertices, const std::vector<Edge>& edges);

} // namespace episiam
