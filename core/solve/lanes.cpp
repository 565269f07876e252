#include "core/solve/lanes.h"

#include "core/solve/detail/trough_guard.h"

#include <algorithm>
#include <cmath>
#include <utility>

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

/// Four vectors of lanes at a time, so that their sums overlap. Returns the next instruction's operands.
template <std::size_t width>
HWY_INLINE const std::uint32_t* sum(const LaneCode::Instruction& code, const std::uint32_t* operands,
                                    const double* r, double* result) {
    const hn::CappedTag<double, (width + 3) / 4> d;
    const std::size_t n = hn::Lanes(d);
    const std::uint32_t* in = operands;
    for (std::size_t i = 0; i < width; i += 4 * n) {
        auto s0 = hn::Zero(d);
        auto s1 = s0;
        auto s2 = s0;
        auto s3 = s0;
        in = operands;
        const auto each = [&](auto step) HWY_ATTR {
            step(s0, i);
            if constexpr (width > 1) {
                step(s1, i + n);
                step(s2, i + 2 * n);
                step(s3, i + 3 * n);
            }
        };
        const auto row = [&](std::size_t operand, std::size_t at)
                             HWY_ATTR { return hn::Load(d, r + in[operand] + at); };
        for (int k = code.terms[LaneCode::PlusProduct]; k > 0; --k, in += 2)
            each([&](auto& s, std::size_t at) HWY_ATTR { s = hn::MulAdd(row(0, at), row(1, at), s); });
        for (int k = code.terms[LaneCode::MinusProduct]; k > 0; --k, in += 2)
            each([&](auto& s, std::size_t at) HWY_ATTR { s = hn::NegMulAdd(row(0, at), row(1, at), s); });
        for (int k = code.terms[LaneCode::Plus]; k > 0; --k, ++in)
            each([&](auto& s, std::size_t at) HWY_ATTR { s = hn::Add(s, row(0, at)); });
        for (int k = code.terms[LaneCode::Minus]; k > 0; --k, ++in)
            each([&](auto& s, std::size_t at) HWY_ATTR { s = hn::Sub(s, row(0, at)); });
        each([&](auto& s, std::size_t at) HWY_ATTR { hn::Store(s, d, result + at); });
    }
    return in;
}

