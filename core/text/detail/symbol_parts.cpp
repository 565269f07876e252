#include "core/text/detail/symbol_parts.h"

#include "core/text/display.h"

#include <QRegularExpression>

namespace episiam::detail {

SymbolParts symbolParts(const std::string& name) {
    static const QRegularExpression pattern(R"(^(?|([^_]+)_(.+)|(\D+)(\d+)|([A-Z])([a-z]{1,3}\d*))$)");
    SymbolParts parts{qs(name), {}, {}};
    if (const QRegularExpressionMatch match = pattern.match(parts.base);
        match.hasMatch() && greekLetter(parts.base).isEmpty()) {
        parts.base = match.captured(1);
        parts.subscript = match.captured(2);
    }
    if (const QString letter = greekLetter(parts.base); !letter.isEmpty()) {
        parts.greekName = parts.base;
        parts.base = letter;
    } else if (parts.base.size() == 1) {
        parts.greekName = greekLetterName(parts.base[0]);
    }
    return parts;
}

} // namespace episiam::detail
