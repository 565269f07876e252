#pragma once

#include "core/base/message.h"
#include "core/expr/expression.h"

#include <sbml/SBMLTypes.h>

#include <exception>
#include <functional>
#include <memory>

// Formulas are converted as trees. libSBML's two parsers of strings disagree on log(x) and -x^2, and
// both reserve names such as pi.

namespace episiam::sbml {

LIBSBML_CPP_NAMESPACE_USE

// libSBML's classes, where ours have the same names.
using SbmlModel = ::LIBSBML_CPP_NAMESPACE_QUALIFIER Model;
using SbmlCompartment = ::LIBSBML_CPP_NAMESPACE_QUALIFIER Compartment;
using SbmlParameter = ::LIBSBML_CPP_NAMESPACE_QUALIFIER Parameter;
using Document = SBMLDocument;
using Reader = SBMLReader;
using Writer = SBMLWriter;

inline constexpr const char* annotationNamespace = "urn:episiam:model:1";
/// Stands for a line break in an annotation, since an attribute cannot hold one.
inline constexpr std::string_view lineMark = "\u2028";

struct Refusal : std::exception {
    explicit Refusal(Message why) : cause(std::move(why)) {}
    Message cause;
};

/// `feature` is as the SBML specification names it.
[[noreturn]] void refuse(const std::string& feature, const SBase& where);

/// Calls of the model's own functions are written out. `meaningOf` gives the formula for an identifier, and
/// `rateOf` that for its derivative by time.
Expr fromMath(const ASTNode* math, const SBase& where,
              const std::function<Expr(const std::string&)>& meaningOf,
              const std::function<Expr(const std::string&)>& rateOf = {});

/// `idOf` gives the identifier for a name, or for a flow's counter.
std::unique_ptr<ASTNode> toMath(const Expr& formula, const std::function<std::string(const Expr&)>& idOf,
                                bool asTruth = false);

} // namespace episiam::sbml