template <std::size_t width>
HWY_INLINE void function(Op op, const double* a, const double* b, const double* c, double* result) {
    const hn::CappedTag<double, width> d;
    for (std::size_t i = 0; i < width; i += hn::Lanes(d)) {
        const auto x = hn::Load(d, a + i);
        if (op == Op::Divide) {
            hn::Store(hn::Div(x, hn::Load(d, b + i)), d, result + i);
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
void executeAs(const LaneCode& code, double* r, double* results) {
    const std::uint32_t* in = code.operands.data();
    for (const LaneCode::Instruction instruction : code.instructions) {
        double* const result = (instruction.isOutput ? results : r) + instruction.result;
        if (instruction.op == Op::Add) {
            in = sum<width>(instruction, in, r, result);
        } else {
            function<width>(instruction.op, r + in[0], r + in[1], r + in[2], result);
            in += 3;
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
void evaluateAs(const Tape& tape, const LaneCode& code, double* r, const double* time, const double* state,
                double* results) {
    if (time != nullptr) {
        copyRow<width>(time, r);
        for (std::size_t k = 0; k < tape.stateCount; ++k)
            copyRow<width>(state + k * width, r + (1 + k) * width);
    }
    executeAs<width>(code, r, results);
    for (const auto& copy : code.copies)
        copyRow<width>(r + copy.first, results + copy.second);
}

void execute(const LaneCode& code, LaneRows& registers) {
    registers.width() == 1 ? executeAs<1>(code, registers[0], nullptr)
                           : executeAs<laneCount>(code, registers[0], nullptr);
}

void evaluate(const Tape& tape, const LaneCode& code, LaneRows& registers, const double* time,
              const double* state, double* results) {
    registers.width() == 1 ? evaluateAs<1>(tape, code, registers[0], time, state, results)
                           : evaluateAs<laneCount>(tape, code, registers[0], time, state, results);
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
    // Only the last stage is kept. The others go straight to the tape, which may not read them all.
    constexpr bool last = count == 6;
    double* const time = system.inputs();
    double* const to = last ? step.to[0] : time + laneCount;
    const std::size_t end = (last ? step.size : system.stateCount()) * laneCount;
    for (std::size_t i = 0; i < laneCount; i += hn::Lanes(d)) {
        const auto h = hn::Load(d, step.lanes[LaneStep::Size] + i);
        hn::Store(hn::MulAdd(hn::Set(d, node), h, hn::Load(d, step.lanes[LaneStep::Time] + i)), d, time + i);
        for (std::size_t at = i; at < end; at += laneCount)
            hn::Store(hn::MulAdd(h, mix(at), hn::Load(d, from + at)), d, to + at);
    }
    last ? system.run(time, step.to, step.slopes[count]) : system.runInPlace(step.slopes[count]);
}

HWY_INLINE hn::Vec<Wide> guardedTolerance(LaneStep& step, std::size_t at, hn::Vec<Wide> size,
                                          hn::Vec<Wide> absolute) {
    using Guard = episiam::detail::TroughGuard;
    const Wide d;
    const auto isResolved =
        hn::Gt(hn::Load(d, step.from[0] + at), hn::Mul(hn::Set(d, Guard::resolved), absolute));
    const auto share =
        hn::IfThenElse(isResolved, hn::Set(d, step.troughShare), hn::Load(d, step.troughShares[0] + at));
    hn::Store(share, d, step.troughShares[0] + at);
    // The errors are compared by cross-multiplying, so two tolerances' product must not underflow.
    const auto guarded = hn::Min(absolute, hn::MulAdd(share, size, hn::Set(d, laneDepth)));
    return hn::IfThenElse(hn::Gt(share, hn::Zero(d)), guarded, absolute);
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
        // The worst ratio is kept as a fraction, since division is slow.
        auto worst = hn::Zero(d);
        auto allowed = hn::Set(d, 1);
        auto undefined = hn::Zero(d);
        for (std::size_t at = i; at < step.size * laneCount; at += laneCount) {
            const auto size =
                hn::Max(hn::Abs(hn::Load(d, step.from[0] + at)), hn::Abs(hn::Load(d, step.to[0] + at)));
            const bool guarded = !step.guarded.empty() && step.guarded[at / laneCount] != 0;
            const auto scale = hn::MulAdd(hn::Set(d, relative), size,
                                          guarded ? guardedTolerance(step, at, size, absolute) : absolute);
            const auto own = hn::Abs(error(at));
            const auto worse = hn::Gt(hn::Mul(own, allowed), hn::Mul(worst, scale));
            worst = hn::IfThenElse(worse, own, worst);
            allowed = hn::IfThenElse(worse, scale, allowed);
            undefined = hn::MulAdd(hn::Mul(own, scale), hn::Zero(d), undefined);
        }
        worst = hn::Div(hn::Mul(worst, hn::Load(d, step.lanes[LaneStep::Size] + i)), allowed);
        hn::Store(hn::Add(worst, undefined), d, step.lanes[LaneStep::Error] + i);
        // A PI control, which is steady at the limit of stability: the last error to the power 1/16, over
        // this one to the power 3/16. A double's bits are nearly its logarithm, which is good enough for a
        // step size.
        const hn::RebindToUnsigned<Wide> bits;
        const auto bounded = hn::Min(hn::Max(worst, hn::Set(d, 1e-5)), hn::Set(d, 1e3));
        const auto before = hn::Load(d, step.lanes[LaneStep::Memory] + i);
        const auto sixteenth = hn::ShiftRight<4>(hn::BitCast(bits, bounded));
        const auto one = hn::BitCast(bits, hn::Set(d, 1));
        const auto rising =
            hn::Add(hn::Add(one, hn::ShiftRight<3>(one)), hn::ShiftRight<4>(hn::BitCast(bits, before)));
        const auto growth =
            hn::BitCast(d, hn::Sub(rising, hn::Add(sixteenth, hn::Add(sixteenth, sixteenth))));
        hn::Store(hn::Mul(hn::Set(d, 0.93), growth), d, step.lanes[LaneStep::Growth] + i);
        hn::Store(hn::IfThenElse(hn::Le(worst, hn::Set(d, 1)), bounded, before), d,
                  step.lanes[LaneStep::Memory] + i);
    }
}

/// Shampine's (1986) interpolant, of fourth order, in powers of the share of the step.
HWY_INLINE void denseOutput(const LaneStep& step, std::span<const std::size_t> states, double* out) {
    const SlopeMix<7> mix(step, {-12715105075.0 / 11282082432, 0, 87487479700.0 / 32700410799,
                                 -10690763975.0 / 1880347072, 701980252875.0 / 199316789632,
                                 -1453857185.0 / 822651844, 69997945.0 / 29380423});
    const Wide d;
    const std::array rows{step.from[0], step.to[0], step.slopes[0][0], step.slopes[6][0]};
    for (std::size_t i = 0; i < laneCount; i += hn::Lanes(d)) {
        const auto h = hn::Load(d, step.lanes[LaneStep::Size] + i);
        hn::Store(hn::Div(hn::Set(d, 1), h), d, out + i);
        double* c = out + laneCount + i;
        for (const std::size_t state : states) {
            const std::size_t at = state * laneCount + i;
            const auto from = hn::Load(d, rows[0] + at);
            const auto rise = hn::Sub(hn::Load(d, rows[1] + at), from);
            const auto first = hn::Mul(h, hn::Load(d, rows[2] + at));
            const auto lead = hn::Sub(first, rise);
            const auto lag = hn::Sub(hn::NegMulAdd(h, hn::Load(d, rows[3] + at), rise), lead);
            const auto bulge = hn::Mul(h, mix(at));
            hn::Store(from, d, c);
            hn::Store(first, d, c + laneCount);
            hn::Store(hn::Sub(hn::Add(lag, bulge), lead), d, c + 2 * laneCount);
            hn::Store(hn::NegMulSub(hn::Set(d, 2), bulge, lag), d, c + 3 * laneCount);
            hn::Store(bulge, d, c + 4 * laneCount);
            c += 5 * laneCount;
        }
    }
}

/// Lanes pass different numbers of output times in a step, so here the vectors run along time.
void interpolate(const LaneStep& step, const double* reached, LaneCurves& curves) {
    const hn::CappedTag<double, LaneCurves::overhang> d;
    const double* const times = curves.times.data();
    const std::size_t length = curves.times.size();
    const std::size_t states = curves.states.size();
    bool prepared = false;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        for (std::size_t& row = curves.filled[lane]; times[row] < reached[lane];) {
            if (!std::exchange(prepared, true))
                denseOutput(step, curves.states, curves.coefficients[0]);
            const auto next = hn::LoadU(d, times + row);
            const auto x = hn::Mul(hn::Sub(next, hn::Set(d, step.lanes[LaneStep::Time][lane])),
                                   hn::Set(d, curves.coefficients[0][lane]));
            const double* c = curves.coefficients[1] + lane;
            double* out = curves.curve(lane, 0) + row;
            row += hn::CountTrue(d, hn::Lt(next, hn::Set(d, reached[lane])));
            for (std::size_t k = 0; k < states; ++k, c += 5 * laneCount, out += length) {
                auto value = hn::MulAdd(hn::Set(d, c[4 * laneCount]), x, hn::Set(d, c[3 * laneCount]));
                value = hn::MulAdd(hn::MulAdd(value, x, hn::Set(d, c[2 * laneCount])), x,
                                   hn::Set(d, c[laneCount]));
                hn::StoreU(hn::MulAdd(value, x, hn::Set(d, c[0])), d, out);
            }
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
HWY_EXPORT(interpolate);
HWY_EXPORT(remember);

LaneEvaluator::LaneEvaluator(const Tape& tape, std::size_t width)
    : tape_(tape), setup_(tape, tape.setup, width), loop_(tape, tape.loop, width),
      registers_(tape.registerCount, width) {
    for (std::size_t i = 0; i < tape.constants.size(); ++i)
        std::fill_n(registers_[1 + tape.stateCount + tape.fixedCount + i], width, tape.constants[i]);
}

void LaneEvaluator::setFixed(std::size_t lane, std::span<const double> fixed) {
    for (std::size_t i = 0; i < tape_.fixedCount; ++i)
        registers_[1 + tape_.stateCount + i][lane] = fixed[i];
}

void LaneEvaluator::hoist() { HWY_DYNAMIC_DISPATCH(execute)(setup_, registers_); }

void LaneEvaluator::run(const double* time, const LaneRows& state, LaneRows& results) {
    HWY_DYNAMIC_DISPATCH(evaluate)(tape_, loop_, registers_, time, state[0], results[0]);
}

void LaneEvaluator::runInPlace(LaneRows& results) {
    HWY_DYNAMIC_DISPATCH(evaluate)(tape_, loop_, registers_, nullptr, nullptr, results[0]);
}

void takeLaneStep(LaneStep& step, LaneEvaluator& system, double relativeTolerance) {
    HWY_DYNAMIC_DISPATCH(dormandPrince)(step, system, relativeTolerance);
}

LaneCurves::LaneCurves(std::span<const std::size_t> keptStates, std::span<const double> outputTimes)
    : states(keptStates), times(outputTimes.begin(), outputTimes.end()),
      values(laneCount * states.size() * (times.size() + overhang)), coefficients(1 + 5 * states.size()) {
    times.resize(times.size() + overhang, outputTimes.back());
}

void extendCurves(const LaneStep& step, std::span<const double, laneCount> reached, LaneCurves& curves) {
    HWY_DYNAMIC_DISPATCH(interpolate)(step, reached.data(), curves);
}

void advanceMemory(LaneMemory& memory, const LaneRows& latest, LaneRows& predictor, LaneRows& corrector) {
    HWY_DYNAMIC_DISPATCH(remember)(memory, latest[0], predictor[0], corrector[0]);
}

} // namespace episiam
#endif
