// EpiSiam's side of each comparison, and the hand-written Odeint peer. compare.py runs them with the others.

#include "core/analysis/fan.h"
#include "core/project/library.h"

#include "core/formats/files.h"
#include "core/solve/ensemble.h"

#include <benchmark/benchmark.h>
#include <boost/numeric/odeint/integrate/integrate_times.hpp>
#include <boost/numeric/odeint/stepper/generation.hpp>

#include <array>
#include <numeric>

namespace episiam {
namespace {

constexpr double tolerance = 1e-6;
constexpr std::size_t icuColumn = 7;

using PolicyState = std::array<double, 10>;

/// policy-control as a programmer would write it, with the fitted values unknown to the compiler.
struct PolicyByHand {
    double beta = 0.9519;
    double p = 0.8891;
    double sigmaA = 0.2533;
    double alphaU = 0.0326;
    double q = 0.0397;
    double distancing = 0;
    double masks = 0;
    double vaccination = 0;

    void operator()(const PolicyState& y, PolicyState& slope, double /*t*/) const {
        constexpr double mu = 2.3e-5;
        constexpr double sigma = 1 / 5.2;
        constexpr double ms = 1.1e-4;
        const auto [su, ssq, eu, eq, is, ii, ia, icu, r, dead] = y;
        const double v = 0.75 * vaccination;
        const double contacts =
            beta * (1 - distancing) * (1 - masks) * (is + 0.5 * ia) / (su + eu + is + ia + r) * su;
        slope = {mu * 66190000 - contacts + ssq * (1 / 14.0) - (mu + v) * su,
                 (1 - p) * contacts - (1 / 14.0 + mu + v) * ssq,
                 (1 - q) * p * contacts - (sigma + alphaU + mu) * eu,
                 q * p * contacts + alphaU * eu - (sigma + mu) * eq,
                 0.2 * sigma * eu - (0.3 + ms + mu) * is,
                 0.7 * sigma * eq + 0.2 * is + sigmaA * ia - (0.15 + ms + mu) * ii,
                 0.8 * sigma * eu + 0.3 * sigma * eq - (0.13978 + sigmaA + 0.5 * ms + mu) * ia,
                 0.025 * ii - (0.1 + 1.5 * ms + mu) * icu,
                 0.1 * is + 0.125 * ii + 0.13978 * ia + 0.1 * icu - mu * r + v * (su + ssq),
                 ms * (is + ii + 0.5 * ia + 1.5 * icu)};
    }
};

std::vector<double> everyDay() {
    std::vector<double> days(366);
    std::iota(days.begin(), days.end(), 0.0);
    return days;
}

void solveByHand(PolicyByHand system, const std::vector<double>& days, std::vector<PolicyState>& rows) {
    namespace odeint = boost::numeric::odeint;
    benchmark::DoNotOptimize(system);
    PolicyState y{66189981, 0, 15, 0, 1, 0, 3, 0, 0, 0};
    rows.clear();
    odeint::integrate_times(
        odeint::make_dense_output(tolerance, tolerance, odeint::runge_kutta_dopri5<PolicyState>()), system, y,
        days.begin(), days.end(), 0.1, [&](const PolicyState& row, double /*t*/) { rows.push_back(row); });
}

void odeintSolve(benchmark::State& state) {
    const std::vector<double> days = everyDay();
    std::vector<PolicyState> rows;
    for ([[maybe_unused]] const auto run : state)
        solveByHand({}, days, rows);
    state.counters["answer"] = rows.back()[icuColumn];
}
BENCHMARK(odeintSolve);

/// The library model without its observables, so that it has the peers' ten equations.
CompiledModel policyEquations() {
    Model model = CompiledModel::fromText(libraryProject("policy-control")->modelText)->model();
    model.observables.clear();
    return *CompiledModel::compile(model);
}

void solve(benchmark::State& state) {
    const CompiledModel model = policyEquations();
    const std::vector<double> days = everyDay();
    double answer = 0;
    for ([[maybe_unused]] const auto run : state)
        answer = integrate(model, *model.values(), days,
                           {.relativeTolerance = tolerance, .absoluteTolerance = tolerance})
                     ->states(365, icuColumn);
    state.counters["answer"] = answer;
}
BENCHMARK(solve);

constexpr std::size_t members = 20'000;

/// Over the whole range of the five fitted values and the three controls. The answer is the mean ICU peak.
void odeintEnsemble(benchmark::State& state) {
    const Draw draw = latinDraw(*priorsOf(policyEquations(), {}), members, 1);
    const std::vector<double> days = everyDay();
    std::vector<PolicyState> rows;
    for ([[maybe_unused]] const auto run : state) {
        double sum = 0;
        for (std::size_t member = 0; member < members; ++member) {
            std::array<double, 8> x{};
            draw(member, x);
            solveByHand({x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]}, days, rows);
            sum +=
                std::ranges::max(rows, {}, [](const PolicyState& row) { return row[icuColumn]; })[icuColumn];
        }
        state.counters["answer"] = sum / members;
    }
}
BENCHMARK(odeintEnsemble);

/// All ten compartments, on every day, as the peer gives them.
void ensemble(benchmark::State& state, unsigned threads) {
    const CompiledModel model = policyEquations();
    const std::vector<Prior> priors = *priorsOf(model, {});
    const Ensemble all{model,
                       namesOf(priors),
                       *Schedule::regular(365, 1),
                       {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
                       {.relativeTolerance = tolerance, .absoluteTolerance = tolerance}};
    for ([[maybe_unused]] const auto run : state) {
        std::vector<double> peaks(members);
        const auto counts = all.run(0, members, latinDraw(priors, members, 1),
                                    [&](const Ensemble::Member& member) {
                                        peaks[member.index] = std::ranges::max(member.curves[icuColumn]);
                                    },
                                    {.threads = threads});
        state.counters["answer"] =
            std::accumulate(peaks.begin(), peaks.end(), 0.0) / static_cast<double>(counts->runs);
    }
}
BENCHMARK_CAPTURE(ensemble, one, 1);
BENCHMARK_CAPTURE(ensemble, two, 2)->UseRealTime();

/// The same runs, with the quantiles of all ten. The answer is the median of the last day's ICU.
void talliedEnsemble(benchmark::State& state, bool tallied) {
    constexpr std::size_t runs = 200'000;
    const CompiledModel model = policyEquations();
    const std::vector<Prior> priors = *priorsOf(model, {});
    const Ensemble all{model,
                       namesOf(priors),
                       *Schedule::regular(365, 1),
                       {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
                       {.relativeTolerance = tolerance, .absoluteTolerance = tolerance}};
    const Draw draw = latinDraw(priors, runs, 1);
    for ([[maybe_unused]] const auto run : state) {
        if (tallied) {
            state.counters["answer"] =
                fanOf(all, 0, runs, draw, {.threads = 1})->curve(icuColumn, 0.5).back();
            continue;
        }
        std::vector<double> last(runs);
        const auto keepLast = [&](const Ensemble::Member& member) {
            last[member.index] = member.curves[icuColumn].back();
        };
        benchmark::DoNotOptimize(all.run(0, runs, draw, keepLast, {.threads = 1}));
        std::ranges::nth_element(last, last.begin() + runs / 2);
        state.counters["answer"] = last[runs / 2];
    }
}
BENCHMARK_CAPTURE(talliedEnsemble, solving, false);
BENCHMARK_CAPTURE(talliedEnsemble, quantiles, true);

/// Within 20% of the printed values, which the first member has exactly. The answer is its deaths on day 183.
void fractionalRuns(benchmark::State& state, double horizon, std::size_t count) {
    const Project project = *libraryProject("fractional");
    const CompiledModel model = *CompiledModel::fromText(project.modelText);
    std::vector<Prior> priors = *priorsOf(model, project.fit.free, 0.2);
    priors.push_back({"eta", {0.9, 0.9}});
    const Draw latin = latinDraw(priors, count, 1);
    const Ensemble all{
        model, namesOf(priors), *Schedule::regular(horizon, 1), {2, 5, 7, 8}, {.fractionalStep = 0.1}};
    const auto draw = [&](std::size_t member, std::span<double> x) {
        latin(member, x);
        for (std::size_t j = 0; member == 0 && j < x.size(); ++j)
            x[j] = j + 1 < x.size() ? model.valueOf(priors[j].name, *model.values()) : 0.9;
    };
    for ([[maybe_unused]] const auto run : state) {
        double answer = 0;
        const auto counts = all.run(0, count, draw,
                                    [&](const Ensemble::Member& member) {
                                        answer = member.index == 0 ? member.curves[3][183] : answer;
                                    },
                                    {.threads = 1});
        state.counters["answer"] = counts->failed == 0 ? answer : 0;
    }
}
BENCHMARK_CAPTURE(fractionalRuns, all, 183, 10'000);
BENCHMARK_CAPTURE(fractionalRuns, near, 183, 320);
BENCHMARK_CAPTURE(fractionalRuns, far, 1830, 320);

void plan(benchmark::State& state) {
    const Project project = *libraryProject("policy-control");
    for ([[maybe_unused]] const auto run : state)
        state.counters["answer"] =
            makePlan(*CompiledModel::fromText(project.modelText), project.plan)->outcome.effort;
}
BENCHMARK(plan);

void fitWeeks(benchmark::State& state, FitOptions::Method method) {
    const Project project = *libraryProject("seir-periods");
    FitOptions options = project.fitOptions();
    options.settings = {{"beta", 3.5}, {"kappa", 0.98}, {"alpha", 0.5}};
    options.method = method;
    for ([[maybe_unused]] const auto run : state) {
        const CompiledModel model = *CompiledModel::fromText(project.modelText);
        state.counters["answer"] = fit(model, *project.comparison(model), options)->goodness.sse;
    }
}
BENCHMARK_CAPTURE(fitWeeks, default, FitOptions::Method::LevenbergMarquardt);
BENCHMARK_CAPTURE(fitWeeks, simplex, FitOptions::Method::NelderMead);

/// On one thread, as the peer is. The answer is the sum of the intervals' relative widths.
void fitWithIntervals(benchmark::State& state) {
    const Project project = *libraryProject("thailand-2021");
    FitOptions options = project.fitOptions();
    for (const std::string& name : options.free)
        options.settings[name] = name == "seed" ? 1000 : 0.2;
    options.intervals = true;
    for ([[maybe_unused]] const auto run : state) {
        const CompiledModel model = *CompiledModel::fromText(project.modelText);
        const Fit found = *fit(model, *project.comparison(model), options, {.threads = 1});
        double widths = 0;
        for (const Estimate& estimate : found.estimates)
            widths += (estimate.interval->range.high - estimate.interval->range.low) / estimate.value;
        state.counters["answer"] = widths;
    }
}
BENCHMARK(fitWithIntervals);

/// compare.py writes the models. The answer is the share of the people who are left at the end.
void chain(benchmark::State& state, bool readEachTime) {
    const QByteArray variable = "EPISIAM_CHAIN_" + QByteArray::number(static_cast<int>(state.range()));
    const std::string text = readFile(qEnvironmentVariable(variable.constData()), 1'000'000)->toStdString();
    const CompiledModel once = *CompiledModel::fromText(text);
    for ([[maybe_unused]] const auto run : state) {
        const CompiledModel model = readEachTime ? *CompiledModel::fromText(text) : once;
        const Trajectory found = *simulate(model, *model.values(), *Schedule::regular(365, 1));
        const auto total = [&](std::size_t row) {
            return std::accumulate(found.values.row(row).begin(), found.values.row(row).end(), 0.0);
        };
        state.counters["answer"] = total(365) / total(0);
    }
}
void solveChain(benchmark::State& state) { chain(state, false); }
void readAndSolveChain(benchmark::State& state) { chain(state, true); }
BENCHMARK(solveChain)->Arg(200)->Arg(2000);
BENCHMARK(readAndSolveChain)->Arg(200)->Arg(2000);

} // namespace
} // namespace episiam
