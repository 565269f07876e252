#pragma once

#include "core/expr/operation.h"

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

namespace episiam {

using Node = std::uint32_t;

/// What a formula reads. A fixed input (a parameter) holds still for many evaluations; the rest do not.
enum class Input : std::uint8_t { Fixed, Time, State };

/// Formulas as one graph in which equal subexpressions are the same node. Nodes are simplified as they
/// are made, and come after their operands, so every pass over the graph is a loop and not a recursion.
class Graph {
public:
    struct Entry {
        Op op = Op::Number; ///< Op::Name for an input.
        std::array<Node, 3> operands{};
        double number = 0;
        Input input = Input::Fixed;
        std::uint32_t index = 0; ///< Of an input, among those of its kind.
        bool readsTime = false;
        bool readsState = false;

        [[nodiscard]] bool varies() const { return readsTime || readsState; }
        bool operator==(const Entry&) const = default;
    };

    struct Term {
        Node node;
        bool negative = false;
    };

    static constexpr Node zero = 0;
    static constexpr Node one = 1;

    Graph();

    Node constant(double value);
    Node input(Input kind, std::size_t index = 0);
    Node apply(Op op, Node a, Node b = zero, Node c = zero);

    /// A sum in which like terms are collected: a*x - b*x becomes (a - b)*x when a and b are fixed.
    Node sum(std::span<const Term> terms);

    /// Makes `roots` again from the bottom up. `rule` sees each node that they use, its operands already
    /// replaced, and returns the node to stand in its place, or nothing to keep the operation.
    std::vector<Node> rewrite(std::span<const Node> roots,
                              const std::function<std::optional<Node>(const Entry&)>& rule);

    /// Every node that the roots use, operands first.
    [[nodiscard]] std::vector<Node> reachable(std::span<const Node> roots) const;

    [[nodiscard]] const Entry& operator[](Node node) const { return entries_[node]; }
    [[nodiscard]] std::size_t size() const { return entries_.size(); }

private:
    /// A node as a fixed coefficient times the rest.
    struct Scaled {
        Node coefficient;
        Node rest;
    };
    struct Hash {
        std::size_t operator()(const Entry& entry) const;
    };

    Node intern(const Entry& entry);
    Node make(Op op, Node a, Node b, Node c);
    std::optional<Node> simplified(Op op, Node a, Node b, Node c);
    std::optional<Node> simplifiedProduct(Node a, Node b);
    std::optional<Node> simplifiedQuotient(Node a, Node b);
    [[nodiscard]] Scaled scaled(Node node) const;
    Node balancedSum(std::span<const Node> nodes);

    std::vector<Entry> entries_;
    std::unordered_map<Entry, Node, Hash> known_;
};

} // namespace episiam
