#include "core/text/vocabulary.h"

#include "core/expr/lexer.h"
#include "core/text/detail/symbol_parts.h"
#include "core/text/display.h"

#include <atomic>
#include <mutex>

namespace episiam {
namespace {

std::mutex vocabularyLock;
std::atomic<NameStyle> programNameStyle = NameStyle::Typed;

std::shared_ptr<const Vocabulary>& programVocabulary() {
    static auto vocabulary = std::make_shared<const Vocabulary>();
    return vocabulary;
}

/// The same for any two names that could be mistaken for each other, in plain text or when typeset.
QString appearanceOf(const std::string& name) {
    constexpr QStringView greekCapitals = u"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    constexpr QStringView latinCapitals = u"ABEZHIKMNOPTYX";
    const detail::SymbolParts parts = detail::symbolParts(name);
    QString letters = (parts.base + parts.subscript).normalized(QString::NormalizationForm_KC);
    for (QChar& letter : letters)
        if (const qsizetype place = greekCapitals.indexOf(letter); place >= 0)
            letter = latinCapitals[place];
    return letters;
}

} // namespace

Vocabulary::Vocabulary(const Model& model) {
    const std::vector<std::string> all =
        namesOf(model.parameters, model.compartments, model.lets, model.observables, model.flows);
    names.insert(all.begin(), all.end());
    std::map<QString, std::string> firstOfLook;
    for (const std::string& name : names) {
        const auto [first, isNew] = firstOfLook.try_emplace(appearanceOf(name), name);
        if (!isNew)
            lookalikes.insert({first->second, name});
    }
}

void setVocabulary(Vocabulary vocabulary) {
    auto shared = std::make_shared<const Vocabulary>(std::move(vocabulary));
    const std::scoped_lock lock(vocabularyLock);
    programVocabulary() = std::move(shared);
}

std::shared_ptr<const Vocabulary> currentVocabulary() {
    const std::scoped_lock lock(vocabularyLock);
    return programVocabulary();
}

void setNameStyle(NameStyle style) { programNameStyle = style; }

NameStyle currentNameStyle() { return programNameStyle; }

QString namesInWords(const std::string& text) {
    if (currentNameStyle() == NameStyle::Typed)
        return qs(text);
    QString words;
    std::size_t copied = 0;
    for (const Token& token : tokenize(text)) {
        if (token.kind != Token::Kind::Name)
            continue;
        words += qs(text.substr(copied, token.span.begin - copied)) + displaySymbol(token.text);
        copied = token.span.end;
    }
    return words + qs(text.substr(copied));
}

} // namespace episiam
