#pragma once

#include "core/text/language.h"

#include <QStringList>

namespace episiam {

/// What the colours of paletteInk() are called, in its order.
inline QStringList inkNames() {
    return Tr::tr("Blue, Orange, Vermilion, Green, Pink, Sky blue, Olive, Purple, Teal, Grey, Indigo, Rose")
        .split(", ");
}

} // namespace episiam
