#include "core/expr/tape.h"

#include <algorithm>
#include <utility>

namespace episiam {
namespace {

std::span<const Node> operandsOf(const Graph& graph, Node node) {
    return std::span(graph[node].operands).first(static_cast<std::size_t>(operandCount(graph[node].op)));
}

/// Orders instructions by depth and then by operation. That makes long runs, and puts independent
/// instructions side by side, where the processor overlaps them.
void schedule(const Graph& graph, std::vector<Node>& instructions) {
    std::vector<std::uint32_t> depth(graph.size());
    for (const Node node : instructions)
        for (const Node operand : operandsOf(graph, node))
            depth[node] = std::max(depth[node], depth[operand] + 1);
    std::ranges::stable_sort(instructions, {},
                             [&](Node node) { return std::pair(depth[node], graph[node].op); });
}

} // namespace

std::size_t Tape::Section::instructionCount() const {
    std::size_t total = 0;
    for (const Run& run : runs)
        total += run.count;
    return total;
}

Tape::Tape(const Graph& graph, std::span<const Node> roots) {
    const std::vector<Node> nodes = graph.reachable(roots);
    for (const Node node : nodes) {
        const Graph::Entry& entry = graph[node];
        if (entry.op == Op::Name && entry.input != Input::Time) {
            std::size_t& count = entry.input == Input::State ? stateCount : fixedCount;
            count = std::max<std::size_t>(count, entry.index + 1);
        }
    }

    const auto firstFixed = static_cast<Register>(1 + stateCount);
    auto next = static_cast<Register>(firstFixed + fixedCount);
    std::vector<Register> place(graph.size());
    std::vector<Node> hoisted;
    std::vector<Node> repeated;
    for (const Node node : nodes) {
        const Graph::Entry& entry = graph[node];
        if (entry.op == Op::Number) {
            place[node] = next++;
            constants.push_back(entry.number);
        } else if (entry.op != Op::Name) {
            (entry.varies() ? repeated : hoisted).push_back(node);
        } else if (entry.input != Input::Time) {
            place[node] = entry.index + (entry.input == Input::State ? 1 : firstFixed);
        }
    }

    const auto emit = [&](std::vector<Node>& instructions, Section& section) {
        schedule(graph, instructions);
        section.firstResult = next;
        for (const Node node : instructions) {
            if (section.runs.empty() || section.runs.back().op != graph[node].op)
                section.runs.push_back({graph[node].op, 0});
            ++section.runs.back().count;
            for (const Node operand : operandsOf(graph, node))
                section.operands.push_back(place[operand]);
            place[node] = next++;
        }
    };
    emit(hoisted, setup);
    emit(repeated, loop);
    registerCount = next;
    for (const Node root : roots)
        outputs.push_back(place[root]);
}

} // namespace episiam
