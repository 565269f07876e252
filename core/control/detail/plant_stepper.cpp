#include "core/control/detail/plant_stepper.h"

#include <array>

namespace episiam::detail {
namespace {

/// An L-stable, singly diagonally implicit method of order 4, with one of order 3 embedded (Hairer and Wanner
/// 1996, IV.6). Its last stage is the result.
namespace sdirk {

constexpr std::size_t stages = 5;
constexpr double diagonal = 0.25;
using Weights = std::array<double, stages>;
constexpr Weights timeShare{0.25, 0.75, 0.55, 0.5, 1};
constexpr std::array<Weights, stages> toStage{{
    {diagonal},
    {0.5, diagonal},
    {17.0 / 50, -1.0 / 25, diagonal},
    {371.0 / 1360, -137.0 / 2720, 15.0 / 544, diagonal},
    {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12, diagonal},
}};
constexpr Weights embedded{59.0 / 48, -17.0 / 96, 225.0 / 32, -85.0 / 12, 0};

} // namespace sdirk

/// sqrt(I) has an infinite slope at I = 0, where nothing moves.
double finiteOrZero(double slope) { return std::isfinite(slope) ? slope : 0; }

} // namespace

PlantStepper::PlantStepper(const PlantEquations& equations, std::size_t columns)
    : equations_(equations), plain_(equations.slopes.plain), full_(equations.slopes.full),
      now_(equations.variables(), columns), slope_(now_), next_(now_), nextSlope_(now_), probe_(now_),
      stageSlope_(now_), state_(equations.states), error_(equations.states),
      firstColumns_(equations.variables(), 1), matters_(equations.matters.begin(), equations.matters.end()) {}

void PlantStepper::restart(double time, std::span<const double> fixed) {
    plain_.setFixed(fixed);
    full_.setFixed(fixed);
    // Steps leave the rows of the parameters alone.
    for (std::size_t variable = equations_.states; variable < equations_.variables(); ++variable)
        for (Matrix* copy : {&next_, &probe_})
            std::ranges::copy(now_.row(variable), copy->row(variable).begin());
    evaluate(time, now_, slope_);
}

double PlantStepper::tryStep(double time, double step) {
    if (!solver_)
        explicitStep(time, step);
    else if (!implicitStep(time, step))
        return HUGE_VAL;
    return relativeError();
}

std::vector<double> PlantStepper::triedState() const {
    std::vector<double> state = next_.column(0);
    state.resize(equations_.states);
    return state;
}

void PlantStepper::acceptStep() {
    std::swap(now_, next_);
    std::swap(slope_, nextSlope_);
}

bool PlantStepper::detectStiffness(double time, double step) {
    if (solver_)
        return false;
    loadState(now_);
    full_.run(std::min(time, lastTime_), state_);
    const std::vector<MatrixPlace>& places = equations_.slopes.places;
    double fastestExit = 0;
    for (std::size_t k = 0; k < places.size(); ++k)
        if (places[k].row == places[k].column)
            fastestExit = std::max(fastestExit, -finiteOrZero(full_[equations_.states + k]));
    if (fastestExit * step < 1)
        return false;
    solver_.emplace(equations_.states, places);
    stageSlopes_.assign(sdirk::stages, Matrix(now_.rows(), now_.columns()));
    jacobian_.resize(places.size());
    return true;
}

void PlantStepper::loadState(const Matrix& at) {
    for (std::size_t i = 0; i < state_.size(); ++i)
        state_[i] = at(i, 0);
}

void PlantStepper::evaluate(double time, const Matrix& at, Matrix& slope) {
    const std::size_t states = equations_.states;
    const std::size_t width = width_;
    Evaluator<>& formulas = width > 1 ? full_ : plain_;
    loadState(at);
    formulas.run(std::min(time, lastTime_), state_);
    for (std::size_t i = 0; i < states; ++i)
        slope(i, 0) = formulas[i];
    if (width == 1)
        return;

    for (std::size_t i = 0; i < states; ++i)
        if (matters_[i] != 0)
            std::fill_n(slope.row(i).data() + 1, width - 1, 0.0);
    const std::vector<MatrixPlace>& places = equations_.slopes.places;
    for (std::size_t k = 0; k < places.size(); ++k) {
        const auto [row, by] = places[k];
        if (matters_[row] == 0)
            continue;
        const double entry = finiteOrZero(formulas[states + k]);
        double* const target = slope.row(row).data();
        const double* const source = at.row(by).data();
        for (std::size_t j = firstColumns_[by]; j < width; ++j)
            target[j] += entry * source[j];
    }
}

void PlantStepper::addScaled(Matrix& sum, const Matrix& base, double weight, const Matrix& slope) const {
    for (std::size_t i = 0; i < equations_.states; ++i) {
        double* const target = sum.row(i).data();
        const double* const from = base.row(i).data();
        const double* const rate = slope.row(i).data();
        target[0] = from[0] + weight * rate[0];
        const std::size_t width = matters_[i] != 0 ? width_ : 1;
        for (std::size_t j = 1; j < width; ++j)
            target[j] = from[j] + weight * rate[j];
    }
}

double PlantStepper::relativeError() const {
    double largest = 0;
    for (std::size_t i = 0; i < error_.size(); ++i) {
        const double negligible = now_(i, 0) > 0 ? equations_.negligible[i] : equations_.smallAmount;
        const double error =
            std::abs(error_[i]) / (std::max(std::abs(now_(i, 0)), std::abs(next_(i, 0))) + negligible);
        if (!std::isfinite(error) || !std::isfinite(next_(i, 0)))
            return HUGE_VAL;
        largest = std::max(largest, error);
    }
    return largest;
}

/// The classical method. The slope at the end, which the next step needs anyway, gives an estimate of
/// order 3.
void PlantStepper::explicitStep(double time, double step) {
    addScaled(next_, now_, step / 6, slope_);
    addScaled(probe_, now_, step / 2, slope_);
    for (const double ahead : {step / 2, step}) {
        evaluate(time + step / 2, probe_, stageSlope_);
        addScaled(next_, next_, step / 3, stageSlope_);
        addScaled(probe_, now_, ahead, stageSlope_);
    }
    evaluate(time + step, probe_, stageSlope_);
    addScaled(next_, next_, step / 6, stageSlope_);

    evaluate(time + step, next_, nextSlope_);
    for (std::size_t i = 0; i < error_.size(); ++i)
        error_[i] = step / 6 * (stageSlope_(i, 0) - nextSlope_(i, 0));
}

bool PlantStepper::implicitStep(double time, double step) {
    const double shift = 1 / (sdirk::diagonal * step);
    next_ = now_;
    for (std::size_t stage = 0; stage < sdirk::stages; ++stage) {
        probe_ = now_;
        for (std::size_t earlier = 0; earlier < stage; ++earlier)
            addScaled(probe_, probe_, step * sdirk::toStage[stage][earlier], stageSlopes_[earlier]);
        if (!solveStage(time + sdirk::timeShare[stage] * step, shift))
            return false;
        solveStageDerivatives(shift);
        for (std::size_t i = 0; i < equations_.states; ++i)
            for (std::size_t j = 0; j < width_; ++j)
                stageSlopes_[stage](i, j) = shift * (next_(i, j) - probe_(i, j));
    }
    nextSlope_ = stageSlopes_.back();

    // Passed through the stage's own matrix, the estimate leaves out what decays within the step.
    std::ranges::fill(error_, 0);
    for (std::size_t stage = 0; stage < sdirk::stages; ++stage) {
        const double weight = shift * step * (sdirk::toStage.back()[stage] - sdirk::embedded[stage]);
        for (std::size_t i = 0; i < error_.size(); ++i)
            error_[i] += weight * stageSlopes_[stage](i, 0);
    }
    solver_->solve(error_);
    return true;
}

/// Newton's method for next = probe + slope(next) / shift.
bool PlantStepper::solveStage(double time, double shift) {
    constexpr int mostIterations = 10;
    constexpr double precision = 1e-8;
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        loadState(next_);
        full_.run(std::min(time, lastTime_), state_);
        for (std::size_t k = 0; k < jacobian_.size(); ++k)
            jacobian_[k] = finiteOrZero(full_[equations_.states + k]);
        solver_->factorize(shift, jacobian_);

        for (std::size_t i = 0; i < error_.size(); ++i)
            error_[i] = full_[i] - shift * (next_(i, 0) - probe_(i, 0));
        solver_->solve(error_);
        for (std::size_t i = 0; i < error_.size(); ++i)
            next_(i, 0) += error_[i];
        if (relativeError() < precision)
            return true;
    }
    return false;
}

/// The derivatives obey the same equation, which for them is linear.
void PlantStepper::solveStageDerivatives(double shift) {
    const std::vector<MatrixPlace>& places = equations_.slopes.places;
    std::vector<double> column(equations_.states);
    for (std::size_t j = 1; j < width_; ++j) {
        for (std::size_t i = 0; i < column.size(); ++i)
            column[i] = shift * probe_(i, j);
        for (std::size_t k = 0; k < places.size(); ++k)
            if (places[k].column >= column.size())
                column[places[k].row] += jacobian_[k] * probe_(places[k].column, j);
        solver_->solve(column);
        for (std::size_t i = 0; i < column.size(); ++i)
            next_(i, j) = matters_[i] != 0 ? column[i] : 0;
    }
}

} // namespace episiam::detail
