#include "core/solve/caputo.h"

#include "core/base/check.h"
#include "core/base/limits.h"
#include "core/expr/terms.h"
#include "core/solve/detail/pulse_search.h"
#include "core/solve/due_changes.h"
#include "core/solve/lanes.h"

#include <cmath>

namespace episiam {
namespace {

/// x^(order - 1) is an integral of exp(-x s) over log s, which the trapezoid rule gives to about 1e-6 at this
/// spacing. Rates too slow to matter over the run are lumped into one last term.
constexpr double logRateSpacing = 0.7;
constexpr double fastestLogRate = 2.3;

/// The weights for one state's order in every lane.
struct CaputoWeights {
    enum Row : std::uint8_t { Predictor, Corrector, Latest, FirstLatest, RowCount };

    CaputoWeights(std::size_t terms, std::size_t width)
        : kernel(3 * terms, width), firstKernel(3 * terms, width), near(RowCount, width) {}

    void set(std::size_t lane, std::size_t terms, double order, double step) {
        const double scale = std::pow(step, order) / std::tgamma(order + 2);
        near[Predictor][lane] = scale * (order + 1);
        near[Corrector][lane] = scale;
        near[Latest][lane] = scale * (std::exp2(order + 1) - 2);
        near[FirstLatest][lane] = scale * order;
        const double gap = std::max(1 - order, 1e-14);
        const double common =
            std::pow(step, order) * logRateSpacing / (std::tgamma(order) * std::tgamma(gap));
        for (std::size_t k = 0; k < terms; ++k) {
            const double logRate = fastestLogRate - static_cast<double>(k) * logRateSpacing;
            double rate = std::exp(logRate);
            double weight = common * std::exp(gap * logRate);
            if (k + 1 == terms) {
                weight /= -std::expm1(-gap * logRateSpacing);
                rate = std::max(rate * std::expm1(-gap * logRateSpacing) /
                                    std::expm1(-(gap + 1) * logRateSpacing),
                                1e-100);
            }
            const double mean = -std::expm1(-rate) / rate;
            const double falling = rate < 1e-5 ? 0.5 - rate / 6 : (1 - mean) / rate;
            kernel[3 * k][lane] = firstKernel[3 * k][lane] = std::exp(-rate);
            kernel[3 * k + 1][lane] = weight * mean;
            kernel[3 * k + 2][lane] = weight * mean * mean;
            firstKernel[3 * k + 2][lane] = weight * std::exp(-rate) * falling;
        }
    }

    LaneRows kernel;
    LaneRows firstKernel; ///< The first slope has only half a hat in the corrector. This is the missing half.
    LaneRows near;        ///< For the last step, where the kernel is singular.
};

template <std::size_t width>
class CaputoIntegration {
public:
    CaputoIntegration(const LaneJob& job, std::span<const LaneRun> runs, double step)
        : job_(job), runs_(runs), step_(step), size_(job.derivatives.outputs.size()),
          steps_(static_cast<std::size_t>(std::ceil(job.times.back() / step * (1 - 1e-12)))),
          system_(job.derivatives, width) {
        const std::size_t groups = runs[0].values->orders.empty() ? 1 : size_;
        memory_.terms =
            static_cast<std::size_t>((fastestLogRate + std::log(static_cast<double>(steps_ + 1) / 0.005)) /
                                     logRateSpacing) +
            1;
        memory_.sums = LaneRows((size_ + groups) * memory_.terms, width);
        weights_.assign(groups, CaputoWeights(memory_.terms, width));
        for (std::size_t i = 0; i < size_ + groups; ++i)
            memory_.kernels.push_back(i < size_ ? &weightsOf(i).kernel : &weights_[i - size_].firstKernel);
        for (std::size_t lane = 0; lane < runs.size(); ++lane) {
            const Values& values = *runs[lane].values;
            for (std::size_t group = 0; group < groups; ++group)
                weights_[group].set(lane, memory_.terms, orderOf(values, group), step);
            changes_.emplace_back(job.model, values, job.triggers);
            system_.setFixed(lane, values.parameters);
            for (std::size_t i = 0; i < values.initial.size(); ++i)
                start_[i][lane] = state_[i][lane] = values.initial[i];
        }
        system_.hoist();
    }

