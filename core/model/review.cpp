#include "core/model/review.h"

#include "core/model/detail/assigned_names.h"
#include "core/model/edit.h"
#include "core/model/parser.h"
#include "core/model/printer.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace episiam {
namespace {

using NameSet = std::set<std::string, std::less<>>;

/// Day, month and year in either order, between slashes or hyphens.
bool isDateAsArithmetic(const Expr& formula) {
    if ((formula.op != Op::Subtract && formula.op != Op::Divide) || formula.operands[0].op != formula.op)
        return false;
    const auto isWithin = [](const Expr& part, double low, double high) {
        return part.op == Op::Number && !part.date && part.number == std::floor(part.number) &&
               part.number >= low && part.number <= high;
    };
    const auto isYear = [&](const Expr& part) {
        return isWithin(part, 1900, 2100) || isWithin(part, 2450, 2650);
    };
    const auto isDay = [&](const Expr& part) { return isWithin(part, 1, 31); };
    const Expr& first = formula.operands[0].operands[0];
    const Expr& last = formula.operands[1];
    return isDay(formula.operands[0].operands[1]) &&
           ((isYear(first) && isDay(last)) || (isDay(first) && isYear(last)));
}

class ModelReview {
public:
    explicit ModelReview(const CompiledModel& compiled)
        : compiled_(compiled), model_(compiled.model()), assigned_(detail::assignedNames(model_)) {
        for (const Definition& item : model_.flows)
            formulas_[item.name] = &item.formula;
        for (const std::vector<Definition>* items : {&model_.observables, &model_.lets})
            for (const Definition& item : *items)
                formulas_[item.name] = &item.formula;
        for (const Parameter& item : model_.parameters) {
            formulas_.erase(item.name);
            parameters_[item.name] = &item.formula;
        }
        for (const Compartment& item : model_.compartments) {
            formulas_.erase(item.name);
            compartments_.insert(item.name);
        }
        findWhatRunsRead();
    }

    Messages run() {
        for (const Parameter& parameter : model_.parameters)
            reviewParameter(parameter);
        for (const Compartment& compartment : model_.compartments)
            reviewCompartment(compartment);
        for (const Change& change : model_.changes) {
            for (const Definition& item : change.assignments)
                reviewAssignment(item);
            if (!std::holds_alternative<Trigger>(change.when))
                reviewTimedChange(change);
        }
        for (const Intervention& item : model_.interventions)
            reviewAssignment(item.assignment);
        for (std::size_t i = 0; i < model_.observables.size(); ++i)
            if (compiled_.equations().observableIsCount[i])
                reviewCount(model_.observables[i]);
        forEachFormula(model_, [&](const Expr& formula) { reviewComparisons(formula); });
        std::ranges::stable_sort(found_, {}, [](const Message& warning) { return warning.span.begin; });
        return std::move(found_);
    }

private:
    void findWhatRunsRead() {
        std::vector<const Expr*> pending;
        for (const Definition& item : model_.flows)
            pending.push_back(&item.formula);
        for (const Definition& item : model_.observables)
            pending.push_back(&item.formula);
        for (const Change& change : model_.changes)
            if (const Trigger* trigger = std::get_if<Trigger>(&change.when))
                pending.push_back(&trigger->condition);
        while (!pending.empty()) {
            const Expr* formula = pending.back();
            pending.pop_back();
            forEachName(*formula, [&](const Expr& use) {
                if (use.op == Op::Name && readInRuns_.insert(use.name).second && formulas_.contains(use.name))
                    pending.push_back(formulas_.at(use.name));
            });
        }

        const auto note = [&](const Definition& item) {
            forEachName(item.formula, [&](const Expr& use) {
                if (use.name != item.name)
                    readInChanges_.insert(use.name);
            });
        };
        for (const Change& change : model_.changes)
            std::ranges::for_each(change.assignments, note);
        for (const Intervention& item : model_.interventions)
            note(item.assignment);
    }

    /// The first name that the formula reads, through other names, whose value moves during a run.
    std::string movingNameIn(const Expr& formula) {
        if (formula.op == Op::Initial)
            return {};
        if (formula.op == Op::Name)
            return movingNameBehind(formula.name);
        if (formula.op == Op::Cumulative)
            return formula.name;
        for (const Expr& operand : formula.operands)
            if (std::string name = movingNameIn(operand); !name.empty())
                return name;
        return {};
    }

