#include "core/formats/sbml/mathml.h"

#include "core/base/limits.h"
#include "core/formats/sbml/detail/derived_functions.h"

#include <cmath>
#include <map>
#include <numbers>

namespace episiam::sbml {
namespace {

const std::map<ASTNodeType_t, Op>& directOperations() {
    static const std::map<ASTNodeType_t, Op> operations{{AST_PLUS, Op::Add},
                                                        {AST_MINUS, Op::Subtract},
                                                        {AST_TIMES, Op::Multiply},
                                                        {AST_DIVIDE, Op::Divide},
                                                        {AST_POWER, Op::Power},
                                                        {AST_FUNCTION_POWER, Op::Power},
                                                        {AST_RELATIONAL_LT, Op::Less},
                                                        {AST_RELATIONAL_LEQ, Op::LessEqual},
                                                        {AST_RELATIONAL_GT, Op::Greater},
                                                        {AST_RELATIONAL_GEQ, Op::GreaterEqual},
                                                        {AST_RELATIONAL_EQ, Op::Equal},
                                                        {AST_RELATIONAL_NEQ, Op::NotEqual},
                                                        {AST_LOGICAL_AND, Op::And},
                                                        {AST_LOGICAL_OR, Op::Or},
                                                        {AST_LOGICAL_NOT, Op::Not},
                                                        {AST_FUNCTION_EXP, Op::Exp},
                                                        {AST_FUNCTION_LN, Op::Log},
                                                        {AST_FUNCTION_SIN, Op::Sin},
                                                        {AST_FUNCTION_COS, Op::Cos},
                                                        {AST_FUNCTION_ARCTAN, Op::Atan},
                                                        {AST_FUNCTION_TANH, Op::Tanh},
                                                        {AST_FUNCTION_ABS, Op::Abs},
                                                        {AST_FUNCTION_FLOOR, Op::Floor},
                                                        {AST_FUNCTION_MIN, Op::Min},
                                                        {AST_FUNCTION_MAX, Op::Max}};
    return operations;
}

using detail::anyNumber;
using detail::conditional;

class MathReader {
public:
    MathReader(const SBase& where, const std::function<Expr(const std::string&)>& meaningOf,
               const std::function<Expr(const std::string&)>& rateOf)
        : where_(where), meaningOf_(meaningOf), rateOf_(rateOf) {}

    /// The arguments of the function being written out, with the scope that they were written in.
    struct Scope {
        std::map<std::string, const ASTNode*> arguments;
        const Scope* caller;
    };

