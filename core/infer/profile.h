#pragma once

#include "core/infer/objective.h"

namespace episiam {

/// Adds to a fit the profile likelihood, 95% interval and verdict of each estimate, and of R0 (Raue and
/// others 2009). Each profile steps outward from the optimum, fitting everything else again, until the
/// deviance has risen by the threshold or a bound is met. `best` must be the optimum that the fit reports.
/// If it is stopped, it adds only a warning.
void addProfiles(Fit& fit, const Predictor& predictor, const Likelihood& likelihood, const Optimum& best,
                 const Execution& execution);

using DerivedValue = std::function<double(std::span<const double> freeValues)>;

/// For a fit that has its profiles: that of R0 again, where R0 is another function of the free values.
void addR0Profile(Fit& fit, const Predictor& predictor, const Likelihood& likelihood, const DerivedValue& r0);

} // namespace episiam
