#include "core/model/detail/transitions.h"

#include "core/expr/terms.h"

#include <algorithm>

#include <set>

namespace episiam::detail {
namespace {

using Transition = Structure::Transition;

/// One term of a flow that has one end outside.
struct Piece {
    Structure::FlowPart part;
    std::size_t compartment;
    bool isGain;
    bool isOfEquation; ///< Its flow is a compartment's whole equation, or subtracts something.
    Node coefficient;
    Node shape;
    Node remainder; ///< Of the coefficient, after what has been paired.
};

/// Why a gain is taken for part of a loss, from the best reason to the weakest.
enum class Evidence : std::uint8_t {
    Equal,   ///< It is all that is left of the loss.
    Related, ///< It is made of the same parameters, as p * sigma is of sigma + mu.
    Fitting, ///< With the other gains, it makes up most of what is left.
};

class TransitionFinder {
public:
    TransitionFinder(const CompiledModel& model, Graph& graph, Probes& probes)
        : model_(model.model()), flows_(model_.flows), equations_(model.equations()), graph_(graph),
          probes_(probes),
          read_(compartmentsRead(graph, equations_.rates, model.model().compartments.size())),
          flowsAt_(read_.size()), isTakenApart_(flows_.size()) {
        for (const Equations::Ends& ends : equations_.ends)
            for (const auto end : {ends.from, ends.to})
                if (end)
                    ++flowsAt_[*end];
    }

    std::vector<Transition> run(Messages& doubts) {
        pairWholeFlows();
        for (std::size_t flow = 0; flow < flows_.size(); ++flow) {
            if (isTakenApart_[flow] || flows_[flow].role != Flow::Role::Automatic || flows_[flow].batch != 1)
                continue;
            if (isOpen(flow))
                addPieces(flow);
            else
                splitIfReversible(flow);
        }
        pairPieces();
        doubtUnpairedGains(doubts);
        foldCrowdingIntoGains();
        addUnpairedPieces();

        for (std::size_t flow = 0; flow < flows_.size(); ++flow)
            if (!isTakenApart_[flow])
                found_.push_back({equations_.ends[flow], equations_.rates[flow], {{flow, 1}}});
        std::ranges::stable_sort(found_, {}, [](const Transition& item) { return item.parts[0].flow; });
        return std::move(found_);
    }

private:
    /// A rate of 1/5.2 may be typed as 0.1923 in one equation.
    static constexpr double roundedShare = 2e-3;

    [[nodiscard]] bool isOpen(std::size_t flow) const {
        return !equations_.ends[flow].from || !equations_.ends[flow].to;
    }

    Node times(Node a, Node b) { return graph_.apply(Op::Multiply, a, b); }

    /// Two equal numbers may well be chance.
    bool isSameRate(Node a, Node b) {
        return graph_[a].op != Op::Number && (a == b || areAlike(probes_(a), probes_(b)));
    }

    void pairWholeFlows() {
        std::vector<std::size_t> gains;
        for (std::size_t flow = 0; flow < flows_.size(); ++flow)
            if (!equations_.ends[flow].from && flows_[flow].batch == 1)
                gains.push_back(flow);
        // A tally of a flow has the same rate as the compartment that really receives it.
        std::stable_partition(gains.begin(), gains.end(),
                              [&](std::size_t flow) { return read_[*equations_.ends[flow].to]; });

        for (std::size_t loss = 0; loss < flows_.size(); ++loss) {
            const auto [from, outside] = equations_.ends[loss];
            if (outside || flows_[loss].batch != 1)
                continue;
            for (const std::size_t gain : gains) {
                const auto to = equations_.ends[gain].to;
                if (isTakenApart_[gain] || to == from ||
                    !isSameRate(equations_.rates[loss], equations_.rates[gain]))
                    continue;
                found_.push_back({{from, to}, equations_.rates[gain], {{gain, 1}, {loss, 1}}});
                isTakenApart_[gain] = true;
                isTakenApart_[loss] = true;
                break;
            }
        }
    }

