// Every use of Eigen, in one file so that it is compiled once.

#include "core/base/check.h"
#include "core/numeric/matrix.h"
#include "core/numeric/shifted_solver.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/SparseLU>
#include <unsupported/Eigen/MatrixFunctions>

#include <algorithm>
#include <limits>

namespace episiam {
namespace {

Eigen::Index eigenIndex(std::size_t index) { return static_cast<Eigen::Index>(index); }

bool isSquare(const Matrix& matrix) { return matrix.rows() == matrix.columns(); }

Eigen::MatrixXd toEigen(const Matrix& matrix) {
    using ByRows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    return Eigen::Map<const ByRows>(matrix.cells().data(), eigenIndex(matrix.rows()),
                                    eigenIndex(matrix.columns()));
}

Matrix fromEigen(const Eigen::MatrixXd& matrix) {
    Matrix result(static_cast<std::size_t>(matrix.rows()), static_cast<std::size_t>(matrix.cols()));
    for (std::size_t i = 0; i < result.rows(); ++i)
        for (std::size_t j = 0; j < result.columns(); ++j)
            result(i, j) = matrix(eigenIndex(i), eigenIndex(j));
    return result;
}

/// Substitutes by hand: Eigen's solve() skips a zero on the right, which hides a zero pivot, and at the
/// size of most models its set-up costs more than the arithmetic.
void substitute(const Eigen::PartialPivLU<Eigen::MatrixXd>& lu, std::span<double> b, std::vector<double>& x) {
    const Eigen::MatrixXd& factors = lu.matrixLU();
    const std::size_t size = b.size();
    x.resize(size);
    for (std::size_t i = 0; i < size; ++i)
        x[static_cast<std::size_t>(lu.permutationP().indices()[eigenIndex(i)])] = b[i];
    for (std::size_t j = 0; j < size; ++j)
        for (std::size_t i = j + 1; i < size; ++i)
            x[i] -= factors(eigenIndex(i), eigenIndex(j)) * x[j];
    for (std::size_t j = size; j-- > 0;) {
        b[j] = x[j] / factors(eigenIndex(j), eigenIndex(j));
        for (std::size_t i = 0; i < j; ++i)
            x[i] -= factors(eigenIndex(i), eigenIndex(j)) * b[j];
    }
}

} // namespace

std::optional<std::vector<double>> solveLinear(const Matrix& a, std::span<const double> b) {
    EPISIAM_CHECK(isSquare(a) && a.rows() == b.size());
    std::vector<double> x(b.begin(), b.end());
    std::vector<double> work;
    if (!x.empty())
        substitute(Eigen::PartialPivLU<Eigen::MatrixXd>(toEigen(a)), x, work);
    return allFinite(x) ? std::optional(x) : std::nullopt;
}

std::optional<Matrix> cholesky(const Matrix& a) {
    EPISIAM_CHECK(isSquare(a));
    const Eigen::LLT<Eigen::MatrixXd> factors(toEigen(a));
    return factors.info() == Eigen::Success && allFinite(a.cells())
               ? std::optional(fromEigen(factors.matrixL()))
               : std::nullopt;
}

std::optional<Matrix> inverse(const Matrix& square) {
    EPISIAM_CHECK(isSquare(square));
    Matrix result = fromEigen(Eigen::PartialPivLU<Eigen::MatrixXd>(toEigen(square)).inverse());
    return allFinite(result.cells()) ? std::optional(std::move(result)) : std::nullopt;
}

Matrix exponential(const Matrix& square) {
    EPISIAM_CHECK(isSquare(square));
    return fromEigen(toEigen(square).exp());
}

Matrix operator*(const Matrix& a, const Matrix& b) {
    EPISIAM_CHECK(a.columns() == b.rows());
    return fromEigen(toEigen(a) * toEigen(b));
}

double determinant(const Matrix& square) {
    EPISIAM_CHECK(isSquare(square));
    return Eigen::PartialPivLU<Eigen::MatrixXd>(toEigen(square)).determinant();
}

std::optional<std::vector<std::complex<double>>> eigenvalues(const Matrix& square) {
    EPISIAM_CHECK(isSquare(square));
    if (!allFinite(square.cells()))
        return std::nullopt;
    if (square.rows() == 0)
        return std::vector<std::complex<double>>();
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(toEigen(square), false);
    if (solver.info() != Eigen::Success)
        return std::nullopt;
    std::vector<std::complex<double>> values(solver.eigenvalues().begin(), solver.eigenvalues().end());
    std::ranges::sort(values, std::greater(),
                      [](std::complex<double> z) { return std::pair(z.real(), z.imag()); });
    return values;
}

struct ShiftedSolver::Factors {
    std::size_t size = 0;
    std::vector<MatrixPlace> places;
    bool dense = true;
    Eigen::MatrixXd matrix;
    Eigen::PartialPivLU<Eigen::MatrixXd> denseFactors;
    Eigen::SparseLU<Eigen::SparseMatrix<double>> sparseFactors;
    std::vector<double> work;
};

ShiftedSolver::ShiftedSolver(std::size_t size, std::vector<MatrixPlace> places)
    : factors_(std::make_unique<Factors>()) {
    constexpr std::size_t alwaysDense = 60;
    factors_->size = size;
    factors_->dense = size <= alwaysDense || places.size() > size * size / 4;
    factors_->places = std::move(places);
}

ShiftedSolver::~ShiftedSolver() = default;

void ShiftedSolver::factorize(double shift, std::span<const double> entries) {
    Factors& f = *factors_;
    const Eigen::Index size = eigenIndex(f.size);
    const auto forEachEntry = [&](const auto& add) {
        for (Eigen::Index i = 0; i < size; ++i)
            add(i, i, shift);
        for (std::size_t k = 0; k < f.places.size(); ++k)
            if (f.places[k].row < f.size && f.places[k].column < f.size)
                add(eigenIndex(f.places[k].row), eigenIndex(f.places[k].column), -entries[k]);
    };
    if (f.dense) {
        f.matrix.setZero(size, size);
        forEachEntry(
            [&](Eigen::Index row, Eigen::Index column, double value) { f.matrix(row, column) += value; });
        f.denseFactors.compute(f.matrix);
        return;
    }
    std::vector<Eigen::Triplet<double, Eigen::Index>> triplets;
    forEachEntry([&](Eigen::Index row, Eigen::Index column, double value) {
        triplets.emplace_back(row, column, value);
    });
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    f.sparseFactors.compute(matrix);
}

void ShiftedSolver::solve(std::span<double> b) {
    Factors& f = *factors_;
    if (f.dense) {
        substitute(f.denseFactors, b, f.work);
    } else if (f.sparseFactors.info() == Eigen::Success) {
        Eigen::Map<Eigen::VectorXd> x(b.data(), eigenIndex(b.size()));
        x = f.sparseFactors.solve(Eigen::VectorXd(x)).eval();
    } else {
        std::ranges::fill(b, std::numeric_limits<double>::quiet_NaN());
    }
}

} // namespace episiam
