#include "core/text/notation.h"

#include "core/base/number.h"
#include "core/text/detail/symbol_parts.h"
#include "core/text/display.h"
#include "core/text/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace episiam {
namespace {

void appendTerm(std::optional<Expr>& total, bool negative, Expr term) {
    if (total)
        total = Expr::apply(negative ? Op::Subtract : Op::Add, std::move(*total), std::move(term));
    else
        total = negative ? Expr::apply(Op::Negate, std::move(term)) : std::move(term);
}

bool isLongSum(const Expr& formula) { return termsOf(formula).size() > 2; }

void countSums(const Expr& formula, std::map<std::string, int>& counts) {
    if (isLongSum(formula))
        ++counts[toText(formula)];
    for (const auto& term : termsOf(formula))
        for (const Expr& operand : term.second->operands)
            countSums(operand, counts);
}

const Expr& edgeFactor(const Expr& formula, bool last) {
    if (formula.op == Op::Multiply && !needsBracketsWhenStacked(formula, last ? 1 : 0))
        return edgeFactor(formula.operands[last ? 1 : 0], last);
    return formula.op == Op::Power ? formula.operands[0] : formula;
}

QString latexSymbol(const std::string& name) {
    const Symbol symbol(name);
    // LaTeX has no command for a capital that looks Latin.
    static const QStringList capitals =
        QString("Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega").split(' ');
    QString text = symbol.base;
    if (!symbol.greekName.isEmpty())
        text = symbol.greekName[0].isLower() || capitals.contains(symbol.greekName)
                   ? '\\' + symbol.greekName
                   : symbol.greekName.left(1);
    else if (symbol.isWord() || symbol.base[0].unicode() > 127 || symbol.base == "_")
        text = "\\text{" + escapedForLatex(symbol.base) + '}';
    if (symbol.subscript.isEmpty())
        return text;
    const bool plain =
        symbol.subscript.size() == 1 && symbol.subscript[0].unicode() < 128 && symbol.subscript != "_";
    return text + "_{" + (plain ? symbol.subscript : "\\text{" + escapedForLatex(symbol.subscript) + '}') +
           '}';
}

QString latexOperand(const Expr& parent, std::size_t operand) {
    const QString text = toLatex(parent.operands[operand]);
    return needsBracketsWhenStacked(parent, operand) ? "\\left(" + text + "\\right)" : text;
}

QString latexCall(const Expr& formula) {
    QStringList arguments;
    for (const Expr& operand : formula.operands)
        arguments << toLatex(operand);
    if (!formula.name.empty())
        arguments << latexSymbol(formula.name);
    return "\\operatorname{" + qs(formula.op == Op::Log ? "ln" : spelling(formula.op)) + "}\\left(" +
           arguments.join(", ") + "\\right)";
}

} // namespace

Symbol::Symbol(const std::string& name) : base(qs(name)) {
    if (currentVocabulary()->lookalikes.contains(name) && base.size() > 1)
        return;
    detail::SymbolParts parts = detail::symbolParts(name);
    base = std::move(parts.base);
    greekName = std::move(parts.greekName);
    subscript = std::move(parts.subscript);
}

std::vector<std::pair<bool, const Expr*>> termsOf(const Expr& formula) {
    std::vector<std::pair<bool, const Expr*>> terms;
    const Expr* rest = &formula;
    for (; rest->op == Op::Add || rest->op == Op::Subtract; rest = rest->operands.data())
        terms.emplace_back(rest->op == Op::Subtract, &rest->operands[1]);
    terms.emplace_back(false, rest);
    std::ranges::reverse(terms);
    return terms;
}

std::vector<Equation> equationsOf(const Model& model) {
    std::map<std::string_view, std::optional<Expr>> balances;
    for (const bool leaving : {false, true})
        for (const Flow& flow : model.flows)
            if (const std::string& end = leaving ? flow.from : flow.to; !end.empty())
                appendTerm(balances[end], leaving, flow.formula);
    std::vector<Equation> equations;
    for (const Compartment& compartment : model.compartments)
        equations.push_back({compartment.name, true, std::move(balances[compartment.name]).value_or(Expr())});
    for (const Definition& item : model.lets)
        equations.push_back({item.name, false, item.formula});
    return equations;
}

