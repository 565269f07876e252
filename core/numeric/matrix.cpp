#include "core/numeric/matrix.h"

#include "core/base/check.h"

namespace episiam {

std::vector<double> Matrix::column(std::size_t index) const {
    EPISIAM_CHECK(index < columns_ || rows_ == 0);
    std::vector<double> values(rows_);
    for (std::size_t i = 0; i < rows_; ++i)
        values[i] = (*this)(i, index);
    return values;
}

void Matrix::resizeRows(std::size_t rows) {
    rows_ = rows;
    cells_.resize(rows * columns_);
}

Matrix transposed(const Matrix& matrix) {
    Matrix result(matrix.columns(), matrix.rows());
    for (std::size_t i = 0; i < matrix.rows(); ++i)
        for (std::size_t j = 0; j < matrix.columns(); ++j)
            result(j, i) = matrix(i, j);
    return result;
}

std::vector<double> operator*(const Matrix& a, std::span<const double> x) {
    EPISIAM_CHECK(a.columns() == x.size());
    std::vector<double> result(a.rows());
    for (std::size_t i = 0; i < a.rows(); ++i)
        result[i] = dot(a.row(i), x);
    return result;
}

} // namespace episiam
