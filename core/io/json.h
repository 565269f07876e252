#pragma once

// A released path: see docs/api.md.
#include "core/formats/json.h"
#include "core/io/sampling_settings.h"
#include "core/io/sbml/sbml.h"
