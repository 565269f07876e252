#include "core/model/equations.h"

#include "core/base/limits.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/model/detail/drains.h"
#include "core/model/timeline.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <unordered_map>

namespace episiam {
namespace {

class Resolver {
public:
    Resolver(const Model& model, Messages& errors) : model_(model), errors_(errors) {}

    Equations run(bool limitsDrains) {
        declare(model_.parameters, Kind::Parameter, symbols_);
        declare(model_.compartments, Kind::Compartment, symbols_);
        declare(model_.lets, Kind::Let, symbols_);
        declareObservables();
        declare(model_.flows, Kind::Flow, flows_);
        findCounters();
        deriveStart();
        deriveFlows();
        const std::vector<detail::DrainLimit> limits =
            limitsDrains ? limitDrains() : std::vector<detail::DrainLimit>();
        deriveBalances(limits);
        deriveObservables();
        deriveChanges();
        return std::move(out_);
    }

private:
    enum class Kind : std::uint8_t { Parameter, Compartment, Let, Observable, Flow };
    enum class Phase : std::uint8_t { Start, Running };

    struct Symbol {
        Kind kind;
        std::size_t index;
        const Definition* definition;
        std::array<std::optional<Node>, 2> value{};
        bool visiting = false;
    };
    using Symbols = std::unordered_map<std::string_view, Symbol>;

    /// Reports each place once, though a formula may be resolved in both phases.
    Node refuse(const Message& error, Span place) {
        if (mayReport() && (place.line == 0 || reported_.insert(place.begin).second))
            errors_.push_back(error.at(place));
        return Graph::one;
    }

    Node refuseName(const Message& error, const std::string& name, Span place,
                    const std::function<std::vector<std::string>()>& known) {
        return mayReport() ? refuse(suggesting(error.with(excerpt(name)), name, known()), place) : Graph::one;
    }

    [[nodiscard]] bool mayReport() const { return errors_.size() < 50; }

    void declare(const Definition& item, Kind kind, std::size_t index, Symbols& table) {
        if (item.name == "t")
            refuse(message("reserved-name", "“t” stands for time. Choose another name."), item.nameSpan);
        const auto [place, added] = table.try_emplace(item.name, Symbol{kind, index, &item});
        if (added)
            return;
        const auto [earlier, later] = std::minmax({place->second.definition->nameSpan, item.nameSpan},
                                                  [](Span a, Span b) { return a.begin < b.begin; });
        refuse(message("repeated-name", "“%1” is already defined on line %2.").with(item.name, earlier.line),
               later);
    }

    template <class Item>
    void declare(const std::vector<Item>& items, Kind kind, Symbols& table) {
        for (std::size_t i = 0; i < items.size(); ++i)
            declare(items[i], kind, i, table);
    }

    /// `observe N = N` puts a parameter or a `let` among the outputs, under its own name.
    void declareObservables() {
        for (std::size_t i = 0; i < model_.observables.size(); ++i) {
            const Definition& item = model_.observables[i];
            const auto same = symbols_.find(item.name);
            const bool exposes = same != symbols_.end() && same->second.kind != Kind::Compartment &&
                                 same->second.kind != Kind::Observable &&
                                 item.formula == Expr::named(item.name);
            declare(item, Kind::Observable, i, exposes ? exposed_ : symbols_);
        }
    }

    void findCounters() {
        std::set<std::size_t> counted;
        forEachFormula(model_, [&](const Expr& formula) {
            forEachName(formula, [&](const Expr& use) {
                if (const auto flow = flows_.find(use.name); use.op != Op::Name && flow != flows_.end())
                    counted.insert(flow->second.index);
            });
        });
        out_.countedFlows.assign(counted.begin(), counted.end());
    }

    Node resolve(const Expr& formula, Phase phase) {
        if (formula.op == Op::Number)
            return formula.date ? timeOf(*formula.date, formula.span) : out_.graph.constant(formula.number);
        if (formula.op == Op::Initial && phase == Phase::Running)
            return refuseInitial(formula);
        if (depth_ > limits::formulaDepth)
            return refuseDepth(formula);
        ++depth_;
        std::array<Node, 3> operands{};
        for (std::size_t i = 0; i < formula.operands.size(); ++i)
            operands.at(i) = resolve(formula.operands[i], phase);
        Node node = 0;
        if (formula.op == Op::Name)
            node = resolveName(formula, phase);
        else if (formula.op == Op::Initial)
            node = operands[0];
        else if (formula.operands.empty())
            node = resolveCounter(formula, phase);
        else
            node = out_.graph.apply(formula.op, operands[0], operands[1], operands[2]);
        --depth_;
        return node;
    }

