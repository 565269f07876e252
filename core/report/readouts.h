#pragma once

#include "core/analysis/equilibria.h"
#include "core/analysis/outbreak.h"
#include "core/analysis/reproduction.h"
#include "core/report/time_course.h"

namespace episiam {

/// The headline numbers of one run.
struct RunSummary {
    Result<Reproduction> reproduction;
    Result<Outbreak> outbreak;
    std::vector<double> times;
    std::vector<double> effective; ///< Rt at those times.
    Matrix flows;                  ///< A row of rates for each of those times.
    double strongestFlow = 0;
    double atStart = 0;         ///< See reproductionAtStart().
    QString infectedNames = {}; ///< Of the compartments that the outbreak counts.
    QString hostNames = {};
    Messages markWarnings = {};                        ///< Where the infected marks and the flows disagree.
    bool fitted = false;                               ///< The run is that of the last fit that was applied.
    std::optional<ConfidenceInterval> r0Interval = {}; ///< From that fit.
    std::vector<std::string> r0RestsOn = {}; ///< The values that it reads, and that a fit could not identify.
};

/// One headline number in words. What is not known shows as a dash.
struct Readout {
    QString caption;
    QString value = "—";
    QString explanation = {};
    QString note = {};     ///< Its interval, or a caution: a few words to stand beside the value.
    bool doubtful = false; ///< The note is a caution.
    bool applies = true;   ///< Otherwise the model or the project has no such number.

    bool operator==(const Readout&) const = default;
};

// A null argument stands for what has not been computed yet.

Readout reproductionReadout(const RunSummary* summary);
/// At a time of the model's, or with none at the end of the run.
Readout effectiveReadout(const RunSummary* summary, const Timeline& axis, std::optional<double> time = {});
Readout peakReadout(const RunSummary* summary, const TimeCourse* course);
Readout finalSizeReadout(const RunSummary* summary, const TimeCourse* course);
Readout equilibriaReadout(const Equilibria* equilibria);
/// The same, which does not apply if the model has no infection or its rates change.
Readout equilibriaReadout(const Equilibria* equilibria, const RunSummary* summary);
Readout goodnessReadout(const TimeCourse* course);

} // namespace episiam
