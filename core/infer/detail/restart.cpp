#include "core/infer/detail/restart.h"

#include "core/expr/evaluator.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace episiam {
namespace {

/// Where a run stands at one time.
struct Snapshot {
    std::vector<double> parameters;
    std::vector<double> state;      ///< The compartments, then the flow counters.
    std::vector<double> conditions; ///< Of each `when`.
};

Result<Snapshot> snapshotAt(const CompiledModel& model, const Values& values, double time,
                            const SolverOptions& solver, const std::stop_token& stop) {
    const Result<Solution> run = requireComplete(integrate(model, values, std::array{time}, solver, stop));
    if (!run)
        return run.error();
    Snapshot snapshot{run->parametersAt(time), {run->states.row(0).begin(), run->states.row(0).end()}, {}};
    const Tape conditions(model.equations().graph, model.equations().triggers);
    snapshot.conditions = Evaluator<>(conditions, snapshot.parameters)(time, snapshot.state);
    return snapshot;
}

/// Visits each part that names something, and not what is put in its place.
void editNames(Expr& formula, const std::function<void(Expr&)>& edit) {
    for (Expr& operand : formula.operands)
        editNames(operand, edit);
    if (!formula.name.empty())
        edit(formula);
}

bool readsAny(const Expr& formula, const std::function<bool(const Expr&)>& wanted) {
    bool found = false;
    forEachName(formula, [&](const Expr& use) { found = found || wanted(use); });
    return found;
}

bool isTime(const Expr& use) { return use.op == Op::Name && use.name == "t"; }

/// Rewrites a model to begin at a later time.
class LaterStart {
public:
    /// A change up to `lastPast` has been made already.
    LaterStart(const Model& original, const Values& values, const ModelStage& stage, double lastPast,
               const std::vector<std::string>& free)
        : original_(original), values_(values), stage_(stage), lastPast_(lastPast), free_(free),
          out_(original) {}

    Model run(const std::vector<double>& conditions) {
        out_.end.reset();
        for (Definition& item : out_.lets)
            shift(item.formula);
        for (Flow& flow : out_.flows)
            shift(flow.formula);
        for (Definition& item : out_.observables)
            shift(item.formula);
        shiftInterventions();
        out_.changes.clear();
        repeatPastChanges();
        shiftComingChanges(conditions);
        keepStartingFormulas();
        return std::move(out_);
    }

private:
    void shift(Expr& formula) const {
        editNames(formula, [&](Expr& use) {
            if (isTime(use))
                use = Expr::apply(Op::Add, use, Expr::constant(stage_.begin));
            else if (use.op == Op::Cumulative && stage_.passed.contains(use.name))
                use = Expr::apply(Op::Add, use, Expr::constant(stage_.passed.at(use.name)));
        });
    }

    void shiftInterventions() {
        for (Intervention& item : out_.interventions) {
            item.from = Expr::constant(fixedTime(original_, item.from).value() - stage_.begin);
            item.to = Expr::constant(fixedTime(original_, item.to).value() - stage_.begin);
            shift(item.assignment.formula);
        }
    }

    [[nodiscard]] bool isFree(const std::string& name) const { return std::ranges::count(free_, name) > 0; }

    /// Whether it can be made again at the restart, without hiding a free value from the fit.
    [[nodiscard]] bool isRepeatable(const Definition& assignment) const {
        const auto readsState = [&](const Expr& use) {
            return !isTime(use) && (use.op != Op::Name || !indexOf(original_.parameters, use.name));
        };
        const auto readsFree = [&](const Expr& use) { return isFree(use.name); };
        return indexOf(original_.parameters, assignment.name) && !readsAny(assignment.formula, readsState) &&
               (!isFree(assignment.name) || readsAny(assignment.formula, readsFree));
    }

    void repeatPastChanges() {
        for (const std::size_t index : changesByTime(values_)) {
            const double time = values_.changeTimes[index];
            if (time > lastPast_)
                break;
            Change change = original_.changes[index];
            change.when = Expr::constant(0);
            std::erase_if(change.assignments, [&](const Definition& item) { return !isRepeatable(item); });
            for (Definition& item : change.assignments)
                editNames(item.formula,
                          [&](Expr& use) { use = isTime(use) ? Expr::constant(std::max(time, 0.0)) : use; });
            if (!change.assignments.empty())
                out_.changes.push_back(std::move(change));
        }
    }

    void shiftComingChanges(const std::vector<double>& conditions) {
        std::size_t nextCondition = 0;
        for (std::size_t index = 0; index < original_.changes.size(); ++index) {
            if (values_.changeTimes[index] <= lastPast_)
                continue;
            Change change = original_.changes[index];
            if (Trigger* trigger = std::get_if<Trigger>(&change.when)) {
                shift(trigger->condition);
                // A condition that already holds has had its effect.
                trigger->atStart = conditions.at(nextCondition++) != 1;
            } else {
                const Expr* formula = std::get_if<Expr>(&change.when);
                Expr time = formula != nullptr ? *formula : Expr::constant(values_.changeTimes[index]);
                readAtFirstStart(time);
                change.when = Expr::apply(Op::Subtract, std::move(time), Expr::constant(stage_.begin));
            }
            for (Definition& item : change.assignments)
                shift(item.formula);
            out_.changes.push_back(std::move(change));
        }
    }

