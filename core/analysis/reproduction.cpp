#include "core/analysis/reproduction.h"

#include "core/numeric/shifted_solver.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace episiam {
namespace {

/// The compartment that the infected cannot leave, if there is one. Summed over compartments of origin,
/// the time spent in each is V^-1 times ones; with a little leak added it is longest in the trap.
std::optional<std::size_t> findTrap(ShiftedSolver& solver, std::size_t size,
                                    const std::vector<double>& transfers) {
    const double leak = 1e-15 * std::max(largestMagnitude(transfers), 1e-100);
    std::vector<double> stay(size, 1);
    solver.factorize(leak, transfers);
    solver.solve(stay);
    const auto worst =
        std::ranges::max_element(stay, {}, [](double time) { return time > 0 ? time : HUGE_VAL; });
    if (*worst > 0 && *worst < 0.01 / leak)
        return std::nullopt;
    return worst - stay.begin();
}

/// A warning for each flow that takes a fixed number from the infected, however few they are. Slopes cannot
/// see it.
Messages fixedRemovals(const FlowField& field, std::span<const double> parameters,
                       const std::vector<double>& diseaseFree) {
    const Model& model = field.model().model();
    const auto ratesWith = [&](double few) {
        std::vector<double> state = diseaseFree;
        for (const std::size_t i : infectedCompartments(model))
            state[i] = few * std::max(largestMagnitude(diseaseFree), 1.0);
        return field.rates(parameters, state);
    };
    const std::vector<double> withFew = ratesWith(1e-20);
    const std::vector<double> withFewer = ratesWith(1e-30);
    Messages warnings;
    for (std::size_t k = 0; k < withFew.size(); ++k)
        if (const auto from = field.model().equations().ends[k].from;
            from && model.compartments[*from].infected && withFewer[k] > withFew[k] / 2)
            warnings.push_back(
                message(
                    "fixed-removal",
                    "R₀ leaves out the fixed number that the flow “%1” removes, which can end a small outbreak even where R₀ is above 1.")
                    .with(model.flows[k].name));
    return warnings;
}

} // namespace

NextGeneration::NextGeneration(const FlowField& field)
    : field_(field.restated()), infected_(infectedCompartments(field_.model().model())),
      newInfections_(SlopeSum::newInfections(field_, infected_)),
      transfers_(SlopeSum::transfers(field_, infected_)) {}

Result<double> NextGeneration::spectralRadius(std::span<const double> parameters,
                                              std::span<const double> state, double time) const {
    return radiusFrom(field_.slopes(parameters, state, time));
}

/// The slopes, but with those of new infections as infections for each case. The two differ where the
/// infected also lessen the rate, as in beta * (N - I) * I.
std::vector<double> NextGeneration::slopesPerCase(std::span<const double> parameters,
                                                  std::span<const double> state, double time) const {
    std::vector<double> slopes = field_.slopes(parameters, state, time);
    double mostInfected = 0;
    for (const std::size_t i : infected_)
        mostInfected = std::max(mostInfected, state[i]);
    constexpr double negligible = 1e-9;
    if (!(mostInfected > negligible * largestMagnitude(state)))
        return slopes;

    std::vector<double> seeded(state.begin(), state.end());
    std::vector<double> emptied = seeded;
    for (const std::size_t i : infected_) {
        seeded[i] = std::max(seeded[i], negligible * mostInfected);
        emptied[i] = 0;
    }
    const std::vector<MatrixPlace>& places = field_.slopePlaces();
    const auto accountedFor = [&](const std::vector<double>& these) {
        std::vector<double> sums(field_.model().equations().rates.size());
        for (std::size_t k = 0; k < places.size(); ++k)
            if (std::ranges::binary_search(infected_, places[k].column))
                sums[places[k].row] += these[k] * seeded[places[k].column];
        return sums;
    };
    const std::vector<double> rates = field_.rates(parameters, seeded, time);
    const std::vector<double> imports = field_.rates(parameters, emptied, time);
    const std::vector<double> bySlopes = accountedFor(field_.slopes(parameters, seeded, time));
    const std::vector<double> firstSlopes = field_.slopes(parameters, emptied, time);
    const std::vector<double> byFirstSlopes = accountedFor(firstSlopes);
    std::vector<bool> needsScaling(rates.size());
    for (std::size_t k = 0; k < places.size(); ++k) {
        const auto [flow, by] = places[k];
        const bool lessens = slopes[k] < 0 && std::ranges::binary_search(infected_, by);
        if (lessens || std::abs(bySlopes[flow] - rates[flow]) > negligible * std::abs(rates[flow]))
            needsScaling[flow] = true;
    }
    for (std::size_t k = 0; k < places.size(); ++k) {
        const std::size_t flow = places[k].row;
        const double caused = rates[flow];
        // A flow that also imports infection has no rate for each case, and keeps its slopes.
        if (!field_.infects(flow) || imports[flow] > 0 || !needsScaling[flow])
            continue;
        // The classes share the infections as they would at first.
        if (byFirstSlopes[flow] > 0 && std::isfinite(byFirstSlopes[flow]))
            slopes[k] = firstSlopes[k] * caused / byFirstSlopes[flow];
        else if (bySlopes[flow] > 0)
            slopes[k] *= caused / bySlopes[flow];
    }
    return slopes;
}

