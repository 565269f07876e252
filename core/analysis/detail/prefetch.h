#pragma once

#include <cstddef>
#include <span>

namespace episiam::detail {

/// Asks the processor to start bringing these into its cache, where the compiler has a way to ask.
template <class Item>
void prefetch([[maybe_unused]] std::span<const Item> items) {
#if defined(__GNUC__)
    constexpr std::size_t cacheLine = 64;
    const std::span<const std::byte> bytes = std::as_bytes(items);
    for (std::size_t at = 0; at < bytes.size(); at += cacheLine) {
        __builtin_prefetch(&bytes[at]);
        // GCC drops a loop that does nothing but prefetch.
        __asm__ volatile("");
    }
#endif
}

} // namespace episiam::detail
