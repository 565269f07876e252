#include "core/numeric/distributions.h"
#include "core/numeric/matrix.h"
#include "core/numeric/random.h"
#include "core/numeric/shifted_solver.h"
#include "expect.h"

using namespace episiam;

int main() {
    const std::vector<double> values{1, 2, 3};
    EXPECT(near(normalQuantile(0.975), 1.959964) && near(studentQuantile(0.75, 1), 1));
    EXPECT(near(gammaProbability(gammaQuantile(0.3, 2, 3), 2, 3), 0.3) && near(logGamma(4), std::log(6)));
    EXPECT(mean(values) == 2 && standardDeviation(values) == 1 && quantile(values, 0.75) == 2.5);

    Matrix a(2, 2);
    a(0, 0) = 4;
    a(1, 1) = 9;
    EXPECT(near(determinant(a), 36) && near((*cholesky(a))(1, 1), 3) && near((*inverse(a) * a)(0, 0), 1));
    EXPECT(near(exponential(transposed(a))(0, 0), std::exp(4)) && near(eigenvalues(a)->front().real(), 9));
    EXPECT(near(solveLinear(a, std::vector{8.0, 9.0})->front(), 2));
    EXPECT(dot(values, values) == 14 && largestMagnitude(a.cells()) == 9 && allFinite(a.row(0)));

    Random random(1, 2);
    EXPECT(random.uniform() == Random(1, 2).uniform() && random.binomial(5, 1) == 5);
    EXPECT(std::isfinite(random.normal()) && random.poisson(3) >= 0 && random.negativeBinomial(3, 2) >= 0);
    EXPECT((latinHypercube(1, 0, 0, 2) < 0.5) != (latinHypercube(1, 0, 1, 2) < 0.5));

    ShiftedSolver solver(1, {MatrixPlace{0, 0}});
    solver.factorize(5, std::vector{1.0});
    std::vector<double> b{8};
    solver.solve(b);
    EXPECT(near(b[0], 2));
    return failures;
}
