#pragma once

// A released path: see docs/api.md.
#include "core/io/figure.h"
#include "core/io/sampling_settings.h"
#include "core/project/project.h"
