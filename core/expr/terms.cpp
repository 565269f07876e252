#include "core/expr/terms.h"

#include <algorithm>
#include <set>

namespace episiam {
namespace {

class Expansion {
public:
    explicit Expansion(Graph& graph) : graph_(graph) {}

    const std::vector<SumTerm>& of(Node node) {
        if (const auto found = known_.find(node); found != known_.end())
            return found->second;
        std::vector<SumTerm> terms = expanded(node);
        return known_[node] = terms.size() <= mostTerms ? std::move(terms) : whole(node);
    }

private:
    using Terms = std::vector<SumTerm>;
    static constexpr std::size_t mostTerms = 200;

    static Terms whole(Node node) { return {{Graph::one, node, false}}; }

    static Terms negated(Terms terms) {
        for (SumTerm& term : terms)
            term.negative = !term.negative;
        return terms;
    }

    bool isWrittenNegative(Node fixed) {
        if (const auto found = signs_.find(fixed); found != signs_.end())
            return found->second;
        const Graph::Entry entry = graph_[fixed];
        const auto [a, b, c] = entry.operands;
        bool negative = entry.op == Op::Number && entry.number < 0;
        if (entry.op == Op::Negate)
            negative = !isWrittenNegative(a);
        else if (entry.op == Op::Multiply || entry.op == Op::Divide)
            negative = isWrittenNegative(a) != isWrittenNegative(b);
        else if (entry.op == Op::Add || entry.op == Op::Subtract)
            negative = isWrittenNegative(a) && isWrittenNegative(b) == (entry.op == Op::Add);
        return signs_[fixed] = negative;
    }

    [[nodiscard]] bool isRoomLeft(const Terms& terms) const {
        return std::ranges::any_of(terms, &SumTerm::negative) &&
               !std::ranges::all_of(terms, &SumTerm::negative) &&
               std::ranges::all_of(terms, [&](const SumTerm& term) {
                   return term.negative || !graph_[term.shape].readsState;
               });
    }

    Terms factor(Node node, Node other) {
        const Terms& terms = of(node);
        return graph_[other].varies() && isRoomLeft(terms) ? whole(node) : terms;
    }

    Terms product(Node a, Node b) {
        const Terms left = factor(a, b);
        const Terms right = factor(b, a);
        if (left.size() * right.size() > mostTerms)
            return whole(graph_.apply(Op::Multiply, a, b));
        Terms terms;
        for (const SumTerm& x : left)
            for (const SumTerm& y : right)
                terms.push_back({graph_.apply(Op::Multiply, x.coefficient, y.coefficient),
                                 graph_.apply(Op::Multiply, x.shape, y.shape), x.negative != y.negative});
        return terms;
    }

    Terms expanded(Node node) {
        const Graph::Entry entry = graph_[node];
        const auto [a, b, c] = entry.operands;
        if (!entry.varies()) {
            const bool negative = isWrittenNegative(node);
            return {{negative ? graph_.apply(Op::Negate, node) : node, Graph::one, negative}};
        }
        switch (entry.op) {
        case Op::Negate: return negated(of(a));
        case Op::Multiply: return product(a, b);
        case Op::Add:
        case Op::Subtract: {
            Terms terms = of(a);
            const Terms more = entry.op == Op::Add ? of(b) : negated(of(b));
            terms.insert(terms.end(), more.begin(), more.end());
            return terms;
        }
        case Op::Divide: {
            Terms terms = factor(a, b);
            for (SumTerm& term : terms) {
                Node& divided = graph_[b].varies() ? term.shape : term.coefficient;
                divided = graph_.apply(Op::Divide, divided, b);
            }
            return terms;
        }
        default: return whole(node);
        }
    }

    Graph& graph_;
    std::map<Node, Terms> known_;
    std::map<Node, bool> signs_;
};

class VanishingTest {
public:
    VanishingTest(const Graph& graph, const std::function<bool(std::size_t)>& isZero)
        : graph_(graph), isZero_(isZero) {}

    bool holds(Node node) {
        if (!graph_[node].readsState)
            return node == Graph::zero;
        if (const auto found = known_.find(node); found != known_.end())
            return found->second;
        const bool vanishes = follows(graph_[node]);
        return known_[node] = vanishes;
    }

private:
    bool follows(const Graph::Entry& entry) {
        const auto [a, b, c] = entry.operands;
        switch (entry.op) {
        case Op::Name: return isZero_(entry.index);
        case Op::Multiply:
        case Op::Min: return holds(a) || holds(b);
        case Op::Add:
        case Op::Max: return holds(a) && holds(b);
        case Op::Subtract:
            // As in 1 - exp(-k * I).
            return a == Graph::one && graph_[b].op == Op::Exp ? holds(graph_[b].operands[0])
                                                              : holds(a) && holds(b);
        case Op::If: return holds(b) && holds(c);
        case Op::Divide:
        case Op::Power:
        case Op::Negate:
        case Op::Abs:
        case Op::Sqrt:
        case Op::Sin:
        case Op::Atan:
        case Op::Tanh: return holds(a);
        default: return false;
        }
    }

    const Graph& graph_;
    const std::function<bool(std::size_t)>& isZero_;
    std::map<Node, bool> known_;
};

} // namespace

std::vector<SumTerm> termsOf(Graph& graph, Node formula) { return Expansion(graph).of(formula); }

bool vanishesWith(const Graph& graph, Node formula, const std::function<bool(std::size_t)>& isZero) {
    return VanishingTest(graph, isZero).holds(formula);
}

bool vanishesWith(const Graph& graph, Node formula, std::size_t state) {
    return vanishesWith(graph, formula, [state](std::size_t other) { return other == state; });
}

std::vector<Node> forcingIn(const Graph& graph, std::span<const Node> formulas) {
    std::set<Node> found;
    const auto add = [&](Node node) {
        if (graph[node].readsTime && !graph[node].readsState)
            found.insert(node);
    };
    std::ranges::for_each(formulas, add);
    for (const Node node : graph.reachable(formulas)) {
        const Graph::Entry& entry = graph[node];
        const bool linear = entry.op == Op::Add || entry.op == Op::Subtract || entry.op == Op::Negate ||
                            entry.op == Op::Multiply || entry.op == Op::Name ||
                            (entry.op == Op::Divide && !graph[entry.operands[1]].varies());
        if (entry.readsState)
            std::ranges::for_each(entry.operands, add);
        else if (!linear)
            add(node);
    }
    return {found.begin(), found.end()};
}

} // namespace episiam
