#pragma once

#include "core/base/result.h"
#include "core/report/figure.h"

#include <vector>

namespace episiam {

/// The curves of several figures on common axes. A curve that they share is drawn once, and those that would
/// look alike get other colours. Fails unless the horizontal axes measure the same thing, and for bars with
/// names or a heat map. Needs at least one figure.
Result<Figure> overlaid(const std::vector<Figure>& figures);

} // namespace episiam
