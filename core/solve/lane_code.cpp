#include "core/solve/lane_code.h"

#include <algorithm>
#include <utility>

namespace episiam {
namespace {

struct SignedTerm {
    Tape::Register a;
    std::optional<Tape::Register> b;
    bool negative = false;

    [[nodiscard]] std::size_t kind() const { return (b ? 0 : 2) + (negative ? 1 : 0); }
};

/// A sum, or another operation with its operands as plain terms. It has no terms once a later sum has taken
/// them.
struct PendingInstruction {
    Op op;
    std::vector<SignedTerm> terms;
    Tape::Register result;
};

std::vector<PendingInstruction> fusedInstructions(const Tape::Section& section,
                                                  const std::vector<int>& readers) {
    constexpr std::size_t mostTerms = 100;
    std::vector<PendingInstruction> list;
    const auto termsOf = [&](Tape::Register place, bool negative) {
        std::vector<SignedTerm> terms{{place, {}}};
        if (place >= section.firstResult && readers[place] == 1)
            if (PendingInstruction& source = list[place - section.firstResult];
                source.op == Op::Add && source.terms.size() < mostTerms)
                terms = std::exchange(source.terms, {});
        for (SignedTerm& term : terms)
            term.negative = term.negative != negative;
        return terms;
    };
    const Tape::Register* in = section.operands.data();
    for (const Tape::Run run : section.runs) {
        const int count = operandCount(run.op);
        for (std::size_t k = 0; k < run.count; ++k, in += count) {
            PendingInstruction item{
                Op::Add, {}, section.firstResult + static_cast<Tape::Register>(list.size())};
            if (run.op == Op::Multiply) {
                item.terms = {{in[0], in[1]}};
            } else if (run.op == Op::Negate) {
                item.terms = termsOf(in[0], true);
            } else if (run.op == Op::Add || run.op == Op::Subtract) {
                item.terms = termsOf(in[0], false);
                for (const SignedTerm& term : termsOf(in[1], run.op == Op::Subtract))
                    item.terms.push_back(term);
            } else {
                item = {run.op, {{in[0], {}}, {in[count > 1 ? 1 : 0], {}}, {in[count - 1], {}}}, item.result};
            }
            list.push_back(std::move(item));
        }
    }
    std::erase_if(list, [](const PendingInstruction& item) { return item.terms.empty(); });
    return list;
}

} // namespace

LaneCode::LaneCode(const Tape& tape, const Tape::Section& section, std::size_t width) {
    const auto row = static_cast<std::uint32_t>(width);
    std::vector<int> readers(tape.registerCount);
    for (const std::vector<Tape::Register>* reads :
         {&tape.setup.operands, &tape.loop.operands, &tape.outputs})
        for (const Tape::Register read : *reads)
            ++readers[read];
    std::vector<std::optional<std::uint32_t>> outputOf(tape.registerCount);
    for (std::uint32_t k = 0; &section == &tape.loop && k < tape.outputs.size(); ++k) {
        if (const Tape::Register place = tape.outputs[k]; place >= section.firstResult && readers[place] == 1)
            outputOf[place] = k;
        else
            copies.emplace_back(place * row, k * row);
    }
    for (PendingInstruction& item : fusedInstructions(section, readers)) {
        Instruction& instruction =
            instructions.emplace_back(Instruction{item.op,
                                                  {},
                                                  outputOf[item.result].has_value(),
                                                  outputOf[item.result].value_or(item.result) * row});
        std::ranges::stable_sort(item.terms, {}, &SignedTerm::kind);
        for (const SignedTerm& term : item.terms) {
            ++instruction.terms.at(term.kind());
            operands.push_back(term.a * row);
            if (term.b)
                operands.push_back(*term.b * row);
        }
    }
}

} // namespace episiam
