#pragma once

// A released path: see docs/api.md.
#include "core/io/project.h"
#include "core/io/sbml/sbml.h"
#include "core/project/open_project.h"
