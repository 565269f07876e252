#pragma once

// A released path: see docs/api.md.
#include "core/formats/tables/number_text.h"
