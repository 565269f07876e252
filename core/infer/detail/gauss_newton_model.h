#pragma once

#include "core/infer/least_squares.h"

namespace episiam::detail {

/// Half the sum of squares near a point, as a quadratic in the step: g's + s'Hs/2, where g = J'r and H = J'J.
/// Damping adds a multiple of the identity to H.
class GaussNewtonModel {
public:
    /// `columns` are those of the Jacobian J. `room` holds the steps that the bounds allow each variable.
    GaussNewtonModel(const std::vector<std::vector<double>>& columns, std::span<const double> residuals,
                     std::vector<Range> room);

    /// What dampings are measured against.
    [[nodiscard]] double largestCurvature() const { return largestMagnitude(curvature_.cells()); }
    /// Whether some variable moves the residuals, and none does so infinitely.
    [[nodiscard]] bool isUsable() const;

    /// The least point of the damped quadratic within the room.
    [[nodiscard]] std::vector<double> bestStep(double damping) const;
    /// The fall in the cost that the undamped quadratic predicts.
    [[nodiscard]] double predictedGain(std::span<const double> step) const { return -change(step, 0); }

private:
    [[nodiscard]] double change(std::span<const double> step, double damping,
                                std::span<double> slope = {}) const;
    [[nodiscard]] bool pressesOnBound(std::size_t variable) const;
    [[nodiscard]] std::vector<double> newtonStep(double damping) const;
    [[nodiscard]] std::vector<double> improvedWithinRoom(const std::vector<double>& clipped, double damping,
                                                         double mostGain) const;

    Matrix curvature_;
    std::vector<double> gradient_;
    std::vector<Range> room_;
};

} // namespace episiam::detail
