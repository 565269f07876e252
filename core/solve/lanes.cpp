#include "core/solve/lanes.h"

#include <algorithm>
#include <cmath>

// These would add compile time, and gain little over their neighbours.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solve/lanes.cpp"
#include <hwy/foreach_target.h>
// The first must come before the others.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace episiam::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <std::size_t width, Op op>
HWY_INLINE void arithmetic(const double* r, const Tape::Register*& in, double*& result, std::size_t count) {
    const hn::CappedTag<double, width> d;
    for (const double* const end = result + count * width; result != end; result += width, in += 2) {
        const double* const left = r + in[0] * width;
        const double* const right = r + in[1] * width;
        for (std::size_t i = 0; i < width; i += hn::Lanes(d)) {
            const auto a = hn::Load(d, left + i);
            const auto b = hn::Load(d, right + i);
            if constexpr (op == Op::Add)
                hn::Store(hn::Add(a, b), d, result + i);
            else if constexpr (op == Op::Subtract)
                hn::Store(hn::Sub(a, b), d, result + i);
            else if constexpr (op == Op::Multiply)
                hn::Store(hn::Mul(a, b), d, result + i);
            else
                hn::Store(hn::Div(a, b), d, result + i);
        }
    }
}

template <std::size_t width>
HWY_INLINE void function(Op op, const double* a, const double* b, const double* c, double* result) {
    const hn::CappedTag<double, width> d;
    for (std::size_t i = 0; i < width; i += hn::Lanes(d)) {
        const auto x = hn::Load(d, a + i);
        if (op == Op::Negate) {
            hn::Store(hn::Neg(x), d, result + i);
            continue;
        }
        if (op == Op::Exp) {
            hn::Store(hn::Exp(d, x), d, result + i);
            if (hn::AllTrue(d, hn::Lt(hn::Abs(x), hn::Set(d, 700))))
                continue;
        }
        for (std::size_t lane = i; lane < i + hn::Lanes(d); ++lane)
            if (op != Op::Exp || !(std::abs(a[lane]) < 700))
                result[lane] = calculate(op, a[lane], b[lane], c[lane]);
    }
}

template <std::size_t width>
void executeAs(const Tape::Section& section, double* r) {
    double* result = r + section.firstResult * width;
    const Tape::Register* in = section.operands.data();
    for (const Tape::Run run : section.runs) {
        switch (run.op) {
        case Op::Add: arithmetic<width, Op::Add>(r, in, result, run.count); break;
        case Op::Subtract: arithmetic<width, Op::Subtract>(r, in, result, run.count); break;
        case Op::Multiply: arithmetic<width, Op::Multiply>(r, in, result, run.count); break;
        case Op::Divide: arithmetic<width, Op::Divide>(r, in, result, run.count); break;
        default:
            const int count = operandCount(run.op);
            for (std::size_t k = 0; k < run.count; ++k, in += count, result += width)
                function<width>(run.op, r + in[0] * width, r + in[count > 1 ? 1 : 0] * width,
                                r + in[count - 1] * width, result);
        }
    }
}

template <std::size_t width>
HWY_INLINE void copyRow(const double* from, double* to) {
    const hn::CappedTag<double, width> d;
    for (std::size_t i = 0; i < width; i += hn::Lanes(d))
        hn::Store(hn::Load(d, from + i), d, to + i);
}

template <std::size_t width>
void evaluateAs(const Tape& tape, double* r, const double* time, const double* state, double* results) {
    copyRow<width>(time, r);
    for (std::size_t k = 0; k < tape.stateCount; ++k)
        copyRow<width>(state + k * width, r + (1 + k) * width);
    executeAs<width>(tape.loop, r);
    for (const Tape::Register output : tape.outputs) {
        copyRow<width>(r + output * width, results);
        results += width;
    }
}

void execute(const Tape::Section& section, LaneRows& registers) {
    registers.width() == 1 ? executeAs<1>(section, registers[0])
                           : executeAs<laneCount>(section, registers[0]);
}

void evaluate(const Tape& tape, LaneRows& registers, const double* time, const double* state,
              double* results) {
    registers.width() == 1 ? evaluateAs<1>(tape, registers[0], time, state, results)
                           : evaluateAs<laneCount>(tape, registers[0], time, state, results);
}

using Wide = hn::CappedTag<double, laneCount>;

/// A weighted sum of the first slopes, with their rows found once.
template <std::size_t count>
class SlopeMix {
public:
    HWY_INLINE SlopeMix(const LaneStep& step, const std::array<double, count>& weights) : weights_(weights) {
        for (std::size_t j = 0; j < count; ++j)
            rows_[j] = step.slopes[j][0];
    }

