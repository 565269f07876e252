#include "core/expr/expression.h"

#include "core/base/number.h"

#include <array>
#include <utility>

namespace episiam {
namespace {

void writeFormula(const Expr& formula, std::string& text);

void writeOperand(const Expr& parent, std::size_t operand, std::string& text) {
    const bool brackets = needsBrackets(parent, operand);
    text += brackets ? "(" : "";
    writeFormula(parent.operands[operand], text);
    text += brackets ? ")" : "";
}

void writeFormula(const Expr& formula, std::string& text) {
    if (formula.op == Op::Number) {
        text += formula.date ? formula.date->iso() : formatNumber(formula.number);
    } else if (formula.op == Op::Name) {
        text += formula.name;
    } else if (isFunction(formula.op)) {
        text.append(spelling(formula.op)).append("(").append(formula.name);
        for (std::size_t i = 0; i < formula.operands.size(); ++i) {
            text += i > 0 ? ", " : "";
            writeFormula(formula.operands[i], text);
        }
        text += ')';
    } else if (formula.op == Op::Negate) {
        text += '-';
        writeOperand(formula, 0, text);
    } else {
        const bool fraction = formula.op == Op::Divide && formula.operands[0].op == Op::Number &&
                              formula.operands[1].op == Op::Number;
        const char* gap = formula.op == Op::Power || fraction ? "" : " ";
        writeOperand(formula, 0, text);
        text.append(gap).append(spelling(formula.op)).append(gap);
        writeOperand(formula, 1, text);
    }
}

} // namespace

Expr Expr::constant(double value) {
    if (value < 0)
        return apply(Op::Negate, constant(-value));
    Expr result;
    result.number = value;
    return result;
}

Expr Expr::named(std::string name) {
    Expr result;
    result.op = Op::Name;
    result.name = std::move(name);
    return result;
}

Expr Expr::apply(Op op, Expr operand) {
    Expr result;
    result.op = op;
    result.operands.push_back(std::move(operand));
    return result;
}

Expr Expr::apply(Op op, Expr left, Expr right) {
    Expr result = apply(op, std::move(left));
    result.operands.push_back(std::move(right));
    return result;
}

bool Expr::operator==(const Expr& other) const {
    return op == other.op && date == other.date && (date || number == other.number) && name == other.name &&
           operands == other.operands;
}

bool needsBrackets(const Expr& parent, std::size_t operand) {
    const Precedence outer = precedence(parent.op);
    const Precedence inner = precedence(parent.operands[operand].op);
    if (outer == Precedence::Atom)
        return false;
    if (parent.op == Op::Power)
        return operand == 0 ? inner <= outer : inner < Precedence::Sign;
    const bool chains = operand == 0 && outer != Precedence::Comparison;
    return chains ? inner < outer : inner <= outer;
}

std::string toText(const Expr& formula) {
    std::string text;
    writeFormula(formula, text);
    return text;
}

std::optional<double> constantValue(const Expr& formula) {
    if (formula.op == Op::Number)
        return formula.number;
    if (formula.operands.empty())
        return std::nullopt;
    std::array<double, 3> values{};
    for (std::size_t i = 0; i < formula.operands.size(); ++i) {
        const auto value = constantValue(formula.operands[i]);
        if (!value)
            return std::nullopt;
        values.at(i) = *value;
    }
    return calculate(formula.op, values[0], values[1], values[2]);
}

void forEachName(const Expr& formula, const std::function<void(const Expr&)>& visit) {
    if (!formula.name.empty())
        visit(formula);
    for (const Expr& operand : formula.operands)
        forEachName(operand, visit);
}

} // namespace episiam