    [[nodiscard]] const Definition* formulaNamed(const std::string& name) const {
        if (const auto index = indexOf(original_.lets, name))
            return &original_.lets[*index];
        if (const auto index = indexOf(original_.observables, name))
            return &original_.observables[*index];
        const auto index = indexOf(original_.flows, name);
        return index ? &original_.flows[*index] : nullptr;
    }

    /// No name that a user can write has a space.
    static std::string unshiftedName(const std::string& name) { return name + " at the start"; }

    /// A starting formula such as `parameter N = S + I` keeps the value that it had at the first start. It
    /// reads unshifted copies of the formulas that it names.
    void readAtFirstStart(Expr& formula) {
        editNames(formula, [&](Expr& use) {
            if (use.op != Op::Name || isTime(use) || indexOf(original_.parameters, use.name))
                return;
            if (const auto compartment = indexOf(original_.compartments, use.name)) {
                if (!stage_.firstState.empty())
                    use = Expr::constant(stage_.firstState[*compartment]);
                return;
            }
            if (const Definition* item = formulaNamed(use.name);
                item != nullptr && copied_.insert(item).second)
                toCopy_.push_back(item);
            use.name = unshiftedName(use.name);
        });
    }

    void keepStartingFormulas() {
        for (Parameter& item : out_.parameters)
            readAtFirstStart(item.formula);
        for (Compartment& item : out_.compartments)
            readAtFirstStart(item.formula);
        while (!toCopy_.empty()) {
            Definition copy = *toCopy_.back();
            toCopy_.pop_back();
            copy.name = unshiftedName(copy.name);
            readAtFirstStart(copy.formula);
            out_.lets.push_back(std::move(copy));
        }
    }

    const Model& original_;
    const Values& values_;
    const ModelStage& stage_;
    double lastPast_;
    const std::vector<std::string>& free_;
    Model out_;
    std::set<const Definition*> copied_;
    std::vector<const Definition*> toCopy_;
};

bool isOpening(const Change& change) {
    const Expr* time = std::get_if<Expr>(&change.when);
    return time != nullptr && *time == Expr::constant(0);
}

/// Gives each parameter the value in force, where repeating the past changes did not.
void carryParameters(Model& model, Settings& settings, const std::vector<double>& repeated,
                     const std::vector<double>& inForce, const std::vector<std::string>& free) {
    constexpr double rounding = 1e-12;
    Change carried{Expr::constant(0), {}, {}};
    for (std::size_t i = 0; i < inForce.size(); ++i) {
        if (std::abs(repeated[i] - inForce[i]) <= rounding * std::abs(inForce[i]))
            continue;
        const std::string& name = model.parameters[i].name;
        for (Change& change : model.changes)
            if (isOpening(change))
                std::erase_if(change.assignments, [&](const Definition& item) { return item.name == name; });
        if (std::ranges::count(free, name) > 0)
            settings[name] = inForce[i];
        else
            carried.assignments.push_back({name, Expr::constant(inForce[i]), {}, {}, {}, {}});
    }
    model.changes.push_back(std::move(carried));
    std::erase_if(model.changes, [](const Change& change) { return change.assignments.empty(); });
}

void carryState(ModelStage& stage, const ModelStage& previous, const Values& start, const Snapshot& end) {
    const Model& model = previous.model.model();
    stage.firstState = previous.firstState.empty() ? start.initial : previous.firstState;
    for (std::size_t i = 0; i < model.compartments.size(); ++i)
        stage.settings[model.compartments[i].name] =
            model.compartments[i].isSigned ? end.state[i] : std::max(0.0, end.state[i]);
    stage.passed = previous.passed;
    std::size_t counter = model.compartments.size();
    for (const std::size_t flow : previous.model.equations().countedFlows)
        stage.passed[model.flows[flow].name] += end.state[counter++];
}

} // namespace

Result<ModelStage> stageAfter(const CompiledModel& original, const ModelStage& previous, double time,
                              RestartState state, const FitOptions& options, const std::stop_token& stop) {
    const Result<Values> start = previous.model.values(previous.settings);
    const Result<Values> unshifted = start ? original.values(previous.settings) : start;
    if (!unshifted)
        return unshifted.error();
    // A change at the very time of the restart is past, however a change of units has rounded the two.
    const double lastPast = time + 1e-12 * std::max(1.0, time);
    const bool needsRun = state == RestartState::Carried || !original.model().changes.empty();
    const Result<Snapshot> end =
        needsRun ? snapshotAt(previous.model, *start, lastPast - previous.begin, options.solver, stop)
                 : Snapshot{start->parameters, {}, {}};
    if (!end)
        return end.error();

    ModelStage stage{original, options.settings, time};
    if (state == RestartState::Carried)
        carryState(stage, previous, *start, *end);
    Model later =
        LaterStart(original.model(), *unshifted, stage, lastPast, options.free).run(end->conditions);
    const Result<CompiledModel> draft = CompiledModel::compile(later);
    const Result<Values> repeated = draft ? draft->values(previous.settings) : draft.error();
    if (!repeated)
        return repeated.error();
    carryParameters(later, stage.settings, afterOpeningChanges(*draft, *repeated).parameters, end->parameters,
                    options.free);
    Result<CompiledModel> compiled = CompiledModel::compile(std::move(later));
    if (!compiled)
        return compiled.error();
    stage.model = *std::move(compiled);
    return stage;
}

} // namespace episiam