    HWY_INLINE hn::Vec<Wide> operator()(std::size_t at) const {
        const Wide d;
        auto sum = hn::Mul(hn::Set(d, weights_[0]), hn::Load(d, rows_[0] + at));
        // From the last stage on, the second slope has no weight.
        for (std::size_t j = count > 5 ? 2 : 1; j < count; ++j)
            sum = hn::MulAdd(hn::Set(d, weights_[j]), hn::Load(d, rows_[j] + at), sum);
        return sum;
    }

private:
    std::array<double, count> weights_;
    std::array<const double*, count> rows_{};
};

template <std::size_t count>
HWY_INLINE void stage(LaneStep& step, LaneEvaluator& system, double node,
                      const std::array<double, count>& weights) {
    const Wide d;
    const SlopeMix<count> mix(step, weights);
    const double* const from = step.from[0];
    double* const to = step.to[0];
    const std::size_t end = step.size * laneCount;
    for (std::size_t i = 0; i < laneCount; i += hn::Lanes(d)) {
        const auto h = hn::Load(d, step.lanes[LaneStep::Size] + i);
        hn::Store(hn::MulAdd(hn::Set(d, node), h, hn::Load(d, step.lanes[LaneStep::Time] + i)), d,
                  step.lanes[LaneStep::StageTime] + i);
        for (std::size_t at = i; at < end; at += laneCount)
            hn::Store(hn::MulAdd(h, mix(at), hn::Load(d, from + at)), d, to + at);
    }
    system.run(step.lanes[LaneStep::StageTime], step.to, step.slopes[count]);
}

/// The coefficients are those of Dormand and Prince (1980).
void dormandPrince(LaneStep& step, LaneEvaluator& system, double relative) {
    stage<1>(step, system, 0.2, {0.2});
    stage<2>(step, system, 0.3, {3.0 / 40, 9.0 / 40});
    stage<3>(step, system, 0.8, {44.0 / 45, -56.0 / 15, 32.0 / 9});
    stage<4>(step, system, 8.0 / 9, {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729});
    stage<5>(step, system, 1, {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656});
    stage<6>(step, system, 1, {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84});
    const SlopeMix<7> error(
        step, {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40});
    const Wide d;
    for (std::size_t i = 0; i < laneCount; i += hn::Lanes(d)) {
        const auto absolute = hn::Load(d, step.lanes[LaneStep::Absolute] + i);
        auto worst = hn::Zero(d);
        auto undefined = hn::Zero(d);
        for (std::size_t at = i; at < step.size * laneCount; at += laneCount) {
            const auto size =
                hn::Max(hn::Abs(hn::Load(d, step.from[0] + at)), hn::Abs(hn::Load(d, step.to[0] + at)));
            const auto ratio = hn::Div(hn::Abs(error(at)), hn::MulAdd(hn::Set(d, relative), size, absolute));
            worst = hn::Max(worst, ratio);
            // Max may drop a NaN.
            undefined = hn::MulAdd(ratio, hn::Zero(d), undefined);
        }
        worst = hn::Mul(worst, hn::Load(d, step.lanes[LaneStep::Size] + i));
        hn::Store(hn::Add(worst, undefined), d, step.lanes[LaneStep::Error] + i);
        // The power 3/16 is near enough to 1/5, and needs only square roots.
        const auto eighth = hn::Sqrt(hn::Sqrt(hn::Sqrt(hn::Max(worst, hn::Set(d, 1e-4)))));
        hn::Store(hn::Max(hn::Div(hn::Set(d, 0.9), hn::Mul(eighth, hn::Sqrt(eighth))), hn::Set(d, 0.2)), d,
                  step.lanes[LaneStep::Growth] + i);
    }
}

/// Shampine's (1986) interpolant, of fourth order.
void denseOutput(const LaneStep& step, std::span<const std::size_t> states, double* rows) {
    const SlopeMix<7> bulge(step, {-12715105075.0 / 11282082432, 0, 87487479700.0 / 32700410799,
                                   -10690763975.0 / 1880347072, 701980252875.0 / 199316789632,
                                   -1453857185.0 / 822651844, 69997945.0 / 29380423});
    const Wide d;
    for (const std::size_t state : states) {
        for (std::size_t i = 0; i < laneCount; i += hn::Lanes(d)) {
            const auto h = hn::Load(d, step.lanes[LaneStep::Size] + i);
            const auto from = hn::Load(d, step.from[state] + i);
            const auto rise = hn::Sub(hn::Load(d, step.to[state] + i), from);
            const auto lead = hn::MulSub(h, hn::Load(d, step.slopes[0][state] + i), rise);
            hn::Store(from, d, rows + i);
            hn::Store(rise, d, rows + laneCount + i);
            hn::Store(lead, d, rows + 2 * laneCount + i);
            hn::Store(hn::Sub(hn::NegMulAdd(h, hn::Load(d, step.slopes[6][state] + i), rise), lead), d,
                      rows + 3 * laneCount + i);
            hn::Store(hn::Mul(h, bulge(state * laneCount + i)), d, rows + 4 * laneCount + i);
        }
        rows += 5 * laneCount;
    }
}

