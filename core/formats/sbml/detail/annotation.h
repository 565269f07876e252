#pragma once

#include "core/formats/sbml/mathml.h"
#include "core/model/model.h"

#include <map>

// What SBML has no place for travels in an annotation. Another program may have edited the mathematics since,
// so the annotation never overrules that.

namespace episiam::sbml::detail {

/// Leaves out empty values.
void annotate(SBase& element, const std::map<std::string, std::string>& entries);
/// Empty if there is no such entry.
std::string annotated(const SBase& element, const char* key);

/// The statement that the element was written for, with its dates placed by the heading's clock.
episiam::Model annotatedStatement(const SBase& element, const episiam::Model& heading);

/// Without factors of 1, which a compartment of size 1 leaves in every rate, and with n * (x / n) as x.
Expr tidied(Expr formula);

/// `written`, with its dates, its initial() and all its digits, if `read` is what MathML makes of it.
/// Otherwise `read`.
Expr asWritten(const Expr& read, const Expr& written, const SBase& where, bool asTruth = false);

} // namespace episiam::sbml::detail
