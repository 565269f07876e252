#pragma once

// A released path: see docs/api.md.
#include "core/io/figure.h"
#include "core/io/notation.h"
#include "core/io/table.h"
#include "core/report/findings.h"
