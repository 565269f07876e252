#pragma once

#include "core/base/message.h"

namespace episiam::detail {

/// A message's arguments as its reader should see them: a model's names in the current style; and in Thai,
/// dates, units of time and series of data in Thai too. What quotes the user's own input stays as it is.
std::vector<std::string> shownArguments(const Message& message);

} // namespace episiam::detail
