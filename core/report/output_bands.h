#pragma once

#include "core/analysis/fan.h"
#include "core/report/time_course.h"

namespace episiam {

/// An ensemble's quantiles of one output, as the main plot measures it: a count is for the plot's interval.
struct OutputBands {
    std::string output;
    std::vector<double> times;                                  ///< In the model's time.
    std::array<std::vector<double>, Fan::levels.size()> levels; ///< A curve for each of Fan::levels.
};

/// Adds those of the outputs that the project shows.
void addOutputBands(Figure& plot, const std::vector<OutputBands>& bands, const Project& project,
                    const TimeCourse& course);

} // namespace episiam
