#include "core/analysis/r0_formula.h"

#include "core/analysis/reproduction.h"
#include "core/base/limits.h"
#include "core/expr/evaluator.h"
#include "core/symbolic/algebra.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

using SymbolicMatrix = std::vector<std::vector<Product>>;

class Derivation {
public:
    /// `values` decide which flows run, and which way conditions on the state fall. A parameter that is
    /// zero there is taken to be zero always.
    Derivation(const FlowField& field, const Values& values)
        : field_(field), model_(field.model().model()), values_(values),
          graph_(field.model().equations().graph), infected_(infectedCompartments(model_)),
          diseaseFree_(diseaseFreeState(field, values)) {
        for (std::size_t i = 0; i < model_.parameters.size(); ++i)
            parameters_.push_back(values.parameters[i] == 0
                                      ? Product()
                                      : algebra_.symbol(Expr::named(model_.parameters[i].name)));
    }

    std::vector<Expr> candidates() {
        deriveDiseaseFreeState();
        const SymbolicMatrix k = generationMatrix();
        std::vector<Product> diagonal;
        for (std::size_t i = 0; i < k.size(); ++i)
            diagonal.push_back(k[i][i]);
        const Product trace = algebra_.sum(diagonal);
        std::vector<Expr> formulas{inLowestTerms(trace)};
        if (k.size() == 2)
            formulas.push_back(largerRoot(k, trace));
        return formulas;
    }

private:
    using Inputs = std::function<Product(const Graph::Entry&)>;

    Expr inLowestTerms(const Product& value) { return algebra_.toFormula(algebra_.cancelled(value)); }

    Expr largerRoot(const SymbolicMatrix& k, const Product& trace) {
        const Product cycle = k[0][1] * k[1][0];
        if (trace.isZero())
            return Expr::apply(Op::Sqrt, inLowestTerms(cycle));
        const Product gap = algebra_.sum({k[0][0], -k[1][1]});
        Expr root =
            Expr::apply(Op::Sqrt, inLowestTerms(algebra_.sum({gap * gap, Product::constant(4) * cycle})));
        return Expr::apply(Op::Divide, Expr::apply(Op::Add, inLowestTerms(trace), std::move(root)),
                           Expr::constant(2));
    }

    Product operation(const Graph::Entry& entry, const Product& a, const Product& b, const Product& c) {
        switch (entry.op) {
        case Op::Add: return algebra_.sum({a, b});
        case Op::Subtract: return algebra_.sum({a, -b});
        case Op::Multiply: return a * b;
        case Op::Divide: return a / b;
        case Op::Negate: return -a;
        default: break;
        }
        if (entry.op == Op::If && a.powers.empty())
            return a.isZero() ? c : b;
        if (entry.op == Op::Power && b.powers.empty() && b.coefficient == std::round(b.coefficient) &&
            std::abs(b.coefficient) < 9)
            return a.raisedTo(static_cast<int>(b.coefficient));
        if (a.powers.empty() && b.powers.empty() && c.powers.empty())
            return Product::constant(calculate(entry.op, a.coefficient, b.coefficient, c.coefficient));
        Expr formula = Expr::apply(entry.op, algebra_.toFormula(a));
        for (int i = 1; i < operandCount(entry.op); ++i)
            formula.operands.push_back(algebra_.toFormula(i == 1 ? b : c));
        return algebra_.symbol(std::move(formula));
    }

    std::vector<Product> convert(std::span<const Node> roots, const Inputs& inputs) {
        std::vector<double> state = diseaseFree_.state;
        state.resize(field_.model().equations().derivatives.size());
        std::map<Node, Product> known;
        for (const Node node : graph_.reachable(roots)) {
            const Graph::Entry& entry = graph_[node];
            if (entry.op == Op::Number) {
                known[node] = Product::constant(entry.number);
            } else if (entry.op == Op::Name) {
                known[node] = inputs(entry);
            } else if (isComparison(entry.op) && entry.readsState) {
                const Tape condition(graph_, std::array{node});
                known[node] = Product::constant(Evaluator<>(condition, values_.parameters)(0, state)[0]);
            } else {
                known[node] = operation(entry, known[entry.operands[0]], known[entry.operands[1]],
                                        known[entry.operands[2]]);
            }
        }
        std::vector<Product> result;
        for (const Node root : roots)
            result.push_back(known[root]);
        return result;
    }

