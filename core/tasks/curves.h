#pragma once

#include "core/tasks/answer.h"
#include "core/tasks/subject.h"

namespace episiam::tasks {

/// Every compartment and observable in rows. A count covers the step that ends at its row.
struct Curves {
    CompiledModel model;
    Trajectory run;    ///< Up to where it failed, if it did: see its report.
    Timeline timeline; ///< With a start, each row gets its date.

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    [[nodiscard]] QByteArray csv() const;
};

/// Rows are the project's step apart, or else one unit of time.
Result<Curves> runCurves(const Subject& subject, const Execution& execution = {});

/// A step to offer where one unit of time would give too few rows to draw, or too many to hold.
std::optional<double> betterStep(const Subject& subject);

/// The highest value of an output at any moment of the run, and its time.
struct Peak {
    double time;
    double value;
};
Result<Peak> peakOf(const Subject& subject, const std::string& output, const Execution& execution = {});

/// The model's value for each point of the data.
Result<std::vector<double>> predictData(const Subject& subject, const Execution& execution = {});

} // namespace episiam::tasks