    Expr read(const ASTNode& node, const Scope* scope, int depth) {
        // Functions that call each other twice over grow exponentially.
        if (depth > limits::xmlDepth || ++size_ > 200'000 || node.getNumChildren() > limits::formulaDepth / 2)
            throw Refusal(message("formula-too-long", "This formula chains more than %1 operations.")
                              .with(limits::formulaDepth)
                              .at({.line = static_cast<int>(where_.getLine())}));
        if (node.getType() == AST_NAME)
            return scope != nullptr && scope->arguments.contains(node.getName())
                       ? read(*scope->arguments.at(node.getName()), scope->caller, depth + 1)
                       : meaningOf_(node.getName());
        if (isRateOf(node))
            return rateOfArgument(node, scope);
        if (node.getType() == AST_FUNCTION)
            return call(node, scope, depth);
        if (const auto value = constantOf(node))
            return *value;
        const auto operand = [&](unsigned i) {
            if (i >= node.getNumChildren())
                refuse(nameOf(node) + " with " + std::to_string(node.getNumChildren()) + " arguments",
                       where_);
            return read(*node.getChild(i), scope, depth + 1);
        };
        const auto direct = directOperations().find(node.getType());
        return direct != directOperations().end() ? chain(direct->second, node.getNumChildren(), operand)
                                                  : derived(node, operand);
    }

private:
    using Operand = std::function<Expr(unsigned)>;

    static std::string nameOf(const ASTNode& node) {
        if (node.getType() == AST_FUNCTION_DELAY || node.getType() == AST_FUNCTION_RATE_OF)
            return node.getType() == AST_FUNCTION_DELAY ? "delay" : "rateOf";
        return node.getName() != nullptr ? node.getName() : "MathML";
    }

    static std::optional<Expr> constantOf(const ASTNode& node) {
        switch (node.getType()) {
        case AST_NAME_TIME: return Expr::named("t");
        case AST_CONSTANT_E: return Expr::constant(std::numbers::e);
        case AST_CONSTANT_PI: return Expr::constant(std::numbers::pi);
        case AST_CONSTANT_TRUE: return Expr::constant(1);
        case AST_CONSTANT_FALSE: return Expr::constant(0);
        case AST_NAME_AVOGADRO: return Expr::constant(6.02214179e23);
        case AST_INTEGER: return Expr::constant(static_cast<double>(node.getInteger()));
        default: return node.isReal() ? std::optional(anyNumber(node.getReal())) : std::nullopt;
        }
    }

    /// Before Level 3 Version 2, programs wrote it as a function with an agreed annotation.
    [[nodiscard]] bool isRateOf(const ASTNode& node) const {
        if (node.getType() != AST_FUNCTION)
            return node.getType() == AST_FUNCTION_RATE_OF;
        const FunctionDefinition* function = where_.getModel()->getFunctionDefinition(nameOf(node));
        const XMLNode* annotation = function != nullptr ? function->getAnnotation() : nullptr;
        return annotation != nullptr &&
               annotation->getChild("symbols").getAttrValue("definition").ends_with("/wiki/Derivative");
    }

    Expr rateOfArgument(const ASTNode& node, const Scope* scope) {
        const ASTNode* argument = node.getNumChildren() == 1 ? node.getChild(0) : &node;
        for (; argument->getType() == AST_NAME && scope != nullptr &&
               scope->arguments.contains(argument->getName());
             scope = scope->caller)
            argument = scope->arguments.at(argument->getName());
        if (argument->getType() != AST_NAME || !rateOf_)
            refuse("rateOf of anything but an identifier", where_);
        return rateOf_(argument->getName());
    }

    Expr call(const ASTNode& node, const Scope* scope, int depth) {
        const FunctionDefinition* function = where_.getModel()->getFunctionDefinition(nameOf(node));
        if (function == nullptr || function->getBody() == nullptr ||
            function->getNumArguments() != node.getNumChildren())
            refuse("function " + nameOf(node), where_);
        Scope inner{{}, scope};
        for (unsigned i = 0; i < node.getNumChildren(); ++i)
            inner.arguments[nameOf(*function->getArgument(i))] = node.getChild(i);
        return read(*function->getBody(), &inner, depth + 1);
    }

    static Expr chain(Op op, unsigned count, const Operand& operand) {
        if (operandCount(op) == 1 || (op == Op::Subtract && count == 1))
            return Expr::apply(op == Op::Subtract ? Op::Negate : op, operand(0));
        if (count == 0 && (op == Op::Add || op == Op::Or || op == Op::Multiply || op == Op::And))
            return Expr::constant(op == Op::Multiply || op == Op::And ? 1 : 0);
        Expr result = isComparison(op) ? Expr::apply(op, operand(0), operand(1)) : operand(0);
        for (unsigned i = isComparison(op) ? 2 : 1; i < count; ++i)
            result = isComparison(op) ? Expr::apply(Op::And, std::move(result),
                                                    Expr::apply(op, operand(i - 1), operand(i)))
                                      : Expr::apply(op, std::move(result), operand(i));
        return result;
    }

    Expr derived(const ASTNode& node, const Operand& x) {
        const unsigned count = node.getNumChildren();
        const auto of = [](Op op, Expr a) { return Expr::apply(op, std::move(a)); };
        const auto over = [](Expr a, Expr b) { return Expr::apply(Op::Divide, std::move(a), std::move(b)); };
        switch (node.getType()) {
        case AST_FUNCTION_CEILING: return of(Op::Negate, of(Op::Floor, of(Op::Negate, x(0))));
        case AST_FUNCTION_LOG:
            return over(of(Op::Log, x(count - 1)), of(Op::Log, count > 1 ? x(0) : Expr::constant(10)));
        case AST_FUNCTION_ROOT:
            return count == 1 || x(0) == Expr::constant(2)
                       ? of(Op::Sqrt, x(count - 1))
                       : Expr::apply(Op::Power, x(1), over(Expr::constant(1), x(0)));
        case AST_FUNCTION_QUOTIENT: return detail::truncated([&] { return over(x(0), x(1)); });
        case AST_FUNCTION_REM:
            return Expr::apply(Op::Subtract, x(0), Expr::apply(Op::Multiply, x(1), detail::truncated([&] {
                                                                   return over(x(0), x(1));
                                                               })));
        case AST_LOGICAL_IMPLIES: return Expr::apply(Op::Or, of(Op::Not, x(0)), x(1));
        case AST_LOGICAL_XOR: {
            Expr odd = Expr::constant(0);
            for (unsigned i = 0; i < count; ++i)
                odd = Expr::apply(Op::NotEqual, std::move(odd), of(Op::Not, of(Op::Not, x(i))));
            return odd;
        }
        case AST_FUNCTION_PIECEWISE: {
            Expr result = count % 2 == 1 ? x(count - 1) : anyNumber(std::nan(""));
            for (unsigned piece = count / 2; piece-- > 0;)
                result = conditional(x(2 * piece + 1), x(2 * piece), std::move(result));
            return result;
        }
        default: break;
        }
        const std::optional<Expr> function = detail::derivedFunction(node.getType(), [&] { return x(0); });
        if (!function)
            refuse(nameOf(node), where_);
        return *function;
    }

    const SBase& where_;
    const std::function<Expr(const std::string&)>& meaningOf_;
    const std::function<Expr(const std::string&)>& rateOf_;
    std::size_t size_ = 0;
};

bool isLogical(Op op) { return isComparison(op) || op == Op::And || op == Op::Or || op == Op::Not; }

/// Level 3 Version 1 keeps truths and numbers apart, and has no min or max.
std::unique_ptr<ASTNode> writeMath(const Expr& formula, bool asTruth,
                                   const std::function<std::string(const Expr&)>& idOf) {
    const std::vector<Expr>& x = formula.operands;
    // It stands only in starting values, and an initial assignment reads everything at the start.
    if (formula.op == Op::Initial)
        return writeMath(x[0], asTruth, idOf);
    if (isLogical(formula.op) != asTruth)
        return writeMath(asTruth ? Expr::apply(Op::NotEqual, formula, Expr::constant(0))
                                 : conditional(formula, Expr::constant(1), Expr::constant(0)),
                         asTruth, idOf);
    if (formula.op == Op::Min || formula.op == Op::Max)
        return writeMath(
            conditional(Expr::apply(formula.op == Op::Min ? Op::Less : Op::Greater, x[0], x[1]), x[0], x[1]),
            false, idOf);
    if (formula.op == Op::Sqrt)
        return writeMath(Expr::apply(Op::Power, x[0], Expr::constant(0.5)), false, idOf);
    auto node = std::make_unique<ASTNode>();
    if (formula.op == Op::Number) {
        node->setValue(formula.number);
    } else if (x.empty()) {
        node->setType(formula.name == "t" ? AST_NAME_TIME : AST_NAME);
        node->setName(formula.name == "t" ? "time" : idOf(formula).c_str());
    } else if (formula.op == Op::If) {
        node->setType(AST_FUNCTION_PIECEWISE);
        for (const std::size_t i : {1U, 0U, 2U})
            node->addChild(writeMath(x[i], i == 0, idOf).release());
    } else {
        const Op op = formula.op == Op::Negate ? Op::Subtract : formula.op;
        node->setType(
            std::ranges::find(directOperations(), op, [](const auto& entry) { return entry.second; })->first);
        for (const Expr& operand : x)
            node->addChild(writeMath(operand, isLogical(op) && !isComparison(op), idOf).release());
    }
    return node;
}

} // namespace

void refuse(const std::string& feature, const SBase& where) {
    throw Refusal(message("sbml-unsupported", "This SBML feature is not supported: %1.")
                      .with(feature)
                      .at({.line = static_cast<int>(where.getLine())}));
}

Expr fromMath(const ASTNode* math, const SBase& where,
              const std::function<Expr(const std::string&)>& meaningOf,
              const std::function<Expr(const std::string&)>& rateOf) {
    if (math == nullptr)
        refuse(where.getElementName() + " with no math", where);
    return MathReader(where, meaningOf, rateOf).read(*math, nullptr, 0);
}

std::unique_ptr<ASTNode> toMath(const Expr& formula, const std::function<std::string(const Expr&)>& idOf,
                                bool asTruth) {
    return writeMath(formula, asTruth, idOf);
}

} // namespace episiam::sbml
