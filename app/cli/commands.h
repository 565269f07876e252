#pragma once

#include "app/cli/arguments.h"

namespace episiam::cli {

Command simulateCommand();
Command analyzeCommand();
Command fitCommand();
Command dataCommand();
Command convertCommand();
Command forecastCommand();
Command logisticCommand();
Command studyCommand();
Command plotCommand();
Command libraryCommand();

} // namespace episiam::cli
