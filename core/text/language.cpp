#include "core/text/language.h"

#include "core/text/detail/shown_arguments.h"

#include <QLocale>
#include <QPointer>
#include <QTranslator>

#include <atomic>
#include <utility>

namespace episiam {
namespace {

std::atomic<Language> programLanguage = Language::English;
thread_local std::optional<Language> threadLanguage;

/// Stays installed, and answers only while Thai is wanted.
class ThaiTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation,
                      int n) const override {
        return currentLanguage() == Language::Thai
                   ? QTranslator::translate(context, source, disambiguation, n)
                   : QString();
    }
};

} // namespace

Language systemLanguage() {
    return QLocale::system().language() == QLocale::Thai ? Language::Thai : Language::English;
}

Language currentLanguage() { return threadLanguage.value_or(programLanguage); }

void setLanguage(Language language) {
    static QPointer<ThaiTranslator> translator;
    programLanguage = language;
    if (translator.isNull()) {
        translator = new ThaiTranslator(QCoreApplication::instance());
        if (translator->load(":/translations/episiam_th.qm"))
            QCoreApplication::installTranslator(translator);
    }
    QEvent change(QEvent::LanguageChange);
    QCoreApplication::sendEvent(QCoreApplication::instance(), &change);
}

LanguageScope::LanguageScope(Language language) : outer_(std::exchange(threadLanguage, language)) {}

LanguageScope::~LanguageScope() { threadLanguage = outer_; }

QString sentences(const Message& message) {
    QString text = qs(substitute(QCoreApplication::translate(message.code, message.pattern).toStdString(),
                                 detail::shownArguments(message)));
    for (const Message& detail : message.details)
        text += ' ' + sentences(detail);
    return text;
}

QString inWords(const Message& message) {
    QStringList place;
    if (!message.file.empty())
        place << qs(message.file);
    if (message.span.line > 0)
        place << Tr::tr("line %1").arg(message.span.line);
    if (message.span.column > 0)
        place << Tr::tr("column %1").arg(message.span.column);
    return (place.isEmpty() ? QString() : place.join(", ") + ": ") + sentences(message);
}

QString inWords(const Label& label) {
    const bool thai = currentLanguage() == Language::Thai || label.text.empty();
    return qs(thai && !label.thai.empty() ? label.thai : label.text);
}

} // namespace episiam
