#pragma once

// A released path: see docs/api.md.
#include "core/io/project.h"
#include "core/project/convert.h"
