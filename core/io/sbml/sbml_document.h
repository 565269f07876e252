#pragma once

#include "core/base/result.h"
#include "core/io/sbml/mathml.h"

namespace episiam::sbml {

/// A document that has a model. Fails on XML that is broken, past the limits or not SBML.
Result<std::unique_ptr<Document>> readDocument(const std::string& xml);

} // namespace episiam::sbml
