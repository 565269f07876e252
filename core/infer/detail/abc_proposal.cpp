#include "core/infer/detail/abc_proposal.h"

#include "core/base/check.h"

namespace episiam::detail {
namespace {

Matrix covarianceOfStep(const Posterior& last, std::size_t size) {
    // Beaumont and others (2009) take twice the particles' covariance. Each round here halves the accepted
    // region, so a narrower step wastes fewer runs, and the importance weights allow for whatever it is.
    constexpr double share = 0.5;
    // A little more on the diagonal keeps the matrix positive definite when the particles lie along a ridge.
    constexpr double diagonalShare = 0.500001;

    std::vector<double> centre(size);
    for (std::size_t i = 0; i < size; ++i)
        centre[i] = last.mean(i);
    Matrix covariance(size, size);
    for (const ScoredRun& run : last.particles) {
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t j = 0; j < size; ++j) {
                const double weight = (i == j ? diagonalShare : share) * run.weight;
                covariance(i, j) += weight * (run.values[i] - centre[i]) * (run.values[j] - centre[j]);
            }
        }
    }
    return covariance;
}

} // namespace

std::optional<AbcProposal> AbcProposal::around(const Posterior& last, const std::vector<Prior>& priors) {
    EPISIAM_CHECK(!last.particles.empty() && last.particles.front().values.size() == priors.size());
    std::optional<Matrix> root = cholesky(covarianceOfStep(last, priors.size()));
    std::optional<Matrix> whiten = root ? inverse(*root) : std::nullopt;
    if (!whiten)
        return std::nullopt;
    return AbcProposal(last, priors, std::move(*root), std::move(*whiten));
}

AbcProposal::AbcProposal(const Posterior& last, const std::vector<Prior>& priors, Matrix root, Matrix whiten)
    : particles_(last.particles), priors_(priors), root_(std::move(root)), whiten_(std::move(whiten)) {
    double total = 0;
    for (const ScoredRun& particle : particles_) {
        total += particle.weight;
        cumulativeWeights_.push_back(total);
        whitenedParticles_.push_back(whiten_ * particle.values);
    }
}

void AbcProposal::draw(Random random, std::span<double> x) const {
    std::vector<double> noise(x.size());
    for (bool inside = false; !inside;) {
        const auto picked =
            std::ranges::lower_bound(cumulativeWeights_, random.uniform() * cumulativeWeights_.back());
        const ScoredRun& parent = particles_[static_cast<std::size_t>(picked - cumulativeWeights_.begin())];
        std::ranges::generate(noise, [&] { return random.normal(); });

        inside = true;
        for (std::size_t i = 0; i < x.size() && inside; ++i) {
            x[i] = parent.values[i] + dot(root_.row(i), noise);
            inside = x[i] >= priors_[i].range.low && x[i] <= priors_[i].range.high;
        }
    }
}

double AbcProposal::density(std::span<const double> x) const {
    const std::vector<double> point = whiten_ * x;
    double sum = 0;
    for (std::size_t k = 0; k < particles_.size(); ++k) {
        double squaredDistance = 0;
        for (std::size_t i = 0; i < point.size(); ++i) {
            const double gap = point[i] - whitenedParticles_[k][i];
            squaredDistance += gap * gap;
        }
        sum += particles_[k].weight * std::exp(-squaredDistance / 2);
    }
    return sum;
}

} // namespace episiam::detail
