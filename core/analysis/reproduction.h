#pragma once

#include "core/analysis/disease_free_state.h"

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

    [[nodiscard]] const std::vector<std::size_t>& infected() const { return infected_; }

private:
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

} // namespace episiam