Result<double> NextGeneration::effectiveRadius(std::span<const double> parameters,
                                               std::span<const double> state, double time) const {
    const Model& model = field_.model().model();
    const std::vector<double> rates = field_.rates(parameters, state, time);
    std::vector<double> slopes = slopesPerCase(parameters, state, time);
    for (std::size_t k = 0; k < slopes.size(); ++k) {
        const auto [flow, by] = field_.slopePlaces()[k];
        const std::optional<std::size_t> from = field_.model().equations().ends[flow].from;
        if (!from || !model.compartments[*from].infected || field_.infects(flow))
            continue;
        if (by != *from)
            slopes[k] = 0;
        else if (state[by] > std::numeric_limits<double>::min())
            slopes[k] = rates[flow] / state[by];
    }
    return radiusFrom(slopes);
}

Result<double> NextGeneration::firstCasesRadius(std::span<const double> parameters,
                                                std::span<const double> state) const {
    std::vector<double> emptied(state.begin(), state.end());
    for (const std::size_t i : infected_)
        emptied[i] = 0;
    const std::vector<double> whenAlone = field_.slopes(parameters, emptied);
    std::vector<double> slopes = slopesPerCase(parameters, state, 0);
    for (std::size_t k = 0; k < slopes.size(); ++k)
        if (!field_.infects(field_.slopePlaces()[k].row))
            slopes[k] = whenAlone[k];
    return radiusFrom(slopes);
}

std::optional<double> NextGeneration::herdThreshold(std::span<const double> parameters,
                                                    std::span<const double> state) const {
    const std::vector<double> slopes = field_.slopes(parameters, state);
    const std::vector<Equations::Ends>& ends = field_.model().equations().ends;
    // An infection from outside is of the susceptible too, if it reads any or if the model has none.
    std::vector<bool> needsSusceptible(ends.size());
    for (const auto [flow, by] : field_.slopePlaces())
        if (field_.infects(flow) && (ends[flow].from || !std::ranges::binary_search(infected_, by)))
            needsSusceptible[flow] = true;
    const bool hasSusceptible = std::ranges::count(needsSusceptible, true) > 0;
    const auto bypasses = [&](const MatrixPlace& place) {
        return hasSusceptible && field_.infects(place.row) && !needsSusceptible[place.row];
    };

    const auto radiusWith = [&](double immune) {
        std::vector<double> lessened = slopes;
        for (std::size_t k = 0; k < slopes.size(); ++k)
            lessened[k] *= needsSusceptible[field_.slopePlaces()[k].row] ? 1 - immune : 1;
        const Result<double> radius = radiusFrom(lessened);
        return radius ? *radius : HUGE_VAL;
    };
    const double r0 = radiusWith(0);
    if (r0 <= 1 || std::ranges::none_of(field_.slopePlaces(), bypasses))
        return std::max(0.0, 1 - 1 / r0);
    if (radiusWith(1) > 1)
        return std::nullopt;
    constexpr int halvings = 45;
    Range immune{0, 1};
    for (int i = 0; i < halvings; ++i) {
        const double middle = between(immune, 0.5);
        (radiusWith(middle) > 1 ? immune.low : immune.high) = middle;
    }
    return immune.high;
}

