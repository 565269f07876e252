#pragma once

#include "core/base/result.h"
#include "core/formats/sbml/mathml.h"

namespace episiam::sbml {

/// A document that has a model. Fails on XML that is broken, past the limits or not SBML, and if
/// libSBML had to leave out part of the model.
Result<std::unique_ptr<Document>> readDocument(const std::string& xml);

/// The same, adding libSBML's lesser complaints to `notes`.
Result<std::unique_ptr<Document>> readDocument(const std::string& xml, Messages& notes);

} // namespace episiam::sbml
