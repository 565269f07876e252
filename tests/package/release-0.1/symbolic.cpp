#include "core/symbolic/algebra.h"
#include "expect.h"

using namespace episiam;

int main() {
    Algebra algebra;
    const Product beta = algebra.symbol(Expr::named("beta"));
    const Product gamma = algebra.symbol(Expr::named("gamma"));
    EXPECT(algebra.sum({beta, -beta}).isZero() && gamma.raisedTo(2) == gamma * gamma);
    EXPECT(algebra.solve({{gamma}}, {beta})->front() == beta / gamma);
    EXPECT(algebra.toFormula(beta * Product::constant(1)) == Expr::named("beta"));
    return failures;
}
