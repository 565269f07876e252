#pragma once

#include "app/cli/arguments.h"

namespace episiam::cli {

Command simulateCommand();
Command summaryCommand();
Command analyzeCommand();
Command fitCommand();
Command dataCommand();
Command convertCommand();
Command forecastCommand();
Command logisticCommand();
Command sampleCommand();
Command mergeCommand();
Command prccCommand();
Command backAnalysisCommand();
Command controlCommand();
Command scenariosCommand();
Command studyCommand();
Command plotCommand();
Command reportCommand();
Command libraryCommand();

} // namespace episiam::cli
