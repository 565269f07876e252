#include "tests/support/random_epidemic.h"

#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/numeric/random.h"

#include <algorithm>

namespace episiam::test {

class RandomEpidemic::Builder {
public:
    Builder(RandomEpidemic& model, std::uint64_t seed) : model_(model), random_(seed, 0) {}

    void build() {
        model_.gamma_ = within(0.1, 0.3);
        model_.beta_ = model_.gamma_ * within(0.6, 4);
        const double kind = random_.uniform();
        const Group first = addPeople("", std::round(within(1, 30)));
        if (kind < 0.4) {
            addContact(first, first, first, 1);
        } else if (kind < 0.7) {
            const Group second = addPeople("2", 0);
            for (const Group* from : {&first, &second})
                for (const Group* to : {&first, &second})
                    addContact(*to, *from, *from, from == to ? within(0.5, 1) : within(0.02, 0.3));
        } else {
            const Group vectors = addVectors();
            addContact(first, vectors, first, within(0.3, 0.8));
            addContact(vectors, first, first, within(0.3, 0.8));
        }
        if (happens(0.5)) {
            const double from = std::round(within(10, 40));
            model_.lockdown_ = {from, from + std::round(within(20, 150))};
        }
        if (happens(0.3))
            model_.care_ = std::round(within(20, 200));
    }

private:
    double within(double low, double high) {
        return roundToDigits(std::lerp(low, high, random_.uniform()), 4);
    }
    bool happens(double chance) { return random_.uniform() < chance; }

    std::size_t add(Group& group, const std::string& name, double start, bool infected) {
        group.members.push_back(model_.names.size());
        model_.names.push_back(name);
        model_.initial.push_back(start);
        model_.infected_.push_back(infected);
        return group.members.back();
    }

    void move(std::size_t from, End to, double number, const std::string& parameter = {}) {
        model_.movements_.push_back({from, to, number, parameter, {from}});
    }

    Group addPeople(const std::string& suffix, double cases) {
        Group group{};
        group.susceptible = add(group, 'S' + suffix, within(2e4, 2e5), false);
        const bool latent = happens(0.5);
        group.entry = add(group, (latent ? 'E' : 'I') + suffix, latent ? 0 : cases, true);
        group.infectious = latent ? add(group, 'I' + suffix, cases, true) : group.entry;
        if (latent)
            move(group.entry, group.infectious, within(0.15, 0.5));
        const std::size_t recovered = add(group, 'R' + suffix, happens(0.3) ? within(1e3, 2e4) : 0, false);
        move(group.infectious, recovered, 1, "gamma");
        if (happens(0.4))
            move(recovered, group.susceptible, within(0.001, 0.02));
        if (happens(0.3)) {
            const std::size_t vaccinated = add(group, 'V' + suffix, 0, false);
            move(group.susceptible, vaccinated, within(0.001, 0.004));
            move(vaccinated, group.susceptible, within(0.003, 0.01));
        }
        model_.people.insert(model_.people.end(), group.members.begin(), group.members.end());
        if (happens(0.5))
            model_.conserved.push_back(group.members);
        else
            addBirthsAndDeaths(group, within(5e-5, 1e-3));
        return group;
    }

    Group addVectors() {
        Group group{};
        group.susceptible = add(group, "X", within(1e5, 4e5), false);
        group.entry = add(group, "Y", 0, true);
        group.infectious = group.entry;
        addBirthsAndDeaths(group, within(0.05, 0.12));
        return group;
    }

    void addBirthsAndDeaths(const Group& group, double rate) {
        const bool replaces = happens(0.5);
        for (const std::size_t i : group.members) {
            move(i, {}, rate);
            if (replaces)
                model_.movements_.push_back({{}, group.susceptible, rate, "", {i}});
        }
        if (replaces)
            model_.conserved.push_back(group.members);
        else
            model_.movements_.push_back(
                {{}, group.susceptible, rate * model_.initial[group.susceptible] * within(0.7, 1.4), "", {}});
    }

    void addContact(const Group& of, const Group& with, const Group& among, double share) {
        model_.movements_.push_back(
            {of.susceptible, of.entry, share, "beta", {of.susceptible, with.infectious}, among.members});
    }