    std::vector<Product> atState(std::span<const Node> roots) {
        return convert(roots, [&](const Graph::Entry& input) {
            if (input.input == Input::Fixed)
                return parameters_[input.index];
            return input.input == Input::State && input.index < state_.size() ? state_[input.index]
                                                                              : Product();
        });
    }

    std::vector<Node> inputsFor(const std::vector<std::size_t>& compartments) {
        std::vector<Node> nodes(compartments.size());
        std::ranges::transform(compartments, nodes.begin(),
                               [&](std::size_t i) { return graph_.input(Input::State, i); });
        return nodes;
    }

    void deriveDiseaseFreeState() {
        // Every parameter counts as set, to its own symbol, and no initial value does.
        const std::vector<Product> initial =
            convert(std::span(field_.model().equations().startValues).subspan(parameters_.size()),
                    [&](const Graph::Entry& input) {
                        if (input.index / 2 >= parameters_.size())
                            return Product();
                        return input.index % 2 == 0 ? Product::constant(1) : parameters_[input.index / 2];
                    });
        for (std::size_t i = 0; i < initial.size(); ++i) {
            const Compartment& compartment = model_.compartments[i];
            const bool nobody =
                compartment.infected || (diseaseFree_.settled[i] && diseaseFree_.state[i] == 0);
            if (nobody)
                state_.emplace_back();
            else if (diseaseFree_.settled[i])
                state_.push_back(algebra_.symbol(Expr::named(compartment.name)));
            else
                state_.push_back(initial[i]);
        }
        for (std::size_t i = 0; i < initial.size(); ++i)
            if (const auto source = diseaseFree_.returnedTo[i]; source && !diseaseFree_.settled[*source])
                state_[*source] = algebra_.sum({state_[*source], initial[i]});
        for (const FlowField::Population& population : field_.populations(values_))
            solveBalance(population, initial);
    }

    /// Replaces the population's symbols with its equilibrium, if the equations for that are linear.
    void solveBalance(const FlowField::Population& population, const std::vector<Product>& initial) {
        std::vector<std::size_t> moving = population.members;
        std::erase_if(moving, [&](std::size_t i) { return !diseaseFree_.settled[i] || state_[i].isZero(); });
        if (moving.empty() || (diseaseFree_.kind == DiseaseFreeState::Kind::Shares && !population.conserved))
            return;
        std::vector<Node> balances(moving.size());
        std::ranges::transform(moving, balances.begin(),
                               [&](std::size_t i) { return field_.model().equations().derivatives[i]; });
        const SparseFormulas slopes = differentiate(graph_, balances, inputsFor(moving));
        const std::vector<Product> entries = atState(slopes.nodes);
        SymbolicMatrix a(moving.size(), std::vector<Product>(moving.size()));
        bool linear = true;
        for (std::size_t k = 0; k < entries.size(); ++k) {
            a[slopes.places[k].row][slopes.places[k].column] = -entries[k];
            forEachName(algebra_.toFormula(entries[k]),
                        [&](const Expr& use) { linear = linear && !indexOf(model_.compartments, use.name); });
        }
        if (!linear)
            return;
        const std::vector<Product> symbols = state_;
        for (const std::size_t i : moving)
            state_[i] = {};
        std::vector<Product> b = atState(balances);
        if (population.conserved) {
            std::vector<Product> people;
            for (const std::size_t i : population.members)
                people.push_back(initial[i]);
            a[0].assign(moving.size(), Product::constant(1));
            b[0] = algebra_.sum(people);
        }
        const auto solution = algebra_.solve(std::move(a), std::move(b));
        for (std::size_t k = 0; k < moving.size(); ++k)
            state_[moving[k]] = solution ? (*solution)[k] : symbols[moving[k]];
    }

