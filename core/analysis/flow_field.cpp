#include "core/analysis/flow_field.h"

#include "core/expr/evaluator.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <random>

namespace episiam {

bool isNewInfection(const CompiledModel& model, std::size_t flow) {
    const auto infected = [&](std::optional<std::size_t> end) {
        return end && model.model().compartments[*end].infected;
    };
    const Equations::Ends ends = model.equations().ends[flow];
    const Flow::Role role = model.model().flows[flow].role;
    return infected(ends.to) &&
           (role == Flow::Role::Automatic ? !infected(ends.from) : role == Flow::Role::NewInfection);
}

std::vector<std::size_t> infectedCompartments(const Model& model) {
    std::vector<std::size_t> infected;
    for (std::size_t i = 0; i < model.compartments.size(); ++i)
        if (model.compartments[i].infected)
            infected.push_back(i);
    return infected;
}

FlowField::FlowField(CompiledModel model, Divisors divisors)
    : model_(std::move(model)), read_(model_.model().compartments.size()) {
    Graph graph = model_.equations().graph;
    const std::vector<Node>& flows = model_.equations().rates;
    for (const Node node : graph.reachable(flows)) {
        const Graph::Entry& entry = graph[node];
        if (entry.op != Op::Name || entry.input == Input::Fixed)
            continue;
        if (entry.input == Input::State && entry.index < size())
            read_[entry.index] = true;
        else
            readsTime_ = true;
    }
    std::vector<Node> compartments;
    for (std::size_t i = 0; i < size(); ++i)
        compartments.push_back(graph.input(Input::State, i));
    SparseFormulas slopes = differentiate(graph, flows, compartments, divisors);
    places_ = std::move(slopes.places);
    slopes_ = Tape(graph, slopes.nodes);
}

bool FlowField::changesWithTime(const Values& values) const {
    return readsTime_ || std::ranges::any_of(values.changeTimes, [](double time) { return time > 0; });
}

std::vector<double> FlowField::evaluate(const Tape& tape, std::span<const double> parameters,
                                        std::span<const double> state, double time) const {
    std::vector<double> withCounters(state.begin(), state.end());
    withCounters.resize(model_.equations().derivatives.size());
    return Evaluator<>(tape, parameters)(time, withCounters);
}

std::vector<double> FlowField::rates(std::span<const double> parameters, std::span<const double> state,
                                     double time) const {
    return evaluate(model_.rates(), parameters, state, time);
}

std::vector<double> FlowField::slopes(std::span<const double> parameters, std::span<const double> state,
                                      double time) const {
    return evaluate(slopes_, parameters, state, time);
}

std::vector<double> FlowField::balance(std::span<const double> rates) const {
    std::vector<double> net(size());
    for (std::size_t k = 0; k < rates.size(); ++k) {
        const Equations::Ends& ends = model_.equations().ends[k];
        if (ends.from)
            net[*ends.from] -= rates[k];
        if (ends.to)
            net[*ends.to] += rates[k];
    }
    return net;
}

std::vector<double> FlowField::turnover(std::span<const double> rates) const {
    std::vector<double> gross(size());
    for (std::size_t k = 0; k < rates.size(); ++k)
        for (const auto end : {model_.equations().ends[k].from, model_.equations().ends[k].to})
            if (end)
                gross[*end] += std::abs(rates[k]);
    return gross;
}

bool FlowField::isAtRest(std::span<const double> parameters, std::span<const double> state) const {
    const std::vector<double> flows = rates(parameters, state);
    const std::vector<double> net = balance(flows);
    // A single flow such as k*x*(P - x) balances within itself, so its slopes set the scale too.
    std::vector<double> sizes(flows.size());
    const std::vector<double> steepness = slopes(parameters, state);
    for (std::size_t k = 0; k < places_.size(); ++k)
        if (const double size = std::abs(steepness[k] * state[places_[k].column]); std::isfinite(size))
            sizes[places_[k].row] += size;
    for (std::size_t k = 0; k < flows.size(); ++k)
        sizes[k] += std::abs(flows[k]);
    const std::vector<double> gross = turnover(sizes);
    for (std::size_t i = 0; i < size(); ++i)
        if (read_[i] && !(std::abs(net[i]) <= 1e-9 * gross[i]))
            return false;
    return true;
}

namespace {

/// The flows at a few arbitrary states. What holds at all of these holds, in practice, everywhere.
std::vector<std::vector<double>> sampleRates(const FlowField& field, const Values& values) {
    std::mt19937 random(1);
    const double typical = std::max(largestMagnitude(values.initial), 1e-3);
    std::vector<std::vector<double>> samples;
    for (const double level : {1.0, 1e-2, 1e-5}) {
        std::vector<double> state(field.size());
        for (double& value : state)
            value = typical * level * (0.1 + static_cast<double>(random() % 1000) / 1000);
        samples.push_back(field.rates(values.parameters, state));
    }
    return samples;
}

} // namespace

std::vector<FlowField::Population> FlowField::populations(const Values& values) const {
    const auto samples = sampleRates(*this, values);
    const std::vector<Equations::Ends>& ends = model_.equations().ends;
    const auto runs = [&](std::size_t flow) {
        return std::ranges::any_of(samples, [&](const auto& rates) { return rates[flow] != 0; });
    };
    const auto active = [&](std::optional<std::size_t> end) { return end && read_[*end]; };

    std::vector<std::size_t> leader(size());
    std::iota(leader.begin(), leader.end(), std::size_t{0});
    const auto root = [&](std::size_t i) {
        while (leader[i] != i)
            i = leader[i] = leader[leader[i]];
        return i;
    };
    for (std::size_t k = 0; k < ends.size(); ++k)
        if (active(ends[k].from) && active(ends[k].to) && runs(k))
            leader[root(*ends[k].from)] = root(*ends[k].to);

    std::map<std::size_t, Population> groups;
    for (std::size_t i = 0; i < size(); ++i)
        if (read_[i])
            groups.try_emplace(root(i), Population{.members = {}, .conserved = true})
                .first->second.members.push_back(i);
    for (std::size_t k = 0; k < ends.size(); ++k)
        if (!active(ends[k].from) && active(ends[k].to) && runs(k) &&
            !model_.model().compartments[*ends[k].to].infected)
            groups[root(*ends[k].to)].hasBirths = true;
    for (const std::vector<double>& rates : samples) {
        std::vector<double> net(size());
        std::vector<double> gross(size());
        for (std::size_t k = 0; k < ends.size(); ++k) {
            if (active(ends[k].from) == active(ends[k].to))
                continue;
            const bool enters = active(ends[k].to);
            const std::size_t group = root(enters ? *ends[k].to : *ends[k].from);
            net[group] += enters ? rates[k] : -rates[k];
            gross[group] += std::abs(rates[k]);
        }
        for (auto& [index, group] : groups)
            group.conserved = group.conserved && std::abs(net[index]) <= 1e-12 * gross[index];
    }

    std::vector<Population> result;
    result.reserve(groups.size());
    for (auto& [index, group] : groups)
        result.push_back(std::move(group));
    return result;
}

SlopeSum::SlopeSum(const FlowField& field, std::span<const std::size_t> compartments, bool withNew,
                   bool withRest)
    : size_(compartments.size()) {
    std::vector<std::optional<std::size_t>> position(field.size());
    for (std::size_t i = 0; i < size_; ++i)
        position[compartments[i]] = i;
    for (std::size_t source = 0; source < field.slopePlaces().size(); ++source) {
        const MatrixPlace slope = field.slopePlaces()[source];
        const auto add = [&](std::optional<std::size_t> end, double sign) {
            if (end && position[*end] && position[slope.column]) {
                places_.push_back({*position[*end], *position[slope.column]});
                sources_.push_back(source);
                signs_.push_back(sign);
            }
        };
        const Equations::Ends ends = field.model().equations().ends[slope.row];
        if (isNewInfection(field.model(), slope.row) ? withNew : withRest)
            add(ends.to, 1);
        if (withRest)
            add(ends.from, -1);
    }
}

SlopeSum SlopeSum::jacobian(const FlowField& field, std::span<const std::size_t> compartments) {
    return {field, compartments, true, true};
}
SlopeSum SlopeSum::newInfections(const FlowField& field, std::span<const std::size_t> compartments) {
    return {field, compartments, true, false};
}
SlopeSum SlopeSum::transfers(const FlowField& field, std::span<const std::size_t> compartments) {
    return {field, compartments, false, true};
}

std::vector<double> SlopeSum::entries(std::span<const double> slopes) const {
    std::vector<double> values(places_.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = signs_[k] * slopes[sources_[k]];
    return values;
}

Matrix SlopeSum::dense(std::span<const double> slopes) const {
    Matrix matrix(size_, size_);
    for (std::size_t k = 0; k < places_.size(); ++k)
        matrix(places_[k].row, places_[k].column) += signs_[k] * slopes[sources_[k]];
    return matrix;
}

} // namespace episiam
