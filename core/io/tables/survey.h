#pragma once

// A released path: see docs/api.md.
#include "core/formats/tables/survey.h"
#include "core/io/tables/sheet.h"
