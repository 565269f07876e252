#include "core/infer/nlopt_search.h"

#include "core/base/check.h"

#include <utility>

namespace episiam {
namespace {

/// An exception must not unwind through NLopt, which is C. It is kept until NLopt has returned.
template <class Work>
void stopOnException(nlopt_opt optimiser, std::exception_ptr& thrown, const Work& work) {
    if (thrown)
        return;
    try {
        work();
    } catch (...) {
        thrown = std::current_exception();
        nlopt_force_stop(optimiser);
    }
}

} // namespace

NloptSearch::NloptSearch(nlopt_algorithm algorithm, const std::vector<Range>& bounds)
    : optimiser_(nlopt_create(algorithm, static_cast<unsigned>(bounds.size())), nlopt_destroy),
      callbacks_(std::make_unique<Callbacks>()) {
    callbacks_->optimiser = handle();
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        nlopt_set_lower_bound(handle(), static_cast<int>(i), bounds[i].low);
        nlopt_set_upper_bound(handle(), static_cast<int>(i), bounds[i].high);
    }
}

void NloptSearch::constrain(std::size_t count, double tolerance, Constraints constraints) {
    EPISIAM_CHECK(!callbacks_->constraints);
    if (count == 0)
        return;
    const auto call = [](unsigned rows, double* values, unsigned size, const double* point, double* slopes,
                         void* data) {
        Callbacks& own = *static_cast<Callbacks*>(data);
        const std::size_t slopeCount = slopes != nullptr ? std::size_t{rows} * size : 0;
        stopOnException(own.optimiser, own.thrown, [&] {
            own.constraints({point, size}, {values, rows}, {slopes, slopeCount});
        });
    };
    callbacks_->constraints = std::move(constraints);
    const std::vector<double> tolerances(count, tolerance);
    nlopt_add_inequality_mconstraint(handle(), static_cast<unsigned>(count), call, callbacks_.get(),
                                     tolerances.data());
}

nlopt_result NloptSearch::minimize(Objective objective, std::vector<double>& x) const {
    EPISIAM_CHECK(x.size() == nlopt_get_dimension(handle()));
    const auto call = [](unsigned size, const double* point, double* gradient, void* data) {
        Callbacks& own = *static_cast<Callbacks*>(data);
        double value = 0;
        stopOnException(own.optimiser, own.thrown, [&] {
            value = own.objective({point, size}, {gradient, gradient != nullptr ? size : 0});
        });
        return value;
    };
    callbacks_->objective = std::move(objective);
    nlopt_set_min_objective(handle(), call, callbacks_.get());

    double least = 0;
    const nlopt_result result = nlopt_optimize(handle(), x.data(), &least);
    if (callbacks_->thrown)
        std::rethrow_exception(std::exchange(callbacks_->thrown, nullptr));
    return result;
}

} // namespace episiam