    void run(const std::stop_token& stop) {
        applyChanges(0);
        system_.run(time_[0], state_, slope_);
        first_ = hat_ = slope_;
        std::size_t row = 0;
        for (std::size_t n = 0; n < steps_ && live_ > 0 && !stop.stop_requested(); ++n) {
            const double time = static_cast<double>(n + 1) * step_;
            std::swap(before_, state_);
            advance(n, time);
            // Rows up to the last step come from within it, and a change waits for them.
            for (; row < job_.times.size() && job_.times[row] < time - 1e-9 * step_; ++row)
                writeRow(row, 1 - (time - job_.times[row]) / step_);
            if (n % 4 == 0 || n + 1 == steps_)
                watchStability(time, row);
            if (applyChanges(time)) {
                // At a jump in the slope, the mean of its two sides keeps the quadrature accurate.
                std::fill_n(time_[0], width, time);
                system_.run(time_[0], state_, slope_);
                for (std::size_t at = 0; at < size_ * width; ++at)
                    hat_[0][at] = (hat_[0][at] + slope_[0][at]) / 2;
            }
        }
        for (; row < job_.times.size(); ++row)
            writeRow(row, 1);
        for (std::size_t lane = 0; lane < runs_.size(); ++lane) {
            runs_[lane].solution->epochs = std::move(changes_[lane].epochs);
            runs_[lane].solution->report.statistics.steps = steps_;
            if (stop.stop_requested())
                runs_[lane].solution->report.failure = cancelled();
        }
    }

private:
    [[nodiscard]] const CaputoWeights& weightsOf(std::size_t state) const {
        return weights_[state % weights_.size()];
    }

    /// A counter takes the order of the compartment that its flow feeds, or else drains.
    [[nodiscard]] double orderOf(const Values& values, std::size_t state) const {
        if (state < values.orders.size() || values.orders.empty())
            return values.orders.empty() ? values.order : values.orders[state];
        const Equations& equations = job_.model.equations();
        const Equations::Ends ends = equations.ends[equations.countedFlows[state - values.orders.size()]];
        return values.orders[ends.to ? *ends.to : *ends.from];
    }

    void advance(std::size_t n, double time) {
        std::fill_n(time_[0], width, time);
        for (std::size_t i = 0; i < size_; ++i) {
            const LaneRows& near = weightsOf(i).near;
            const double* const latest = near[n == 0 ? CaputoWeights::FirstLatest : CaputoWeights::Latest];
            const double* const missing = corrector_[size_ + i % weights_.size()];
            std::array<double, width> guess{};
            std::array<double, width> known{};
            for (std::size_t lane = 0; lane < width; ++lane) {
                guess[lane] = start_[i][lane] + predictor_[i][lane] +
                              near[CaputoWeights::Predictor][lane] * slope_[i][lane];
                known[lane] = start_[i][lane] + corrector_[i][lane] + latest[lane] * hat_[i][lane] -
                              missing[lane] * first_[i][lane];
            }
            std::ranges::copy(guess, guess_[i]);
            std::ranges::copy(known, state_[i]);
        }
        system_.run(time_[0], guess_, guessSlope_);
        for (std::size_t i = 0; i < size_; ++i) {
            const double* const weight = weightsOf(i).near[CaputoWeights::Corrector];
            std::array<double, width> state{};
            for (std::size_t lane = 0; lane < width; ++lane)
                state[lane] = state_[i][lane] + weight[lane] * guessSlope_[i][lane];
            std::ranges::copy(state, state_[i]);
        }
        // The rows after the states remember a single pulse at the start.
        std::fill_n(hat_[size_], weights_.size() * width, n == 0 ? 1 : 0);
        advanceMemory(memory_, hat_, predictor_, corrector_);
        system_.run(time_[0], state_, slope_);
        std::copy_n(slope_[0], size_ * width, hat_[0]);
    }

    /// The corrector is stable while the slope answers a change of state by less than that change.
    void watchStability(double time, std::size_t rows) {
        std::array<double, width> change{};
        std::array<double, width> answer{};
        for (std::size_t i = 0; i < size_; ++i) {
            const double* const weight = weightsOf(i).near[CaputoWeights::Corrector];
            for (std::size_t lane = 0; lane < width; ++lane) {
                const double moved = state_[i][lane] - guess_[i][lane];
                change[lane] += moved * moved;
                answer[lane] -= moved * weight[lane] * (slope_[i][lane] - guessSlope_[i][lane]);
            }
        }
        for (std::size_t lane = 0; lane < runs_.size(); ++lane) {
            RunReport& report = runs_[lane].solution->report;
            const bool finite = std::isfinite(change[lane] + answer[lane]);
            strikes_[lane] = answer[lane] > change[lane] ? strikes_[lane] + 1 : 0;
            if (report.failure || (finite && strikes_[lane] < 2)) {
                goodRows_[lane] = strikes_[lane] == 0 && !report.failure ? rows : goodRows_[lane];
                continue;
            }
            report.failure =
                message(
                    "unstable-step",
                    "The fractional step %1 is unstable by t = %2. Use a shorter one, unless the model itself blows up.")
                    .with(step_, time)
                    .inComputation();
            if (width == 1)
                runs_[lane].solution->states.resizeRows(goodRows_[lane]);
            --live_;
        }
    }

