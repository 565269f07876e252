#pragma once

#include "core/base/number.h"
#include "core/text/display.h"

#include <functional>

namespace episiam::detail {

/// Text that is put into the current language each time it is read.
using Words = std::function<QString()>;

inline QString worded(double number) { return displayNumber(number); }
inline QString worded(const Words& text) { return text(); }

/// The pattern, with a number or more words for each of its places.
template <class... Arguments>
Words words(Phrase pattern, Arguments... arguments) {
    return [=] {
        QString text = pattern();
        ((text = text.arg(worded(arguments))), ...);
        return text;
    };
}

/// What is the same in every language.
inline Words verbatim(const QString& text) {
    return [text] { return text; };
}

/// A number for running text, to three digits.
inline Words roughly(double number) {
    return [number] { return displayNumber(roundToDigits(number, 3), 3); };
}

inline Words percent(double share) {
    return [share] { return displayPercent(share); };
}

} // namespace episiam::detail
