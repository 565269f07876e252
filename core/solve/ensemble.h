#pragma once

#include "core/base/parallel.h"
#include "core/solve/simulate.h"
#include "core/solve/stochastic.h"

namespace episiam {

/// A parameter or initial value that is drawn evenly from a range.
struct Prior {
    std::string name;
    Range range;
};

/// Refuses an empty list, a name that comes twice, and a range that falls or is not finite.
std::optional<Message> checkPriors(const std::vector<Prior>& priors);

/// Refuses to keep more than limits::storedSampleValues numbers, at so many for each member.
std::optional<Message> checkKeptValues(std::size_t members, std::size_t valuesEach);

/// The named values' ranges; with no names, those of every parameter that has one and is not computed from
/// another of them. With a `spread`, each is narrowed to that share on either side of its present value.
Result<std::vector<Prior>> priorsOf(const CompiledModel& model, const std::vector<std::string>& names,
                                    std::optional<double> spread = {});

/// Each drawn value whose formula reads another that is drawn, with one such.
using OverriddenFormulas = std::map<std::string, std::string>;
OverriddenFormulas overriddenFormulas(const Model& model, const std::vector<Prior>& priors);
/// A warning for each of those.
Messages cautionsAbout(const Model& model, const std::vector<Prior>& priors);

/// Gives the values of one member. Any thread may call it.
using Draw = std::function<void(std::size_t member, std::span<double> values)>;
Draw latinDraw(std::vector<Prior> priors, std::size_t members, std::uint64_t seed);

struct EnsembleCounts {
    std::size_t runs = 0;
    std::size_t alone = 0; ///< Solved outside their batch, as stiff members are.
    std::size_t failed = 0;
    std::size_t diedOut = 0;
    std::optional<Message> firstFailure;
    std::size_t negative = 0; ///< With a compartment among the `columns` that goes below zero.
    std::size_t emptied = 0;  ///< With a flow that was cut short because its source was empty.
    std::size_t inexact = 0;  ///< With any other warning of the solver.

    /// For the members that come after these.
    void add(const EnsembleCounts& later);
};

/// Many runs of one model, in SIMD batches on all cores. Nothing is kept of a member once it has been
/// visited, and its curves do not depend on the threads or on the members beside it.
struct Ensemble {
    struct Member {
        std::size_t index;
        std::span<const double> drawn;
        std::span<const std::span<const double>> curves; ///< For each of `columns`, a value at each reading.
        std::size_t worker; ///< Below the execution's thread count, and in use by one thread at a time.
    };

    CompiledModel model;
    std::vector<std::string> names; ///< Of what is drawn.
    Schedule schedule;
    std::vector<std::size_t> columns;
    SolverOptions solver = {};
    Chance chance = Chance::None;
    std::uint64_t seed = 1;
    /// Give each member, in place of each curve, only its highest value at any moment up to the schedule's
    /// end. A count covers one unit of time. Not for stochastic runs.
    bool peaks = false;

    /// Refuses bad solver options, a bad schedule, names or columns that the model lacks, the peaks of
    /// stochastic runs, and a batch that would be too large.
    [[nodiscard]] std::optional<Message> validate() const;

    /// Visits each member from `first` up to `last` that does not fail; `first` must not be past `last`.
    /// Fails if validate() does, if every member does, or if it is stopped.
    [[nodiscard]] Result<EnsembleCounts> run(std::size_t first, std::size_t last, const Draw& draw,
                                             const std::function<void(const Member&)>& visit,
                                             const Execution& execution) const;
};

} // namespace episiam