    // The refusals stand apart so that their messages take no room in the recursion's frames.
    Node refuseDepth(const Expr& formula) {
        return refuse(message("formula-too-long", "This formula chains more than %1 operations.")
                          .with(limits::formulaDepth),
                      formula.span);
    }

    Node refuseInitial(const Expr& formula) {
        return refuse(
            message(
                "initial-while-running",
                "initial() belongs in the value of a parameter. Make one, as in “parameter N0 = initial(N)”, and use it here."),
            formula.span);
    }

    Node refuseUnknown(const Expr& use) {
        return refuseName(message("unknown-name", "“%1” is not defined."), use.name, use.span,
                          [&] { return namesOf(model_.parameters, model_.compartments, model_.lets); });
    }

    Node refuseCircle(const Expr& use) {
        return refuse(message("circular-definition", "“%1” is defined in terms of itself.").with(use.name),
                      use.span);
    }

    Node resolveName(const Expr& use, Phase phase) {
        if (use.name == "t")
            return phase == Phase::Start ? Graph::zero : out_.graph.input(Input::Time);
        auto found = symbols_.find(use.name);
        if (found == symbols_.end()) {
            found = flows_.find(use.name);
            if (found == flows_.end())
                return refuseUnknown(use);
        }
        Symbol& symbol = found->second;
        return symbol.visiting ? refuseCircle(use) : valueOf(symbol, phase);
    }

    Node valueOf(Symbol& symbol, Phase phase) {
        const bool quantity = symbol.kind == Kind::Parameter || symbol.kind == Kind::Compartment;
        if (symbol.kind == Kind::Parameter && phase == Phase::Running) {
            const auto found = intervened_.find(symbol.index);
            return found != intervened_.end() ? found->second : out_.graph.input(Input::Fixed, symbol.index);
        }
        if (quantity && phase == Phase::Running)
            return out_.graph.input(Input::State, symbol.index);
        std::optional<Node>& value = symbol.value.at(static_cast<std::size_t>(phase));
        if (value)
            return *value;
        symbol.visiting = true;
        value = resolve(symbol.definition->formula, phase);
        symbol.visiting = false;
        if (quantity) {
            const std::size_t slot =
                2 * (symbol.index + (symbol.kind == Kind::Parameter ? 0 : model_.parameters.size()));
            const Node isSet = out_.graph.input(Input::Fixed, slot);
            value = out_.graph.apply(Op::If, isSet, out_.graph.input(Input::Fixed, slot + 1), *value);
        }
        return *value;
    }

    Node resolveCounter(const Expr& use, Phase phase) {
        const auto flow = flows_.find(use.name);
        if (flow == flows_.end())
            return refuseName(message("unknown-flow", "There is no flow named “%1”."), use.name, use.span,
                              [&] { return namesOf(model_.flows); });
        if (phase == Phase::Start)
            return Graph::zero;
        const auto counter =
            std::ranges::lower_bound(out_.countedFlows, flow->second.index) - out_.countedFlows.begin();
        const std::size_t first =
            model_.compartments.size() + (use.op == Op::Incidence ? out_.countedFlows.size() : 0);
        return out_.graph.input(Input::State, first + static_cast<std::size_t>(counter));
    }

    Node valueOf(const Definition& item, Symbols& table, Phase phase) {
        Symbol& symbol = table.at(item.name);
        return symbol.definition == &item ? valueOf(symbol, phase) : resolve(item.formula, phase);
    }

    /// For every node so far, whether it reads an incidence.
    const std::vector<bool>& readsIncidence() {
        const std::size_t firstRise = model_.compartments.size() + out_.countedFlows.size();
        for (auto node = static_cast<Node>(incidence_.size()); node < out_.graph.size(); ++node) {
            const Graph::Entry& entry = out_.graph[node];
            incidence_.push_back(entry.op == Op::Name && entry.input == Input::State &&
                                 entry.index >= firstRise);
            for (const Node operand : entry.operands)
                incidence_[node] = incidence_[node] || incidence_[operand];
        }
        return incidence_;
    }