    std::string movingNameBehind(const std::string& name) {
        if (name == "t" || compartments_.contains(name) || assigned_.contains(name))
            return name;
        if (const auto known = moving_.find(name); known != moving_.end())
            return known->second;
        const auto& table = parameters_.contains(name) ? parameters_ : formulas_;
        const std::string found = table.contains(name) ? movingNameIn(*table.at(name)) : std::string();
        return moving_[name] = found;
    }

    void reviewParameter(const Parameter& parameter) {
        const std::string moving =
            readInRuns_.contains(parameter.name) ? movingNameIn(parameter.formula) : "";
        // The formula of one that is itself assigned is only its starting value, in which t alone is suspect.
        if (moving.empty() || (assigned_.contains(parameter.name) && moving != "t"))
            return;
        explained_.insert(moving);
        found_.push_back(
            message(
                "parameter-holds-still",
                "The parameter “%1” keeps its value at the start, although it is computed from “%2”, which changes. Make it a “let” to follow “%2”, or put its formula in initial(…) if it should hold still.")
                .with(parameter.name, moving)
                .at(parameter.formulaSpan));
    }

    void reviewCompartment(const Compartment& item) {
        const std::string moving = assigned_.contains(item.name) ? "" : movingNameIn(item.formula);
        if (!moving.empty() && !hasFlows(item.name))
            found_.push_back(
                message(
                    "compartment-holds-still",
                    "No flow enters or leaves “%1”, so it keeps its value at the start and does not follow “%2”. Make it a “let”, or put its formula in initial(…) if it should hold still.")
                    .with(item.name, moving)
                    .at(item.formulaSpan));
    }

    void reviewTimedChange(const Change& change) {
        for (const Definition& item : change.assignments) {
            bool readsTime = false;
            forEachName(item.formula, [&](const Expr& use) { readsTime = readsTime || use.name == "t"; });
            if (readsTime && item.formula.op != Op::Name && parameters_.contains(item.name))
                found_.push_back(
                    message(
                        "change-holds-still",
                        "“at” sets “%1” once, and it does not follow t afterwards. For a value that does, use “during” or a “let”.")
                        .with(item.name)
                        .at(item.formulaSpan));
        }
    }

    void reviewAssignment(const Definition& item) {
        if (!parameters_.contains(item.name) || readInRuns_.contains(item.name) ||
            readInChanges_.contains(item.name) || !explained_.insert(item.name).second)
            return;
        Message warning =
            message("change-reaches-nothing",
                    "Changing “%1” during the run has no effect: no flow or observable reads it.")
                .with(item.name)
                .at(item.nameSpan);
        for (const Parameter& other : model_.parameters) {
            if (movingNameIn(other.formula) == item.name) {
                warning = warning.followedBy(
                    message("computed-once", "“%1” is computed from it only at the start.").with(other.name));
                break;
            }
        }
        found_.push_back(warning);
    }

    /// A reporting share that changes within an interval is not applied case by case.
    void reviewCount(const Definition& count) {
        std::vector<const Expr*> pending{&count.formula};
        NameSet seen;
        std::string changing;
        while (!pending.empty() && changing.empty()) {
            const Expr* formula = pending.back();
            pending.pop_back();
            forEachName(*formula, [&](const Expr& use) {
                if (use.op != Op::Name || !seen.insert(use.name).second)
                    return;
                if (use.name == "t" || (parameters_.contains(use.name) && assigned_.contains(use.name)))
                    changing = use.name;
                else if (formulas_.contains(use.name))
                    pending.push_back(formulas_.at(use.name));
            });
        }
        if (!changing.empty())
            found_.push_back(
                message(
                    "count-with-changing-factor",
                    "The count “%1” takes “%2” as it is at the end of each interval, even where it changed within the interval. To apply it moment by moment, put it in a flow and count that flow.")
                    .with(count.name, changing)
                    .at(count.formulaSpan));
    }

