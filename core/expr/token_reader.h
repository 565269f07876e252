#pragma once

#include "core/base/result.h"
#include "core/expr/expression.h"
#include "core/expr/lexer.h"

#include <exception>
#include <string_view>
#include <utility>
#include <vector>

namespace episiam {

/// Abandons the statement being read. The parsers catch it; it never reaches their callers.
struct SyntaxError : std::exception {
    explicit SyntaxError(Message why) : cause(std::move(why)) {}
    Message cause;
};

/// A cursor over tokens that reads formulas. It passes over comments, and over a line break inside
/// brackets or after an operator, so that a long formula can run on.
class TokenReader {
public:
    explicit TokenReader(std::string_view source);

    [[nodiscard]] bool atEnd() const { return next_ + 1 >= tokens_.size(); }
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    /// Whether the next token is this symbol or word.
    [[nodiscard]] bool sees(std::string_view text, std::size_t ahead = 0) const;
    /// From the start of `first` to the end of the last token taken.
    [[nodiscard]] Span since(Span first) const;

    const Token& take();
    bool accept(std::string_view text);
    void expect(std::string_view text);
    const Token& expectName();
    void expectLineEnd();
    Expr formula();

    /// Goes on from the first line that starts after this place.
    void resumeAfterLine(Span place);

    /// Throws `expected`, followed by what stands at the cursor instead.
    [[noreturn]] void fail(const Message& expected) const;

private:
    struct Parsed {
        Expr formula;
        int depth = 1;
    };

    Parsed binary(Precedence loosest);
    Parsed signedPower();
    Parsed atom();
    Parsed call(const Token& name);
    std::vector<Parsed> bracketed();
    Parsed combine(Op op, std::vector<Parsed> operands, Span first) const;
    void skipLineBreaks();

    std::vector<Token> tokens_;
    std::size_t next_ = 0;
    int nesting_ = 0;
    int openBrackets_ = 0;
};

/// A whole text as one formula.
Result<Expr> parseFormula(std::string_view text);

/// A finite number, or arithmetic on numbers such as 1/7.
Result<double> numberFromFormula(std::string_view text);

} // namespace episiam
