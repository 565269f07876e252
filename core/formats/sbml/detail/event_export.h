#pragma once

#include "core/formats/identifiers.h"
#include "core/formats/sbml/mathml.h"
#include "core/model/compiled_model.h"

namespace episiam::sbml::detail {

/// Gives MathML for a formula, as a truth or as a number.
using MathWriter = std::function<std::unique_ptr<ASTNode>(const Expr&, bool asTruth)>;

/// In a formula, a part that only the SBML has is named by this mark and then its identifier.
inline constexpr char identifierMark = '#';
inline bool isIdentifier(const Expr& use) { return use.name.starts_with(identifierMark); }

/// Writes `at` and `when` statements as events, with the priorities that make a conforming simulator take
/// them in our order.
void exportEvents(const CompiledModel& model, const Values& values, SbmlModel& out, Identifiers& ids,
                  const MathWriter& math);

} // namespace episiam::sbml::detail
