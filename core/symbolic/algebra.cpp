#include "core/symbolic/algebra.h"

#include "core/base/number.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

std::vector<Product> likeTermsCollected(const std::vector<Product>& terms) {
    std::map<std::map<std::size_t, int>, std::pair<double, double>> totals;
    for (const Product& term : terms) {
        totals[term.powers].first += term.coefficient;
        totals[term.powers].second += std::abs(term.coefficient);
    }
    std::vector<Product> collected;
    for (const auto& [powers, total] : totals)
        if (std::abs(total.first) > 1e-14 * total.second)
            collected.push_back({powers, roundToDigits(total.first, 15)});
    return collected;
}

/// Each factor at its lowest power, which makes this the common denominator too.
Product commonFactor(const std::vector<Product>& terms) {
    Product common = Product::constant(1);
    for (const Product& term : terms)
        common.powers.insert(term.powers.begin(), term.powers.end());
    for (auto& [factor, lowest] : common.powers)
        for (const Product& term : terms)
            lowest = std::min(lowest, term.powers.contains(factor) ? term.powers.at(factor) : 0);
    std::erase_if(common.powers, [](const auto& entry) { return entry.second == 0; });
    const double size = std::abs(terms[0].coefficient);
    if (std::ranges::all_of(terms, [&](const Product& term) { return std::abs(term.coefficient) == size; }))
        common.coefficient = size;
    return common;
}

Expr chained(Op op, std::optional<Expr> left, Expr right) {
    return left ? Expr::apply(op, std::move(*left), std::move(right)) : std::move(right);
}

} // namespace

Product Product::raisedTo(int exponent) const {
    if (isZero() || exponent == 0)
        return constant(exponent < 0 ? std::nan("") : std::pow(0.0, exponent));
    Product result{powers, std::pow(coefficient, exponent)};
    for (auto& entry : result.powers)
        entry.second *= exponent;
    return result;
}

Product operator*(const Product& a, const Product& b) {
    if (a.isZero() || b.isZero())
        return {};
    Product result{a.powers, a.coefficient * b.coefficient};
    for (const auto& [factor, power] : b.powers)
        if ((result.powers[factor] += power) == 0)
            result.powers.erase(factor);
    return result;
}

Product operator/(const Product& a, const Product& b) {
    Product result = a * b.raisedTo(-1);
    if (!b.isZero())
        result.coefficient = a.coefficient / b.coefficient;
    return result;
}

Product operator-(const Product& a) { return {a.powers, -a.coefficient}; }

Product Algebra::symbol(Expr formula) {
    const std::string text = toText(formula);
    if (text.size() > 2000)
        throw TooLarge();
    const auto [place, added] = symbols_.try_emplace(text, factors_.size());
    if (added)
        factors_.push_back({std::move(formula), {}});
    return {{{place->second, 1}}, 1};
}

std::size_t Algebra::sizeOf(const Product& value) const {
    std::size_t size = value.powers.empty() ? 1 : 0;
    for (const auto& entry : value.powers)
        size += factors_[entry.first].size;
    return size;
}

Product Algebra::factored(std::vector<Product> terms) {
    terms = likeTermsCollected(terms);
    if (terms.size() < 2)
        return terms.empty() ? Product() : terms[0];
    Product common = commonFactor(terms);
    std::vector<Product> inner;
    bool flattened = false;
    for (const Product& term : terms) {
        const Product rest = term / common;
        const bool alone = rest.powers.size() == 1 && rest.powers.begin()->second == 1;
        if (alone && !factors_[rest.powers.begin()->first].terms.empty()) {
            for (const Product& part : factors_[rest.powers.begin()->first].terms)
                inner.push_back(part * Product::constant(rest.coefficient));
            flattened = true;
        } else {
            inner.push_back(rest);
        }
    }
    if (flattened)
        return common * factored(std::move(inner));

    // One order and one sign for each sum, so that equal ones meet.
    std::ranges::sort(inner);
    if (inner[0].coefficient < 0) {
        common = -common;
        std::ranges::transform(inner, inner.begin(), std::negate());
    }
    const auto [place, added] = sums_.try_emplace(inner, factors_.size());
    if (added) {
        std::size_t size = 0;
        for (const Product& term : inner)
            size += sizeOf(term);
        if (size > 1500)
            throw TooLarge();
        factors_.push_back({{}, std::move(inner), size});
    }
    return common * Product{{{place->second, 1}}, 1};
}

