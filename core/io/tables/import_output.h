#pragma once

// A released path: see docs/api.md.
#include "core/io/findings.h"
#include "core/io/tables/import.h"
#include "core/report/import_output.h"
