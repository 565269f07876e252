#include "core/tasks/detail/starting_values.h"

#include "core/analysis/reproduction.h"
#include "core/base/number.h"
#include "core/model/edit.h"
#include "core/model/structure.h"

#include <array>
#include <numeric>

namespace episiam::tasks::detail {
namespace {

/// The quantities that set an epidemic's speed, its size and its timing.
struct Levers {
    std::string transmission;
    double elasticity; ///< Of R0 to the transmission.
    std::string size;
    std::string seed;
    /// The sizes of the other populations, such as mosquitoes, which keep their proportion to the hosts.
    std::vector<std::string> companions = {};
};

/// The parameter that a compartment's initial value rises with most, or else the compartment itself.
std::string leverOf(const Subject& subject, std::size_t compartment) {
    const Model& model = subject.model.model();
    std::string lever = model.compartments[compartment].name;
    double most = subject.values.initial[compartment];
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const std::string& name = model.parameters[i].name;
        const Result<Values> doubled = subject.model.values({{name, 2 * subject.values.parameters[i]}});
        if (doubled && doubled->initial[compartment] > most) {
            most = doubled->initial[compartment];
            lever = name;
        }
    }
    return lever;
}

std::optional<Levers> leversOf(const Subject& subject, const FlowField& field, const std::stop_token& stop) {
    const Structure& structure = subject.model.structure();
    std::vector<std::size_t> uninfected = structure.hosts();
    std::erase_if(uninfected, [&](std::size_t host) { return structure.isInfected(host); });
    if (uninfected.empty() || structure.infectedHosts().empty() || !(reproductionAt(field, {}) > 0))
        return std::nullopt;

    // Of parameters that R0 depends on alike, such as a rate of contact and a chance, the first is taken.
    constexpr double clearlyMore = 1.01;
    const std::vector<double> slopes = elasticities(field, {}, stop);
    Levers levers{"", 0, "", ""};
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        if (slopes[i] > clearlyMore * levers.elasticity) {
            levers.transmission = subject.model.model().parameters[i].name;
            levers.elasticity = slopes[i];
        }
    }
    const auto initial = [&](std::size_t compartment) { return subject.values.initial[compartment]; };
    levers.size = leverOf(subject, std::ranges::max(uninfected, {}, initial));
    levers.seed = leverOf(subject, std::ranges::max(structure.infectedHosts(), {}, initial));
    for (const Structure::Population& population : structure.populations()) {
        const std::size_t largest = std::ranges::max(population.members, {}, initial);
        const std::string lever = leverOf(subject, largest);
        const bool isNew = lever != levers.size && lever != levers.seed && lever != levers.transmission &&
                           std::ranges::count(levers.companions, lever) == 0;
        if (!population.isHost && initial(largest) > 0 && isNew)
            levers.companions.push_back(lever);
    }
    const bool distinct = levers.size != levers.seed && levers.size != levers.transmission &&
                          levers.seed != levers.transmission;
    return !levers.transmission.empty() && distinct ? std::optional(levers) : std::nullopt;
}

class StartSearch {
public:
    struct Trial {
        Settings settings;
        double distance = HUGE_VAL;
    };

    StartSearch(const Subject& subject, const Comparison& comparison, const FlowField& field, Levers levers,
                std::stop_token stop)
        : subject_(subject), comparison_(comparison), field_(field), levers_(std::move(levers)),
          stop_(std::move(stop)) {
        for (const Comparison::Point& point : comparison.points())
            data_.push_back(std::max(0.0, point.sample.value));
    }

    [[nodiscard]] Trial tried(const Settings& settings) const {
        const std::vector<double> curve = curveAt(settings);
        return {settings, curve.empty() ? HUGE_VAL : distanceTo(curve, 1)};
    }

    /// The share of first cases sets when the epidemic comes. Its curve then grows in proportion to the
    /// population, at least nearly, so that the size needs no search.
    [[nodiscard]] Trial bestWith(double r0) const {
        constexpr int sharesTried = 17;
        constexpr double largestShare = 0.1;
        constexpr double sharesPerDecade = 2;

        const double ownSize = subject_.model.valueOf(levers_.size, subject_.values);
        double least = HUGE_VAL;
        double bestShare = 0;
        double bestSize = 0;
        Settings settings = settingsFor(r0, ownSize, largestShare);
        for (int step = 0; step < sharesTried && !stop_.stop_requested(); ++step) {
            const double share = largestShare * std::pow(10, -step / sharesPerDecade);
            settings[levers_.seed] = share * ownSize;
            const std::vector<double> curve = curveAt(settings);
            const double scale = sumOf(data_) / sumOf(curve);
            const double distance = scale > 0 && std::isfinite(scale) ? distanceTo(curve, scale) : HUGE_VAL;
            if (distance < least) {
                least = distance;
                bestShare = share;
                bestSize = scale * ownSize;
            }
        }
        return bestSize > 0 ? tried(settingsFor(r0, bestSize, bestShare)) : Trial();
    }

private:
    static double sumOf(const std::vector<double>& values) {
        return std::accumulate(values.begin(), values.end(), 0.0);
    }