std::optional<std::vector<Product>> Algebra::expanded(const Product& value) {
    constexpr std::size_t mostTerms = 64;
    const auto sum = std::ranges::find_if(value.powers, [&](const auto& entry) {
        return entry.second > 0 && !factors_[entry.first].terms.empty();
    });
    if (sum == value.powers.end())
        return std::vector{value};
    const Product rest = value / Product{{{sum->first, 1}}, 1};
    std::vector<Product> terms;
    for (const Product& term : factors_[sum->first].terms) {
        const auto part = expanded(rest * term);
        if (!part || terms.size() + part->size() > mostTerms)
            return std::nullopt;
        terms.insert(terms.end(), part->begin(), part->end());
    }
    return terms;
}

Product Algebra::sum(std::vector<Product> terms) {
    if (++work_ > 50'000)
        throw TooLarge();
    if (std::ranges::any_of(terms, [](const Product& term) { return !std::isfinite(term.coefficient); }))
        return Product::constant(std::nan(""));
    terms = likeTermsCollected(terms);
    Product plain = factored(terms);
    if (terms.size() < 2)
        return plain;
    const Product common = commonFactor(terms);
    std::vector<Product> parts;
    for (const Product& term : terms) {
        const auto part = expanded(term / common);
        if (!part)
            return plain;
        parts.insert(parts.end(), part->begin(), part->end());
    }
    const Product multipliedOut = common * factored(std::move(parts));
    return multipliedOut.isZero() || sizeOf(multipliedOut) < sizeOf(plain) ? multipliedOut : plain;
}

std::optional<std::vector<Product>> Algebra::solve(std::vector<std::vector<Product>> a,
                                                   std::vector<Product> b) {
    const std::size_t size = b.size();
    for (std::size_t k = 0; k < size; ++k) {
        std::size_t pivot = k;
        while (pivot < size && a[pivot][k].isZero())
            ++pivot;
        if (pivot == size)
            return std::nullopt;
        std::swap(a[k], a[pivot]);
        std::swap(b[k], b[pivot]);
        for (std::size_t i = k + 1; i < size; ++i) {
            const Product ratio = -(a[i][k] / a[k][k]);
            for (std::size_t j = k + 1; j < size && !ratio.isZero(); ++j)
                a[i][j] = sum({a[i][j], ratio * a[k][j]});
            b[i] = sum({b[i], ratio * b[k]});
        }
    }
    for (std::size_t k = size; k-- > 0;) {
        std::vector<Product> terms{b[k]};
        for (std::size_t j = k + 1; j < size; ++j)
            terms.push_back(-(a[k][j] * b[j]));
        b[k] = sum(std::move(terms)) / a[k][k];
    }
    return b;
}

Expr Algebra::factorFormula(std::size_t factor, int power, bool negated) const {
    std::vector<Product> terms = factors_[factor].terms;
    if (negated)
        std::ranges::transform(terms, terms.begin(), std::negate());
    std::stable_partition(terms.begin(), terms.end(),
                          [](const Product& term) { return term.coefficient > 0; });
    std::optional<Expr> total;
    for (const Product& term : terms)
        total = chained(term.coefficient > 0 ? Op::Add : Op::Subtract, std::move(total),
                        toFormula(term.coefficient > 0 ? term : -term));
    Expr base = total ? std::move(*total) : factors_[factor].formula;
    return power == 1 ? base : Expr::apply(Op::Power, std::move(base), Expr::constant(power));
}

Expr Algebra::toFormula(const Product& value) const {
    // A minus sign in front reads better as a difference turned round.
    const auto isDifference = [&](const auto& entry) {
        return entry.second % 2 != 0 &&
               std::ranges::any_of(factors_[entry.first].terms,
                                   [](const Product& term) { return term.coefficient < 0; });
    };
    const auto turned =
        value.coefficient < 0 ? std::ranges::find_if(value.powers, isDifference) : value.powers.end();
    if (value.coefficient < 0 && turned == value.powers.end())
        return Expr::apply(Op::Negate, toFormula(-value));
    std::optional<Expr> above;
    std::optional<Expr> below;
    const double coefficient = roundToDigits(std::abs(value.coefficient), 13);
    if (const double divisor = roundToDigits(1 / std::abs(value.coefficient), 13);
        divisor > 10 && divisor < 1e12 && divisor == std::round(divisor))
        below = Expr::constant(divisor);
    else if (coefficient != 1)
        above = Expr::constant(coefficient);
    for (const auto& [factor, power] : value.powers) {
        std::optional<Expr>& side = power > 0 ? above : below;
        const bool negated = turned != value.powers.end() && turned->first == factor;
        side = chained(Op::Multiply, std::move(side), factorFormula(factor, std::abs(power), negated));
    }
    Expr top = above ? std::move(*above) : Expr::constant(1);
    return below ? Expr::apply(Op::Divide, std::move(top), std::move(*below)) : top;
}

} // namespace episiam
