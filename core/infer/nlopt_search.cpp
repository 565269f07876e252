#include "core/infer/nlopt_search.h"

namespace episiam {

NloptSearch::NloptSearch(nlopt_algorithm algorithm, const std::vector<Range>& bounds)
    : optimiser_(nlopt_create(algorithm, static_cast<unsigned>(bounds.size())), nlopt_destroy) {
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        nlopt_set_lower_bound(handle(), static_cast<int>(i), bounds[i].low);
        nlopt_set_upper_bound(handle(), static_cast<int>(i), bounds[i].high);
    }
}

nlopt_result NloptSearch::minimize(Objective objective, std::vector<double>& x) const {
    const auto call = [](unsigned size, const double* point, double* gradient, void* data) {
        return (*static_cast<Objective*>(data))({point, size}, {gradient, gradient != nullptr ? size : 0});
    };
    nlopt_set_min_objective(handle(), call, &objective);
    double least = 0;
    return nlopt_optimize(handle(), x.data(), &least);
}

} // namespace episiam
