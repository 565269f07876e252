#pragma once

#include <stdexcept>

namespace episiam {

/// A fault in the program, or in its use of the core: never in a user's model, data or options, which get a
/// Message. Its text names the condition, the file and the line.
class FailedCheck : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

namespace detail {
[[noreturn]] void failCheck(const char* condition, const char* file, int line);
}

} // namespace episiam

/// Throws FailedCheck unless an invariant or a precondition holds. Release builds check too, since a wrong
/// number is worse than none, so keep it out of inner loops. It throws, and does not abort, so that the
/// window can report the fault and keep the user's work.
#define EPISIAM_CHECK(condition)                                                                             \
    ((condition) ? void() : ::episiam::detail::failCheck(#condition, __FILE__, __LINE__))
