#pragma once

#include "core/control/plan.h"
#include "core/solve/dense_curve.h"

namespace episiam::detail {

/// Points between two times: whole units apart where that is fine enough, and closer where a wave is too
/// brief for them.
SampledCurve sampleCurve(const DenseCurve& curve, double from, double to);

} // namespace episiam::detail
