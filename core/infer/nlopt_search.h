#pragma once

#include "core/model/model.h"

#include <nlopt.h>

#include <exception>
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

    /// Fills in the values, none of which may be above zero, and unless it is empty a row of slopes for each.
    using Constraints =
        std::function<void(std::span<const double> x, std::span<double> values, std::span<double> slopes)>;

    NloptSearch(nlopt_algorithm algorithm, const std::vector<Range>& bounds);

    [[nodiscard]] nlopt_opt handle() const { return optimiser_.get(); }
    /// Adds `count` constraints, each of which may be passed by the tolerance. Call it at most once.
    void constrain(std::size_t count, double tolerance, Constraints constraints);
    /// `x` is the start, and becomes NLopt's last point. An exception from the objective or the constraints
    /// stops the search, and is thrown again from here.
    nlopt_result minimize(Objective objective, std::vector<double>& x) const;

private:
    /// What NLopt's calls need. It stays in one place when the search is moved.
    struct Callbacks {
        nlopt_opt optimiser = nullptr;
        Objective objective;
        Constraints constraints;
        std::exception_ptr thrown;
    };

    std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser_;
    std::unique_ptr<Callbacks> callbacks_;
};

} // namespace episiam
