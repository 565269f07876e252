#pragma once

// A released path: see docs/api.md.
#include "core/project/thailand.h"