    /// What a flow subtracts is a movement back, if it is in proportion to the far end and not to the near
    /// one.
    void splitIfReversible(std::size_t flow) {
        const auto [from, to] = equations_.ends[flow];
        std::array<Node, 2> ways{Graph::zero, Graph::zero};
        for (const SumTerm& term : termsOf(graph_, equations_.rates[flow])) {
            if (term.negative &&
                (!vanishesWith(graph_, term.shape, *to) || vanishesWith(graph_, term.shape, *from)))
                return;
            Node& way = ways.at(term.negative ? 1 : 0);
            way = graph_.apply(Op::Add, way, times(term.coefficient, term.shape));
        }
        if (ways[1] == Graph::zero)
            return;
        found_.push_back({{from, to}, ways[0], {{flow, 1}}, false});
        found_.push_back({{to, from}, ways[1], {{flow, -1}}, false});
        isTakenApart_[flow] = true;
    }

    /// A compartment times a net rate of growth, as in (b - g) * I or I * (b * (1 - I/N) - g), is a gain and
    /// a loss.
    std::vector<SumTerm> termsOfInflow(std::size_t flow, std::size_t compartment) {
        const Node own = graph_.input(Input::State, compartment);
        std::vector<SumTerm> terms;
        for (const SumTerm& term : termsOf(graph_, equations_.rates[flow])) {
            const Graph::Entry shape = graph_[term.shape];
            const bool hasRateInside = term.coefficient == Graph::one && shape.op == Op::Multiply &&
                                       (shape.operands[0] == own || shape.operands[1] == own);
            if (!hasRateInside) {
                addDifferences(term, own, terms);
                continue;
            }
            for (const SumTerm& inner : termsOf(graph_, shape.operands[shape.operands[0] == own ? 1 : 0]))
                addDifferences({inner.coefficient, times(inner.shape, own), inner.negative != term.negative},
                               own, terms);
        }
        return terms;
    }

    /// 1 - p is a share, and no difference of rates.
    void addDifferences(const SumTerm& term, Node own, std::vector<SumTerm>& terms) {
        const Graph::Entry coefficient = graph_[term.coefficient];
        const auto [first, second, unused] = coefficient.operands;
        if (term.shape != own || coefficient.op != Op::Subtract || first == Graph::one) {
            terms.push_back(term);
            return;
        }
        addDifferences({first, own, term.negative}, own, terms);
        addDifferences({second, own, !term.negative}, own, terms);
    }

    void addPieces(std::size_t flow) {
        const std::optional<std::size_t> to = equations_.ends[flow].to;
        const std::size_t compartment = to ? *to : *equations_.ends[flow].from;
        const std::vector<SumTerm> terms =
            to ? termsOfInflow(flow, *to) : termsOf(graph_, equations_.rates[flow]);
        // Births at mu * (N - q * I) subtract something, but take nobody away.
        const auto reverses = [&](const SumTerm& term) {
            return term.negative &&
                   (!to || flowsAt_[compartment] == 1 || vanishesWith(graph_, term.shape, compartment));
        };
        isTakenApart_[flow] = std::ranges::any_of(terms, reverses);
        if (!isTakenApart_[flow] && std::ranges::any_of(terms, &SumTerm::negative))
            return;

        const auto first = static_cast<std::ptrdiff_t>(pieces_.size());
        for (const SumTerm& term : terms) {
            const bool isGain = to.has_value() != term.negative;
            const bool onlyLessens = !isGain && !vanishesWith(graph_, term.shape, compartment);
            const auto like = std::find_if(pieces_.begin() + first, pieces_.end(), [&](const Piece& other) {
                return (other.isGain == isGain || onlyLessens) && isSameShape(other.shape, term.shape);
            });
            if (like == pieces_.end()) {
                pieces_.push_back({{flow, term.negative ? -1.0 : 1.0},
                                   compartment,
                                   isGain,
                                   isTakenApart_[flow] || flowsAt_[compartment] == 1,
                                   term.coefficient,
                                   term.shape,
                                   term.coefficient});
            } else {
                like->coefficient = graph_.apply(like->isGain == isGain ? Op::Add : Op::Subtract,
                                                 like->coefficient, term.coefficient);
                like->remainder = like->coefficient;
            }
        }
    }

    bool isSameShape(Node a, Node b) { return a == b || areAlike(probes_(a), probes_(b)); }

    /// Births at mu * N have a term for each compartment, and none of them is that compartment's deaths.
    [[nodiscard]] bool isBirth(const Piece& gain) const {
        return std::ranges::any_of(pieces_, [&](const Piece& other) {
            const Graph::Entry& shape = graph_[other.shape];
            return other.part.flow == gain.part.flow && other.isGain &&
                   other.coefficient == gain.coefficient && shape.op == Op::Name &&
                   shape.input == Input::State && shape.index == gain.compartment;
        });
    }

