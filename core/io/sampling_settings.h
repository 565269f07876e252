#pragma once

// A released path: see docs/api.md.
#include "core/project/sampling_settings.h"