    /// Whether the value passes through every number on its way, and does not jump as floor() or a parameter
    /// does.
    bool movesSmoothly(const Expr& formula) {
        if (formula.op == Op::Floor || formula.op == Op::Initial || formula.op == Op::If ||
            isComparison(formula.op))
            return false;
        if (formula.op == Op::Cumulative)
            return true;
        if (formula.op != Op::Name)
            return std::ranges::any_of(formula.operands,
                                       [&](const Expr& part) { return movesSmoothly(part); });
        if (const auto known = smooth_.find(formula.name); known != smooth_.end())
            return known->second;
        const bool smooth = formula.name == "t" ||
                            (compartments_.contains(formula.name) && hasFlows(formula.name)) ||
                            (formulas_.contains(formula.name) && movesSmoothly(*formulas_.at(formula.name)));
        return smooth_[formula.name] = smooth;
    }

    [[nodiscard]] bool hasFlows(const std::string& compartment) const {
        return std::ranges::any_of(model_.flows, [&](const Flow& flow) {
            return flow.from == compartment || flow.to == compartment;
        });
    }

    void reviewComparisons(const Expr& formula) {
        for (const Expr& operand : formula.operands)
            reviewComparisons(operand);
        if (!isComparison(formula.op))
            return;

        for (const Expr& side : formula.operands)
            if (isDateAsArithmetic(side))
                found_.push_back(
                    message("date-as-arithmetic", "“%1” is read as arithmetic. Write a date as YYYY-MM-DD.")
                        .with(toText(side))
                        .at(side.span));

        // A name may well be exactly zero, as in the guard of a division.
        const auto isZero = [](const Expr& side) { return side == Expr::constant(0); };
        const auto isName = [](const Expr& side) { return side.op == Op::Name; };
        const bool guards =
            std::ranges::any_of(formula.operands, isZero) && std::ranges::any_of(formula.operands, isName);
        if (formula.op == Op::Equal && !guards &&
            (movesSmoothly(formula.operands[0]) || movesSmoothly(formula.operands[1])))
            found_.push_back(
                message(
                    "equality-is-missed",
                    "“%1” holds only for an instant, which a run can miss. Use >= or <=, or “at” for a time.")
                    .with(toText(formula))
                    .at(formula.span));
    }

    const CompiledModel& compiled_;
    const Model& model_;
    NameSet assigned_;
    NameSet compartments_;
    NameSet readInRuns_;
    NameSet readInChanges_;
    NameSet explained_; ///< Changing names that a warning already accounts for.
    std::unordered_map<std::string, const Expr*> parameters_;
    std::unordered_map<std::string, const Expr*> formulas_; ///< Of the names that follow the run.
    std::unordered_map<std::string, std::string> moving_;
    std::unordered_map<std::string, bool> smooth_;
    Messages found_;
};

} // namespace

Messages reviewModel(const CompiledModel& model) { return ModelReview(model).run(); }

std::optional<std::string> parameterToMakeLet(const Model& model, const Message& warning) {
    if (!warning.is("parameter-holds-still") || !indexOf(model.parameters, warning.arguments.at(0)) ||
        detail::assignedNames(model).contains(warning.arguments[0]))
        return std::nullopt;
    return warning.arguments[0];
}

std::string withParameterAsLet(std::string_view text, const std::string& parameter) {
    const Model model = parseModel(text).model;
    const auto index = indexOf(model.parameters, parameter);
    if (!index)
        return std::string(text);
    const Parameter& item = model.parameters[*index];
    Model alone;
    alone.lets.push_back({"x", {}, item.label});
    const std::string printed = toText(alone);
    const std::string label = item.label.empty() ? "" : printed.substr(printed.find(" \""));
    return replaced(
        text, {{{.begin = item.span.begin, .end = item.nameSpan.begin}, "let "},
               {{.begin = item.formulaSpan.end, .end = item.span.end}, label.substr(0, label.find('\n'))}});
}

std::string withParameterAsInitial(std::string_view text, const std::string& parameter) {
    const Model model = parseModel(text).model;
    const auto index = indexOf(model.parameters, parameter);
    if (!index)
        return std::string(text);
    const Span place = model.parameters[*index].formulaSpan;
    return replaced(text, {{place, "initial(" + std::string(sourceOf(text, place)) + ')'}});
}

} // namespace episiam
