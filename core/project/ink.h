#pragma once

#include <cstddef>
#include <cstdint>

namespace episiam {

/// A colour as 0xRRGGBB.
using Ink = std::uint32_t;

/// Stands for the colour of text, which depends on the background.
inline constexpr Ink plainInk = 0x1000000;

/// A palette that people with any common colour blindness can tell apart (Okabe and Ito; then Tol).
Ink paletteInk(std::size_t index);

} // namespace episiam
