#include "core/formats/sbml/detail/derived_functions.h"

#include <cmath>
#include <numbers>

namespace episiam::sbml::detail {
namespace {

namespace formulas {

Expr operator+(Expr a, Expr b) { return Expr::apply(Op::Add, std::move(a), std::move(b)); }
Expr operator-(Expr a, Expr b) { return Expr::apply(Op::Subtract, std::move(a), std::move(b)); }
Expr operator*(Expr a, Expr b) { return Expr::apply(Op::Multiply, std::move(a), std::move(b)); }
Expr operator/(Expr a, Expr b) { return Expr::apply(Op::Divide, std::move(a), std::move(b)); }
Expr operator-(Expr a) { return Expr::apply(Op::Negate, std::move(a)); }
Expr of(Op function, Expr a) { return Expr::apply(function, std::move(a)); }
Expr number(double value) { return Expr::constant(value); }
Expr power(Expr a, double exponent) { return Expr::apply(Op::Power, std::move(a), number(exponent)); }
Expr isNegative(Expr a) { return Expr::apply(Op::Less, std::move(a), number(0)); }

Expr cosh(const Argument& x) { return (of(Op::Exp, x()) + of(Op::Exp, -x())) / number(2); }
/// A difference of exponentials would lose its digits near zero.
Expr sinh(const Argument& x) { return of(Op::Tanh, x()) * cosh(x); }

Expr arcsin(const Argument& x) {
    return number(2) * of(Op::Atan, x() / (number(1) + of(Op::Sqrt, number(1) - power(x(), 2))));
}
Expr arccos(const Argument& x) { return number(std::numbers::pi / 2) - arcsin(x); }

Expr arcsinh(const Argument& x) {
    const auto size = [&] { return of(Op::Log, of(Op::Abs, x()) + of(Op::Sqrt, power(x(), 2) + number(1))); };
    return conditional(isNegative(x()), -size(), size());
}
Expr arccosh(const Argument& x) { return of(Op::Log, x() + of(Op::Sqrt, power(x(), 2) - number(1))); }
Expr arctanh(const Argument& x) { return of(Op::Log, (number(1) + x()) / (number(1) - x())) / number(2); }

/// Stirling's series for the gamma function, rounded: exact up to 15!, and right to 12 digits beyond. MathML
/// defines it for whole numbers alone.
Expr factorial(const Argument& x) {
    if (const auto n = constantValue(x()); n && *n >= 0 && *n == std::floor(*n))
        return anyNumber(std::round(std::tgamma(*n + 1)));
    const auto z = [&] { return x() + number(1); };
    const Expr series = number(1) / (number(12) * z()) - number(1) / (number(360) * power(z(), 3)) +
                        number(1) / (number(1260) * power(z(), 5)) -
                        number(1) / (number(1680) * power(z(), 7));
    const Expr gamma = number(std::sqrt(2 * std::numbers::pi)) *
                       of(Op::Exp, (x() + number(0.5)) * of(Op::Log, z()) - z() + series);
    return conditional(Expr::apply(Op::Equal, x(), of(Op::Floor, of(Op::Abs, x()))),
                       of(Op::Floor, gamma + number(0.5)), anyNumber(std::nan("")));
}

Expr towardsZero(const Argument& x) {
    return conditional(isNegative(x()), -of(Op::Floor, -x()), of(Op::Floor, x()));
}

std::optional<Expr> named(ASTNodeType_t function, const Argument& x) {
    const Argument reciprocal = [&] { return number(1) / x(); };
    switch (function) {
    case AST_FUNCTION_TAN: return of(Op::Sin, x()) / of(Op::Cos, x());
    case AST_FUNCTION_COT: return of(Op::Cos, x()) / of(Op::Sin, x());
    case AST_FUNCTION_SEC: return number(1) / of(Op::Cos, x());
    case AST_FUNCTION_CSC: return number(1) / of(Op::Sin, x());
    case AST_FUNCTION_SINH: return sinh(x);
    case AST_FUNCTION_COSH: return cosh(x);
    case AST_FUNCTION_COTH: return number(1) / of(Op::Tanh, x());
    case AST_FUNCTION_SECH: return number(1) / cosh(x);
    case AST_FUNCTION_CSCH: return number(1) / sinh(x);
    case AST_FUNCTION_ARCSIN: return arcsin(x);
    case AST_FUNCTION_ARCCOS: return arccos(x);
    case AST_FUNCTION_ARCCOT: return of(Op::Atan, reciprocal());
    case AST_FUNCTION_ARCSEC: return arccos(reciprocal);
    case AST_FUNCTION_ARCCSC: return arcsin(reciprocal);
    case AST_FUNCTION_ARCSINH: return arcsinh(x);
    case AST_FUNCTION_ARCCOSH: return arccosh(x);
    case AST_FUNCTION_ARCTANH: return arctanh(x);
    case AST_FUNCTION_ARCCOTH: return arctanh(reciprocal);
    case AST_FUNCTION_ARCSECH: return arccosh(reciprocal);
    case AST_FUNCTION_ARCCSCH: return arcsinh(reciprocal);
    case AST_FUNCTION_FACTORIAL: return factorial(x);
    default: return std::nullopt;
    }
}

} // namespace formulas
} // namespace

Expr anyNumber(double value) {
    return std::isfinite(value)
               ? Expr::constant(value)
               : Expr::apply(Op::Divide, Expr::constant(std::isnan(value) ? 0 : std::copysign(1, value)),
                             Expr::constant(0));
}

Expr conditional(Expr condition, Expr then, Expr otherwise) {
    Expr result = Expr::apply(Op::If, std::move(condition), std::move(then));
    result.operands.push_back(std::move(otherwise));
    return result;
}

Expr truncated(const Argument& x) { return formulas::towardsZero(x); }

std::optional<Expr> derivedFunction(ASTNodeType_t function, const Argument& x) {
    return formulas::named(function, x);
}

} // namespace episiam::sbml::detail