    bool applyChanges(double time) {
        bool any = false;
        for (std::size_t lane = 0; lane < runs_.size() && !job_.model.equations().changes.empty(); ++lane) {
            const double due = time + 1e-9 * step_;
            if (!changes_[lane].mayBeDue(due))
                continue;
            std::vector<double> state(size_);
            for (std::size_t i = 0; i < size_; ++i)
                state[i] = state_[i][lane];
            if (!changes_[lane].apply(
                    changes_[lane].nextTime() <= due ? std::max(time, changes_[lane].nextTime()) : time,
                    state))
                continue;
            // A jump in a compartment shifts it for good, and leaves its memory as it is.
            for (std::size_t i = 0; i < size_; ++i)
                start_[i][lane] += state[i] - std::exchange(state_[i][lane], state[i]);
            system_.setFixed(lane, changes_[lane].parameters());
            any = true;
        }
        if (any)
            system_.hoist();
        return any;
    }

    void writeRow(std::size_t row, double share) {
        for (std::size_t lane = 0; lane < runs_.size(); ++lane) {
            Solution& solution = *runs_[lane].solution;
            for (std::size_t k = 0; k < job_.kept.size() && !solution.report.failure; ++k)
                solution.states(row, k) =
                    (1 - share) * before_[job_.kept[k]][lane] + share * state_[job_.kept[k]][lane];
        }
    }

