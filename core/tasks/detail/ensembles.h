#pragma once

#include "core/report/output_bands.h"
#include "core/tasks/subject.h"

namespace episiam::tasks::detail {

/// The project's ensemble of these outputs, or with none of those that it plots, in rows of its step.
Result<Ensemble> ensembleOf(const Subject& subject, const std::vector<Prior>& drawn,
                            const std::vector<std::string>& outputs = {});

/// The ensemble's bands as the main plot draws its outputs. `fan` is that of all its runs. The quantiles of a
/// week's count are not those of its days added up, so a count over another interval than the fan's step is
/// run again.
Result<std::vector<OutputBands>> bandsForPlot(const Subject& subject, const Ensemble& ensemble,
                                              const Draw& draw, const Fan& fan, const Execution& execution);

} // namespace episiam::tasks::detail