    /// F V^-1, over the compartments that infection enters.
    SymbolicMatrix generationMatrix() {
        const std::size_t size = infected_.size();
        const Equations& equations = field_.model().equations();
        const SparseFormulas slopes = differentiate(graph_, equations.rates, inputsFor(infected_));
        const std::vector<Product> entries = atState(slopes.nodes);
        std::map<std::size_t, std::vector<Product>> f;
        SymbolicMatrix v(size, std::vector<Product>(size));
        for (std::size_t k = 0; k < entries.size(); ++k) {
            const MatrixPlace place = slopes.places[k];
            for (std::size_t row = 0; row < size && !entries[k].isZero(); ++row) {
                const auto add = [&](Product& cell, const Product& value) {
                    cell = algebra_.sum({cell, value});
                };
                if (equations.ends[place.row].from == infected_[row])
                    add(v[row][place.column], entries[k]);
                else if (equations.ends[place.row].to == infected_[row] && field_.infects(place.row))
                    add(f.try_emplace(row, size).first->second[place.column], entries[k]);
                else if (equations.ends[place.row].to == infected_[row])
                    add(v[row][place.column], -entries[k]);
            }
        }
        SymbolicMatrix k(f.size());
        for (const auto& entered : f) {
            std::vector<Product> unit(size);
            unit[entered.first] = Product::constant(1);
            const std::vector<Product> stay = algebra_.solve(v, unit).value_or(std::vector<Product>(size));
            auto row = k.begin();
            for (const auto& source : f) {
                std::vector<Product> terms(size);
                std::ranges::transform(source.second, stay, terms.begin(), std::multiplies());
                row++->push_back(algebra_.sum(std::move(terms)));
            }
        }
        return k;
    }

    const FlowField& field_;
    const Model& model_;
    const Values& values_;
    Graph graph_;
    Algebra algebra_;
    std::vector<std::size_t> infected_;
    DiseaseFreeState diseaseFree_;
    std::vector<Product> parameters_;
    std::vector<Product> state_;
};

/// Every parameter moved a little, each by its own share.
Result<Values> nearby(const CompiledModel& model, const Values& values, double amount, bool liftZeros) {
    Settings settings;
    for (std::size_t i = 0; i < values.parameters.size(); ++i) {
        const double share = amount * (0.3 + std::fmod(0.618 * static_cast<double>(i + 1), 0.7));
        settings[model.model().parameters[i].name] =
            values.parameters[i] == 0 && liftZeros ? share / 10 : values.parameters[i] * (1 - share);
    }
    return model.values(settings);
}

bool reproduces(const Expr& formula, const FlowField& field, const Result<Values>& values) {
    const Result<Reproduction> numeric = values ? reproductionNumber(field, *values) : values.error();
    return numeric && std::abs(evaluateFormula(formula, field.model().model(), values->parameters,
                                               numeric->diseaseFree.state) -
                               numeric->r0) <= 1e-8 * numeric->r0;
}

} // namespace

std::optional<Expr> reproductionFormula(const FlowField& written, const Values& values,
                                        const std::stop_token& stop) {
    const FlowField& field = written.restated();
    if (field.size() > limits::formulaCompartments)
        return std::nullopt;
    // A parameter that is now zero belongs in the formula, unless its being zero changes the model's kind.
    for (const bool liftZeros : {true, false}) {
        const Result<Values> typical = nearby(field.model(), values, 0.01, liftZeros);
        if (!typical || stop.stop_requested())
            continue;
        try {
            for (Expr& formula : Derivation(field, *typical).candidates())
                if (reproduces(formula, field, values) &&
                    reproduces(formula, field, nearby(field.model(), values, 0.2, liftZeros)))
                    return std::move(formula);
        } catch (const Algebra::TooLarge&) {
            return std::nullopt;
        }
    }
    return std::nullopt;
}

double evaluateFormula(const Expr& formula, const Model& model, std::span<const double> parameters,
                       std::span<const double> state) {
    if (const auto index = indexOf(model.parameters, formula.name))
        return parameters[*index];
    if (const auto index = indexOf(model.compartments, formula.name))
        return state[*index];
    std::array<double, 3> operands{};
    for (std::size_t i = 0; i < formula.operands.size(); ++i)
        operands.at(i) = evaluateFormula(formula.operands[i], model, parameters, state);
    return formula.op == Op::Number ? formula.number
                                    : calculate(formula.op, operands[0], operands[1], operands[2]);
}

} // namespace episiam
