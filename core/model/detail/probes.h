#pragma once

#include "core/model/compiled_model.h"

#include <array>

namespace episiam::detail {

/// Formulas at a few arbitrary points near a model's start. Two that agree at all of them are, in practice,
/// the same formula, however they were written. Both branches of every condition count, no parameter is zero,
/// and one that is computed from others follows them.
class Probes {
public:
    using Sample = std::array<double, 3>;

    /// The graph must begin with the model's own, and may grow.
    Probes(const CompiledModel& model, const Graph& graph);

    Sample operator()(Node node);
    /// A formula of the parameters alone, at the model's own values.
    [[nodiscard]] double present(Node coefficient) const;

private:
    [[nodiscard]] double valueOf(Node node, std::size_t probe) const;
    [[nodiscard]] double inputValue(const Graph::Entry& input, std::size_t probe, double share) const;

    const Graph& graph_;
    Values start_;
    std::array<std::vector<double>, std::tuple_size_v<Sample>> parameters_;
    double fewest_ = 1; ///< The smallest initial value that is not zero.
    std::vector<Sample> samples_;
};

/// But for rounding. Zeros are never alike, since they show nothing of a formula.
bool areAlike(const Probes::Sample& a, const Probes::Sample& b);
bool isPositive(const Probes::Sample& sample);

} // namespace episiam::detail