    /// The parameters that a coefficient reads, and those that they are computed from.
    [[nodiscard]] std::set<std::size_t> parametersBehind(Node coefficient) const {
        std::vector<std::size_t> pending;
        for (const Node node : graph_.reachable(std::array{coefficient}))
            if (graph_[node].op == Op::Name)
                pending.push_back(graph_[node].index);
        std::set<std::size_t> found;
        while (!pending.empty()) {
            const std::size_t parameter = pending.back();
            pending.pop_back();
            if (!found.insert(parameter).second)
                continue;
            forEachName(model_.parameters[parameter].formula, [&](const Expr& use) {
                if (const auto index = indexOf(model_.parameters, use.name))
                    pending.push_back(*index);
            });
        }
        return found;
    }

    [[nodiscard]] bool areRelated(Node gain, Node loss) const {
        const std::set<std::size_t> ofGain = parametersBehind(gain);
        const std::set<std::size_t> ofLoss = parametersBehind(loss);
        if (ofGain.empty())
            return std::ranges::binary_search(graph_.reachable(std::array{loss}), gain);
        return std::ranges::any_of(ofGain, [&](std::size_t parameter) { return ofLoss.contains(parameter); });
    }

    [[nodiscard]] bool isOpenTo(const Piece& loss, const Piece& gain) {
        return !loss.isGain && loss.remainder != Graph::zero && gain.remainder != Graph::zero &&
               loss.compartment != gain.compartment && isSameShape(loss.shape, gain.shape);
    }

    /// What the gain is of the rest of the loss, at the model's own values.
    [[nodiscard]] double shareOf(const Piece& gain, const Piece& loss) const {
        return probes_.present(gain.remainder) / probes_.present(loss.remainder);
    }

    bool mayPair(const Piece& loss, const Piece& gain, Evidence evidence) {
        if (!isOpenTo(loss, gain))
            return false;
        const double share = shareOf(gain, loss);
        const bool isAll =
            std::abs(share - 1) < roundedShare || areAlike(probes_(loss.remainder), probes_(gain.remainder));
        if (!vanishesWith(graph_, loss.shape, loss.compartment))
            return isAll && loss.isOfEquation && gain.isOfEquation;
        // A death and a birth that were written as flows of their own stay so.
        const bool isContact = graph_[loss.shape].op != Op::Name;
        const bool isProgression =
            model_.compartments[loss.compartment].infected && model_.compartments[gain.compartment].infected;
        if (!loss.isOfEquation && !gain.isOfEquation && !isContact)
            return isAll && isProgression;
        if (isAll || evidence == Evidence::Equal || share > 1)
            return isAll;
        if (evidence == Evidence::Related)
            return areRelated(gain.coefficient, loss.coefficient);

        constexpr double mostOfIt = 0.5;
        double together = 0;
        for (const std::size_t other : gains_)
            if (isOpenTo(loss, pieces_[other]) && shareOf(pieces_[other], loss) <= 1)
                together += shareOf(pieces_[other], loss);
        return together >= mostOfIt;
    }

    void pair(Piece& loss, Piece& gain) {
        found_.push_back({{loss.compartment, gain.compartment},
                          times(gain.coefficient, gain.shape),
                          {gain.part, loss.part},
                          false});
        // Two that are equal only at the present values leave a remainder, which is zero at those values.
        const bool isAll = areAlike(probes_(loss.remainder), probes_(gain.remainder));
        loss.remainder = isAll ? Graph::zero : graph_.apply(Op::Subtract, loss.remainder, gain.remainder);
        gain.remainder = Graph::zero;
        isTakenApart_[loss.part.flow] = true;
        isTakenApart_[gain.part.flow] = true;
    }

    void pairPieces() {
        for (std::size_t i = 0; i < pieces_.size(); ++i)
            if (pieces_[i].isGain && !isBirth(pieces_[i]))
                gains_.push_back(i);
        // A tally that nothing reads has the same terms as the compartments that really receive the people,
        // so it waits for them.
        for (const bool ofRead : {true, false}) {
            for (const Evidence evidence : {Evidence::Equal, Evidence::Related, Evidence::Fitting}) {
                for (const std::size_t i : gains_) {
                    Piece& gain = pieces_[i];
                    if (gain.remainder == Graph::zero || read_[gain.compartment] != ofRead)
                        continue;
                    const auto loss = std::ranges::find_if(pieces_, [&](const Piece& other) {
                        return mayPair(other, gain, evidence) &&
                               (evidence == Evidence::Equal || !ofRead || !isOwedToAnother(other, gain));
                    });
                    if (loss != pieces_.end())
                        pair(*loss, gain);
                }
            }
        }
    }

