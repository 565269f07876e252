#pragma once

#include "core/expr/tape.h"

#include <array>

namespace episiam {

/// A section of a tape, made ready for rows of lanes. Loading and storing a row costs more than computing it,
/// so each sum of products becomes one instruction, whose partial sums stay in the processor's registers.
struct LaneCode {
    enum Term : std::uint8_t { PlusProduct, MinusProduct, Plus, Minus, TermKinds };

    struct Instruction {
        Op op;                                     ///< Op::Add for a sum.
        std::array<std::uint8_t, TermKinds> terms; ///< How many of each kind the sum has.
        bool isOutput; ///< It goes straight to the results, and not to a register.
        std::uint32_t result;
    };

    LaneCode(const Tape& tape, const Tape::Section& section, std::size_t width);

    std::vector<Instruction> instructions;
    /// The places of the rows that they read: a sum's in the order of its kinds, and three for any other.
    std::vector<std::uint32_t> operands;
    /// The outputs that must still be copied: from a register's place, to a result's.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> copies;
};

} // namespace episiam
