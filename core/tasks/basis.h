#pragma once

#include "core/project/project.h"

#include <QString>

#include <span>

namespace episiam::tasks {

/// A project keeps its latest result on each of these.
enum class ResultTopic : std::uint8_t {
    Invasion,
    Equilibria,
    Effective,
    Bifurcation,
    Phase,
    ReproductionMap,
    Fit,
    PeriodFits,
    Bands,
    Chance,
    Prcc,
    Sobol,
    Local,
    BackAnalysis,
    Abc,
    Forecast,
    Backtest,
    CaseReproduction,
    Logistic,
    Scenarios,
    Plan
};

/// The words for the topics, in files.
std::span<const char* const> keywords(ResultTopic);
QString titleOf(ResultTopic topic);
ResultTopic topicOf(SamplingSettings::Topic topic);

/// Digests of all that a result depends on. Comments, labels, looks and the settings of other tasks are no
/// part of either.
struct Basis {
    std::string subject;  ///< The model, the data and the solver.
    std::string settings; ///< The task's own.

    /// `model` is that of the project's text.
    static Basis of(ResultTopic topic, const Project& project, const Model& model);

    bool operator==(const Basis&) const = default;
};

} // namespace episiam::tasks
