#pragma once

#include "core/expr/graph.h"

#include <cstdint>
#include <span>
#include <vector>

namespace episiam {

/// Formulas compiled to straight-line code over an array of registers. A tape is immutable, has no
/// branches and knows no number type, so threads share it and an Evaluator can run it over doubles,
/// intervals or a batch of parameter sets.
///
/// The registers are: time, the state, the fixed inputs, the constants, then one for each instruction.
struct Tape {
    using Register = std::uint32_t;

    /// So many instructions in a row with one operation: the interpreter dispatches once for them all.
    struct Run {
        Op op;
        std::uint32_t count;
    };

    struct Section {
        std::vector<Run> runs;
        std::vector<Register> operands;
        Register firstResult = 0;

        [[nodiscard]] std::size_t instructionCount() const;
    };

    Tape() = default;
    Tape(const Graph& graph, std::span<const Node> roots);

    std::size_t stateCount = 0; ///< One more than the last index read, as is fixedCount.
    std::size_t fixedCount = 0;
    std::size_t registerCount = 1;
    std::vector<double> constants;
    Section setup; ///< What reads only fixed inputs, hoisted out of the time loop.
    Section loop;
    std::vector<Register> outputs;
};

} // namespace episiam
