#pragma once

#include "core/analysis/flow_field.h"

#include <optional>
#include <stop_token>

namespace episiam {

/// R0 as a formula in the parameters: the trace of F V^-1 where that has rank one, and the larger root
/// where infection enters just two compartments. Where the disease-free state has no closed form, the
/// formula names compartments, which then stand for their values in that state.
///
/// A formula is given only if it reproduces the numerical R0, here and at other parameter values.
std::optional<Expr> reproductionFormula(const FlowField& field, const Values& values,
                                        const std::stop_token& stop = {});

/// The value of a formula in a model's parameters and compartments.
double evaluateFormula(const Expr& formula, const Model& model, std::span<const double> parameters,
                       std::span<const double> state);

} // namespace episiam
