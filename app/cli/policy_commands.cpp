#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/expr/token_reader.h"
#include "core/io/files.h"
#include "core/io/open_project.h"
#include "core/io/plan_output.h"

#include <QFileInfo>

namespace episiam::cli {
namespace {

double numberIn(const QString& option, const QString& text) {
    return Arguments::within(option, numberFromFormula(text.toStdString()));
}

std::vector<Level> limitsFrom(const Arguments& arguments) {
    std::vector<Level> limits;
    for (const QString& text : arguments.all("limit")) {
        if (!text.contains("<="))
            throw Failure(message("bad-limit", "Give NAME<=X, in quotes.").in("--limit"));
        limits.push_back(
            {text.section("<=", 0, 0).trimmed().toStdString(), numberIn("limit", text.section("<=", 1))});
    }
    return limits;
}

void readPlanInputs(const Job& job, const Arguments& arguments, PlanOptions& options) {
    if (arguments.has("use"))
        options.inputs.clear();
    for (const std::string& name : arguments.list("use"))
        options.inputs.push_back({name});
    if (options.inputs.empty())
        for (const Parameter& parameter : job.model.model().parameters)
            if (parameter.control)
                options.inputs.push_back({parameter.name});
    const auto each = [&](const char* option, const std::function<void(PlanInput&, const QString&)>& set) {
        for (const auto& [name, text] : arguments.pairs(option)) {
            const auto index = indexOf(options.inputs, name);
            if (!index)
                throw Failure(message("not-an-input", "“%1” is not one of the plan's inputs.")
                                  .with(name)
                                  .in(std::string("--") + option));
            set(options.inputs[*index], text);
        }
    };
    each("cost", [](PlanInput& input, const QString& text) { input.cost = numberIn("cost", text); });
    each("budget", [](PlanInput& input, const QString& text) { input.budget = numberIn("budget", text); });
    each("largest-change", [](PlanInput& input, const QString& text) {
        input.largestChange = numberIn("largest-change", text);
    });
    each("bounds", [](PlanInput& input, const QString& text) {
        input.range = {numberIn("bounds", text.section(':', 0, 0)), numberIn("bounds", text.section(':', 1))};
    });
}

void runControl(const Arguments& arguments) {
    const Job job(arguments);
    // A new aim is a new question, which owes nothing to the project's own plan.
    PlanOptions options = arguments.has("limit") || arguments.has("hold")
                              ? PlanOptions{.limits = limitsFrom(arguments)}
                              : job.project.plan;
    for (const auto& [name, text] : arguments.pairs("hold"))
        options.targets.push_back({name, numberIn("hold", text)});
    options.method = arguments.choice("method", options.method);
    options.from = job.time(arguments, "from").value_or(options.from);
    options.to = arguments.has("to") || !options.to ? job.horizon(arguments) : options.to;
    options.every = arguments.number("every").value_or(options.every);
    options.limitFrom = arguments.has("limit-from") ? job.time(arguments, "limit-from") : options.limitFrom;
    options.changeWeight =
        arguments.has("change-weight") ? arguments.number("change-weight") : options.changeWeight;
    options.horizon = arguments.has("horizon") ? arguments.count("horizon", 1, 1, 1000) : options.horizon;
    readPlanInputs(job, arguments, options);

    const SolverOptions& solver = job.project.solver;
    PlanView view = job.need(PlanView::of(job.model, job.need(makePlan(job.model, options, solver)), solver));
    if (arguments.has("trials"))
        view.trials = job.need(tryPlan(job.model, view.plan, solver, executionOf(arguments)));
    if (const QString path = arguments.text("output"); !path.isEmpty())
        must(
            writeFile(path, path.endsWith(".epi")
                                ? QByteArray::fromStdString(withMoves(job.project.modelText, view.plan.moves))
                                : must(toFileContent({movesTable(view)}, QFileInfo(path).suffix()))));
    present(arguments, describePlan(view), planToJson(view));
}

void runScenarios(const Arguments& arguments) {
    Job job(arguments);
    if (arguments.has("limit"))
        job.project.plan.limits = limitsFrom(arguments);
    std::vector<Scenario> scenarios = job.project.scenarios;
    scenarios.push_back({job.source, job.project.modelText});
    for (const QString& path : arguments.operands().mid(1)) {
        Messages notes;
        scenarios.push_back({path.toStdString(), must(openProject(path, notes)).modelText});
        warn(notes);
    }
    const Model& model = job.model.model();
    const ScenarioQuestion question = scenarioQuestionOf(job.project, model, job.horizon(arguments));
    const auto summaries = job.need(compareScenarios(scenarios, question, executionOf(arguments)));
    present(arguments, describeScenarios(summaries, question, {model.start, model.timeUnit}),
            scenariosToJson(summaries));
}

Option limitOption() {
    return {{"limit"}, "'NAME<=X'", Tr::tr("A limit on a compartment or observable. May be repeated.")};
}

} // namespace

Command controlCommand() {
    const Options own{
        {{"from"}, "T", Tr::tr("When the plan starts.")},
        {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
        {{"every"}, "H", Tr::tr("The time between moves (7).")},
        limitOption(),
        {{"limit-from"}, "T", Tr::tr("When the limits begin to hold.")},
        {{"hold"}, "NAME=X", Tr::tr("A level to hold. May be repeated.")},
        {{"use"}, "A,B", Tr::tr("The parameters that the plan sets. By default, every control.")},
        {{"method"}, "whole|mpc|linear-mpc", Tr::tr("Plan the whole time at once, or again at each move.")},
        {{"horizon"}, "N", Tr::tr("How many moves MPC looks ahead.")},
        {{"cost"}, "NAME=X", Tr::tr("The cost of an input's square (1).")},
        {{"change-weight"}, "X", Tr::tr("The cost of each squared change of an input.")},
        {{"bounds"}, "NAME=LOW:HIGH", Tr::tr("Bounds in place of a range. May be repeated.")},
        {{"largest-change"}, "NAME=X", Tr::tr("The most that an input may change in one move.")},
        {{"budget"}, "NAME=X", Tr::tr("The most that an input may add up to over time.")},
        {{"trials"}, "", Tr::tr("Try the plan with transmission 10% and 20% off.")},
        {{"o", "output"},
         "FILE",
         Tr::tr("Also write the plan as a table, or the model with its plan as .epi.")},
        jsonOption(),
        randomOptions()[1]};
    return {"control", "MODEL", Tr::tr("Find the least that must be done to stay within limits."),
            own + modelOptions(), runControl};
}

Command scenariosCommand() {
    const Options own{{{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
                      limitOption(),
                      jsonOption(),
                      randomOptions()[1]};
    return {"scenarios", "MODEL [MODEL…]", Tr::tr("Compare a project's scenarios, or several models."),
            own + modelOptions(), runScenarios};
}

} // namespace episiam::cli
