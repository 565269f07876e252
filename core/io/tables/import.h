#pragma once

// A released path: see docs/api.md.
#include "core/formats/tables/import.h"
#include "core/io/tables/date_column.h"
#include "core/io/tables/number_text.h"
#include "core/io/tables/survey.h"