    const LaneJob& job_;
    std::span<const LaneRun> runs_;
    double step_;
    std::size_t size_;
    std::size_t steps_;
    std::size_t live_ = runs_.size();
    LaneEvaluator system_;
    std::vector<CaputoWeights> weights_;
    std::vector<DueChanges> changes_;
    LaneMemory memory_{0, {}, {0, width}};
    LaneRows time_{1, width};
    LaneRows start_{size_, width};
    LaneRows state_{size_, width};
    LaneRows before_{size_, width};
    LaneRows guess_{size_, width};
    LaneRows guessSlope_{size_, width};
    LaneRows slope_{2 * size_ + 1, width};
    LaneRows first_{2 * size_ + 1, width};
    LaneRows hat_{2 * size_ + 1, width};
    LaneRows predictor_{2 * size_ + 1, width};
    LaneRows corrector_{2 * size_ + 1, width};
    std::array<int, width> strikes_{};
    std::array<std::size_t, width> goodRows_{};
};

/// The largest difference, as a share of its curve's peak.
double largestShift(const Matrix& coarse, const Matrix& fine) {
    double worst = 0;
    for (std::size_t column = 0; column < fine.columns(); ++column) {
        const double peak = std::max(largestMagnitude(fine.column(column)), 1e-300);
        for (std::size_t row = 0; row < fine.rows(); ++row)
            worst = std::max(worst, std::abs(fine(row, column) - coarse(row, column)) / peak);
    }
    return worst;
}

/// Whether the rates have a pulse that falls between two steps. Halving the step need not reveal one.
bool missesAPulse(const CompiledModel& model, const Values& values, double horizon, double step) {
    const Equations& equations = model.equations();
    const Tape forcing(equations.graph, forcingIn(equations.graph, equations.derivatives));
    detail::PulseSearch pulses(forcing);
    pulses.setFixed(values.parameters);
    // The crest of a season also lies between two steps, but rises little above them.
    constexpr double leastShare = 0.05;
    Evaluator<> at(forcing, values.parameters);
    for (std::size_t n = 0; !pulses.isIdle() && static_cast<double>(n) * step < horizon; ++n) {
        const double from = static_cast<double>(n) * step;
        const double reach = pulses.reach(from, from + step);
        if (reach == from + step)
            continue;
        const std::vector<double> inside = at(reach, {});
        const std::vector<double> before = at(from, {});
        const std::vector<double> after = at(from + step, {});
        for (std::size_t k = 0; k < inside.size(); ++k)
            if (std::min(std::abs(inside[k] - before[k]), std::abs(inside[k] - after[k])) >
                leastShare * std::max(std::abs(inside[k]), 1.0))
                return true;
    }
    return false;
}

/// A flow's total has the model's memory too, and so falls once the flow has slowed.
void warnOfFadingTotal(const LaneJob& job, std::size_t compartments, Solution& solution) {
    constexpr double leastFall = 1e-3;
    const std::vector<std::size_t>& counted = job.model.equations().countedFlows;
    for (std::size_t k = 0; k < counted.size(); ++k) {
        double most = 0;
        for (std::size_t row = 0; row < solution.states.rows(); ++row) {
            const double total = solution.states(row, compartments + k);
            most = std::max(most, total);
            if (most > 0 && total < (1 - leastFall) * most) {
                solution.report.warnings.push_back(
                    message(
                        "total-fades",
                        "The total through “%1” falls by t = %2, so its counts are negative. At a fractional order a total fades with the model's memory, and is not a number of events.")
                        .with(job.model.model().flows[counted[k]].name, job.times[row]));
                return;
            }
        }
    }
}

void reviewFractionalRun(const LaneJob& job, const Values& values, Solution& solution) {
    if (std::ranges::count(values.orders, values.order) != std::ssize(values.orders))
        solution.report.warnings.push_back(
            message("mixed-orders",
                    "The compartments have different orders, so the population need not be conserved."));
    warnOfFadingTotal(job, values.initial.size(), solution);
    for (std::size_t i = 0; i < values.initial.size(); ++i) {
        const std::vector<double> curve = solution.states.column(i);
        const auto below = std::ranges::find_if(
            curve, [slack = 1e-3 * largestMagnitude(curve)](double x) { return x < -slack; });
        if (below != curve.end())
            solution.report.warnings.push_back(
                message("negative-by", "“%1” is negative by t = %2.")
                    .with(job.model.model().compartments[i].name,
                          job.times[static_cast<std::size_t>(below - curve.begin())]));
    }
}

} // namespace

double usualFractionalStep(double horizon) {
    return std::min(1.0, std::exp2(std::floor(std::log2(std::max(horizon, 1e-9) / 1400))));
}

void integrateFractionalLanes(const LaneJob& job, std::span<const LaneRun> runs, double step,
                              const std::stop_token& stop) {
    EPISIAM_CHECK(runs.size() <= laneCount && step > 0);
    CaputoIntegration<laneCount>(job, runs, step).run(stop);
}

std::optional<Message> checkFractionalStep(double horizon, double step) {
    if (horizon / step > static_cast<double>(limits::solverSteps))
        return message("fractional-steps", "That is more than %1 steps. Use a longer fractional step.")
            .with(limits::solverSteps);
    return std::nullopt;
}

Result<Solution> integrateFractional(const CompiledModel& model, const Values& values,
                                     std::span<const double> times, const SolverOptions& options,
                                     const std::stop_token& stop) {
    double step = options.fractionalStep.value_or(usualFractionalStep(times.back()));
    if (const auto error = checkFractionalStep(times.back(), step))
        return *error;
    const LaneJob job(model, times);
    const auto solve = [&](double size) {
        Solution solution{Matrix(times.size(), job.kept.size()), {}, {}};
        CaputoIntegration<1>(job, std::array{LaneRun{&values, &solution}}, size).run(stop);
        return solution;
    };

    // A step that was asked for is used as it is. Otherwise it is halved until the curves settle.
    constexpr double settled = 5e-4;
    constexpr int mostHalvings = 7;
    Solution best = solve(step);
    double shift = options.fractionalStep ? 0 : HUGE_VAL;
    for (int halvings = 0; halvings < mostHalvings && shift > settled && !stop.stop_requested(); ++halvings) {
        if (checkFractionalStep(times.back(), step / 2))
            break;
        step /= 2;
        const Solution coarse = std::move(best);
        best = solve(step);
        shift = coarse.report.failure || best.report.failure ? HUGE_VAL
                                                             : largestShift(coarse.states, best.states);
        if (shift <= settled && missesAPulse(model, values, times.back(), step))
            shift = HUGE_VAL;
    }
    if (shift > settled && !best.report.failure)
        best.report.warnings.push_back(
            message("fractional-unsettled", "The curves had not settled at the shortest fractional step, %1.")
                .with(step));
    reviewFractionalRun(job, values, best);
    return best;
}

} // namespace episiam
