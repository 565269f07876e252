#pragma once

#include "core/analysis/disease_free_state.h"
#include "core/solve/solver_options.h"

#include <stop_token>
#include <vector>

namespace episiam {

/// The next-generation method of van den Driessche and Watmough (2002): over the infected compartments,
/// F holds the slopes of new infections, and V those of every other way out, less every other way in.
class NextGeneration {
public:
    /// The field must outlive this.
    explicit NextGeneration(const FlowField& field);

    /// The spectral radius of F V^-1 at a state. Fails if no compartment is infected, if a slope is not a
    /// number, or if the infected have no way out (V is singular).
    [[nodiscard]] Result<double> spectralRadius(std::span<const double> parameters,
                                                std::span<const double> state, double time = 0) const;

    /// The same while an epidemic runs. Each way out of an infected compartment has the hazard that it has at
    /// that state, so a full clinic counts by the share that it treats. The field's divisors must be held.
    [[nodiscard]] Result<double> effectiveRadius(std::span<const double> parameters,
                                                 std::span<const double> state, double time) const;
    /// The same for first cases, which move on as they would if nobody else were infected.
    [[nodiscard]] Result<double> firstCasesRadius(std::span<const double> parameters,
                                                  std::span<const double> state) const;
    /// The share of the susceptible that must be immune for the radius to fall to 1. Births of infected young
    /// go on regardless, so there may be none.
    [[nodiscard]] std::optional<double> herdThreshold(std::span<const double> parameters,
                                                      std::span<const double> state) const;

    struct Matrices {
        Matrix f;
        Matrix v;
        Matrix generation; ///< F V^-1.
    };

    /// The working, in full. Call it only where spectralRadius() succeeds.
    [[nodiscard]] Matrices matrices(std::span<const double> parameters, std::span<const double> state) const;

    [[nodiscard]] const std::vector<std::size_t>& infected() const { return infected_; }

    /// An error if F or V has an entry of the wrong sign, so that the spectral radius is no threshold.
    [[nodiscard]] std::optional<Message> checkSigns(std::span<const double> parameters,
                                                    std::span<const double> state) const;

private:
    [[nodiscard]] std::vector<double> slopesPerCase(std::span<const double> parameters,
                                                    std::span<const double> state, double time) const;
    [[nodiscard]] Result<double> radiusFrom(std::span<const double> slopes) const;

    const FlowField& field_;
    std::vector<std::size_t> infected_;
    SlopeSum newInfections_;
    SlopeSum transfers_;
};

struct Reproduction {
    double r0;
    DiseaseFreeState diseaseFree;
    Messages notes; ///< Whatever limits the meaning of the number.
};

/// The basic reproduction number, with the parameters in force at t = 0.
Result<Reproduction> reproductionNumber(const FlowField& field, const Values& values);

/// R at the start: how many each first case infects, given who is susceptible at t = 0. For SIR it is
/// R0*S(0)/N. NaN where it is undefined.
double reproductionAtStart(const CompiledModel& model, const Values& values);

/// R0 with these settings, or NaN where it is undefined.
double reproductionAt(const FlowField& field, const Settings& settings);

/// The share by which R0 changes for a small share of change in each parameter, in the model's order.
/// Parameters and initial values that are defined from it follow it. Stopping leaves the list short.
std::vector<double> elasticities(const FlowField& field, const Settings& settings,
                                 const std::stop_token& stop = {});

/// The effective reproduction number at rising times: how many each case would infect if the state and
/// rates stayed as they then are. For SIR it is R0*S/N. NaN where it is undefined, or was not reached.
std::vector<double> effectiveReproduction(const CompiledModel& model, const Values& values,
                                          std::span<const double> times, const SolverOptions& options = {},
                                          const std::stop_token& stop = {});

} // namespace episiam
