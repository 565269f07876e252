#include "core/text/display.h"

#include "core/base/number.h"
#include "core/text/vocabulary.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <array>
#include <cmath>

namespace episiam {

Era currentEra() { return currentLanguage() == Language::Thai ? Era::Buddhist : Era::Common; }

int displayYear(int year, Era era) { return year + (era == Era::Buddhist ? buddhistEraOffset : 0); }

QString monthName(int month) {
    return QLocale(currentLanguage() == Language::Thai ? QLocale::Thai : QLocale::English)
        .monthName(month, QLocale::ShortFormat);
}

QString displayDate(Date date, Era era) {
    const Date::Parts parts = date.parts();
    return QString("%1 %2 %3").arg(parts.day).arg(monthName(parts.month)).arg(displayYear(parts.year, era));
}

QString displayNumber(double value, int digits) {
    if (!std::isfinite(value))
        return std::isnan(value) ? "—" : (value > 0 ? "∞" : "−∞");
    const double size = std::abs(value);
    QString text;
    if (size != 0 && (size < 1e-4 || size >= 1e12)) {
        static const QRegularExpression padding(R"(\.?0*e\+?(-?)0*)");
        text = QString::number(value, 'e', digits - 1).replace(padding, R"(e\1)");
    } else {
        const double rounded =
            size >= std::pow(10, digits - 1) ? std::round(value) : roundToDigits(value, digits);
        text = QLocale(QLocale::English)
                   .toString(rounded == 0 ? 0.0 : rounded, 'f', QLocale::FloatingPointShortest);
    }
    return text.replace('-', u'−');
}

QString displayPercent(double share) {
    return displayNumber(100 * share, 3) + (std::isfinite(share) ? "%" : "");
}

QString displayRange(Range range, int digits) {
    return Tr::tr("%1 to %2").arg(displayNumber(range.low, digits), displayNumber(range.high, digits));
}

QString displayYesNo(bool yes) { return yes ? Tr::tr("yes") : Tr::tr("no"); }

QString displayTime(double time, const Timeline& timeline) {
    if (timeline.start)
        return displayDate(timeline.dateAt(time));
    const std::array words{Tr::tr("day %1"), Tr::tr("week %1"), Tr::tr("month %1"), Tr::tr("year %1")};
    return words.at(static_cast<std::size_t>(timeline.unit)).arg(displayNumber(time, 3));
}

QString displayDuration(double length, TimeUnit unit) {
    const std::array one{Tr::tr("1 day"), Tr::tr("1 week"), Tr::tr("1 month"), Tr::tr("1 year")};
    const std::array many{Tr::tr("%1 days"), Tr::tr("%1 weeks"), Tr::tr("%1 months"), Tr::tr("%1 years")};
    const QString number = displayNumber(length, 3);
    const auto index = static_cast<std::size_t>(unit);
    return number == "1" ? one.at(index) : many.at(index).arg(number);
}

QString timeAxisTitle(TimeUnit unit) {
    const std::array words{Tr::tr("Days"), Tr::tr("Weeks"), Tr::tr("Months"), Tr::tr("Years")};
    return words.at(static_cast<std::size_t>(unit));
}

QString displayUnit(const std::string& unit) {
    static constexpr std::array known{QT_TRANSLATE_NOOP("unit", "per day"),
                                      QT_TRANSLATE_NOOP("unit", "per week"),
                                      QT_TRANSLATE_NOOP("unit", "per month"),
                                      QT_TRANSLATE_NOOP("unit", "per year"),
                                      QT_TRANSLATE_NOOP("unit", "days"),
                                      QT_TRANSLATE_NOOP("unit", "weeks"),
                                      QT_TRANSLATE_NOOP("unit", "people"),
                                      QT_TRANSLATE_NOOP("unit", "people per day"),
                                      QT_TRANSLATE_NOOP("unit", "per person per day"),
                                      QT_TRANSLATE_NOOP("unit", "per person per week")};
    for (const char* candidate : known)
        if (unit == candidate)
            return QCoreApplication::translate("unit", candidate);
    return qs(unit);
}

QString greekLetterName(QChar letter) {
    static const QStringList names =
        QString(
            "alpha,beta,gamma,delta,epsilon,zeta,eta,theta,iota,kappa,lambda,mu,nu,xi,,pi,rho,,sigma,tau,upsilon,phi,chi,psi,omega")
            .split(',');
    QString name = names.value(letter.toLower().unicode() - u'α');
    return letter.isUpper() ? name.left(1).toUpper() + name.mid(1) : name;
}

QString greekLetter(QStringView word) {
    static const QHash<QString, QChar> letters = [] {
        QHash<QString, QChar> byName;
        for (char16_t code = u'α'; code <= u'ω'; ++code)
            if (!greekLetterName(code).isEmpty())
                for (const QChar letter : {QChar(code), QChar(code).toUpper()})
                    byName[greekLetterName(letter)] = letter;
        return byName;
    }();
    const auto found = letters.find(word.toString());
    return found == letters.end() ? QString() : QString(*found);
}

QString displaySymbol(const std::string& name) {
    static const QRegularExpression parts("^([A-Za-z]+)(?:_?([0-9]+)|(_.+))?$");
    const QRegularExpressionMatch match = parts.match(qs(name));
    QString symbol = greekLetter(match.capturedView(1));
    if (symbol.isEmpty() || currentVocabulary()->lookalikes.contains(name))
        return qs(name);
    for (const QChar digit : match.capturedView(2))
        symbol += QChar(static_cast<char16_t>(u'₀' + digit.digitValue()));
    return symbol + match.captured(3);
}

QString displayName(const Definition& item) {
    return item.label.empty() ? displaySymbol(item.name) : inWords(item.label);
}

QString displayName(const Series& series) {
    return series.label.empty() ? qs(series.name) : inWords(series.label);
}

QString displayName(Smoothing smoothing) {
    const std::array words{Tr::tr("As reported"), Tr::tr("Weekly"), Tr::tr("7-day mean")};
    return words.at(static_cast<std::size_t>(smoothing));
}

} // namespace episiam
