#include "core/expr/lexer.h"

#include "core/base/date.h"
#include "core/base/utf8.h"

#include <array>
#include <utility>

namespace episiam {
namespace {

using Kind = Token::Kind;

bool within(char32_t c, char32_t first, char32_t last) { return c >= first && c <= last; }
bool isDigit(char32_t c) { return within(c, U'0', U'9') || within(c, U'๐', U'๙'); }
bool isLineBreak(char32_t c) { return c == U'\n' || c == U'\r'; }
bool isQuote(char32_t c) { return c == U'"' || c == U'“' || c == U'”'; }

/// Includes the no-break and zero-width spaces that come with text pasted from documents.
bool isBlank(char32_t c) {
    return c == U' ' || c == U'\t' || c == 0xA0 || within(c, 0x2000, 0x200B) || c == 0x202F || c == 0xFEFF;
}

bool isLetter(char32_t c) {
    const bool script = within(c, 0xC0, 0x1FFF) && c != U'×' && c != U'÷' && !isDigit(c);
    return within(c, U'a', U'z') || within(c, U'A', U'Z') || c == U'_' || c == U'µ' || script ||
           within(c, 0x2080, 0x209C) || within(c, 0x3040, 0xD7FF);
}

/// For text of the form 0000-00-00. Years of the Buddhist era count, so that they can be pointed out.
bool isLikelyDate(std::string_view text) {
    return text.substr(0, 4) >= "1800" && text.substr(0, 4) < "2800" && text.substr(5, 2) <= "12" &&
           text.substr(8, 2) <= "31";
}

// Longer spellings come first.
constexpr std::array<std::pair<std::string_view, std::string_view>, 28> symbolSpellings{{
    {"->", "->"}, {"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"→", "->"}, {"≤", "<="},
    {"≥", ">="},  {"≠", "!="},  {"−", "-"},   {"×", "*"},   {"·", "*"},   {"÷", "/"},  {"–", "-"},
    {"+", "+"},   {"-", "-"},   {"*", "*"},   {"/", "/"},   {"^", "^"},   {"(", "("},  {")", ")"},
    {"[", "["},   {"]", "]"},   {",", ","},   {":", ":"},   {"=", "="},   {"<", "<"},  {">", ">"},
}};

class Lexer {
public:
    explicit Lexer(std::string_view source) : source_(source) {}

    std::vector<Token> run() {
        while (!atEnd()) {
            if (isBlank(peek())) {
                take();
                continue;
            }
            Token token;
            token.span = here();
            token.kind = read(token.text);
            token.span.end = offset_;
            tokens_.push_back(std::move(token));
        }
        tokens_.push_back({Kind::LineEnd, "", here()});
        return std::move(tokens_);
    }

private:
    [[nodiscard]] bool atEnd() const { return offset_ >= source_.size(); }
    [[nodiscard]] bool inLine() const { return !atEnd() && !isLineBreak(peek()); }
    [[nodiscard]] Span here() const { return {line_, column_, offset_, offset_}; }
    [[nodiscard]] char32_t peek(std::size_t bytesAhead = 0) const {
        return offset_ + bytesAhead < source_.size()
                   ? firstCharacter(source_.substr(offset_ + bytesAhead)).code
                   : 0;
    }

    std::string_view take() {
        const std::string_view text = source_.substr(offset_, firstCharacter(source_.substr(offset_)).size);
        offset_ += text.size();
        ++column_;
        return text;
    }

    Kind read(std::string& text) {
        const char32_t first = peek();
        if (isLineBreak(first))
            return readLineEnd();
        if (first == U'#') {
            while (inLine())
                text += take();
            return Kind::Comment;
        }
        if (isQuote(first))
            return readText(text);
        if (isDigit(first) || (first == U'.' && isDigit(peek(1))))
            return readNumber(text);
        if (isLetter(first)) {
            while (isLetter(peek()) || isDigit(peek()))
                text += take();
            return Kind::Name;
        }
        for (const auto& [typed, meant] : symbolSpellings) {
            if (source_.substr(offset_).starts_with(typed)) {
                for (const std::size_t end = offset_ + typed.size(); offset_ < end;)
                    take();
                text = meant;
                return Kind::Symbol;
            }
        }
        text = take();
        return Kind::Stray;
    }

    Kind readLineEnd() {
        if (take() == "\r" && peek() == U'\n')
            take();
        ++line_;
        column_ = 1;
        return Kind::LineEnd;
    }

    Kind readText(std::string& text) {
        // Inside straight quotes, curly ones are ordinary characters.
        const bool curly = take() != "\"";
        while (inLine()) {
            if (curly ? isQuote(peek()) : peek() == U'"') {
                take();
                return Kind::Text;
            }
            if (peek() == U'\\' && (peek(1) == U'"' || peek(1) == U'\\'))
                take();
            text += take();
        }
        return Kind::OpenText;
    }

    Kind readNumber(std::string& text) {
        constexpr std::size_t dateLength = 10;
        const std::string_view ahead = source_.substr(offset_, dateLength);
        // Within a formula, 1000-10-10 is a subtraction, but nobody writes 2021-04-01 for 2016.
        const bool afterWord = !tokens_.empty() && tokens_.back().kind == Kind::Name;
        if (Date::looksLike(ahead) &&
            (afterWord || (isLikelyDate(ahead) && !isDigit(peek(dateLength)) && peek(dateLength) != U'.'))) {
            while (text.size() < dateLength)
                text += take();
            return Kind::Date;
        }
        readDigits(text);
        if (peek() == U'.') {
            text += take();
            readDigits(text);
        }
        const bool signedExponent = peek(1) == U'+' || peek(1) == U'-';
        if ((peek() == U'e' || peek() == U'E') && isDigit(peek(signedExponent ? 2 : 1))) {
            text += take();
            text += signedExponent ? take() : "";
            readDigits(text);
        }
        return Kind::Number;
    }

    void readDigits(std::string& text) {
        for (; isDigit(peek()); take())
            text += static_cast<char>(peek() <= U'9' ? peek() : peek() - U'๐' + U'0');
    }

    std::string_view source_;
    std::size_t offset_ = 0;
    int line_ = 1;
    int column_ = 1;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenize(std::string_view source) { return Lexer(source).run(); }

bool isName(std::string_view text) {
    const std::vector<Token> tokens = tokenize(text);
    return tokens[0].kind == Kind::Name && tokens[0].text == text;
}

} // namespace episiam
