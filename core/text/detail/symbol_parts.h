#pragma once

#include <QString>

#include <string>

namespace episiam::detail {

struct SymbolParts {
    QString base;
    QString greekName; ///< Where the base is a Greek letter.
    QString subscript;
};

/// How a name reads as a symbol, whatever other names there are.
SymbolParts symbolParts(const std::string& name);

} // namespace episiam::detail
