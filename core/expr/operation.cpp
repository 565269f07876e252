#include "core/expr/operation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace episiam {
namespace {

struct Syntax {
    Op op;
    std::string_view spelling;
    int operands;
    Precedence precedence;
};

constexpr std::array syntax{
    Syntax{Op::Number, "", 0, Precedence::Atom},
    Syntax{Op::Name, "", 0, Precedence::Atom},
    Syntax{Op::Incidence, "incidence", 0, Precedence::Atom},
    Syntax{Op::Cumulative, "cumulative", 0, Precedence::Atom},
    Syntax{Op::Add, "+", 2, Precedence::Sum},
    Syntax{Op::Subtract, "-", 2, Precedence::Sum},
    Syntax{Op::Multiply, "*", 2, Precedence::Product},
    Syntax{Op::Divide, "/", 2, Precedence::Product},
    Syntax{Op::Power, "^", 2, Precedence::Power},
    Syntax{Op::Negate, "-", 1, Precedence::Sign},
    Syntax{Op::Less, "<", 2, Precedence::Comparison},
    Syntax{Op::LessEqual, "<=", 2, Precedence::Comparison},
    Syntax{Op::Greater, ">", 2, Precedence::Comparison},
    Syntax{Op::GreaterEqual, ">=", 2, Precedence::Comparison},
    Syntax{Op::Equal, "==", 2, Precedence::Comparison},
    Syntax{Op::NotEqual, "!=", 2, Precedence::Comparison},
    Syntax{Op::And, "and", 2, Precedence::And},
    Syntax{Op::Or, "or", 2, Precedence::Or},
    Syntax{Op::Not, "not", 1, Precedence::Atom},
    Syntax{Op::If, "if", 3, Precedence::Atom},
    Syntax{Op::Exp, "exp", 1, Precedence::Atom},
    Syntax{Op::Log, "log", 1, Precedence::Atom},
    Syntax{Op::Sqrt, "sqrt", 1, Precedence::Atom},
    Syntax{Op::Sin, "sin", 1, Precedence::Atom},
    Syntax{Op::Cos, "cos", 1, Precedence::Atom},
    Syntax{Op::Abs, "abs", 1, Precedence::Atom},
    Syntax{Op::Floor, "floor", 1, Precedence::Atom},
    Syntax{Op::Min, "min", 2, Precedence::Atom},
    Syntax{Op::Max, "max", 2, Precedence::Atom},
    Syntax{Op::Atan, "atan", 1, Precedence::Atom},
    Syntax{Op::Tanh, "tanh", 1, Precedence::Atom},
    Syntax{Op::Initial, "initial", 1, Precedence::Atom},
};
static_assert(
    [] {
        for (std::size_t i = 0; i < syntax.size(); ++i)
            if (static_cast<std::size_t>(syntax[i].op) != i)
                return false;
        return true;
    }(),
    "The table is indexed by Op");

const Syntax& syntaxOf(Op op) { return syntax[static_cast<std::size_t>(op)]; }

} // namespace

int operandCount(Op op) { return syntaxOf(op).operands; }
Precedence precedence(Op op) { return syntaxOf(op).precedence; }
Precedence tighter(Precedence level) { return static_cast<Precedence>(static_cast<int>(level) + 1); }
std::string_view spelling(Op op) { return syntaxOf(op).spelling; }
bool isComparison(Op op) { return precedence(op) == Precedence::Comparison; }
bool isFunction(Op op) { return precedence(op) == Precedence::Atom && !spelling(op).empty(); }

std::optional<Op> functionNamed(std::string_view name) {
    for (const Syntax& entry : syntax)
        if (entry.spelling == name && isFunction(entry.op))
            return entry.op;
    return std::nullopt;
}

std::optional<Op> infixOperator(std::string_view text) {
    for (const Syntax& entry : syntax)
        if (entry.operands == 2 && entry.precedence != Precedence::Atom && entry.spelling == text)
            return entry.op;
    return std::nullopt;
}

std::vector<std::string> functionNames() {
    std::vector<std::string> names;
    for (const Syntax& entry : syntax)
        if (isFunction(entry.op))
            names.emplace_back(entry.spelling);
    return names;
}

double calculate(Op op, double a, double b, double c) {
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    const auto known = [&](double value) { return std::isunordered(a, b) ? nan : value; };
    const auto truth = [&](bool holds) { return known(holds ? 1 : 0); };
    switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return std::pow(a, b);
    case Op::Negate: return -a;
    case Op::Less: return truth(a < b);
    case Op::LessEqual: return truth(a <= b);
    case Op::Greater: return truth(a > b);
    case Op::GreaterEqual: return truth(a >= b);
    case Op::Equal: return truth(a == b);
    case Op::NotEqual: return truth(a != b);
    case Op::And: return a == 0 || b == 0 ? 0 : truth(true);
    case Op::Or: return std::abs(a) > 0 || std::abs(b) > 0 ? 1 : truth(false);
    case Op::Not: return std::isnan(a) ? nan : static_cast<double>(a == 0);
    case Op::If:
        if (std::isnan(a))
            return nan;
        return a != 0 ? b : c;
    case Op::Exp: return std::exp(a);
    case Op::Log: return std::log(a);
    case Op::Sqrt: return std::sqrt(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Abs: return std::abs(a);
    case Op::Floor: return std::floor(a);
    case Op::Min: return known(std::min(a, b));
    case Op::Max: return known(std::max(a, b));
    case Op::Atan: return std::atan(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Initial: return a;
    case Op::Number:
    case Op::Name:
    case Op::Incidence:
    case Op::Cumulative: break;
    }
    return nan;
}

} // namespace episiam
