#pragma once

#include "app/cli/arguments.h"

namespace episiam::cli {

Command simulateCommand();
Command analyzeCommand();
Command fitCommand();
Command plotCommand();
Command libraryCommand();

} // namespace episiam::cli
