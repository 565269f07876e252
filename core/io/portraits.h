#pragma once

// A released path: see docs/api.md.
#include "core/io/figure.h"
#include "core/io/project.h"
#include "core/tasks/portraits.h"
