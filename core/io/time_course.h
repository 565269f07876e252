#pragma once

// A released path: see docs/api.md.
#include "core/io/figure.h"
#include "core/io/project.h"
#include "core/report/time_course.h"
#include "core/tasks/time_course.h"
