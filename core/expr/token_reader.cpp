#include "core/expr/token_reader.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

template <class T, class... More>
std::vector<T> movedInto(T first, More... more) {
    std::vector<T> items;
    items.push_back(std::move(first));
    (items.push_back(std::move(more)), ...);
    return items;
}

} // namespace

TokenReader::TokenReader(std::string_view source) : tokens_(tokenize(source)) {
    std::erase_if(tokens_, [](const Token& token) { return token.kind == Token::Kind::Comment; });
}

const Token& TokenReader::peek(std::size_t ahead) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

bool TokenReader::sees(std::string_view text, std::size_t ahead) const {
    const Token& token = peek(ahead);
    return (token.kind == Token::Kind::Symbol || token.kind == Token::Kind::Name) && token.text == text;
}

Span TokenReader::since(Span first) const {
    first.end = next_ > 0 ? tokens_[next_ - 1].span.end : first.begin;
    return first;
}

const Token& TokenReader::take() {
    const Token& token = peek();
    next_ += atEnd() ? 0 : 1;
    return token;
}

bool TokenReader::accept(std::string_view text) {
    const bool found = sees(text);
    if (found)
        take();
    return found;
}

void TokenReader::expect(std::string_view text) {
    if (!accept(text))
        fail(message("expected-symbol", "Expected “%1”.").with(text));
}

const Token& TokenReader::expectName() {
    if (peek().kind != Token::Kind::Name)
        fail(message("expected-name", "Expected a name."));
    return take();
}

void TokenReader::expectLineEnd() {
    const Token& token = peek();
    if (token.kind == Token::Kind::LineEnd)
        return;
    Message error = message("expected-line-end", "Expected the end of the line.");
    if (token.kind == Token::Kind::Name || token.kind == Token::Kind::Number || sees("("))
        error = message("expected-operator", "Expected an operator such as *, or the end of the line.");
    else if (sees(",") && peek(1).kind == Token::Kind::Number)
        error = message("comma-in-number", "Write numbers with a decimal point and no commas.");
    fail(error);
}

void TokenReader::resumeAfterLine(Span place) {
    while (next_ > 0 && tokens_[next_].span.begin > place.begin)
        --next_;
    while (peek().kind != Token::Kind::LineEnd)
        take();
    nesting_ = 0;
    openBrackets_ = 0;
}

void TokenReader::fail(const Message& expected) const {
    const Token& token = peek();
    if (token.kind == Token::Kind::OpenText)
        throw SyntaxError(message("open-text", "This text has no closing quotation mark.").at(token.span));
    if (token.kind == Token::Kind::Stray)
        throw SyntaxError(message("stray-character", "The character “%1” has no meaning here.")
                              .with(token.text)
                              .at(token.span));
    const Message found = token.kind == Token::Kind::LineEnd
                              ? message("found-line-end", "The line ends here.")
                              : message("found", "Found “%1”.").with(excerpt(token.text));
    throw SyntaxError(expected.followedBy(found).at(token.span));
}

Expr TokenReader::formula() { return binary(Precedence::Or).formula; }

void TokenReader::skipLineBreaks() {
    std::size_t ahead = 0;
    while (next_ + ahead + 1 < tokens_.size() && peek(ahead).kind == Token::Kind::LineEnd)
        ++ahead;
    // Two words in a row begin a statement: the line before was left unfinished, and the fault is there.
    const Token& second = peek(ahead + 1);
    const bool statement = peek(ahead).kind == Token::Kind::Name && second.kind != Token::Kind::Symbol &&
                           second.kind != Token::Kind::LineEnd && !infixOperator(second.text);
    if (!statement && peek(ahead).kind != Token::Kind::LineEnd)
        next_ += ahead;
}

TokenReader::Parsed TokenReader::combine(Op op, std::vector<Parsed> operands, Span first) const {
    Parsed result;
    result.formula.op = op;
    result.formula.span = since(first);
    for (Parsed& operand : operands) {
        result.depth = std::max(result.depth, operand.depth + 1);
        result.formula.operands.push_back(std::move(operand.formula));
    }
    if (result.depth > limits::formulaDepth)
        throw SyntaxError(message("formula-too-long", "This formula chains more than %1 operations.")
                              .with(limits::formulaDepth)
                              .at(first));
    return result;
}

