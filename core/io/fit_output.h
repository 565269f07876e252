#pragma once

// A released path: see docs/api.md.
#include "core/io/findings.h"
#include "core/io/project.h"
#include "core/report/fit_output.h"
