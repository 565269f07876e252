#include "core/project/ink.h"

#include <array>

namespace episiam {

Ink paletteInk(std::size_t index) {
    constexpr std::array<Ink, 12> inks{0x0072B2, 0xE69F00, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9,
                                       0x999933, 0xAA4499, 0x44AA99, 0x888888, 0x7566CC, 0xCC6677};
    return inks.at(index % inks.size());
}

} // namespace episiam