    [[nodiscard]] Settings settingsFor(double r0, double size, double share) const {
        Settings settings{{levers_.size, size}, {levers_.seed, share * size}};
        const double growth = size / subject_.model.valueOf(levers_.size, subject_.values);
        for (const std::string& name : levers_.companions)
            settings[name] = growth * subject_.model.valueOf(name, subject_.values);
        const double factor = std::pow(r0 / reproductionAt(field_, settings), 1 / levers_.elasticity);
        settings[levers_.transmission] =
            factor * subject_.model.valueOf(levers_.transmission, subject_.values);
        return settings;
    }

    /// Empty if the model cannot be solved there.
    [[nodiscard]] std::vector<double> curveAt(const Settings& settings) const {
        const Result<Values> values = subject_.model.values(settings);
        Result<std::vector<double>> curve =
            values ? comparison_.predict(subject_.model, *values, subject_.project.solver, stop_)
                   : values.error();
        return curve ? std::move(*curve) : std::vector<double>();
    }

    /// Between square roots, on which counts of every size vary about alike.
    [[nodiscard]] double distanceTo(const std::vector<double>& curve, double scale) const {
        double sum = 0;
        for (std::size_t i = 0; i < curve.size(); ++i)
            sum += std::pow(std::sqrt(std::max(0.0, scale * curve[i])) - std::sqrt(data_[i]), 2);
        return sum;
    }

    const Subject& subject_;
    const Comparison& comparison_;
    const FlowField& field_;
    Levers levers_;
    std::stop_token stop_;
    std::vector<double> data_;
};

std::vector<StartingValue> withRanges(const Model& model, const Levers& levers, const Settings& found) {
    // A range leaves a fit this many times the value, and is still of use as a slider.
    constexpr double transmissionRoom = 4;
    constexpr double sizeRoom = 100;
    // The first cases change by orders of magnitude with a small change in the growth.
    constexpr double seedRoom = 1000;
    const auto rounded = [](const std::string& name, double value, Range range) {
        constexpr int digits = 3;
        return StartingValue{
            name, roundToDigits(value, digits), {roundToDigits(range.low, 1), roundToDigits(range.high, 1)}};
    };

    const double transmission = found.at(levers.transmission);
    const double size = found.at(levers.size);
    const double seed = found.at(levers.seed);
    const double ownHighest = model.quantity(levers.transmission)->range.value_or(Range{0, 0}).high;
    std::vector<StartingValue> values{
        rounded(levers.transmission, transmission,
                {0, std::max(ownHighest, transmissionRoom * transmission)}),
        rounded(levers.size, size, {size / sizeRoom, size * sizeRoom}),
        rounded(levers.seed, seed,
                {seed / seedRoom, std::min(seed * seedRoom, std::max(size / 2, 2 * seed))})};
    for (const std::string& name : levers.companions) {
        const double value = found.at(name);
        values.push_back(rounded(name, value, {value / sizeRoom, value * sizeRoom}));
        values.back().free = false;
    }
    return values;
}

} // namespace

std::vector<StartingValue> startingValues(const Subject& subject, const std::stop_token& stop) {
    // From an outbreak that dies out to measles. They lie closest near 1, where the speed changes most.
    constexpr std::array reproductionNumbers{0.8, 1.03, 1.07, 1.12, 1.2, 1.3, 1.45,
                                             1.7, 2.0,  2.5,  3.3,  5.0, 8.0, 15.0};

    const Result<Comparison> comparison = subject.comparison();
    const FlowField field(subject.model);
    const std::optional<Levers> levers = comparison ? leversOf(subject, field, stop) : std::nullopt;
    if (!levers)
        return {};
    const StartSearch search(subject, *comparison, field, *levers, stop);
    Settings own;
    for (const std::string& name : {levers->transmission, levers->size, levers->seed})
        own[name] = subject.model.valueOf(name, subject.values);
    for (const std::string& name : levers->companions)
        own[name] = subject.model.valueOf(name, subject.values);
    StartSearch::Trial best = search.tried(own);
    for (const double r0 : reproductionNumbers)
        if (StartSearch::Trial trial = search.bestWith(r0); trial.distance < best.distance)
            best = std::move(trial);
    if (!std::isfinite(best.distance) || !(best.settings.at(levers->seed) > 0))
        return {};
    return withRanges(subject.model.model(), *levers, best.settings);
}

std::string withStartingValues(const Subject& subject, const std::vector<StartingValue>& values) {
    const std::string& text = subject.project.modelText;
    std::vector<Replacement> edits;
    for (const StartingValue& start : values) {
        const Quantity& quantity = *subject.model.model().quantity(start.name);
        const std::string range =
            '[' + formatNumber(start.range.low) + ", " + formatNumber(start.range.high) + ']';
        if (!quantity.range) {
            edits.push_back({quantity.formulaSpan, formatNumber(start.value) + " in " + range});
            continue;
        }
        // In the library's models a range comes before any label, which might hold a bracket too.
        Span brackets = quantity.formulaSpan;
        brackets.begin = text.find('[', quantity.formulaSpan.end);
        brackets.end = text.find(']', brackets.begin) + 1;
        edits.push_back({quantity.formulaSpan, formatNumber(start.value)});
        edits.push_back({brackets, range});
    }
    return replaced(text, std::move(edits));
}

} // namespace episiam::tasks::detail