std::vector<Equation> abbreviated(const std::string& name, Expr formula, const Model& model) {
    std::map<std::string, int> counts;
    countSums(formula, counts);
    const bool wide = toText(formula).size() > 160;
    std::string stem = "a_";
    while (std::ranges::any_of(model.quantityNames(),
                               [&](const std::string& used) { return used.starts_with(stem); }))
        stem.insert(0, "a");
    std::vector<Equation> lines;
    std::map<std::string, std::string> names;
    const std::function<void(Expr&, bool)> shorten = [&](Expr& part, bool whole) {
        const std::string text = whole && isLongSum(part) ? toText(part) : "";
        for (std::size_t i = 0; i < part.operands.size(); ++i)
            shorten(part.operands[i], i > 0 || precedence(part.op) != Precedence::Sum);
        if (text.empty() || (counts[text] < 2 && !wide))
            return;
        if (names.try_emplace(text, stem + std::to_string(names.size() + 1)).second)
            lines.push_back({names[text], false, part});
        part = Expr::named(names[text]);
    };
    shorten(formula, false);
    lines.insert(lines.begin(), {name, false, std::move(formula)});
    return lines;
}

bool needsBracketsWhenStacked(const Expr& parent, std::size_t operand) {
    const Op inner = parent.operands[operand].op;
    if (parent.op == Op::Divide || (parent.op == Op::Power && operand == 1))
        return false;
    if (inner == Op::Negate && operand == 1)
        return true;
    const bool inProduct = parent.op == Op::Multiply || parent.op == Op::Negate;
    return !(inProduct && precedence(inner) == Precedence::Product) && needsBrackets(parent, operand);
}

bool needsProductSign(const Expr& product) {
    const auto isWord = [](const Expr& factor) {
        return factor.op == Op::Name && Symbol(factor.name).isWord();
    };
    const Expr& right = edgeFactor(product.operands[1], false);
    return right.op == Op::Number || isWord(right) || isWord(edgeFactor(product.operands[0], true));
}

QString toLatex(const Expr& formula) {
    static const std::map<Op, QString> signs{{Op::LessEqual, "\\le"}, {Op::GreaterEqual, "\\ge"},
                                             {Op::Equal, "="},        {Op::NotEqual, "\\ne"},
                                             {Op::And, "\\land"},     {Op::Or, "\\lor"}};
    switch (formula.op) {
    case Op::Number:
        return qs(formatNumber(formula.number, 10))
            .replace(QRegularExpression(R"(e\+?(-?)0*(\d+))"), R"( \times 10^{\1\2})");
    case Op::Name: return latexSymbol(formula.name);
    case Op::Negate: return '-' + latexOperand(formula, 0);
    case Op::Multiply:
        return latexOperand(formula, 0) + (needsProductSign(formula) ? " \\cdot " : " ") +
               latexOperand(formula, 1);
    case Op::Divide: return "\\frac{" + latexOperand(formula, 0) + "}{" + latexOperand(formula, 1) + '}';
    case Op::Power: return '{' + latexOperand(formula, 0) + "}^{" + latexOperand(formula, 1) + '}';
    case Op::Sqrt: return "\\sqrt{" + latexOperand(formula, 0) + '}';
    case Op::Abs: return "\\left|" + latexOperand(formula, 0) + "\\right|";
    default: break;
    }
    if (isFunction(formula.op))
        return latexCall(formula);
    return latexOperand(formula, 0) + ' ' +
           (signs.contains(formula.op) ? signs.at(formula.op) : qs(spelling(formula.op))) + ' ' +
           latexOperand(formula, 1);
}

QString toLatex(const std::vector<Equation>& equations, bool fractional) {
    QStringList lines;
    for (const Equation& equation : equations) {
        QString left = latexSymbol(equation.name);
        if (equation.derivative)
            left = fractional ? "D^{\\eta} " + left : "\\frac{d" + left + "}{dt}";
        lines << "  " + left + " &= " + toLatex(equation.right);
    }
    return "\\begin{align*}\n" + lines.join(" \\\\\n") + "\n\\end{align*}\n";
}

QString escapedForLatex(const QString& text) {
    static const std::map<char16_t, QString> words{{'\\', "\\textbackslash{}"},
                                                   {'~', "\\textasciitilde{}"},
                                                   {'^', "\\textasciicircum{}"},
                                                   {'<', "\\textless{}"},
                                                   {'>', "\\textgreater{}"},
                                                   {'[', "{[}"},
                                                   {u'²', "$^2$"},
                                                   {u'₀', "$_0$"},
                                                   {u'−', "$-$"},
                                                   {u'∞', "$\\infty$"},
                                                   {'\n', " "}};
    QString result;
    for (const QChar c : text) {
        if (words.contains(c.unicode()))
            result += words.at(c.unicode());
        else if (const QString letter = greekLetterName(c); !letter.isEmpty())
            result += '$' + latexSymbol(letter.toStdString()) + '$';
        else
            result += QStringView(u"#$%&_{}").contains(c) ? QString('\\') + c : QString(c);
    }
    return result;
}

} // namespace episiam
