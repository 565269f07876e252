#include "core/model/detail/drains.h"

#include "core/expr/terms.h"

#include <algorithm>

namespace episiam::detail {
namespace {

class DrainLimiter {
public:
    DrainLimiter(Equations& equations, const std::vector<std::size_t>& flows)
        : equations_(equations), graph_(equations.graph) {
        for (const std::size_t flow : flows)
            sources_[*equations.ends[flow].from].drains.push_back(flow);
        for (std::size_t flow = 0; flow < equations.ends.size(); ++flow)
            if (const auto to = equations.ends[flow].to; to && sources_.contains(*to))
                sources_[*to].inflows.push_back(flow);
    }

    std::vector<DrainLimit> run() {
        for (const auto& entry : sources_)
            limit(entry.first);
        return std::move(limits_);
    }

private:
    struct Source {
        std::vector<std::size_t> drains;
        std::vector<std::size_t> inflows;
        bool begun = false;
    };

    Node isOccupied(std::size_t compartment) {
        return graph_.apply(Op::Less, Graph::zero, graph_.input(Input::State, compartment));
    }

    /// A flow such as if(I > 0, 3, 0) asks for 3 whenever anybody comes in.
    Node demandOf(std::size_t flow, std::size_t compartment) {
        const Node state = graph_.input(Input::State, compartment);
        const auto occupied = [&](const Graph::Entry& entry) -> std::optional<Node> {
            if (entry.op == Op::Less && entry.operands[0] == Graph::zero && entry.operands[1] == state)
                return Graph::one;
            if (entry.op == Op::LessEqual && entry.operands[0] == state && entry.operands[1] == Graph::zero)
                return Graph::zero;
            return std::nullopt;
        };
        return graph_.rewrite(std::array{equations_.rates[flow]}, occupied)[0];
    }

    void limit(std::size_t compartment) {
        Source& source = sources_.at(compartment);
        if (source.begun)
            return;
        source.begun = true;

        Node supply = Graph::zero;
        for (const std::size_t flow : source.inflows) {
            if (const auto from = equations_.ends[flow].from; from && sources_.contains(*from))
                limit(*from);
            supply = graph_.apply(Op::Add, supply, equations_.rates[flow]);
        }
        Node demand = Graph::zero;
        for (const std::size_t flow : source.drains) {
            equations_.rates[flow] = demandOf(flow, compartment);
            demand = graph_.apply(Op::Add, demand, equations_.rates[flow]);
        }

        // Both sides are zero while anybody is there, so that the solver has nothing to stop for.
        const auto whenEmpty = [&](Node node) {
            return graph_.apply(Op::If, isOccupied(compartment), Graph::zero, node);
        };
        const Node available = graph_.apply(Op::Max, supply, Graph::zero);
        const Node binds = graph_.apply(Op::Less, whenEmpty(available), whenEmpty(demand));
        for (const std::size_t flow : source.drains) {
            Node& rate = equations_.rates[flow];
            const Node share =
                source.drains.size() == 1 ? Graph::one : graph_.apply(Op::Divide, rate, demand);
            rate = graph_.apply(Op::If, binds, graph_.apply(Op::Multiply, share, available), rate);
        }
        limits_.push_back({compartment, binds, graph_.apply(Op::Min, supply, Graph::zero)});
    }

    Equations& equations_;
    Graph& graph_;
    std::map<std::size_t, Source> sources_;
    std::vector<DrainLimit> limits_;
};

} // namespace

std::vector<std::size_t> overdrawingFlows(const Model& model, const Equations& equations) {
    std::vector<std::size_t> flows;
    Graph graph = equations.graph;
    for (std::size_t flow = 0; flow < equations.rates.size(); ++flow) {
        const std::optional<std::size_t> from = equations.ends[flow].from;
        if (!from || model.compartments[*from].isSigned || vanishesWith(graph, equations.rates[flow], *from))
            continue;
        // A net flow such as k * (A - B) runs backwards once A is empty.
        const auto overdraws = [&](const SumTerm& term) {
            return !term.negative && !vanishesWith(graph, term.shape, *from);
        };
        if (std::ranges::any_of(termsOf(graph, equations.rates[flow]), overdraws))
            flows.push_back(flow);
    }
    return flows;
}

std::vector<DrainLimit> limitDrains(Equations& equations, const std::vector<std::size_t>& flows) {
    return DrainLimiter(equations, flows).run();
}

} // namespace episiam::detail
