#pragma once

#include "core/infer/back_analysis.h"
#include "core/report/output_bands.h"
#include "core/tasks/answer.h"
#include "core/tasks/draws.h"

#include <variant>

namespace episiam::tasks {

/// The runs that follow the data, out of many that were drawn.
struct CalibrationResult {
    BackAnalysisOptions options;
    Draws draws;
    Comparison comparison;
    std::variant<BackAnalysis, Posterior> runs;
    std::optional<Fan> bands;         ///< Of those runs' curves; of the nearest, if none was kept.
    std::vector<OutputBands> plotted; ///< The same, as draw() adds them.
    /// The best run's root mean square error in each series, over that series' points and with no weight.
    std::vector<double> rmse = {};

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    void draw(Figure& plot, const Project& project, const TimeCourse& course) const;
    /// The values of the run that is nearest to the data.
    [[nodiscard]] Settings best() const;
};

/// Sequential ABC if that is the project's topic, and otherwise a back analysis.
Result<CalibrationResult> runCalibration(const Subject& subject, const Execution& execution = {});

} // namespace episiam::tasks
