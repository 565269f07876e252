#include "core/formats/detail/script_formulas.h"

#include "core/base/number.h"
#include "core/base/suggestion.h"

namespace episiam::detail {
namespace {

/// Marks the name of a shared term, which no name of the model can begin with.
constexpr char termMark = '#';

bool isTruth(Op op) { return isComparison(op) || op == Op::And || op == Op::Or || op == Op::Not; }

Expr inputOf(const CompiledModel& model, const Graph::Entry& entry) {
    const Model& source = model.model();
    if (entry.input == Input::Time)
        return Expr::named("t");
    if (entry.input == Input::Fixed)
        return Expr::named(source.parameters[entry.index].name);
    if (entry.index < source.compartments.size())
        return Expr::named(source.compartments[entry.index].name);
    const std::size_t flow = model.equations().countedFlows[entry.index - source.compartments.size()];
    return {.op = Op::Cumulative, .name = source.flows[flow].name};
}

} // namespace

ScriptFormulas::ScriptFormulas(const CompiledModel& model, ScriptLanguage language,
                               std::set<std::string> reserved)
    : model_(model), in_(model.model()), python_(language == ScriptLanguage::Python),
      ids_(in_, std::move(reserved)), dependencies_(in_) {
    for (const Compartment& item : in_.compartments)
        state_.push_back(ids_.of(Expr::named(item.name)));
    for (const std::size_t flow : model.equations().countedFlows)
        state_.push_back(ids_.of({.op = Op::Cumulative, .name = in_.flows[flow].name}));
    for (const Intervention& item : in_.interventions)
        if (!intervened_.contains(item.assignment.name))
            intervened_[item.assignment.name] =
                ids_.claim(ids_.of(Expr::named(item.assignment.name)) + "_now");
    findCutFlows();
}

/// The limits are taken from the solver's own equations, so that the two cannot differ.
void ScriptFormulas::findCutFlows() {
    const CompiledModel* limited = model_.withLimitedDrains();
    if (limited == nullptr)
        return;
    const Equations& equations = limited->equations();
    std::map<std::size_t, Node> rates;
    std::vector<Node> roots;
    for (const std::size_t compartment : equations.limited) {
        roots.push_back(equations.derivatives[compartment]);
        for (std::size_t flow = 0; flow < equations.ends.size(); ++flow)
            if (equations.ends[flow].from == compartment)
                rates[flow] = roots.emplace_back(equations.rates[flow]);
    }

    const std::vector<Node> nodes = equations.graph.reachable(roots);
    std::map<Node, int> uses;
    for (const Node root : roots)
        ++uses[root];
    for (const Node node : nodes)
        for (const Node operand : equations.graph[node].operands)
            ++uses[operand];

    std::map<Node, Expr> formulas;
    for (const Node node : nodes) {
        const Graph::Entry& entry = equations.graph[node];
        Expr& formula = formulas[node];
        if (entry.op == Op::Number || entry.op == Op::Name) {
            formula = entry.op == Op::Number ? Expr::constant(entry.number) : inputOf(model_, entry);
            continue;
        }
        formula.op = entry.op;
        for (int i = 0; i < operandCount(entry.op); ++i)
            formula.operands.push_back(formulas.at(entry.operands.at(static_cast<std::size_t>(i))));
        if (uses[node] > 1) {
            const std::string id = ids_.claim("term_" + std::to_string(terms_.size() + 1));
            terms_[id] = std::exchange(formula, Expr::named(termMark + id));
        }
    }
    for (const auto& [flow, node] : rates)
        limitedRates_[flow] = formulas.at(node);
    for (const std::size_t compartment : equations.limited)
        limitedSlopes_[compartment] = formulas.at(equations.derivatives[compartment]);
}

std::string ScriptFormulas::assignment(const std::string& name, const std::string& value) const {
    return name + (python_ ? " = " : " <- ") + value;
}

std::string ScriptFormulas::number(double value) const {
    if (std::isnan(value))
        return python_ ? "np.nan" : "NaN";
    if (value < 0)
        return "(-" + number(-value) + ')';
    if (std::isinf(value))
        return python_ ? "np.inf" : "Inf";
    // Python's whole numbers have no limit, and NumPy cannot take the large ones.
    const std::string digits = formatNumber(value);
    return python_ && digits.find_first_of(".e") == std::string::npos ? digits + ".0" : digits;
}

ScriptFormulas::Block ScriptFormulas::unpacked() const {
    Block block;
    for (std::size_t i = 0; i < state_.size(); ++i)
        block.lines.push_back(assignment(state_[i], "y[" + place(i) + ']'));
    return block;
}

std::string ScriptFormulas::defined(const std::string& id, const Expr& formula, Reading reading,
                                    Block& block) {
    if (block.defined.insert(id).second) {
        const std::string value = text(formula, reading, block);
        // Python's own numbers raise errors where NumPy's give infinity or NaN.
        const bool plain = python_ && constantValue(formula);
        block.lines.push_back(assignment(id, plain ? "real(" + value + ')' : value));
    }
    return id;
}

std::string ScriptFormulas::flowRate(std::size_t flow, Reading reading, Block& block) {
    const std::string& id = ids_.ofFlow(in_.flows[flow].name);
    if (reading != Reading::Start && limitedRates_.contains(flow))
        return defined(id, limitedRates_.at(flow), Reading::Underlying, block);
    return defined(id, in_.flows[flow].formula, reading, block);
}

/// The one that begins later is applied later, and its formula sees the other's value.
void ScriptFormulas::applyInterventions(Block& block) {
    for (const auto& [name, id] : intervened_) {
        block.defined.insert(id);
        block.lines.push_back(assignment(id, ids_.of(Expr::named(name))));
    }
    std::multimap<double, const Intervention*> byStart;
    for (const Intervention& item : in_.interventions)
        byStart.emplace(fixedTime(in_, item.from).value_or(0), &item);
    for (const auto& [from, item] : byStart) {
        const Expr time = Expr::named("t");
        const Expr begun = Expr::apply(Op::GreaterEqual, time, Expr::constant(from));
        const Expr unended =
            Expr::apply(Op::Less, time, Expr::constant(fixedTime(in_, item->to).value_or(0)));
        Expr value = Expr::apply(Op::If, Expr::apply(Op::And, begun, unended), item->assignment.formula);
        value.operands.push_back(Expr::named(item->assignment.name));
        const std::string line =
            assignment(intervened_.at(item->assignment.name), text(value, Reading::Running, block));
        block.lines.push_back(line);
    }
}

std::string ScriptFormulas::named(const Expr& use, Reading reading, Block& block) {
    if (use.name == "t")
        return "t";
    if (use.name.starts_with(termMark))
        return defined(use.name.substr(1), terms_.at(use.name.substr(1)), Reading::Underlying, block);

    const Reading inner = reading == Reading::Start ? Reading::Start : Reading::Running;
    if (const Definition* item = dependencies_.formulaNamed(use.name)) {
        const auto flow = indexOf(in_.flows, use.name);
        return flow && item == &in_.flows[*flow] ? flowRate(*flow, inner, block)
                                                 : defined(ids_.of(use), item->formula, inner, block);
    }
    if (reading == Reading::Start)
        return defined(ids_.of(use), in_.quantity(use.name)->formula, reading, block);
    if (reading == Reading::Underlying || !intervened_.contains(use.name))
        return ids_.of(use);
    if (!block.defined.contains(intervened_.at(use.name)))
        applyInterventions(block);
    return intervened_.at(use.name);
}

std::string ScriptFormulas::operand(const Expr& parent, std::size_t i, Reading reading, Block& block) {
    const std::string inner = text(parent.operands[i], reading, block);
    // A truth is written as a call or in brackets already.
    return needsBrackets(parent, i) && !isTruth(parent.operands[i].op) ? '(' + inner + ')' : inner;
}

std::string ScriptFormulas::truth(const Expr& formula, Reading reading, Block& block) {
    return text(isTruth(formula.op) ? formula : Expr::apply(Op::NotEqual, formula, Expr::constant(0)),
                reading, block);
}

bool ScriptFormulas::readsTimeAlone(const Expr& formula) const {
    Reads reads = dependencies_.of(formula);
    std::vector<std::string> pending(reads.quantities.begin(), reads.quantities.end());
    for (std::set<std::string> seen; !pending.empty();) {
        const std::string name = pending.back();
        pending.pop_back();
        reads.time = reads.time || intervened_.contains(name);
        if (!name.starts_with(termMark) || !seen.insert(name).second)
            continue;
        const Reads inner = dependencies_.of(terms_.at(name.substr(1)));
        pending.insert(pending.end(), inner.quantities.begin(), inner.quantities.end());
        reads.add(inner);
    }
    return reads.time && !reads.state;
}

std::string ScriptFormulas::call(const Expr& formula, Reading reading, Block& block) {
    const Op op = formula.op;
    std::vector<std::string> x;
    x.reserve(formula.operands.size());
    for (const Expr& part : formula.operands)
        x.push_back(op == Op::If && x.empty() ? truth(part, reading, block) : text(part, reading, block));
    const std::string arguments = '(' + joined(x) + ')';
    if (op == Op::If)
        return python_ ? '(' + x[1] + " if " + x[0] + " else " + x[2] + ')' : "pick" + arguments;

    // A kink in time can hide a whole pulse, and so is a switch. One in the state cannot hide from the error
    // control.
    static const std::map<Op, std::string> kinks{
        {Op::Min, "lesser"}, {Op::Max, "greater"}, {Op::Abs, "magnitude"}};
    if (kinks.contains(op) && readsTimeAlone(formula))
        return kinks.at(op) + arguments;
    static const std::map<Op, std::string> inNumPy{
        {Op::Min, "minimum"}, {Op::Max, "maximum"}, {Op::Atan, "arctan"}};
    const std::string name = python_ && inNumPy.contains(op) ? inNumPy.at(op) : std::string(spelling(op));
    const std::string whole = (python_ ? "np." : "") + name + arguments;
    return op == Op::Floor ? "hold(" + whole + ')' : whole;
}

std::string ScriptFormulas::text(const Expr& formula, Reading reading, Block& block) {
    const std::vector<Expr>& x = formula.operands;
    if (const auto value = constantValue(formula); value && (x.empty() || !std::isfinite(*value)))
        return number(*value);
    switch (formula.op) {
    case Op::Name: return named(formula, reading, block);
    case Op::Cumulative: return ids_.of(formula);
    case Op::Incidence: {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(state_, ids_.of(formula)) - state_.begin());
        return reading == Reading::Start ? state_[index]
                                         : '(' + state_[index] + " - before[" + place(index) + "])";
    }
    case Op::Initial: return '(' + text(x[0], reading, block) + ')';
    case Op::Negate: return '-' + operand(formula, 0, reading, block);
    case Op::Not: return "(1 - " + truth(x[0], reading, block) + ')';
    case Op::And:
    case Op::Or: {
        const std::string left = truth(x[0], reading, block);
        const std::string_view word = python_ ? spelling(formula.op) : (formula.op == Op::And ? "&&" : "||");
        return '(' + left + ' ' + std::string(word) + ' ' + truth(x[1], reading, block) + ')';
    }
    default: break;
    }
    if (isFunction(formula.op))
        return call(formula, reading, block);

