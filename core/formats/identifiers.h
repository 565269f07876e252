#pragma once

#include "core/model/model.h"

#include <map>
#include <set>
#include <string>

namespace episiam {

/// ASCII names for a model's parts, all different and none of them reserved, for another language's use.
/// A name that is already such a one is kept.
class Identifiers {
public:
    Identifiers(const Model& model, std::set<std::string> reserved);

    /// For a name, or for a flow's counter.
    [[nodiscard]] const std::string& of(const Expr& use) const;
    [[nodiscard]] const std::string& ofFlow(const std::string& name) const { return flows_.at(name); }

    /// A further name, as near to this one as is free.
    std::string claim(const std::string& name);

private:
    std::set<std::string> taken_;
    std::map<std::string, std::string> names_;
    std::map<std::string, std::string> flows_;
    std::map<std::string, std::string> counters_;
};

} // namespace episiam
