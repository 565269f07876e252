#pragma once

#include "core/numeric/matrix.h"

#include <complex>
#include <cstdint>
#include <vector>

namespace episiam {

struct Stability {
    /// Neutral: nothing grows, but some eigenvalue has no real part, as along a line of equilibria.
    enum class Kind : std::uint8_t { Stable, Neutral, Unstable, Unknown };

    Kind kind = Kind::Unknown;
    std::vector<std::complex<double>> eigenvalues;

    [[nodiscard]] bool holds() const { return kind == Kind::Stable || kind == Kind::Neutral; }
    [[nodiscard]] bool hasZeroEigenvalue() const;
};

/// Stable if every eigenvalue has |arg| above order * pi / 2 (Matignon 1996). At order 1 that is a
/// negative real part.
Stability stabilityOf(const Matrix& jacobian, double order = 1);

/// 1, a1 ... an of x^n + a1 x^(n-1) + ... + an.
std::vector<double> characteristicPolynomial(const std::vector<std::complex<double>>& eigenvalues);

/// The Routh-Hurwitz conditions: every root has a negative real part exactly if all of these are positive.
std::vector<double> hurwitzDeterminants(const std::vector<double>& polynomial);

} // namespace episiam
