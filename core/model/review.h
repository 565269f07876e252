#pragma once

#include "core/model/compiled_model.h"

namespace episiam {

/// Where a model may not mean what it seems to: a parameter that looks as if it followed time or the state,
/// a change that reaches nothing, a test for equality, or a date read as arithmetic. Each message has its
/// place.
Messages reviewModel(const CompiledModel& model);

/// The parameter that a message of reviewModel() is about, if withParameterAsLet() would mend it.
std::optional<std::string> parameterToMakeLet(const Model& model, const Message& warning);

/// The model's text with that parameter as a `let`, which follows what it reads. Its range and unit go.
std::string withParameterAsLet(std::string_view text, const std::string& parameter);
/// The model's text with that parameter's formula inside initial(), which says that it is meant to hold
/// still.
std::string withParameterAsInitial(std::string_view text, const std::string& parameter);

} // namespace episiam
