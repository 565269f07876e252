#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace episiam {

// clang-format off
enum class Op : std::uint8_t {
    Number, Name, Incidence, Cumulative,
    Add, Subtract, Multiply, Divide, Power, Negate,
    Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual, And, Or, Not, If,
    Exp, Log, Sqrt, Sin, Cos, Abs, Floor, Min, Max, Atan, Tanh,
    Initial, ///< Its operand at t = 0.
};
// clang-format on

/// How tightly an operator binds, from loosest to tightest.
enum class Precedence : std::uint8_t { Or, And, Comparison, Sum, Product, Sign, Power, Atom };

int operandCount(Op op);
Precedence precedence(Op op);
Precedence tighter(Precedence level);
std::string_view spelling(Op op);
bool isComparison(Op op);
bool isFunction(Op op);

std::optional<Op> functionNamed(std::string_view name);
std::optional<Op> infixOperator(std::string_view text);
std::vector<std::string> functionNames();

/// The meaning of every operation. Truth is 1 or 0. NaN passes through comparisons, min and max, so
/// that it is reported rather than hidden; only a branch not taken, or a decided and/or, drops it.
double calculate(Op op, double a, double b = 0, double c = 0);

} // namespace episiam