TokenReader::Parsed TokenReader::binary(Precedence loosest) {
    const Span first = peek().span;
    Parsed left = signedPower();
    for (bool compared = false;;) {
        if (openBrackets_ > 0)
            skipLineBreaks();
        const auto op = sees(peek().text) ? infixOperator(peek().text) : std::nullopt;
        if (!op || precedence(*op) < loosest)
            return left;
        if (compared && isComparison(*op))
            throw SyntaxError(
                message("chained-comparison", "Comparisons do not chain. Write a < b and b < c.")
                    .at(peek().span));
        compared = isComparison(*op);
        take();
        skipLineBreaks();
        Parsed right = binary(tighter(precedence(*op)));
        left = combine(*op, movedInto(std::move(left), std::move(right)), first);
    }
}

TokenReader::Parsed TokenReader::signedPower() {
    const Span first = peek().span;
    if (++nesting_ > limits::bracketDepth)
        throw SyntaxError(message("formula-too-deep", "This formula is nested more than %1 levels deep.")
                              .with(limits::bracketDepth)
                              .at(first));
    Parsed result;
    if (accept("-")) {
        result = combine(Op::Negate, movedInto(signedPower()), first);
    } else if (accept("+")) {
        result = signedPower();
    } else {
        result = atom();
        if (accept("^"))
            result = combine(Op::Power, movedInto(std::move(result), signedPower()), first);
    }
    --nesting_;
    return result;
}

TokenReader::Parsed TokenReader::atom() {
    const Token& token = peek();
    if (sees("(")) {
        std::vector<Parsed> inside = bracketed();
        if (inside.size() > 1)
            throw SyntaxError(message("comma-in-number", "Write numbers with a decimal point and no commas.")
                                  .at(since(token.span)));
        return std::move(inside[0]);
    }
    Parsed result;
    if (token.kind == Token::Kind::Number) {
        const auto value = parseNumber(take().text);
        if (!value)
            throw SyntaxError(message("number-range", "The number %1 is too large or too small.")
                                  .with(excerpt(token.text))
                                  .at(token.span));
        result.formula = Expr::constant(*value);
    } else if (token.kind == Token::Kind::Date) {
        const Result<Date> date = Date::parse(take().text);
        if (!date)
            throw SyntaxError(date.error().at(token.span));
        result.formula.date = *date;
        result.formula.number = std::nan("");
    } else if (token.kind == Token::Kind::Name) {
        take();
        if (sees("("))
            return call(token);
        result.formula = Expr::named(token.text);
    } else {
        fail(message("expected-value", "Expected a number, a name or a bracket."));
    }
    result.formula.span = token.span;
    return result;
}

std::vector<TokenReader::Parsed> TokenReader::bracketed() {
    expect("(");
    ++openBrackets_;
    std::vector<Parsed> items;
    do {
        skipLineBreaks();
        items.push_back(binary(Precedence::Or));
    } while (accept(","));
    --openBrackets_;
    expect(")");
    return items;
}

TokenReader::Parsed TokenReader::call(const Token& name) {
    const auto op = functionNamed(name.text);
    if (!op) {
        const Message error =
            message("unknown-function", "“%1” is not a function. To multiply, write * before the bracket.");
        throw SyntaxError(
            suggesting(error.with(excerpt(name.text)).at(name.span), name.text, functionNames()));
    }
    if (operandCount(*op) == 0) {
        expect("(");
        const Token& flow = expectName();
        expect(")");
        Parsed counter{Expr::named(flow.text)};
        counter.formula.op = *op;
        counter.formula.span = flow.span;
        return counter;
    }
    std::vector<Parsed> operands = bracketed();
    if ((op == Op::Min || op == Op::Max) && operands.size() > 2) {
        Parsed folded = std::move(operands[0]);
        for (std::size_t i = 1; i < operands.size(); ++i)
            folded = combine(*op, movedInto(std::move(folded), std::move(operands[i])), name.span);
        return folded;
    }
    if (std::cmp_not_equal(operands.size(), operandCount(*op)))
        throw SyntaxError(message("argument-count", "Wrong number of arguments: %1 takes %2, not %3.")
                              .with(name.text, operandCount(*op), operands.size())
                              .at(since(name.span)));
    return combine(*op, std::move(operands), name.span);
}

Result<Expr> parseFormula(std::string_view text) {
    try {
        TokenReader reader(text);
        Expr formula = reader.formula();
        while (!reader.atEnd()) {
            reader.expectLineEnd();
            reader.take();
        }
        return formula;
    } catch (const SyntaxError& error) {
        return error.cause;
    }
}

Result<double> numberFromFormula(std::string_view text) {
    const Result<Expr> formula = parseFormula(text);
    const std::optional<double> value = formula ? constantValue(*formula) : std::nullopt;
    if (!value || !std::isfinite(*value))
        return message("not-a-number", "“%1” is not a number.").with(excerpt(text));
    return *value;
}

} // namespace episiam
