#pragma once

#include "core/base/message.h"

#include <string>
#include <string_view>
#include <vector>

namespace episiam {

/// The known name with the fewest edits from `name`, or nothing when none resembles it.
std::string nearestName(std::string_view name, const std::vector<std::string>& known);

/// The error, followed by the nearest known name or, when none is near and there are few, by all of them.
Message suggesting(const Message& error, std::string_view name, const std::vector<std::string>& known);

std::string joined(const std::vector<std::string>& items, std::string_view separator = ", ");

} // namespace episiam
