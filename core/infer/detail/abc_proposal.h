#pragma once

#include "core/infer/back_analysis.h"

namespace episiam::detail {

/// The perturbation kernel of sequential ABC: a particle of the last round, picked by its weight, plus a
/// normal step that has the shape of that round's particles.
class AbcProposal {
public:
    /// Nothing if the particles have closed to a point or a plane. Both arguments must outlive it.
    static std::optional<AbcProposal> around(const Posterior& last, const std::vector<Prior>& priors);

    /// Draws again until the point lies within the priors.
    void draw(Random random, std::span<double> x) const;
    /// Up to a constant.
    [[nodiscard]] double density(std::span<const double> x) const;

private:
    AbcProposal(const Posterior& last, const std::vector<Prior>& priors, Matrix root, Matrix whiten);

    const std::vector<ScoredRun>& particles_;
    const std::vector<Prior>& priors_;
    std::vector<double> cumulativeWeights_;
    Matrix root_;   ///< The Cholesky factor of the step's covariance.
    Matrix whiten_; ///< Its inverse, which makes the step a standard normal one.
    std::vector<std::vector<double>> whitenedParticles_;
};

} // namespace episiam::detail