    RandomEpidemic& model_;
    Random random_;
};

RandomEpidemic::RandomEpidemic(std::uint64_t seed) { Builder(*this, seed).build(); }

std::string RandomEpidemic::formulaOf(const Movement& movement, const Writing& writing) const {
    const double perUnit = movement.parameter.empty() ? daysIn(writing.unit) : 1;
    std::string formula =
        formatNumber(movement.number * perUnit * (movement.factors.empty() ? writing.scale : 1));
    if (!movement.parameter.empty())
        formula += movement.parameter == "beta" ? " * beta * (1 - u)" : " * gamma";
    for (const std::size_t i : movement.factors)
        formula += " * " + names[i];
    std::vector<std::string> summands;
    for (const std::size_t i : movement.divisor)
        summands.push_back(names[i]);
    return summands.empty() ? formula : formula + " / (" + joined(summands, " + ") + ')';
}

std::string RandomEpidemic::text(const Writing& writing) const {
    const double unit = daysIn(writing.unit);
    const Date start = *Date::fromParts({2021, 1, 3});
    const auto moment = [&](double day) {
        return writing.dated ? (start + static_cast<int>(day)).iso() : formatNumber(day / unit);
    };
    const auto parameter = [&](const std::string& name, double value) {
        return "parameter " + name + " = " + formatNumber(value * unit) + " in [" +
               formatNumber(0.7 * value * unit) + ", " + formatNumber(1.3 * value * unit) + ']';
    };
    std::vector<std::string> lines{"time " + std::string(spelling(writing.unit)),
                                   writing.dated ? "start " + start.iso() : "",
                                   "end " + moment(days),
                                   parameter("beta", beta_),
                                   parameter("gamma", gamma_),
                                   "control u = 0 in [0, 0.9]"};
    for (std::size_t i = 0; i < names.size(); ++i)
        lines.push_back("compartment " + names[i] + " = " + formatNumber(initial[i] * writing.scale) +
                        (infected_[i] ? " infected" : ""));

    std::vector<std::string> equations(names.size(), "0");
    std::vector<std::string> counts;
    for (const Movement& movement : movements_) {
        const std::string formula = formulaOf(movement, writing);
        const std::string name = 'f' + std::to_string(&movement - movements_.data());
        if (movement.from)
            equations[*movement.from] += " - " + formula;
        if (movement.to)
            equations[*movement.to] += " + " + formula;
        if (writing.asEquations)
            continue;
        lines.push_back(joined({"flow", name + ':', movement.from ? names[*movement.from] : "", "->",
                                movement.to ? names[*movement.to] : "", "=", formula},
                               " "));
        if (movement.parameter == "beta" && std::ranges::count(people, *movement.to) > 0)
            counts.push_back("incidence(" + name + ')');
    }
    for (std::size_t i = 0; i < names.size() && writing.asEquations; ++i)
        lines.push_back("flow -> " + names[i] + " = " + equations[i]);
    if (!counts.empty())
        lines.push_back("observe cases = " + joined(counts, " + "));
    if (lockdown_)
        lines.push_back("during " + moment(lockdown_->low) + " to " + moment(lockdown_->high) +
                        ": beta = beta / 5");
    if (care_)
        lines.push_back("at " + moment(*care_) + ": gamma = 1.5 * gamma");
    return joined(lines, "\n") + '\n';
}

std::vector<double> RandomEpidemic::slopeAt(double day, const std::vector<double>& state) const {
    const double beta = beta_ / (lockdown_ && day >= lockdown_->low && day < lockdown_->high ? 5 : 1);
    const double gamma = gamma_ * (care_ && day >= *care_ ? 1.5 : 1);
    std::vector<double> slope(state.size());
    for (const Movement& movement : movements_) {
        double rate = movement.number *
                      (movement.parameter.empty() ? 1 : (movement.parameter[0] == 'b' ? beta : gamma));
        for (const std::size_t i : movement.factors)
            rate *= state[i];
        double divisor = movement.divisor.empty() ? 1 : 0;
        for (const std::size_t i : movement.divisor)
            divisor += state[i];
        if (movement.from)
            slope[*movement.from] -= rate / divisor;
        if (movement.to)
            slope[*movement.to] += rate / divisor;
    }
    return slope;
}

std::vector<std::vector<double>> RandomEpidemic::solved() const {
    constexpr int stepsInDay = 12;
    constexpr double step = 1.0 / stepsInDay;
    const auto moved = [](std::vector<double> state, const std::vector<double>& slope, double by) {
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += by * slope[i];
        return state;
    };
    std::vector<std::vector<double>> rows{initial};
    for (int day = 0; day < static_cast<int>(days); ++day) {
        std::vector<double> state = rows.back();
        for (int i = 0; i < stepsInDay; ++i) {
            const std::vector<double> k1 = slopeAt(day, state);
            const std::vector<double> k2 = slopeAt(day, moved(state, k1, step / 2));
            const std::vector<double> k3 = slopeAt(day, moved(state, k2, step / 2));
            const std::vector<double> k4 = slopeAt(day, moved(state, k3, step));
            state = moved(moved(moved(moved(state, k1, step / 6), k2, step / 3), k3, step / 3), k4, step / 6);
        }
        rows.push_back(state);
    }
    return rows;
}

} // namespace episiam::test
