#include "core/analysis/detail/settling.h"

#include "core/numeric/shifted_solver.h"

#include <algorithm>

namespace episiam::detail {

double sumOver(std::span<const double> values, const std::vector<std::size_t>& members) {
    double sum = 0;
    for (const std::size_t i : members)
        sum += values[i];
    return sum;
}

namespace {

class Relaxation {
public:
    Relaxation(const FlowField& field, std::span<const double> parameters,
               const std::vector<std::size_t>& moving, Settling what, std::vector<double>& state)
        : field_(field), parameters_(parameters), moving_(moving), keepsTotal_(what == Settling::Shares),
          state_(state), total_(sumOver(state, moving)), jacobian_(SlopeSum::jacobian(field, moving)),
          change_(moving.size()) {}

    bool run() {
        constexpr int mostSteps = 600;
        constexpr int polishes = 3;
        constexpr double balanced = 1e-13;
        int stepsAtRest = 0;
        for (int count = 0; count < mostSteps; ++count) {
            const std::vector<double> rates = field_.rates(parameters_, state_);
            const double growth = findImbalance(rates);
            if (!allFinite(change_))
                return false;
            const double imbalance = largestMagnitude(change_);
            if (imbalance == 0)
                return true;

            const std::vector<double> entries = jacobian_.entries(field_.slopes(parameters_, state_));
            const double fastest = largestMagnitude(entries);
            if (imbalance <=
                balanced * (sumOver(field_.turnover(rates), moving_) + fastest * sumOver(state_, moving_)))
                ++stepsAtRest;
            if (stepsAtRest == polishes)
                return true;

            step_ = step_ > 0 ? step_ : 0.5 / (fastest > 0 ? fastest : 1);
            step_ = std::min(step_, 1 / std::abs(growth));
            const bool taken = takeStep(entries, growth);
            if (stepsAtRest == 0)
                step_ *= taken ? 3 : 0.25;
        }
        return false;
    }

private:
    /// Leaves it in `change_`, less the growth of the whole if only shares count. Returns that rate of
    /// growth.
    double findImbalance(const std::vector<double>& rates) {
        const std::vector<double> balance = field_.balance(rates);
        const double growth = keepsTotal_ ? sumOver(balance, moving_) / total_ : 0;
        std::ranges::transform(moving_, change_.begin(),
                               [&](std::size_t i) { return balance[i] - growth * state_[i]; });
        return growth;
    }

    bool takeStep(const std::vector<double>& entries, double growth) {
        if (!solver_)
            solver_.emplace(moving_.size(), jacobian_.places());
        const std::vector<double> imbalance = change_;
        solver_->factorize(1 / step_ + growth, entries);
        solver_->solve(change_);

        // Too long a step overshoots zero, or runs against the flow towards a state that repels.
        const double size = sumOver(state_, moving_);
        const double noise = 1e-14 * size;
        bool plausible = allFinite(change_);
        double gain = 0;
        double moved = 0;
        for (std::size_t k = 0; k < moving_.size(); ++k) {
            plausible = plausible && state_[moving_[k]] + change_[k] >= -noise;
            gain += imbalance[k];
            moved += change_[k];
        }
        if (!plausible || (gain > 0 && moved < -size / 2))
            return false;

        for (std::size_t k = 0; k < moving_.size(); ++k)
            state_[moving_[k]] = std::max(0.0, state_[moving_[k]] + change_[k]);
        const double rescaling = keepsTotal_ ? total_ / sumOver(state_, moving_) : 1;
        for (const std::size_t i : moving_)
            state_[i] *= rescaling;
        return true;
    }

    const FlowField& field_;
    std::span<const double> parameters_;
    const std::vector<std::size_t>& moving_;
    bool keepsTotal_;
    std::vector<double>& state_;
    double total_;
    SlopeSum jacobian_;
    std::optional<ShiftedSolver> solver_;
    std::vector<double> change_;
    double step_ = 0;
};

} // namespace

bool settle(const FlowField& field, std::span<const double> parameters,
            const std::vector<std::size_t>& moving, Settling what, std::vector<double>& state) {
    return Relaxation(field, parameters, moving, what, state).run();
}

} // namespace episiam::detail
