#pragma once

#include "core/model/model.h"

#include <map>
#include <set>

namespace episiam::detail {

/// What a formula reads in the end, through every `let`, observable and flow that it names.
struct Reads {
    std::set<std::string> quantities; ///< Parameters and compartments.
    bool time = false;
    bool state = false; ///< A compartment, or a flow's counter.
    bool incidence = false;

    void add(const Reads& other);
};

class Dependencies {
public:
    /// The model must outlive this, and keep its definitions. It may have errors.
    explicit Dependencies(const Model& model);

    [[nodiscard]] Reads of(const Expr& formula) const;
    /// The `let`, observable or flow that a name stands for. Null for any other name.
    [[nodiscard]] const Definition* formulaNamed(const std::string& name) const;

private:
    std::map<std::string, const Definition*> formulas_;
    std::set<std::string> compartments_;
};

} // namespace episiam::detail
