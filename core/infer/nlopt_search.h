#pragma once

#include "core/model/model.h"

#include <nlopt.h>

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace episiam {

/// One NLopt optimiser within bounds, through the C interface: the C++ one turns results into exceptions,
/// and loses the message of any that the objective throws.
class NloptSearch {
public:
    /// The gradient is empty for a method that needs none.
    using Objective = std::function<double(std::span<const double> x, std::span<double> gradient)>;

    NloptSearch(nlopt_algorithm algorithm, const std::vector<Range>& bounds);

    [[nodiscard]] nlopt_opt handle() const { return optimiser_.get(); }
    nlopt_result minimize(Objective objective, std::vector<double>& x) const;

private:
    std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser_;
};

} // namespace episiam
