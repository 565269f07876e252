#pragma once

// A released path: see docs/api.md.
#include "core/io/table.h"
#include "core/report/curve_output.h"
