#pragma once

#include "core/solve/lane_code.h"

#include <array>
#include <optional>
#include <span>
#include <vector>

// Arithmetic on many runs at once, with the widest vector instructions that the processor turns out to have.
// No lane's result depends on any other lane.

namespace episiam {

inline constexpr std::size_t laneCount = 32;
/// The least absolute tolerance in a lane. A run that rises again from below it is solved alone.
inline constexpr double laneDepth = 1e-140;

/// Rows of one number for each lane, aligned for vector loads. The width is 1 or laneCount.
class LaneRows {
public:
    LaneRows(std::size_t rows, std::size_t width = laneCount)
        : width_(width), lines_((rows * width + 7) / 8 + 1) {}

    double* operator[](std::size_t row) { return reinterpret_cast<double*>(lines_.data()) + row * width_; }
    const double* operator[](std::size_t row) const {
        return reinterpret_cast<const double*>(lines_.data()) + row * width_;
    }
    [[nodiscard]] std::size_t width() const { return width_; }

private:
    struct alignas(64) Line {
        std::array<double, 8> cells;
    };

    std::size_t width_;
    std::vector<Line> lines_;
};

/// Evaluator's counterpart: a tape's registers for every lane.
class LaneEvaluator {
public:
    LaneEvaluator(const Tape& tape, std::size_t width);

    /// Call hoist() after the last of these.
    void setFixed(std::size_t lane, std::span<const double> fixed);
    void hoist();
    /// Fills a row of `results` for each output.
    void run(const double* time, const LaneRows& state, LaneRows& results);

    /// The same without a copy: the caller writes the time, and after it stateCount() rows of state, at
    /// inputs().
    void runInPlace(LaneRows& results);
    double* inputs() { return registers_[0]; }
    [[nodiscard]] std::size_t stateCount() const { return tape_.stateCount; }

private:
    const Tape& tape_;
    LaneCode setup_;
    LaneCode loop_;
    LaneRows registers_;
};

/// One step of Dormand-Prince 5(4) in each lane, from its own time and by its own size.
struct LaneStep {
    explicit LaneStep(std::size_t states)
        : size(states), from(states), to(states), slopes(7, LaneRows(states)), troughShares(states) {}

    enum Row : std::uint8_t { Time, Size, Absolute, Error, Growth, Memory, RowCount };

    std::size_t size;
    LaneRows lanes{RowCount};
    LaneRows from;
    LaneRows to;
    std::vector<LaneRows> slopes; ///< The first is given, and the last is at `to`.

    /// A state's absolute tolerance is at most this share of its size: see TroughGuard. It counts only for
    /// the states in `guarded`, and is set to `troughShare` once they are resolved.
    LaneRows troughShares;
    std::vector<char> guarded;
    double troughShare = 0;
};

/// Fills in `to`, the slopes, Error (1 at the tolerance) and Growth (the factor for the next step).
/// Memory holds what the control of the step remembers, and starts at 1.
void takeLaneStep(LaneStep& step, LaneEvaluator& system, double relativeTolerance);

/// Each lane's curves at the output times, as far as it has come.
struct LaneCurves {
    /// A vector of times is written at once, and may run past the end.
    static constexpr std::size_t overhang = 4;

    LaneCurves(std::span<const std::size_t> keptStates, std::span<const double> outputTimes);
    double* curve(std::size_t lane, std::size_t state) {
        return values.data() + (lane * states.size() + state) * times.size();
    }

    std::span<const std::size_t> states;
    std::vector<double> times; ///< With the last one repeated through the overhang.
    std::vector<double> values;
    std::array<std::size_t, laneCount> filled{};
    LaneRows coefficients;
    /// If it has a row for each of `states`, it is given their highest values.
    std::optional<LaneRows> peaks;
};

/// Fills in every output time of the step that lies before the lane's `reached`.
void extendCurves(const LaneStep& step, std::span<const double, laneCount> reached, LaneCurves& curves);

/// A memory that is a sum of exponentials. For each of `states` in turn, `sums` has `terms` rows, and
/// `kernel` has three for each term: its decay, and its weights in the predictor and the corrector.
struct LaneMemory {
    std::size_t terms;
    std::vector<const LaneRows*> kernels; ///< One for each state.
    LaneRows sums;
};

/// Adds `latest` to the memory, ages it by a step, and gives its two weighted sums for each state.
void advanceMemory(LaneMemory& memory, const LaneRows& latest, LaneRows& predictor, LaneRows& corrector);

} // namespace episiam
