#pragma once

// A released path: see docs/api.md.
#include "core/io/json.h"
#include "core/io/project.h"
#include "core/project/project_json.h"
