#pragma once

#include "core/expr/tape.h"

#include <algorithm>
#include <span>
#include <vector>

namespace episiam {

/// The registers of one thread's runs of a tape, which must outlive it. `Number` is made from a double
/// and has + - * / and calculate(Op, a, b, c).
template <class Number = double>
class Evaluator {
public:
    explicit Evaluator(const Tape& tape) : tape_(&tape), registers_(tape.registerCount, Number(0)) {
        std::ranges::transform(tape.constants, fixedRegisters() + tape.fixedCount,
                               [](double value) { return Number(value); });
    }

    Evaluator(const Tape& tape, std::span<const double> fixed) : Evaluator(tape) { setFixed(fixed); }

    /// Takes the fixed inputs and computes the hoisted terms. Call it before the first run.
    template <class Values>
    void setFixed(const Values& fixed) {
        std::transform(fixed.data(), fixed.data() + tape_->fixedCount, fixedRegisters(),
                       [](const auto& value) { return Number(value); });
        execute(tape_->setup);
    }

    /// Leaves the results to be read with [].
    void run(Number time, std::span<const Number> state) {
        registers_[0] = time;
        std::copy_n(state.data(), tape_->stateCount, registers_.data() + 1);
        execute(tape_->loop);
    }

    void run(Number time, std::span<const Number> state, std::span<Number> results) {
        run(time, state);
        for (std::size_t i = 0; i < size(); ++i)
            results[i] = (*this)[i];
    }

    std::vector<Number> operator()(Number time, std::span<const Number> state) {
        std::vector<Number> results(size(), Number(0));
        run(time, state, results);
        return results;
    }

    [[nodiscard]] const Number& operator[](std::size_t output) const {
        return registers_[tape_->outputs[output]];
    }
    [[nodiscard]] std::size_t size() const { return tape_->outputs.size(); }

private:
    Number* fixedRegisters() { return registers_.data() + 1 + tape_->stateCount; }

    void execute(const Tape::Section& section) {
        Number* const r = registers_.data();
        Number* result = r + section.firstResult;
        const Tape::Register* in = section.operands.data();
        for (const Tape::Run run : section.runs) {
            const Number* const end = result + run.count;
            const auto each = [&](auto operation) {
                do {
                    *result = operation(r[in[0]], r[in[1]]);
                    in += 2;
                } while (++result != end);
            };
            if (run.op == Op::Multiply) {
                each(std::multiplies());
            } else if (run.op == Op::Add) {
                each(std::plus());
            } else if (run.op == Op::Subtract) {
                each(std::minus());
            } else if (run.op == Op::Divide) {
                each(std::divides());
            } else {
                const int count = operandCount(run.op);
                for (; result != end; in += count)
                    *result++ = calculate(run.op, r[in[0]], r[in[count > 1 ? 1 : 0]], r[in[count - 1]]);
            }
        }
    }

    const Tape* tape_;
    std::vector<Number> registers_;
};

} // namespace episiam
