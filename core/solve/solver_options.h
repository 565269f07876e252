#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <optional>

namespace episiam {

struct SolverOptions {
    enum class Method : std::uint8_t {
        Automatic, ///< Explicit, but implicit while the model is stiff.
        Explicit,  ///< Dormand-Prince 5(4).
        Stiff,     ///< Rosenbrock 4(3).
    };

    Method method = Method::Automatic;
    double relativeTolerance = 1e-8;
    /// By default a tenth of the relative tolerance, times the smallest positive initial value if that
    /// is below 1, so that a model in shares is solved as well as one in people.
    std::optional<double> absoluteTolerance;

    /// For a fractional order. By default it is halved until the curves settle.
    std::optional<double> fractionalStep;

    /// What is wrong with these, if anything. Every solver asks before it starts.
    [[nodiscard]] std::optional<Message> validate() const;
    bool operator==(const SolverOptions&) const = default;
};

} // namespace episiam