    Node instantaneous(Node node, const Definition& item) {
        if (readsIncidence()[node])
            refuse(message("incidence-in-rate",
                           "incidence() belongs to a reporting interval, so only “observe” can use it."),
                   item.formulaSpan);
        return node;
    }

    Node timeOf(const Moment& moment, Span place) {
        const Date* date = std::get_if<Date>(&moment);
        return date != nullptr ? timeOf(*date, place) : resolve(std::get<Expr>(moment), Phase::Start);
    }

    Node timeOf(Date date, Span place) {
        if (!model_.start)
            return refuse(message("date-without-start", "A date needs the model to have a “start” date."),
                          place);
        return out_.graph.constant(Timeline::of(model_).toModel(date.day));
    }

    std::optional<std::size_t> compartmentAt(const std::string& name, Span place) {
        if (name.empty())
            return std::nullopt;
        const auto found = symbols_.find(name);
        if (found != symbols_.end() && found->second.kind == Kind::Compartment)
            return found->second.index;
        refuseName(message("unknown-compartment", "There is no compartment named “%1”."), name, place,
                   [&] { return namesOf(model_.compartments); });
        return std::nullopt;
    }

    void deriveStart() {
        for (const Parameter& item : model_.parameters)
            out_.startValues.push_back(valueOf(item, symbols_, Phase::Start));
        for (const Compartment& item : model_.compartments)
            out_.startValues.push_back(valueOf(item, symbols_, Phase::Start));
        if (model_.order)
            out_.order = resolve(model_.order->value, Phase::Start);
        if (std::ranges::any_of(model_.compartments,
                                [](const Compartment& item) { return item.order.has_value(); }))
            for (const Compartment& item : model_.compartments)
                out_.orders.push_back(item.order ? resolve(*item.order, Phase::Start) : out_.order);
        if (model_.end)
            out_.end = timeOf(model_.end->value, model_.end->span);
    }

    void deriveInterventions() {
        std::multimap<double, const Intervention*> byStart;
        for (const Intervention& item : model_.interventions) {
            const auto from = fixedTime(model_, item.from);
            if (const auto to = fixedTime(model_, item.to); from && to && *from < *to)
                byStart.emplace(*from, &item);
            else
                refuse(message("during-span",
                               "“during” needs two rising times, as numbers or (with a “start”) as dates."),
                       item.span);
        }
        Graph& graph = out_.graph;
        for (const auto& entry : byStart) {
            const Definition& item = entry.second->assignment;
            bool plain = indexOf(model_.parameters, item.name).has_value();
            forEachName(item.formula, [&](const Expr& use) {
                plain =
                    plain && use.op == Op::Name && (use.name == "t" || indexOf(model_.parameters, use.name));
            });
            if (!plain) {
                refuse(message("during-formula",
                               "“during” sets a parameter, from numbers and other parameters."),
                       entry.second->span);
                continue;
            }
            const Node time = graph.input(Input::Time);
            const Node active =
                graph.apply(Op::And, graph.apply(Op::GreaterEqual, time, graph.constant(entry.first)),
                            graph.apply(Op::Less, time, timeOf(entry.second->to, {})));
            Symbol& symbol = symbols_.at(item.name);
            const Node value = graph.apply(Op::If, active, resolve(item.formula, Phase::Running),
                                           valueOf(symbol, Phase::Running));
            intervened_[symbol.index] = value;
        }
    }

    void deriveFlows() {
        deriveInterventions();
        for (const Definition& item : model_.lets)
            valueOf(item, symbols_, Phase::Running);

        for (const Flow& flow : model_.flows) {
            if (flow.from == flow.to)
                refuse(message("flow-goes-nowhere", "The flow “%1” must lead from one place to another.")
                           .with(flow.name),
                       flow.span);
            const Equations::Ends ends{compartmentAt(flow.from, flow.fromSpan),
                                       compartmentAt(flow.to, flow.toSpan)};
            const Node rate = instantaneous(valueOf(flow, flows_, Phase::Running), flow);
            out_.ends.push_back(ends);
            out_.rates.push_back(rate);
        }
    }

