#include "core/base/number.h"
#include "core/symbolic/algebra.h"
#include "core/symbolic/detail/polynomial.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace episiam {

/// Sums are multiplied out only to find their factors. One that has none keeps the form that it had.
class Algebra::Cancellation {
public:
    using Polynomial = detail::Polynomial;

    explicit Cancellation(Algebra& algebra) : algebra_(algebra), ring_(algebra.symbols_.size()) {
        for (const auto& entry : algebra.symbols_)
            symbols_.push_back(entry.second);
        std::ranges::sort(symbols_);
    }

    /// Takes out one factor that a sum above the line shares with one below. Returns whether there was one.
    bool cancelOne(Product& value) {
        for (const auto& [above, abovePower] : value.powers) {
            for (const auto& [below, belowPower] : value.powers) {
                if (abovePower < 0 || belowPower > 0 || !(isSum(above) || isSum(below)))
                    continue;
                const Polynomial common = ring_.gcd(polynomialOf(above), polynomialOf(below));
                if (detail::isConstant(common))
                    continue;
                const Product shared = factorised(common);
                value = value * rewriting(above, common, shared).raisedTo(abovePower) *
                        rewriting(below, common, shared).raisedTo(belowPower);
                return true;
            }
        }
        return false;
    }

    /// Writes each sum as a product, where it is one and that is no longer.
    Product withSumsSplit(const Product& value) {
        Product result = value;
        for (const auto& [factor, power] : value.powers) {
            if (!isSum(factor) || !properFactorOf(polynomialOf(factor)))
                continue;
            const Product split = factorised(polynomialOf(factor));
            if (algebra_.sizeOf(split) <= algebra_.factors_[factor].size)
                result = result * (split / alone(factor)).raisedTo(power);
        }
        return result;
    }

private:
    static Product alone(std::size_t factor) { return {{{factor, 1}}, 1}; }

    [[nodiscard]] bool isSum(std::size_t factor) const { return !algebra_.factors_[factor].terms.empty(); }

    const Polynomial& polynomialOf(std::size_t factor) {
        if (const auto known = polynomials_.find(factor); known != polynomials_.end())
            return known->second;
        Polynomial total;
        if (!isSum(factor))
            total = ring_.variable(
                static_cast<std::size_t>(std::ranges::find(symbols_, factor) - symbols_.begin()));
        // The terms of a sum have no denominators, since those were taken out when it was made.
        for (const Product& term : algebra_.factors_[factor].terms) {
            Polynomial product = ring_.constant(1);
            for (const auto& [part, power] : term.powers)
                for (int k = 0; k < power; ++k)
                    product = ring_.product(product, polynomialOf(part));
            ring_.addProduct(total, product, ring_.constant(term.coefficient));
        }
        // A sum that is zero only when multiplied out has no factors to find.
        if (total.empty())
            throw TooLarge();
        return polynomials_[factor] = std::move(total);
    }

    Polynomial divided(const Polynomial& dividend, const Polynomial& divisor) {
        std::optional<Polynomial> quotient = ring_.quotient(dividend, divisor);
        if (!quotient)
            throw TooLarge();
        return std::move(*quotient);
    }

    /// What a product is multiplied by, to have this factor as `shared` times the rest of it.
    Product rewriting(std::size_t factor, const Polynomial& common, const Product& shared) {
        return shared * factorised(divided(polynomialOf(factor), common)) / alone(factor);
    }

    /// One that lacks a variable of the whole, as nearly all do where rates are added up.
    std::optional<Polynomial> properFactorOf(const Polynomial& polynomial) {
        for (std::size_t index = 0; index < symbols_.size(); ++index) {
            if (termsWith(polynomial, index) == 0)
                continue;
            if (Polynomial content = ring_.content(polynomial, index); !detail::isConstant(content))
                return content;
        }
        return std::nullopt;
    }

    static std::ptrdiff_t termsWith(const Polynomial& polynomial, std::size_t index) {
        return std::ranges::count_if(polynomial, [&](const auto& term) { return term.first[index] > 0; });
    }

    /// The greatest common divisor of the coefficients if they are whole numbers, and otherwise 1.
    static double wholeContent(const Polynomial& polynomial) {
        constexpr double largestWhole = 1e12;
        std::int64_t common = 0;
        for (const auto& term : polynomial) {
            const double size = roundToDigits(std::abs(term.second), trustedDigits);
            if (size != std::round(size) || size > largestWhole)
                return 1;
            common = std::gcd(common, static_cast<std::int64_t>(size));
        }
        return static_cast<double>(common);
    }

    Product factorised(const Polynomial& polynomial) {
        if (polynomial.size() == 1) {
            const auto& [powers, coefficient] = *polynomial.begin();
            Product term = Product::constant(roundToDigits(coefficient, trustedDigits));
            for (std::size_t index = 0; index < powers.size(); ++index)
                term = term * alone(symbols_[index]).raisedTo(powers[index]);
            return term;
        }
        if (const double number = wholeContent(polynomial); number > 1)
            return Product::constant(number) * factorised(divided(polynomial, ring_.constant(number)));
        if (const std::optional<Polynomial> factor = properFactorOf(polynomial))
            return factorised(*factor) * factorised(divided(polynomial, *factor));
        return nested(polynomial);
    }

    /// By Horner's rule, on the variable that most terms have.
    Product nested(const Polynomial& polynomial) {
        std::size_t commonest = 0;
        for (std::size_t index = 1; index < symbols_.size(); ++index)
            if (termsWith(polynomial, index) > termsWith(polynomial, commonest))
                commonest = index;
        Polynomial with;
        Polynomial without;
        for (const auto& term : polynomial)
            (term.first[commonest] > 0 ? with : without).insert(term);
        const Product part =
            alone(symbols_[commonest]) * factorised(divided(with, ring_.variable(commonest)));
        return without.empty() ? part : algebra_.sum({part, factorised(without)});
    }

    static constexpr int trustedDigits = 13;

    Algebra& algebra_;
    detail::PolynomialRing ring_;
    std::vector<std::size_t> symbols_; ///< The factor that each variable stands for.
    std::map<std::size_t, Polynomial> polynomials_;
};

Product Algebra::cancelled(const Product& value) {
    Product result = value;
    try {
        Cancellation cancellation(*this);
        while (cancellation.cancelOne(result)) {
        }
        return cancellation.withSumsSplit(result);
    } catch (const TooLarge&) {
        return result;
    }
}

} // namespace episiam
