#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace episiam {

struct MatrixPlace {
    std::size_t row;
    std::size_t column;
};

/// A dense table of numbers, stored by rows. Eigen does the algebra, and stays inside this folder's
/// source files because it is slow to compile.
class Matrix {
public:
    Matrix() = default;
    Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns), cells_(rows * columns) {}

    [[nodiscard]] std::size_t rows() const { return rows_; }
    [[nodiscard]] std::size_t columns() const { return columns_; }
    double& operator()(std::size_t row, std::size_t column) { return cells_[row * columns_ + column]; }
    double operator()(std::size_t row, std::size_t column) const { return cells_[row * columns_ + column]; }
    std::span<double> row(std::size_t index) { return {cells_.data() + index * columns_, columns_}; }
    [[nodiscard]] std::span<const double> row(std::size_t index) const {
        return {cells_.data() + index * columns_, columns_};
    }
    [[nodiscard]] std::vector<double> column(std::size_t index) const;
    [[nodiscard]] std::span<const double> cells() const { return cells_; }

    /// Drops rows from the end, or adds rows of zeros.
    void resizeRows(std::size_t rows);

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::vector<double> cells_;
};

// These are inline because the solvers call them at every step, on a few numbers each time.

inline bool allFinite(std::span<const double> values) {
    return std::all_of(values.begin(), values.end(), [](double value) { return std::isfinite(value); });
}

/// `b` must be at least as long as `a`.
inline double dot(std::span<const double> a, std::span<const double> b) {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += a[i] * b[i];
    return sum;
}

/// NaN is ignored, and no values give 0.
inline double largestMagnitude(std::span<const double> values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

// Each of the following throws FailedCheck if the shapes do not suit it.

/// The x with a x = b, or nothing if the elimination meets a zero pivot or overflows.
std::optional<std::vector<double>> solveLinear(const Matrix& a, std::span<const double> b);

/// The lower triangle L with L L^T = a; nothing unless a is positive definite.
std::optional<Matrix> cholesky(const Matrix& a);
/// Nothing if an entry of the inverse would not be finite.
std::optional<Matrix> inverse(const Matrix& square);
Matrix exponential(const Matrix& square);
Matrix operator*(const Matrix& a, const Matrix& b);
Matrix transposed(const Matrix& matrix);
std::vector<double> operator*(const Matrix& a, std::span<const double> x);

double determinant(const Matrix& square);

/// In order of falling real part. Nothing if an entry is not finite or the iteration fails.
std::optional<std::vector<std::complex<double>>> eigenvalues(const Matrix& square);

} // namespace episiam