    /// Whatever names a limited flow reads what it really moves.
    std::vector<detail::DrainLimit> limitDrains() {
        const std::vector<std::size_t> limited = detail::overdrawingFlows(model_, out_);
        std::vector<detail::DrainLimit> limits = detail::limitDrains(out_, limited);
        constexpr auto running = static_cast<std::size_t>(Phase::Running);
        for (Symbols* table : {&symbols_, &flows_})
            for (auto& entry : *table)
                entry.second.value[running].reset();
        for (const std::size_t flow : limited)
            flows_.at(model_.flows[flow].name).value[running] = out_.rates[flow];
        for (const Definition& item : model_.lets)
            valueOf(item, symbols_, Phase::Running);
        for (std::size_t flow = 0; flow < model_.flows.size(); ++flow)
            out_.rates[flow] = valueOf(model_.flows[flow], flows_, Phase::Running);
        return limits;
    }

    void deriveBalances(const std::vector<detail::DrainLimit>& limits) {
        std::vector<std::vector<Graph::Term>> terms(model_.compartments.size());
        for (std::size_t flow = 0; flow < out_.rates.size(); ++flow) {
            if (const auto from = out_.ends[flow].from)
                terms[*from].push_back({out_.rates[flow], true});
            if (const auto to = out_.ends[flow].to)
                terms[*to].push_back({out_.rates[flow], false});
        }
        for (const auto& balance : terms)
            out_.derivatives.push_back(out_.graph.sum(balance));
        for (const detail::DrainLimit& limit : limits) {
            Node& slope = out_.derivatives[limit.compartment];
            slope = out_.graph.apply(Op::If, limit.binds, limit.slope, slope);
            out_.limited.push_back(limit.compartment);
        }
        for (const std::size_t flow : out_.countedFlows)
            out_.derivatives.push_back(out_.rates[flow]);
    }

    void deriveObservables() {
        for (const Definition& item : model_.observables) {
            out_.observables.push_back(valueOf(item, symbols_, Phase::Running));
            out_.observableIsCount.push_back(readsIncidence()[out_.observables.back()]);
        }
    }

    void deriveChanges() {
        // A change acts on the value that lies under any intervention.
        intervened_.clear();
        for (const Change& change : model_.changes) {
            const Trigger* trigger = std::get_if<Trigger>(&change.when);
            out_.changeTimes.push_back(trigger != nullptr ? out_.graph.constant(HUGE_VAL)
                                                          : timeOf(change.when, change.span));
            if (trigger != nullptr) {
                const Node condition =
                    instantaneous(resolve(trigger->condition, Phase::Running), change.assignments[0]);
                out_.triggeredChanges.push_back(out_.changes.size());
                out_.triggers.push_back(out_.graph.apply(Op::NotEqual, condition, Graph::zero));
            }
            auto& assignments = out_.changes.emplace_back();
            for (const Definition& item : change.assignments) {
                const Node value = instantaneous(resolve(item.formula, Phase::Running), item);
                const auto target = symbols_.find(item.name);
                if (target != symbols_.end() && target->second.kind <= Kind::Compartment)
                    assignments.push_back(
                        {target->second.kind == Kind::Compartment, target->second.index, value});
                else
                    refuseName(
                        message("unknown-quantity", "There is no parameter or compartment named “%1”."),
                        item.name, item.nameSpan, [&] { return model_.quantityNames(); });
            }
        }
    }

    const Model& model_;
    Messages& errors_;
    Symbols symbols_;
    Symbols exposed_;
    Symbols flows_; ///< Apart, since a flow is often named like its parameter or its observable.
    std::set<std::size_t> reported_;
    std::vector<bool> incidence_;
    std::map<std::size_t, Node> intervened_;
    int depth_ = 0;
    Equations out_;
};

} // namespace

Equations detail::deriveLimitedEquations(const Model& model) {
    Messages errors;
    return Resolver(model, errors).run(true);
}

Equations deriveEquations(const Model& model, Messages& errors) {
    if (model.compartments.size() > limits::compartments) {
        errors.push_back(message("too-many-compartments", "A model may have at most %1 compartments.")
                             .with(limits::compartments)
                             .at(model.compartments[limits::compartments].span));
        return {};
    }
    Equations equations = Resolver(model, errors).run(false);
    std::ranges::stable_sort(errors, {}, [](const Message& error) { return error.span.begin; });
    if (errors.empty() && model.compartments.empty() && model.observables.empty())
        errors.push_back(message("no-compartments", "The model has no compartments yet."));
    return equations;
}

} // namespace episiam
