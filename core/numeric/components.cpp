#include "core/numeric/components.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/strong_components.hpp>

namespace episiam {

std::vector<std::size_t> strongComponents(std::size_t vertices, const std::vector<Edge>& edges) {
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> graph(edges.begin(), edges.end(),
                                                                                  vertices);
    std::vector<std::size_t> components(vertices);
    if (vertices > 0)
        boost::strong_components(graph, components.data());
    return components;
}

std::vector<std::size_t> connectedComponents(std::size_t vertices, const std::vector<Edge>& edges) {
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(edges.begin(),
                                                                                    edges.end(), vertices);
    std::vector<std::size_t> components(vertices);
    boost::connected_components(graph, components.data());
    return components;
}

} // namespace episiam
