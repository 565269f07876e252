#include "core/analysis/stability.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace episiam {

bool Stability::hasZeroEigenvalue() const {
    return std::ranges::count(eigenvalues, std::complex<double>()) > 0;
}

Stability stabilityOf(const Matrix& jacobian, double order) {
    auto spectrum = eigenvalues(jacobian);
    if (!spectrum)
        return {};
    double largest = 0;
    for (const std::complex<double> value : *spectrum)
        largest = std::max(largest, std::abs(value));
    Stability result{Stability::Kind::Stable, std::move(*spectrum)};
    for (std::complex<double>& value : result.eigenvalues) {
        const auto cleaned = [&](double part) { return std::abs(part) <= 1e-12 * largest ? 0 : part; };
        value = {cleaned(value.real()), cleaned(value.imag())};
        const double margin =
            order == 1 ? -value.real()
                       : std::abs(value) * (std::abs(std::arg(value)) - order * std::numbers::pi / 2);
        if (margin <= 0)
            result.kind =
                std::max(result.kind, margin < 0 ? Stability::Kind::Unstable : Stability::Kind::Neutral);
    }
    return result;
}

std::vector<double> characteristicPolynomial(const std::vector<std::complex<double>>& eigenvalues) {
    std::vector<std::complex<double>> product{1};
    for (const std::complex<double> root : eigenvalues) {
        product.emplace_back();
        for (std::size_t i = product.size() - 1; i > 0; --i)
            product[i] -= root * product[i - 1];
    }
    std::vector<double> coefficients(product.size());
    std::ranges::transform(product, coefficients.begin(),
                           [](std::complex<double> value) { return value.real(); });
    return coefficients;
}

std::vector<double> hurwitzDeterminants(const std::vector<double>& polynomial) {
    std::vector<double> determinants;
    for (std::size_t size = 1; size < polynomial.size(); ++size) {
        Matrix minor(size, size);
        for (std::size_t i = 0; i < size; ++i)
            for (std::size_t j = 0; j < size; ++j)
                minor(i, j) =
                    2 * j + 1 >= i && 2 * j + 1 - i < polynomial.size() ? polynomial[2 * j + 1 - i] : 0;
        determinants.push_back(determinant(minor));
    }
    return determinants;
}

} // namespace episiam
