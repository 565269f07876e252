#pragma once

// A released path: see docs/api.md.
#include "core/io/language.h"
#include "core/text/display.h"
