#pragma once

#include "core/expr/expression.h"

#include <compare>
#include <exception>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace episiam {

/// A number times whole powers of factors. Zero has no factors; NaN marks a division by zero.
struct Product {
    std::map<std::size_t, int> powers; ///< By the factor's number in its Algebra.
    double coefficient = 0;

    static Product constant(double value) { return {{}, value}; }
    [[nodiscard]] bool isZero() const { return coefficient == 0; }
    [[nodiscard]] Product raisedTo(int exponent) const;

    auto operator<=>(const Product&) const = default;
};

Product operator*(const Product& a, const Product& b);
Product operator/(const Product& a, const Product& b);
Product operator-(const Product& a);

/// Rational functions in factored form, for formulas that people will read. A sum is multiplied out only
/// when that makes it shorter, so rates such as gamma + mu stay whole, and cancel as wholes. (A general
/// algebra system's normal form expands them, and its order of terms changes from run to run.)
class Algebra {
public:
    /// Thrown when the work outgrows anything that a reader could use.
    struct TooLarge : std::exception {};

    /// A name, or any formula that is to be left as it is. Factors print in the order of their making.
    Product symbol(Expr formula);
    Product sum(std::vector<Product> terms);

    /// The x with a x = b, by elimination; nothing if a is singular.
    std::optional<std::vector<Product>> solve(std::vector<std::vector<Product>> a, std::vector<Product> b);

    /// The same function, with every polynomial factor that its numerator and denominator share taken out of
    /// both, as far as a fixed amount of work allows.
    Product cancelled(const Product& value);

    [[nodiscard]] Expr toFormula(const Product& value) const;

private:
    class Cancellation;

    struct Factor {
        Expr formula;               ///< Of a symbol.
        std::vector<Product> terms; ///< Of a sum.
        std::size_t size = 1;       ///< In symbols written.
    };

    Product factored(std::vector<Product> terms);
    std::optional<std::vector<Product>> expanded(const Product& value);
    [[nodiscard]] std::size_t sizeOf(const Product& value) const;
    [[nodiscard]] Expr factorFormula(std::size_t factor, int power, bool negated) const;

    std::vector<Factor> factors_;
    std::map<std::string, std::size_t> symbols_;
    std::map<std::vector<Product>, std::size_t> sums_;
    std::size_t work_ = 0;
};

} // namespace episiam
