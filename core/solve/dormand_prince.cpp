#include "core/solve/stepper.h"

#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

#include <cmath>

namespace episiam {
namespace {

class DormandPrince final : public Stepper {
public:
    explicit DormandPrince(OdeSystem& system) : system_(system), sixthStage_(system.size()) {}

    void step(const SolutionPoint& from, SolutionPoint& to, std::vector<double>& error) override {
        int stage = 1;
        const auto system = [&](const State& state, State& slope, double time) {
            system_(time, state, slope);
            if (++stage == 6) {
                sixthStage_.state = state;
                sixthStage_.slope = slope;
            }
        };
        method_.do_step(system, from.state, from.slope, from.time, to.state, to.slope, to.time - from.time,
                        error);
    }

    void interpolate(const SolutionPoint& from, const SolutionPoint& to, double time,
                     std::span<double> state) override {
        boost::iterator_range<double*> target(state.data(), state.data() + state.size());
        method_.calc_state(time, target, from.state, from.slope, from.time, to.state, to.slope, to.time);
    }

    /// The last two stages fall at one time, so their difference probes the dominant eigenvalue.
    [[nodiscard]] double fastestRate(const SolutionPoint& to, std::span<const double> scale) const override {
        double slopes = 0;
        double states = 0;
        for (std::size_t i = 0; i < scale.size(); ++i) {
            slopes = std::max(slopes, std::abs(to.slope[i] - sixthStage_.slope[i]) / scale[i]);
            states = std::max(states, std::abs(to.state[i] - sixthStage_.state[i]) / scale[i]);
        }
        return states > 0 ? slopes / states : 0;
    }

    [[nodiscard]] int errorOrder() const override { return 5; }

private:
    using State = std::vector<double>;

    OdeSystem& system_;
    boost::numeric::odeint::runge_kutta_dopri5<State> method_;
    SolutionPoint sixthStage_;
};

} // namespace

std::unique_ptr<Stepper> makeDormandPrince(OdeSystem& system) {
    return std::make_unique<DormandPrince>(system);
}

} // namespace episiam