void interpolate(const double* rows, std::size_t states, const double* shares, double* results) {
    const Wide d;
    for (std::size_t i = 0; i < laneCount; i += hn::Lanes(d)) {
        const auto done = hn::Load(d, shares + i);
        const auto left = hn::Sub(hn::Set(d, 1), done);
        for (std::size_t k = 0; k < states; ++k) {
            const double* const c = rows + 5 * k * laneCount + i;
            auto value = hn::MulAdd(left, hn::Load(d, c + 4 * laneCount), hn::Load(d, c + 3 * laneCount));
            value = hn::MulAdd(done, value, hn::Load(d, c + 2 * laneCount));
            value = hn::MulAdd(left, value, hn::Load(d, c + laneCount));
            hn::Store(hn::MulAdd(done, value, hn::Load(d, c)), d, results + k * laneCount + i);
        }
    }
}

template <std::size_t width>
void rememberAs(LaneMemory& memory, const double* latest, double* predictor, double* corrector) {
    const hn::CappedTag<double, width> d;
    const std::size_t terms = memory.terms;
    for (std::size_t state = 0; state < memory.kernels.size(); ++state) {
        for (std::size_t i = 0; i < width; i += hn::Lanes(d)) {
            const double* kernel = (*memory.kernels[state])[0] + i;
            double* sum = memory.sums[state * terms] + i;
            const auto added = hn::Load(d, latest + state * width + i);
            auto guess = hn::Zero(d);
            auto better = hn::Zero(d);
            for (std::size_t k = 0; k < terms; ++k, kernel += 3 * width, sum += width) {
                // The speck keeps a fading sum from turning denormal, which is slow.
                const auto aged =
                    hn::MulAdd(hn::Load(d, kernel), hn::Add(hn::Load(d, sum), added), hn::Set(d, 1e-200));
                hn::Store(aged, d, sum);
                guess = hn::MulAdd(hn::Load(d, kernel + width), aged, guess);
                better = hn::MulAdd(hn::Load(d, kernel + 2 * width), aged, better);
            }
            hn::Store(guess, d, predictor + state * width + i);
            hn::Store(better, d, corrector + state * width + i);
        }
    }
}

void remember(LaneMemory& memory, const double* latest, double* predictor, double* corrector) {
    memory.sums.width() == 1 ? rememberAs<1>(memory, latest, predictor, corrector)
                             : rememberAs<laneCount>(memory, latest, predictor, corrector);
}

} // namespace episiam::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace episiam {

HWY_EXPORT(execute);
HWY_EXPORT(evaluate);
HWY_EXPORT(dormandPrince);
HWY_EXPORT(denseOutput);
HWY_EXPORT(interpolate);
HWY_EXPORT(remember);

LaneEvaluator::LaneEvaluator(const Tape& tape, std::size_t width)
    : tape_(tape), registers_(tape.registerCount, width) {
    for (std::size_t i = 0; i < tape.constants.size(); ++i)
        std::fill_n(registers_[1 + tape.stateCount + tape.fixedCount + i], width, tape.constants[i]);
}

void LaneEvaluator::setFixed(std::size_t lane, std::span<const double> fixed) {
    for (std::size_t i = 0; i < tape_.fixedCount; ++i)
        registers_[1 + tape_.stateCount + i][lane] = fixed[i];
}

void LaneEvaluator::hoist() { HWY_DYNAMIC_DISPATCH(execute)(tape_.setup, registers_); }

void LaneEvaluator::run(const double* time, const LaneRows& state, LaneRows& results) {
    HWY_DYNAMIC_DISPATCH(evaluate)(tape_, registers_, time, state[0], results[0]);
}

void takeLaneStep(LaneStep& step, LaneEvaluator& system, double relativeTolerance) {
    HWY_DYNAMIC_DISPATCH(dormandPrince)(step, system, relativeTolerance);
}

void prepareDenseOutput(const LaneStep& step, std::span<const std::size_t> states, LaneRows& coefficients) {
    HWY_DYNAMIC_DISPATCH(denseOutput)(step, states, coefficients[0]);
}

void interpolateLanes(const LaneRows& coefficients, std::size_t states, const double* shares,
                      LaneRows& results) {
    HWY_DYNAMIC_DISPATCH(interpolate)(coefficients[0], states, shares, results[0]);
}

void advanceMemory(LaneMemory& memory, const LaneRows& latest, LaneRows& predictor, LaneRows& corrector) {
    HWY_DYNAMIC_DISPATCH(remember)(memory, latest[0], predictor[0], corrector[0]);
}

} // namespace episiam
#endif
