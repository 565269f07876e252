#include "core/expr/derivative.h"
#include "core/expr/evaluator.h"
#include "core/expr/expression.h"
#include "core/expr/graph.h"
#include "core/expr/interval.h"
#include "core/expr/lexer.h"
#include "core/expr/operation.h"
#include "core/expr/tape.h"
#include "core/expr/token_reader.h"
#include "expect.h"

using namespace episiam;

int main() {
    EXPECT(calculate(Op::Max, 1, 2) == 2 && functionNamed("exp") == Op::Exp && operandCount(Op::If) == 3);
    EXPECT(spelling(Op::Add) == "+" && precedence(Op::Multiply) == tighter(Precedence::Sum));
    EXPECT((Interval(1, 2) - Interval(1)).high >= 1);
    EXPECT(tokenize("a + 1")[2].kind == Token::Kind::Number && isName("beta"));

    const Expr product = Expr::apply(Op::Multiply, Expr::constant(2), Expr{Op::Name, 0, "x", {}, {}});
    EXPECT(must(parseFormula(toText(product))) == product && !constantValue(product));
    EXPECT(must(numberFromFormula("1/4")) == 0.25);
    TokenReader reader("let x");
    EXPECT(reader.accept("let") && reader.formula() == Expr::named("x"));
    try {
        reader.expect("=");
        EXPECT(!"the missing sign is refused");
    } catch (const SyntaxError& error) {
        EXPECT(error.cause.span.line == 1);
    }

    // k x^2 has the slope 2 k x.
    Graph graph;
    const Node x = graph.input(Input::State, 0);
    const std::vector<Node> function{
        graph.apply(Op::Multiply, graph.input(Input::Fixed, 0), graph.apply(Op::Multiply, x, x))};
    const SparseFormulas slopes = differentiate(graph, function, std::vector{x}, Divisors::Vary);
    const Tape tape(graph, std::vector{slopes.nodes[0], tangents(graph, function, {{x, Graph::one}})[0]});
    Evaluator<> evaluator(tape, std::vector{3.0});
    EXPECT(evaluator(0, std::vector{5.0}) == std::vector{30.0, 30.0});
    return failures;
}
