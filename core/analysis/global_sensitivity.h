#pragma once

#include "core/solve/ensemble.h"

#include <array>

namespace episiam {

/// What a sensitivity is of.
struct Response {
    enum class Kind : std::uint8_t { R0, Peak, Final, Equilibrium, ThroughTime };
    /// The word for each kind, in projects and on the command line.
    static constexpr std::array kindWords{"r0", "peak", "final", "equilibrium", "time"};

    Kind kind = Kind::R0;
    std::string output;

    /// "r0", or "peak:", "final:", "equilibrium:" or "time:" and a name.
    static Result<Response> parse(const std::string& text);
};

struct SensitivityOptions {
    Response response;
    std::vector<Prior> priors;
    double horizon = 365; ///< In the model's unit of time. R0 and equilibria need none.
    std::size_t samples = 1000;
    std::uint64_t seed = 1;
    SolverOptions solver = {};

    /// Refuses bad priors, solver options or horizon, and too few or too many samples.
    [[nodiscard]] std::optional<Message> validate() const;
};

/// What a reader might take the response for, and it is not.
Messages cautionsAbout(const CompiledModel& model, const Response& response);

struct SensitivityIndex {
    double value;
    Range interval; ///< At 95%.
};

/// The members that did not fail: a row of each matrix for each.
struct ResponseSample {
    Matrix inputs;
    Matrix outputs; ///< One column, or through time one for each of `times`.
    std::vector<double> times;
    EnsembleCounts counts;
};

/// Partial rank correlations (Marino and others 2008) of each column of `outputs` with each of `inputs`.
/// Both have a row for each run. Intervals are by Fisher's z. They are NaN for an output that never varies.
std::vector<std::vector<SensitivityIndex>> partialRankCorrelations(const Matrix& inputs,
                                                                   const Matrix& outputs);

struct RankSensitivity {
    ResponseSample sample;
    std::vector<std::vector<SensitivityIndex>> indices; ///< For each output column, then each prior.
};

/// Partial rank correlations over a Latin hypercube. Runs that fail are left out, and counted.
/// Fails on bad options, if too few runs succeed, or if the response never varies.
Result<RankSensitivity> prcc(const CompiledModel& model, const SensitivityOptions& options,
                             const Execution& execution = {});

struct SobolIndices {
    std::vector<SensitivityIndex> first;
    std::vector<SensitivityIndex> total;
    EnsembleCounts counts;
};

/// By the estimators of Saltelli and others (2010), from samples × (priors + 2) runs. Fails as prcc() does.
Result<SobolIndices> sobolIndices(const CompiledModel& model, const SensitivityOptions& options,
                                  const Execution& execution = {});

/// The share by which the response changes for a small share of change in each prior's present value.
/// The ranges and the number of samples play no part. An index is NaN where a run fails.
Result<std::vector<double>> localIndices(const CompiledModel& model, SensitivityOptions options,
                                         const Execution& execution = {});

} // namespace episiam