Result<double> NextGeneration::radiusFrom(std::span<const double> slopes) const {
    const Model& model = field_.model().model();
    if (infected_.empty())
        return message("no-infected", "R₀ is undefined: no compartment is marked as infected.");
    for (std::size_t k = 0; k < slopes.size(); ++k) {
        const MatrixPlace place = field_.slopePlaces()[k];
        const Equations::Ends ends = field_.model().equations().ends[place.row];
        const auto infected = [&](std::optional<std::size_t> i) {
            return i && model.compartments[*i].infected;
        };
        if (!std::isfinite(slopes[k]) && infected(place.column) && (infected(ends.from) || infected(ends.to)))
            return message("slope-undefined",
                           "R₀ is undefined: the flow “%1” has no finite slope when nobody is infected.")
                .with(model.flows[place.row].name)
                .at(model.flows[place.row].formulaSpan);
    }

    const std::vector<double> transfers = transfers_.entries(slopes);
    ShiftedSolver solver(infected_.size(), transfers_.places());
    if (const auto trap = findTrap(solver, infected_.size(), transfers)) {
        const Compartment& compartment = model.compartments[infected_[*trap]];
        return message("no-way-out", "R₀ is undefined: the infected never leave “%1”.")
            .with(compartment.name)
            .at(compartment.nameSpan);
    }
    solver.factorize(0, transfers);

    // Only the compartments that infection enters can give F V^-1 an eigenvalue other than zero.
    std::map<std::size_t, std::size_t> entered;
    for (const MatrixPlace& place : newInfections_.places())
        entered.try_emplace(place.row, entered.size());
    const std::vector<double> infections = newInfections_.entries(slopes);
    Matrix generation(entered.size(), entered.size());
    for (const auto& [compartment, column] : entered) {
        std::vector<double> stay(infected_.size());
        stay[compartment] = 1;
        solver.solve(stay);
        for (std::size_t k = 0; k < infections.size(); ++k) {
            const MatrixPlace place = newInfections_.places()[k];
            generation(entered[place.row], column) += infections[k] * stay[place.column];
        }
    }
    const auto spectrum = eigenvalues(generation);
    if (!spectrum)
        return message("no-eigenvalues", "The eigenvalues could not be computed.");
    double radius = 0;
    for (const std::complex<double> value : *spectrum)
        radius = std::max(radius, std::abs(value));
    return radius;
}

NextGeneration::Matrices NextGeneration::matrices(std::span<const double> parameters,
                                                  std::span<const double> state) const {
    const std::vector<double> slopes = field_.slopes(parameters, state);
    const std::size_t size = infected_.size();
    Matrices result{newInfections_.dense(slopes), transfers_.dense(slopes), Matrix(size, size)};
    ShiftedSolver solver(size, transfers_.places());
    solver.factorize(0, transfers_.entries(slopes));
    for (std::size_t column = 0; column < size; ++column) {
        std::vector<double> stay(size);
        stay[column] = 1;
        solver.solve(stay);
        for (std::size_t row = 0; row < size; ++row) {
            result.v(row, column) = -result.v(row, column);
            result.generation(row, column) = dot(result.f.row(row), stay);
        }
    }
    return result;
}

std::optional<Message> NextGeneration::checkSigns(std::span<const double> parameters,
                                                  std::span<const double> state) const {
    const std::vector<double> slopes = field_.slopes(parameters, state);
    for (const SlopeSum* sum : {&newInfections_, &transfers_}) {
        const std::vector<double> entries = sum->entries(slopes);
        std::map<std::pair<std::size_t, std::size_t>, double> matrix;
        for (std::size_t k = 0; k < entries.size(); ++k)
            matrix[{sum->places()[k].row, sum->places()[k].column}] += entries[k];
        const double rounding = 1e-12 * largestMagnitude(entries);
        for (const auto& [place, entry] : matrix) {
            const auto name = [&](std::size_t index) {
                return field_.model().model().compartments[infected_[index]].name;
            };
            if (entry < -rounding && (sum == &newInfections_ || place.first != place.second))
                return message(
                           "negative-generation",
                           "R₀ is undefined: those in “%1” bring a negative number into “%2”. Look for a negative rate, or write gains and losses as flows of their own.")
                    .with(name(place.second), name(place.first));
        }
    }
    return std::nullopt;
}