    /// Shedding at 0.1 * I is no part of a recovery at 0.25 * I, if an R that nothing reads needs the room.
    bool isOwedToAnother(const Piece& loss, const Piece& gain) {
        double ofRead = 0;
        double ofRival = 0;
        for (const std::size_t i : gains_) {
            const Piece& other = pieces_[i];
            if (isOpenTo(loss, other) && read_[other.compartment])
                ofRead += shareOf(other, loss);
            else if (mayPair(loss, other, Evidence::Related))
                ofRival = std::max(ofRival, shareOf(other, loss));
        }
        // If the compartments that are read make up the loss between them, the rival is only its tally.
        const bool isMadeUp =
            std::abs(ofRead - 1) < roundedShare ||
            (areRelated(gain.coefficient, loss.coefficient) && ofRead >= ofRival - roundedShare);
        return !isMadeUp && ofRival + shareOf(gain, loss) > 1 + roundedShare;
    }

    void doubtUnpairedGains(Messages& doubts) {
        for (const std::size_t i : gains_) {
            const Piece& gain = pieces_[i];
            const auto loss = std::ranges::find_if(pieces_, [&](const Piece& other) {
                return gain.isOfEquation && read_[gain.compartment] && isOpenTo(other, gain) &&
                       other.isOfEquation && other.remainder == other.coefficient && shareOf(gain, other) < 1;
            });
            if (loss != pieces_.end())
                doubts.push_back(
                    message(
                        "gain-or-movement",
                        "What “%1” gains in proportion to “%2” is read as taking nobody from “%2”. If people move that way, write it as “flow %2 -> %1”: R₀, the peak and stochastic runs depend on it.")
                        .with(model_.compartments[gain.compartment].name,
                              model_.compartments[loss->compartment].name)
                        .at(flows_[gain.part.flow].formulaSpan));
        }
    }

    /// In b * I - b * I^2 / N, the second term takes nobody away: it is the first's lack of room.
    void foldCrowdingIntoGains() {
        for (Piece& loss : pieces_) {
            if (loss.isGain || loss.part.sign > 0 || loss.remainder != loss.coefficient)
                continue;
            const Node own = graph_.input(Input::State, loss.compartment);
            const auto gain = std::ranges::find_if(pieces_, [&](const Piece& other) {
                return other.part.flow == loss.part.flow && other.isGain && other.remainder != Graph::zero &&
                       graph_[other.shape].readsState && isSameShape(times(other.shape, own), loss.shape) &&
                       areRelated(other.coefficient, loss.coefficient);
            });
            if (gain == pieces_.end())
                continue;
            gain->shape = graph_.apply(Op::Subtract, times(gain->remainder, gain->shape),
                                       times(loss.remainder, loss.shape));
            gain->remainder = Graph::one;
            loss.remainder = Graph::zero;
        }
    }

    void addUnpairedPieces() {
        for (const Piece& piece : pieces_) {
            if (!isTakenApart_[piece.part.flow] || piece.remainder == Graph::zero)
                continue;
            Equations::Ends ends;
            (piece.isGain ? ends.to : ends.from) = piece.compartment;
            found_.push_back({ends, times(piece.remainder, piece.shape), {piece.part}, false});
        }
    }

    const Model& model_;
    const std::vector<Flow>& flows_;
    const Equations& equations_;
    Graph& graph_;
    Probes& probes_;
    std::vector<bool> read_;
    std::vector<int> flowsAt_;
    std::vector<bool> isTakenApart_;
    std::vector<Piece> pieces_;
    std::vector<std::size_t> gains_; ///< The pieces that may be paired with a loss.
    std::vector<Transition> found_;
};

} // namespace

std::vector<Transition> findTransitions(const CompiledModel& model, Graph& graph, Probes& probes,
                                        Messages& doubts) {
    return TransitionFinder(model, graph, probes).run(doubts);
}

std::vector<bool> compartmentsRead(const Graph& graph, std::span<const Node> formulas,
                                   std::size_t compartments) {
    std::vector<bool> read(compartments);
    for (const Node node : graph.reachable(formulas))
        if (const Graph::Entry& entry = graph[node];
            entry.op == Op::Name && entry.input == Input::State && entry.index < compartments)
            read[entry.index] = true;
    return read;
}

} // namespace episiam::detail
