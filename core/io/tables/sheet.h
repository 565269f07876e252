#pragma once

// A released path: see docs/api.md.
#include "core/formats/tables/sheet.h"
#include "core/io/encoding.h"
