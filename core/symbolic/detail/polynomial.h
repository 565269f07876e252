#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace episiam::detail {

/// The power of each variable. All that are used together have the same length.
using Monomial = std::vector<int>;
/// The coefficients that are not zero, in lexicographic order.
using Polynomial = std::map<Monomial, double>;

bool isConstant(const Polynomial& polynomial);

/// Arithmetic on polynomials in several variables. Coefficients are floating-point numbers, and a sum that is
/// lost in their rounding is zero. It throws Algebra::TooLarge once it has done a fixed amount of work.
class PolynomialRing {
public:
    explicit PolynomialRing(std::size_t variables) : variables_(variables) {}

    [[nodiscard]] Polynomial constant(double value) const { return {{Monomial(variables_), value}}; }
    [[nodiscard]] Polynomial variable(std::size_t index, int power = 1) const;

    /// Adds a times b to the total.
    void addProduct(Polynomial& total, const Polynomial& a, const Polynomial& b);
    Polynomial product(const Polynomial& a, const Polynomial& b);
    /// Nothing if the division leaves a remainder.
    std::optional<Polynomial> quotient(Polynomial dividend, const Polynomial& divisor);
    /// By Euclid's algorithm on primitive parts (Knuth, The Art of Computer Programming, 4.6.1). Its leading
    /// coefficient is 1.
    Polynomial gcd(const Polynomial& a, const Polynomial& b);
    /// The greatest factor that does not hold this variable.
    Polynomial content(const Polynomial& polynomial, std::size_t index);

private:
    Polynomial exactQuotient(const Polynomial& dividend, const Polynomial& divisor);
    Polynomial primitivePart(const Polynomial& polynomial, std::size_t index);
    Polynomial pseudoRemainder(Polynomial dividend, const Polynomial& divisor, std::size_t index);
    Polynomial gcdWithCoefficients(Polynomial common, const Polynomial& polynomial, std::size_t index);

    std::size_t variables_;
    std::size_t work_ = 0;
};

} // namespace episiam::detail
