#pragma once

// A released path: see docs/api.md.
#include "core/io/findings.h"
#include "core/io/json.h"
#include "core/io/time_course.h"
#include "core/report/plan_output.h"
#include "core/tasks/scenarios.h"
