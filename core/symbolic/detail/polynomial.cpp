#include "core/symbolic/detail/polynomial.h"

#include "core/symbolic/algebra.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace episiam::detail {
namespace {

int degreeIn(const Polynomial& polynomial, std::size_t index) {
    int degree = 0;
    for (const auto& term : polynomial)
        degree = std::max(degree, term.first[index]);
    return degree;
}

/// By the power of the variable, which they do not hold themselves.
std::map<int, Polynomial> coefficientsIn(const Polynomial& polynomial, std::size_t index) {
    std::map<int, Polynomial> coefficients;
    for (const auto& [powers, coefficient] : polynomial) {
        Monomial rest = powers;
        rest[index] = 0;
        coefficients[powers[index]][rest] = coefficient;
    }
    return coefficients;
}

Polynomial dividedByNumber(Polynomial polynomial, double divisor) {
    for (auto& term : polynomial)
        term.second /= divisor;
    return polynomial;
}

Polynomial monic(const Polynomial& polynomial) {
    return dividedByNumber(polynomial, polynomial.rbegin()->second);
}

} // namespace

bool isConstant(const Polynomial& polynomial) {
    return polynomial.empty() ||
           std::ranges::all_of(polynomial.rbegin()->first, [](int power) { return power == 0; });
}

Polynomial PolynomialRing::variable(std::size_t index, int power) const {
    Monomial powers(variables_);
    powers[index] = power;
    return {{powers, 1.0}};
}

void PolynomialRing::addProduct(Polynomial& total, const Polynomial& a, const Polynomial& b) {
    constexpr std::size_t mostWork = 300'000;
    constexpr double rounding = 1e-11;
    work_ += a.size() * b.size();
    if (work_ > mostWork)
        throw Algebra::TooLarge();
    Monomial powers(variables_);
    for (const auto& [left, first] : a) {
        for (const auto& [right, second] : b) {
            std::ranges::transform(left, right, powers.begin(), std::plus());
            const auto term = total.try_emplace(powers, 0.0).first;
            term->second += first * second;
            if (std::abs(term->second) <= rounding * std::abs(first * second))
                total.erase(term);
        }
    }
}

Polynomial PolynomialRing::product(const Polynomial& a, const Polynomial& b) {
    Polynomial total;
    addProduct(total, a, b);
    return total;
}

std::optional<Polynomial> PolynomialRing::quotient(Polynomial dividend, const Polynomial& divisor) {
    const auto& [leadingPowers, leadingCoefficient] = *divisor.rbegin();
    Polynomial result;
    while (!dividend.empty()) {
        Monomial powers(variables_);
        std::ranges::transform(dividend.rbegin()->first, leadingPowers, powers.begin(), std::minus());
        if (std::ranges::any_of(powers, [](int power) { return power < 0; }))
            return std::nullopt;
        const double coefficient = dividend.rbegin()->second / leadingCoefficient;
        result[powers] = coefficient;
        addProduct(dividend, {{powers, -coefficient}}, divisor);
    }
    return result;
}

/// Rounding can leave a remainder where there should be none, and nothing that follows could be trusted.
Polynomial PolynomialRing::exactQuotient(const Polynomial& dividend, const Polynomial& divisor) {
    std::optional<Polynomial> result = quotient(dividend, divisor);
    if (!result)
        throw Algebra::TooLarge();
    return std::move(*result);
}

Polynomial PolynomialRing::gcdWithCoefficients(Polynomial common, const Polynomial& polynomial,
                                               std::size_t index) {
    for (const auto& entry : coefficientsIn(polynomial, index))
        common = gcd(common, entry.second);
    return common;
}

Polynomial PolynomialRing::content(const Polynomial& polynomial, std::size_t index) {
    return gcdWithCoefficients({}, polynomial, index);
}

Polynomial PolynomialRing::primitivePart(const Polynomial& polynomial, std::size_t index) {
    return polynomial.empty() ? polynomial : monic(exactQuotient(polynomial, content(polynomial, index)));
}

Polynomial PolynomialRing::pseudoRemainder(Polynomial dividend, const Polynomial& divisor,
                                           std::size_t index) {
    const int degree = degreeIn(divisor, index);
    const Polynomial leading = coefficientsIn(divisor, index).at(degree);
    while (!dividend.empty() && degreeIn(dividend, index) >= degree) {
        const int excess = degreeIn(dividend, index) - degree;
        const Polynomial top =
            product(coefficientsIn(dividend, index).rbegin()->second, variable(index, excess));
        dividend = product(dividend, leading);
        addProduct(dividend, dividedByNumber(top, -1), divisor);
    }
    return dividend;
}

Polynomial PolynomialRing::gcd(const Polynomial& a, const Polynomial& b) {
    if (a.empty() || b.empty())
        return monic(a.empty() ? b : a);
    if (isConstant(a) || isConstant(b))
        return constant(1);
    // A common factor cannot hold a variable that only one of the two has. That settles most pairs.
    std::size_t shared = 0;
    for (std::size_t index = 0; index < variables_; ++index) {
        const bool inFirst = degreeIn(a, index) > 0;
        if (inFirst != (degreeIn(b, index) > 0))
            return inFirst ? gcdWithCoefficients(b, a, index) : gcdWithCoefficients(a, b, index);
        if (inFirst)
            shared = index;
    }
    Polynomial larger = primitivePart(a, shared);
    Polynomial smaller = primitivePart(b, shared);
    while (!smaller.empty()) {
        Polynomial rest = primitivePart(pseudoRemainder(std::move(larger), smaller, shared), shared);
        larger = std::move(smaller);
        smaller = std::move(rest);
    }
    return product(gcd(content(a, shared), content(b, shared)), larger);
}

} // namespace episiam::detail
