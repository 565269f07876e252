#include "core/expr/derivative.h"
#include "core/expr/evaluator.h"
#include "core/expr/interval.h"
#include "core/expr/token_reader.h"
#include "tests/support/fixtures.h"

#include <array>
#include <cmath>
#include <random>

namespace episiam::test {
namespace {

double valueOfText(std::string_view text) { return constantValue(must(parseFormula(text))).value(); }

/// A formula in x and y (states), k (a parameter) and t.
Expr randomFormula(std::mt19937& random, int depth) {
    if (depth == 0 || random() % 6 == 0) {
        constexpr std::array leaves{"x", "y", "k", "t", "0", "1", "2", "0.37"};
        return must(parseFormula(leaves.at(random() % leaves.size())));
    }
    Expr formula;
    const auto first = static_cast<unsigned>(Op::Add);
    const unsigned choices = random() % 2 == 0 ? 4 : static_cast<unsigned>(Op::Max) - first + 1;
    formula.op = static_cast<Op>(first + random() % choices);
    for (int i = 0; i < operandCount(formula.op); ++i)
        formula.operands.push_back(randomFormula(random, depth - 1));
    return formula;
}

using Bindings = std::map<std::string, double>;

/// The plain meaning of a formula; NaN if any part of it is not an ordinary number.
double walk(const Expr& formula, const Bindings& names) {
    if (formula.operands.empty())
        return formula.op == Op::Number ? formula.number : names.at(formula.name);
    std::array<double, 3> values{};
    for (std::size_t i = 0; i < formula.operands.size(); ++i)
        values.at(i) = walk(formula.operands[i], names);
    const bool tie =
        (isComparison(formula.op) || formula.op == Op::Floor) &&
        std::abs(values[0] - (formula.op == Op::Floor ? std::round(values[0]) : values[1])) < 1e-9;
    const double result = calculate(formula.op, values[0], values[1], values[2]);
    return allFinite(values) && std::abs(result) < 1e4 && !tie ? result : std::nan("");
}

Node build(Graph& graph, const Expr& formula) {
    if (formula.op == Op::Number)
        return graph.constant(formula.number);
    if (formula.name == "t" || formula.name == "k")
        return graph.input(formula.name == "t" ? Input::Time : Input::Fixed);
    if (formula.op == Op::Name)
        return graph.input(Input::State, formula.name == "x" ? 0 : 1);
    std::array<Node, 3> operands{};
    for (std::size_t i = 0; i < formula.operands.size(); ++i)
        operands.at(i) = build(graph, formula.operands[i]);
    return graph.apply(formula.op, operands[0], operands[1], operands[2]);
}

Tape tapeOf(const Expr& formula) {
    Graph graph;
    const std::array roots{build(graph, formula)};
    return {graph, roots};
}

const Bindings somePoint{{"x", 0.731}, {"y", 1.619}, {"k", 0.413}, {"t", 2.273}};

double atSomePoint(const Tape& tape) {
    return Evaluator<>(tape, std::array{somePoint.at("k")})(
        somePoint.at("t"), std::array{somePoint.at("x"), somePoint.at("y")})[0];
}

TEST(Formula, FollowsTheUsualPrecedence) {
    const std::map<std::string, double> cases{{"-3^2", -9},
                                              {"2^3^2", 512},
                                              {"2^-1", 0.5},
                                              {"8/4/2", 1},
                                              {"8-4-2", 2},
                                              {"1+2*3", 7},
                                              {"2*-3", -6},
                                              {"1+1 < 3", 1},
                                              {"1 < 2 and 2 < 1 or 1", 1},
                                              {"if(0, 1, 2)", 2},
                                              {"log(exp(2))", 2},
                                              {"min(3, 2, 5)", 2},
                                              {"1.5e2 + .5", 150.5},
                                              {"2021 - 04 - 01", 2016},
                                              {"๑๒ × 2 − 4", 20},
                                              {"(1 +\n 2\n * 3)", 7}};
    for (const auto& [text, expected] : cases)
        EXPECT_DOUBLE_EQ(valueOfText(text), expected) << text;
}

TEST(Formula, PrintsAndParsesBackToItself) {
    std::mt19937 random(1);
    for (int i = 0; i < 2000; ++i) {
        const Expr formula = randomFormula(random, 5);
        ASSERT_TRUE(must(parseFormula(toText(formula))) == formula) << toText(formula);
    }
}

TEST(Formula, RefusesExcessiveDepth) {
    EXPECT_EQ(codeOf(parseFormula(std::string(100'000, '(') + "1")), "formula-too-deep");
    EXPECT_EQ(codeOf(parseFormula(std::string(100'000, '-') + "1")), "formula-too-deep");
    EXPECT_EQ(codeOf(parseFormula(QString("1+").repeated(100'000).toStdString() + "1")), "formula-too-long");
}

TEST(Tape, KeepsTheValueOfRandomFormulas) {
    std::mt19937 random(2);
    int compared = 0;
    for (int i = 0; i < 3000; ++i) {
        const Expr formula = randomFormula(random, 4);
        if (const double expected = walk(formula, somePoint); std::isfinite(expected)) {
            ASSERT_NEAR(atSomePoint(tapeOf(formula)), expected, 1e-9 * (1 + std::abs(expected)))
                << toText(formula);
            ++compared;
        }
    }
    EXPECT_GT(compared, 1500);
}

TEST(Tape, SharesSubexpressionsAndHoistsParameters) {
    EXPECT_EQ(tapeOf(must(parseFormula("sin(x + y) + sin(y + x)"))).loop.instructionCount(), 3);
    const Tape tape = tapeOf(must(parseFormula("x * k * y * (1 - k) / exp(k)")));
    EXPECT_EQ(tape.loop.instructionCount(), 2);
    EXPECT_EQ(tape.setup.instructionCount(), 4);
    EXPECT_EQ(tapeOf(must(parseFormula("(x - x) * y + 1 * x^1 + 0"))).loop.instructionCount(), 0);
}

TEST(Derivative, AgreesWithDifferencesOnRandomFormulas) {
    std::mt19937 random(3);
    int compared = 0;
    for (int i = 0; i < 3000; ++i) {
        const Expr formula = randomFormula(random, 4);
        const auto shifted = [&](double by) {
            Bindings names = somePoint;
            names["x"] += by;
            return walk(formula, names);
        };
        const double slope = (shifted(1e-6) - shifted(-1e-6)) / 2e-6;
        if (!(std::abs(slope) < 1e3) || slope == 0)
            continue;
        Graph graph;
        const std::array roots{build(graph, formula)};
        const SparseFormulas exact = differentiate(graph, roots, std::array{graph.input(Input::State, 0)});
        const double value = exact.nodes.empty() ? 0 : atSomePoint(Tape(graph, exact.nodes));
        // sqrt and powers have no slope at zero, even where their operand stays there.
        if (!std::isnan(value)) {
            ASSERT_NEAR(value, slope, 1e-5 * (1 + std::abs(slope))) << toText(formula);
            ++compared;
        }
    }
    EXPECT_GT(compared, 400);
}

TEST(Interval, EnclosesEveryValue) {
    std::mt19937 random(4);
    for (int i = 0; i < 2000; ++i) {
        const Expr formula = randomFormula(random, 3);
        const Tape tape = tapeOf(formula);
        const Interval bounds = Evaluator<Interval>(tape, std::array{0.4})(
            Interval(-1.3, 2.9), std::array{Interval(0.7), Interval(-2)})[0];
        for (const double t : {-1.3, -0.2, 0.1, 1.0, 1.5708, 2.9}) {
            const double value = walk(formula, {{"x", 0.7}, {"y", -2}, {"k", 0.4}, {"t", t}});
            ASSERT_TRUE(std::isnan(value) || (value >= bounds.low - 1e-9 && value <= bounds.high + 1e-9))
                << toText(formula);
        }
    }
}

} // namespace
} // namespace episiam::test
