#pragma once

#include "core/model/model.h"

#include <string>

namespace episiam {

/// Text that parses back to an equal model. To keep a user's comments, edit the text instead (edit.h).
std::string toText(const Model& model);

std::string toText(const Parameter& parameter);
std::string toText(const Compartment& compartment);
std::string toText(const Flow& flow);
std::string toText(const Intervention& item);

} // namespace episiam
