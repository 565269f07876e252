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
    Messages markWarnings = {}; ///< Where the infected marks and the flows disagree.
};

/// One headline number in words. What is not known shows as a dash.
struct Readout {
    QString caption;
    QString value = "—";
    QString explanation = {};
};

// A null argument stands for what has not been computed yet.

Readout reproductionReadout(const RunSummary* summary);
/// At a time of the model's, or with none at the end of the run.
Readout effectiveReadout(const RunSummary* summary, const Timeline& axis, std::optional<double> time = {});
Readout peakReadout(const RunSummary* summary, const TimeCourse* course);
Readout finalSizeReadout(const RunSummary* summary, const TimeCourse* course);
Readout equilibriaReadout(const Equilibria* equilibria);
Readout goodnessReadout(const TimeCourse* course);

} // namespace episiam
