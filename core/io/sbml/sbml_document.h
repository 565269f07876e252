#pragma once

// A released path: see docs/api.md.
#include "core/formats/sbml/sbml_document.h"
#include "core/io/sbml/mathml.h"
