#pragma once

#include "core/formats/sbml/mathml.h"

namespace episiam::sbml::detail {

/// Reads a function's argument. Each use reads it again, so that the reader can bound the formula's size.
using Argument = std::function<Expr()>;

/// A formula for a number that may be infinite or undefined.
Expr anyNumber(double value);
Expr conditional(Expr condition, Expr then, Expr otherwise);
/// Rounded towards zero.
Expr truncated(const Argument& x);

/// A MathML function of one argument, in terms of our operations. Nothing if there is no such function.
std::optional<Expr> derivedFunction(ASTNodeType_t function, const Argument& x);

} // namespace episiam::sbml::detail
