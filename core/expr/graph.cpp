#include "core/expr/graph.h"

#include <algorithm>
#include <bit>
#include <map>
#include <utility>

namespace episiam {

std::size_t Graph::Hash::operator()(const Entry& entry) const {
    std::uint64_t hash = std::bit_cast<std::uint64_t>(entry.number) + static_cast<std::uint64_t>(entry.op);
    for (const Node part : {entry.operands[0], entry.operands[1], entry.operands[2], entry.index})
        hash = (hash ^ (hash >> 29U) ^ part) * 0x9E3779B97F4A7C15ULL;
    return hash;
}

Graph::Graph() {
    intern({.number = 0});
    intern({.number = 1});
}

Node Graph::intern(const Entry& entry) {
    const auto [place, added] = known_.try_emplace(entry, static_cast<Node>(entries_.size()));
    if (added)
        entries_.push_back(entry);
    return place->second;
}

Node Graph::constant(double value) { return value == 0 ? zero : intern({.number = value}); }

Node Graph::input(Input kind, std::size_t index) {
    return intern({.op = Op::Name,
                   .input = kind,
                   .index = static_cast<std::uint32_t>(index),
                   .readsTime = kind == Input::Time,
                   .readsState = kind == Input::State});
}

Node Graph::make(Op op, Node a, Node b, Node c) {
    Entry entry{.op = op, .operands = {a, b, c}};
    for (const Node operand : entry.operands) {
        entry.readsTime |= entries_[operand].readsTime;
        entry.readsState |= entries_[operand].readsState;
    }
    return intern(entry);
}

Node Graph::apply(Op op, Node a, Node b, Node c) {
    const auto isNumber = [&](Node node) { return entries_[node].op == Op::Number; };
    if (isNumber(a) && isNumber(b) && isNumber(c))
        return constant(calculate(op, entries_[a].number, entries_[b].number, entries_[c].number));
    if (op == Op::If && isNumber(a))
        return a == zero ? c : b;
    // One order for operands that commute, the fixed one first, lets equal terms meet.
    const bool commutes = op == Op::Add || op == Op::Multiply || op == Op::Min || op == Op::Max;
    if (commutes && std::pair(entries_[b].varies(), b) < std::pair(entries_[a].varies(), a))
        std::swap(a, b);
    if (const auto simpler = simplified(op, a, b, c))
        return *simpler;
    return make(op, a, b, c);
}

std::optional<Node> Graph::simplified(Op op, Node a, Node b, Node c) {
    switch (op) {
    case Op::Add: return a == zero ? std::optional(b) : std::nullopt;
    case Op::Subtract:
        if (a == b)
            return zero;
        if (a == zero)
            return apply(Op::Negate, b);
        return b == zero ? std::optional(a) : std::nullopt;
    case Op::Multiply: return simplifiedProduct(a, b);
    case Op::Divide: return simplifiedQuotient(a, b);
    case Op::Power:
        if (b == zero)
            return one;
        if (b == one)
            return a;
        return b == constant(2) ? std::optional(apply(Op::Multiply, a, a)) : std::nullopt;
    case Op::Negate:
        return entries_[a].op == Op::Negate ? std::optional(entries_[a].operands[0]) : std::nullopt;
    case Op::Greater: return apply(Op::Less, b, a);
    case Op::GreaterEqual: return apply(Op::LessEqual, b, a);
    case Op::If: return b == c ? std::optional(b) : std::nullopt;
    default: return std::nullopt;
    }
}

std::optional<Node> Graph::simplifiedProduct(Node a, Node b) {
    if (a == zero)
        return zero;
    if (a == one)
        return b;
    // Fixed factors gather at the front, wherever they were written, and so leave the time loop.
    const Scaled left = scaled(a);
    const Scaled right = scaled(b);
    const bool gathered = right.coefficient == one && (left.coefficient == one || left.rest == one);
    if (gathered || !entries_[b].varies())
        return std::nullopt;
    const Node coefficient = apply(Op::Multiply, left.coefficient, right.coefficient);
    return apply(Op::Multiply, coefficient, apply(Op::Multiply, left.rest, right.rest));
}

std::optional<Node> Graph::simplifiedQuotient(Node a, Node b) {
    if (a == zero || b == one)
        return a;
    const Scaled top = scaled(a);
    if (top.coefficient == one || top.rest == one)
        return std::nullopt;
    if (entries_[b].varies())
        return apply(Op::Multiply, top.coefficient, apply(Op::Divide, top.rest, b));
    return apply(Op::Multiply, apply(Op::Divide, top.coefficient, b), top.rest);
}

Graph::Scaled Graph::scaled(Node node) const {
    const Entry& entry = entries_[node];
    if (!entry.varies())
        return {node, one};
    if (entry.op == Op::Multiply && !entries_[entry.operands[0]].varies())
        return {entry.operands[0], entry.operands[1]};
    return {one, node};
}

Node Graph::sum(std::span<const Term> terms) {
    std::map<Node, Node> coefficients;
    for (const Term& term : terms) {
        const Scaled part = scaled(term.node);
        Node& total = coefficients.try_emplace(part.rest, zero).first->second;
        total = apply(term.negative ? Op::Subtract : Op::Add, total, part.coefficient);
    }
    std::vector<Node> collected;
    collected.reserve(coefficients.size());
    for (const auto& [rest, coefficient] : coefficients)
        collected.push_back(apply(Op::Multiply, coefficient, rest));
    return balancedSum(collected);
}

Node Graph::balancedSum(std::span<const Node> nodes) {
    if (nodes.size() < 2)
        return nodes.empty() ? zero : nodes[0];
    const Node left = balancedSum(nodes.first(nodes.size() / 2));
    return apply(Op::Add, left, balancedSum(nodes.subspan(nodes.size() / 2)));
}

std::vector<Node> Graph::reachable(std::span<const Node> roots) const {
    std::vector<bool> used(entries_.size());
    for (const Node root : roots)
        used[root] = true;
    std::vector<Node> nodes;
    for (auto node = static_cast<Node>(entries_.size()); node-- > 0;) {
        if (!used[node])
            continue;
        nodes.push_back(node);
        for (const Node operand : entries_[node].operands)
            used[operand] = true;
    }
    std::ranges::reverse(nodes);
    return nodes;
}

std::vector<Node> Graph::rewrite(std::span<const Node> roots,
                                 const std::function<std::optional<Node>(const Entry&)>& rule) {
    std::vector<Node> replacement(entries_.size(), zero);
    for (const Node node : reachable(roots)) {
        Entry entry = entries_[node];
        for (Node& operand : entry.operands)
            operand = replacement[operand];
        if (const auto chosen = rule(entry))
            replacement[node] = *chosen;
        else if (operandCount(entry.op) == 0)
            replacement[node] = node;
        else
            replacement[node] = apply(entry.op, entry.operands[0], entry.operands[1], entry.operands[2]);
    }
    std::vector<Node> result(roots.size());
    std::ranges::transform(roots, result.begin(), [&](Node root) { return replacement[root]; });
    return result;
}

} // namespace episiam
