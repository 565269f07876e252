#pragma once

#include "core/infer/fit.h"

#include <cstdint>

// The profile likelihood of one quantity, whatever that is and however it is held (Raue and others 2009).

namespace episiam::detail {

/// The best fit in which a quantity has a given value.
struct ProfilePoint {
    double value;
    double rise; ///< Of the deviance, above the optimum's. Not finite if the model cannot be solved.
    std::vector<double> x; ///< The free values.
};

struct ProfiledQuantity {
    double value; ///< At the optimum.
    double error; ///< A first guess of its standard error.
    Range bounds;
    /// Holds it at or near a value, and fits the rest from a start. Any thread may call it.
    std::function<ProfilePoint(double value, std::vector<double> start)> hold;
    bool atBound = false;
};

enum class ProfileDirection : std::uint8_t { Down, Up };

/// The part of a profile on one side of the optimum.
struct ProfileSide {
    std::vector<ProfilePoint> points;
    double limit = 0;    ///< The end of the interval.
    bool closed = false; ///< The rise meets the threshold there. Otherwise the limit is the bound.
};

/// Steps away from the optimum until the rise passes the threshold, or there is nowhere further to go.
ProfileSide walkProfile(const ProfiledQuantity& quantity, ProfileDirection direction,
                        const std::vector<double>& optimum, double threshold, const std::stop_token& stop);

/// The whole profile in order of value, with its interval and verdict.
Profile joinSides(const ProfiledQuantity& quantity, const ProfileSide& below, const ProfileSide& above);

} // namespace episiam::detail
