#pragma once

#include "core/base/date.h"
#include "core/base/label.h"
#include "core/base/message.h"

#include <QCoreApplication>
#include <QString>

#include <cstdint>
#include <optional>

namespace episiam {

/// Words that are translated each time they are read, for a label that outlives a change of language.
struct Phrase {
    const char* english = "";

    [[nodiscard]] QString operator()() const { return QCoreApplication::translate("EpiSiam", english); }
};

/// Every visible string outside a Message goes through Tr::tr, so each is translated once.
struct Tr {
    static Phrase later(const char* english) { return {english}; }
    Q_DECLARE_TR_FUNCTIONS(EpiSiam)
};

enum class Language : std::uint8_t { English, Thai };

Language systemLanguage();
Language currentLanguage();

/// Changes the program's language, and tells every widget. Needs a QCoreApplication.
void setLanguage(Language language);

/// Another language on this thread for a while, as for a figure exported in English from a Thai window.
class LanguageScope {
public:
    explicit LanguageScope(Language language);
    ~LanguageScope();
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;

private:
    std::optional<Language> outer_;
};

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// The message's sentences, without its place.
QString sentences(const Message& message);
/// The same after the file, line and column, as far as they are known.
QString inWords(const Message& message);
QString inWords(const Label& label);

} // namespace episiam