Result<Reproduction> reproductionNumber(const FlowField& written, const Values& values) {
    const FlowField& field = written.restated();
    const std::vector<double> parameters = afterOpeningChanges(field.model(), values).parameters;
    const NextGeneration generation(field);
    DiseaseFreeState diseaseFree = generation.infected().empty() ? DiseaseFreeState{values.initial, {}, {}}
                                                                 : diseaseFreeState(field, values);
    const Result<double> radius = generation.spectralRadius(parameters, diseaseFree.state);
    if (!radius)
        return field.warnings().empty() ? radius.error()
                                        : radius.error().followedBy(field.warnings().front());

    if (auto error = generation.checkSigns(parameters, diseaseFree.state))
        return *error;

    Reproduction result{*radius, std::move(diseaseFree), field.warnings()};
    Messages& remarks = result.diseaseFree.notes;
    remarks.insert(remarks.end(), field.remarks().begin(), field.remarks().end());
    result.notes.insert(result.notes.end(), result.diseaseFree.warnings.begin(),
                        result.diseaseFree.warnings.end());
    for (Message& warning : fixedRemovals(field, parameters, result.diseaseFree.state))
        result.notes.push_back(std::move(warning));
    if (result.r0 == 0)
        result.notes.push_back(message(
            "r0-is-zero",
            "R₀ is 0: at the disease-free state and the rates of t = 0, a first case infects nobody."));
    if (field.changesWithTime(values))
        result.notes.push_back(
            message("rates-change", "The rates change with time. These results use their values at t = 0."));
    const std::vector<double> rates = field.rates(parameters, result.diseaseFree.state);
    const Model& model = field.model().model();
    for (std::size_t k = 0; k < rates.size(); ++k) {
        const std::optional<std::size_t> to = field.model().equations().ends[k].to;
        if (to && model.compartments[*to].infected && rates[k] > 0)
            result.notes.push_back(
                message(
                    "imported-infection",
                    "The flow “%1” brings infection even when nobody is infected, so R₀ below 1 does not end it.")
                    .with(model.flows[k].name));
    }
    return result;
}

double reproductionAtStart(const CompiledModel& model, const Values& values) {
    // A run of no length makes every change that is due at t = 0, whatever the order.
    Values start = values;
    start.order = 1;
    start.orders.clear();
    const Result<Solution> run = requireComplete(integrate(model, start, std::array{0.0}));
    if (!run)
        return std::nan("");
    const FlowField field(model, Divisors::Held);
    const Result<double> radius =
        NextGeneration(field).firstCasesRadius(run->parametersAt(0), run->states.row(0));
    return radius ? *radius : std::nan("");
}

double reproductionAt(const FlowField& field, const Settings& settings) {
    const Result<Values> values = field.model().values(settings);
    const Result<Reproduction> result = values ? reproductionNumber(field, *values) : values.error();
    return result ? result->r0 : std::nan("");
}

std::vector<double> elasticities(const FlowField& field, const Settings& settings,
                                 const std::stop_token& stop) {
    const Result<Values> values = field.model().values(settings);
    const double r0 = reproductionAt(field, settings);
    std::vector<double> result;
    for (std::size_t i = 0; values && i < values->parameters.size() && !stop.stop_requested(); ++i) {
        const auto scaledBy = [&](double factor) {
            Settings changed = settings;
            changed[field.model().model().parameters[i].name] = values->parameters[i] * factor;
            return reproductionAt(field, changed);
        };
        constexpr double step = 1e-5;
        const double elasticity = (scaledBy(1 + step) - scaledBy(1 - step)) / (2 * step * r0);
        // The differences are good to about eight decimals.
        result.push_back(std::round(elasticity * 1e8) / 1e8 + 0.0);
    }
    return result;
}

std::vector<double> effectiveReproduction(const CompiledModel& model, const Values& values,
                                          std::span<const double> times, const SolverOptions& options,
                                          const std::stop_token& stop) {
    std::vector<double> result(times.size(), std::nan(""));
    const FlowField field(model, Divisors::Held);
    const NextGeneration generation(field);
    const Result<Solution> solution =
        generation.infected().empty() ? cancelled() : integrate(model, values, times, options, stop);
    for (std::size_t row = 0; solution && row < solution->states.rows() && !stop.stop_requested(); ++row)
        if (const auto radius = generation.effectiveRadius(solution->parametersAt(times[row]),
                                                           solution->states.row(row), times[row]))
            result[row] = *radius;
    return result;
}

} // namespace episiam
