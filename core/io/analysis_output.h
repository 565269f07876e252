#pragma once

// A released path: see docs/api.md.
#include "core/io/findings.h"
#include "core/report/analysis_output.h"
