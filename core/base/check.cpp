#include "core/base/check.h"

#include <string>
#include <string_view>

namespace episiam::detail {

void failCheck(const char* condition, const char* file, int line) {
    // The folders are those of the machine that built the program, and mean nothing to its user.
    std::string_view name = file;
    if (const std::size_t separator = name.find_last_of("/\\"); separator != std::string_view::npos)
        name.remove_prefix(separator + 1);
    throw FailedCheck("internal check failed at " + std::string(name) + ':' + std::to_string(line) + ": " +
                      condition);
}

} // namespace episiam::detail
