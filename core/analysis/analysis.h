#pragma once

#include "core/analysis/equilibria.h"
#include "core/analysis/reproduction.h"

#include <optional>
#include <stop_token>

namespace episiam {

/// A model's mathematics at one set of values.
struct Analysis {
    struct Invasion {
        Reproduction reproduction;
        std::optional<NextGeneration::Matrices> matrices; ///< Left out when too large to read.
        std::optional<Expr> formula;
        std::vector<double> elasticities;
        /// Of a small outbreak: the largest real part among the eigenvalues of F - V. At a fractional order
        /// it is the rate that growth tends to, and NaN for a decline, which is then slower than any
        /// exponential.
        double growthRate;
        double atStart = std::nan("");          ///< See reproductionAtStart().
        std::vector<std::size_t> infected = {}; ///< The rows of the matrices.

        /// See NextGeneration::herdThreshold(), with NaN for none. If it is not given, it is 1 - 1/R0.
        std::optional<double> herdThreshold = {};

        /// The share that must be immune to bring R0 to 1; zero if it is already below.
        [[nodiscard]] double herdImmunity() const;
        /// Negative while the outbreak shrinks: it is then the time to halve.
        [[nodiscard]] double doublingTime() const;
    };

    CompiledModel model;
    Values values;
    std::optional<Invasion> invasion; ///< If R0 is undefined, the notes say why.
    Equilibria equilibria;
    Messages notes;
};

Result<Analysis> analyze(const CompiledModel& model, const std::stop_token& stop = {});

} // namespace episiam
