#pragma once

#include "core/expr/tape.h"

#include <array>
#include <span>
#include <vector>

// Arithmetic on many runs at once, with the widest vector instructions that the processor turns out to have.
// No lane's result depends on any other lane.

namespace episiam {

inline constexpr std::size_t laneCount = 16;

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

private:
    const Tape& tape_;
    LaneRows registers_;
};

/// One step of Dormand-Prince 5(4) in each lane, from its own time and by its own size.
struct LaneStep {
    explicit LaneStep(std::size_t states)
        : size(states), from(states), to(states), slopes(7, LaneRows(states)) {}

    enum Row : std::uint8_t { Time, Size, Absolute, Error, Growth, StageTime, Share, RowCount };

    std::size_t size;
    LaneRows lanes{RowCount};
    LaneRows from;
    LaneRows to;
    std::vector<LaneRows> slopes; ///< The first is given, and the last is at `to`.
};

/// Fills in `to`, the slopes, Error (1 at the tolerance) and Growth (the factor for the next step).
void takeLaneStep(LaneStep& step, LaneEvaluator& system, double relativeTolerance);
/// The coefficients of the dense output, five rows for each of these states.
void prepareDenseOutput(const LaneStep& step, std::span<const std::size_t> states, LaneRows& coefficients);
/// The states at each lane's share of its step.
void interpolateLanes(const LaneRows& coefficients, std::size_t states, const double* shares,
                      LaneRows& results);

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