    const std::string left = operand(formula, 0, reading, block);
    const std::string right = operand(formula, 1, reading, block);
    if (formula.op == Op::Power)
        return left + (python_ ? " ** " : "^") + right;
    // An instant is found as the place where one inequality ends and the other begins.
    if ((formula.op == Op::Equal || formula.op == Op::NotEqual) && readsTimeAlone(formula))
        return (formula.op == Op::Equal ? "(equal(" : "(1 - equal(") + left + ", " + right + "))";
    const std::string infix = left + ' ' + std::string(spelling(formula.op)) + ' ' + right;
    return isComparison(formula.op) ? "hold(" + infix + ')' : infix;
}

std::vector<std::string> ScriptFormulas::slopes(Block& block) {
    std::vector<std::string> sums(in_.compartments.size());
    for (std::size_t flow = 0; flow < in_.flows.size(); ++flow) {
        const std::string rate = flowRate(flow, Reading::Running, block);
        const Equations::Ends ends = model_.equations().ends[flow];
        if (ends.from)
            sums[*ends.from] += (sums[*ends.from].empty() ? "-" : " - ") + rate;
        if (ends.to)
            sums[*ends.to] += (sums[*ends.to].empty() ? "" : " + ") + rate;
    }
    std::ranges::replace(sums, "", "0");
    for (const auto& [compartment, slope] : limitedSlopes_)
        sums[compartment] = text(slope, Reading::Underlying, block);
    for (const std::size_t flow : model_.equations().countedFlows)
        sums.push_back(flowRate(flow, Reading::Running, block));
    return sums;
}

} // namespace episiam::detail
