#include "core/control/detail/scenario_set.h"

#include "core/base/number.h"
#include "core/model/structure.h"

namespace episiam::detail {
namespace {

bool hasCountNamed(const CompiledModel& model, const char* name) {
    const Result<std::size_t> column = model.outputNamed(name);
    return column && model.isCount(*column);
}

bool hasNewInfections(const CompiledModel& model) { return !model.structure().infectedHosts().empty(); }

/// A compartment that people leave, as they do the diagnosed or the unburied, is no total of deaths.
bool hasStockOfDead(const CompiledModel& model) {
    const Result<std::size_t> column = model.outputNamed("D");
    return column && !model.isCount(*column) &&
           std::ranges::count(model.model().flows, "D", &Flow::from) == 0;
}

/// A count's formula, with the values of the parameters that it names, such as a reporting share.
std::string definitionOfCount(const CompiledModel& model, const char* name) {
    const Expr& formula = model.model().output(*model.outputNamed(name)).formula;
    std::string text = toText(formula);
    const Result<Values> values = model.values();
    forEachName(formula, [&](const Expr& use) {
        if (values && use.op == Op::Name && indexOf(model.model().parameters, use.name))
            text += ", " + use.name + " = " + formatNumber(model.valueOf(use.name, *values));
    });
    return text;
}

/// One kind of total: a count of that name, or else something that a model may have in its place.
struct TotalKind {
    TotalSource ScenarioModel::*source;
    const char* count;
    TotalSource substitute;
    bool (*hasSubstitute)(const CompiledModel&);
    Message substituted; ///< Names a scenario that lacks the count.
};

void chooseSources(ScenarioSet& set, const TotalKind& kind) {
    const auto hasCount = [&](const ScenarioModel& scenario) {
        return hasCountNamed(scenario.model, kind.count);
    };
    const auto hasSubstitute = [&](const ScenarioModel& scenario) {
        return kind.hasSubstitute(scenario.model);
    };
    const auto lacking = std::ranges::find_if_not(set.scenarios, hasCount);
    const bool allSubstitute =
        lacking != set.scenarios.end() && std::ranges::all_of(set.scenarios, hasSubstitute);
    if (allSubstitute && std::ranges::any_of(set.scenarios, hasCount))
        set.caveats.push_back(kind.substituted.with(lacking->name));

    const ScenarioModel& first = set.scenarios.front();
    for (ScenarioModel& scenario : set.scenarios) {
        if (!allSubstitute && hasCount(scenario))
            scenario.*kind.source = TotalSource::Count;
        else if (hasSubstitute(scenario))
            scenario.*kind.source = kind.substitute;

        if (scenario.*kind.source != first.*kind.source)
            set.caveats.push_back(
                message(
                    "unlike-totals",
                    "“%1” and “%2” do not both have a count named “%3”, nor anything else that is alike, so no number averted is given for it.")
                    .with(first.name, scenario.name, kind.count));
        else if (scenario.*kind.source == TotalSource::Count &&
                 definitionOfCount(scenario.model, kind.count) != definitionOfCount(first.model, kind.count))
            set.caveats.push_back(
                message(
                    "unlike-counts",
                    "“%1” is %2 in “%3”, but %4 in “%5”. The number averted includes that difference in counting.")
                    .with(kind.count, definitionOfCount(first.model, kind.count), first.name,
                          definitionOfCount(scenario.model, kind.count), scenario.name));
    }
}

/// How many hosts there are at the start. Where none is marked as infected, they are taken to be the largest
/// population.
double hostsAtStart(const CompiledModel& model) {
    const Result<Values> values = model.values();
    if (!values)
        return 0;
    const auto sizeOf = [&](const std::vector<std::size_t>& members) {
        double size = 0;
        for (const std::size_t member : members)
            size += values->initial[member];
        return size;
    };
    // Where the susceptible are only implied, as in N - I, the population is unknown.
    if (hasNewInfections(model))
        return model.structure().hosts() == model.structure().infectedHosts()
                   ? 0
                   : sizeOf(model.structure().hosts());
    double largest = 0;
    for (const Structure::Population& population : model.structure().populations())
        largest = std::max(largest, sizeOf(population.members));
    return largest;
}

/// Whether one of two populations is plainly in shares, per 100,000, in millions or the like, and the other
/// is not.
bool areOnDifferentScales(double one, double other) {
    constexpr std::array usualBases{1.0, 100.0, 1'000.0, 100'000.0};
    // The first cases are often added on top of the base.
    constexpr double nearBase = 0.02;
    constexpr double ratioBesideBase = 2;
    constexpr double ratioOfAnySizes = 100;
    const auto isBase = [&](double size) {
        return std::ranges::any_of(usualBases,
                                   [&](double base) { return std::abs(size / base - 1) <= nearBase; });
    };
    const double ratio = std::max(one / other, other / one);
    return ratio > (isBase(one) || isBase(other) ? ratioBesideBase : ratioOfAnySizes);
}

void reviewOrders(ScenarioSet& set) {
    const auto isFractional = [](const ScenarioModel& scenario) {
        const Result<Values> values = scenario.model.values();
        return values && !values->isOrdinary();
    };
    if (std::ranges::any_of(set.scenarios, isFractional))
        set.caveats.push_back(message(
            "totals-have-memory",
            "At a fractional order, totals of cases and deaths fade with the model's memory, so they and the numbers averted are not counts of events."));
}

void reviewPopulations(ScenarioSet& set) {
    constexpr double trivialShare = 0.01;
    constexpr int digits = 6;
    const ScenarioModel& first = set.scenarios.front();
    const double firstSize = hostsAtStart(first.model);
    for (ScenarioModel& scenario : set.scenarios) {
        const double size = hostsAtStart(scenario.model);
        if (!(size > 0 && firstSize > 0) ||
            std::abs(size - firstSize) <= trivialShare * std::max(size, firstSize))
            continue;
        scenario.onFirstsScale = !areOnDifferentScales(firstSize, size);
        const Message caveat =
            scenario.onFirstsScale
                ? message(
                      "unlike-populations",
                      "The population starts at %1 in “%2”, but at %3 in “%4”. The peaks, totals and numbers averted include that difference in size.")
                : message(
                      "unlike-scales",
                      "The population starts at %1 in “%2”, but at %3 in “%4”, as if one were in shares, per 100,000 or the like. Their peaks and totals are not alike, so no number averted is given.");
        set.caveats.push_back(caveat.with(formatNumber(roundToDigits(firstSize, digits)), first.name,
                                          formatNumber(roundToDigits(size, digits)), scenario.name));
    }
}

std::optional<Message> setClocks(ScenarioSet& set) {
    const auto dated = std::ranges::find_if(set.scenarios, [](const ScenarioModel& scenario) {
        return scenario.model.model().start.has_value();
    });
    if (!set.clock.start && dated != set.scenarios.end())
        set.clock.start = dated->model.model().start;

    set.period.low = -HUGE_VAL;
    for (ScenarioModel& scenario : set.scenarios) {
        const Model& model = scenario.model.model();
        scenario.clock = {set.clock, {model.start ? model.start : set.clock.start, model.timeUnit}};
        if (!model.start && dated != set.scenarios.end())
            set.caveats.push_back(
                message("scenario-undated", "“%1” has no “start” date, and is taken to begin on %2.")
                    .with(scenario.name, set.clock.start->iso()));
        if (scenario.clock.toCommon(0) >= set.period.high)
            return message("scenario-too-late",
                           "“%1” does not begin until the comparison has ended. Give a later end.")
                .with(scenario.name);
        set.period.low = std::max(set.period.low, scenario.clock.toCommon(0));
    }

    const auto beginsEarlier = [&](const ScenarioModel& scenario) {
        return scenario.clock.toCommon(0) < set.period.low;
    };
    if (const auto early = std::ranges::find_if(set.scenarios, beginsEarlier); early != set.scenarios.end())
        set.caveats.push_back(
            message(
                "scenario-starts",
                "The models start on different dates, so all are measured from the latest, %1. What happens in “%2” before then is left out.")
                .with(set.clock.dateAt(set.period.low).iso(), early->name));
    return std::nullopt;
}

void reviewOutputs(ScenarioSet& set, const ScenarioQuestion& question) {
    std::vector<std::string> names{question.output};
    for (const Level& limit : question.otherLimits)
        if (std::ranges::count(names, limit.output) == 0)
            names.push_back(limit.output);

    for (const std::string& name : names) {
        std::size_t counts = 0;
        std::size_t stocks = 0;
        bool observed = false;
        for (const ScenarioModel& scenario : set.scenarios) {
            const Result<std::size_t> column = scenario.model.outputNamed(name);
            if (!column) {
                set.caveats.push_back(
                    message("scenario-lacks-output", "“%1” has no “%2”, so that limit is not checked for it.")
                        .with(scenario.name, name));
                continue;
            }
            ++(scenario.model.isCount(*column) ? counts : stocks);
            observed = observed || *column >= scenario.model.model().compartments.size();
        }
        if (counts > 0 && stocks > 0)
            set.caveats.push_back(
                message("count-and-stock",
                        "“%1” is a count in some scenarios and not in others, so its peaks are not alike.")
                    .with(name));
        else if (stocks > 0 && observed && set.mixesUnits())
            set.caveats.push_back(
                message(
                    "rate-in-units",
                    "The models have different units of time. If “%1” is a rate, each gives it per its own unit.")
                    .with(name));
        if (counts > 0 && set.period.high - set.period.low < question.countInterval)
            set.caveats.push_back(
                message(
                    "period-shorter-than-count",
                    "The period is shorter than the interval that “%1” is counted over, so its peak is the count over the whole run.")
                    .with(name));
    }
}

} // namespace

bool ScenarioSet::mixesUnits() const {
    return std::ranges::any_of(
        scenarios, [&](const ScenarioModel& scenario) { return scenario.clock.own.unit != clock.unit; });
}

Result<ScenarioSet> ScenarioSet::of(const std::vector<Scenario>& scenarios,
                                    const ScenarioQuestion& question) {
    ScenarioSet set{.period = {0, question.horizon}};
    for (const Scenario& scenario : scenarios) {
        const Result<CompiledModel> model = CompiledModel::fromText(scenario.modelText);
        if (!model)
            return model.error().in(scenario.name);
        set.scenarios.push_back({scenario.name, *model, {}});
    }
    if (scenarios.empty())
        return set;
    for (const Level& limit : question.otherLimits)
        if (std::ranges::none_of(set.scenarios, [&](const ScenarioModel& scenario) {
                return static_cast<bool>(scenario.model.outputNamed(limit.output));
            }))
            return set.scenarios.back().model.outputNamed(limit.output).error();

    set.clock = question.timeline.value_or(Timeline::of(set.scenarios.front().model.model()));
    if (auto error = setClocks(set))
        return *error;
    chooseSources(
        set,
        {&ScenarioModel::cases, "cases", TotalSource::NewInfections, hasNewInfections,
         message("cases-as-infections",
                 "“%1” has no count named “cases”, so in every scenario the cases are all new infections.")});
    chooseSources(
        set,
        {&ScenarioModel::deaths, "deaths", TotalSource::Stock, hasStockOfDead,
         message("deaths-as-stock",
                 "“%1” has no count named “deaths”, so in every scenario the deaths are the rise of D.")});
    const auto hasOtherD = [](const ScenarioModel& scenario) {
        return scenario.deaths == TotalSource::None && indexOf(scenario.model.model().compartments, "D");
    };
    if (std::ranges::any_of(set.scenarios, hasOtherD))
        set.caveats.push_back(message(
            "d-is-not-deaths",
            "A flow leaves D, so its rise is not taken as deaths. To compare deaths, observe a count named “deaths”."));
    reviewPopulations(set);
    reviewOrders(set);
    reviewOutputs(set, question);
    return set;
}

} // namespace episiam::detail
