#include "core/numeric/shifted_solver.h"
#include "core/solve/stepper.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

namespace rodas {

constexpr std::size_t stages = 6;
constexpr double gamma = 0.25;
using Weights = std::array<double, stages - 1>;

// clang-format off
constexpr std::array<double, stages> timeShare{0, 0.386, 0.21, 0.63, 1, 1};
constexpr std::array<double, stages> forcing{0.25, -0.1043, 0.1035, -0.0362, 0, 0};
constexpr std::array<Weights, stages> toState{{
    {},
    {1.544},
    {0.9466785280815826, 0.2557011698983284},
    {3.314825187068521, 2.896124015972201, 0.9986419139977817},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1},
}};
constexpr std::array<Weights, stages> toSlope{{
    {},
    {-5.6688},
    {-2.430093356833875, -0.2063599157091915},
    {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
    {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
    {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054},
}};
constexpr Weights quadratic{10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662};
constexpr Weights cubic{-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872};
// clang-format on

} // namespace rodas

class Rosenbrock final : public Stepper {
public:
    explicit Rosenbrock(OdeSystem& system)
        : system_(system), places_(system.dynamics().jacobian().places),
          jacobian_(system.dynamics().jacobian().values), entries_(places_.size()), byTime_(system.size()),
          units_(system.size()), scaled_(places_.size()), solver_(system.size(), places_),
          stages_(rodas::stages, system.size()) {}

    void step(const SolutionPoint& from, SolutionPoint& to, std::vector<double>& error) override {
        const double h = to.time - from.time;
        linearize(from);
        factorize(from, h);
        for (std::size_t s = 0; s < rodas::stages; ++s) {
            const std::span<double> stage = stages_.row(s);
            if (s == 0) {
                std::ranges::copy(from.slope, stage.begin());
            } else {
                for (std::size_t i = 0; i < stage.size(); ++i)
                    to.state[i] = from.state[i] + weighted(rodas::toState[s], s, i);
                system_(from.time + rodas::timeShare[s] * h, to.state, stage);
            }
            for (std::size_t i = 0; i < stage.size(); ++i)
                stage[i] += h * rodas::forcing[s] * byTime_[i] + weighted(rodas::toSlope[s], s, i) / h;
            solve(stage);
        }
        for (std::size_t i = 0; i < error.size(); ++i) {
            error[i] = stages_(rodas::stages - 1, i);
            to.state[i] += error[i];
        }
        system_(to.time, to.state, to.slope);
    }

    void interpolate(const SolutionPoint& from, const SolutionPoint& to, double time,
                     std::span<double> state) override {
        const double share = (time - from.time) / (to.time - from.time);
        constexpr std::size_t used = rodas::stages - 1;
        for (std::size_t i = 0; i < state.size(); ++i) {
            const double bend = weighted(rodas::quadratic, used, i) + share * weighted(rodas::cubic, used, i);
            state[i] = from.state[i] + share * (to.state[i] - from.state[i] + (1 - share) * bend);
        }
    }

    /// The Jacobian's largest column sum, which bounds every eigenvalue.
    [[nodiscard]] double fastestRate(const SolutionPoint& /*to*/,
                                     std::span<const double> scale) const override {
        double largest = 0;
        double sum = 0;
        for (std::size_t k = 0; k < places_.size() && places_[k].column < scale.size(); ++k) {
            sum = (k > 0 && places_[k].column == places_[k - 1].column ? sum : 0) + std::abs(entries_[k]);
            largest = std::max(largest, sum);
        }
        return largest;
    }

    [[nodiscard]] int errorOrder() const override { return 4; }

private:
    [[nodiscard]] double weighted(const rodas::Weights& weights, std::size_t count,
                                  std::size_t component) const {
        double sum = 0;
        for (std::size_t s = 0; s < count; ++s)
            sum += weights[s] * stages_(s, component);
        return sum;
    }

    /// Each tiny state is solved for in units of its own size. Otherwise pivoting would hand it the rounding
    /// errors of the large ones.
    void factorize(const SolutionPoint& from, double step) {
        constexpr double smallest = 1e-270;
        for (std::size_t i = 0; i < units_.size(); ++i) {
            const double size = std::abs(from.state[i]) + step * std::abs(from.slope[i]);
            units_[i] = size > 0 ? std::clamp(size, smallest, 1.0) : 1;
        }
        for (std::size_t k = 0; k < places_.size() && places_[k].column < units_.size(); ++k)
            scaled_[k] = entries_[k] * (units_[places_[k].column] / units_[places_[k].row]);
        solver_.factorize(1 / (rodas::gamma * step), scaled_);
    }

    void solve(std::span<double> stage) {
        std::ranges::transform(stage, units_, stage.begin(), std::divides());
        solver_.solve(stage);
        std::ranges::transform(stage, units_, stage.begin(), std::multiplies());
    }

    void linearize(const SolutionPoint& point) {
        jacobian_.setFixed(system_.fixed());
        jacobian_.run(point.time, point.state, entries_);
        for (std::size_t k = 0; k < places_.size(); ++k) {
            // sqrt(I) has an infinite slope at I = 0. The error control copes with a zero there.
            if (!std::isfinite(entries_[k]))
                entries_[k] = 0;
            if (places_[k].column == byTime_.size())
                byTime_[places_[k].row] = entries_[k];
        }
    }

    OdeSystem& system_;
    const std::vector<MatrixPlace>& places_;
    Evaluator<> jacobian_;
    std::vector<double> entries_;
    std::vector<double> byTime_;
    std::vector<double> units_;
    std::vector<double> scaled_;
    ShiftedSolver solver_;
    Matrix stages_;
};

} // namespace

std::unique_ptr<Stepper> makeRosenbrock(OdeSystem& system) { return std::make_unique<Rosenbrock>(system); }

} // namespace episiam
