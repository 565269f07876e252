#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/expr/token_reader.h"
#include "core/formats/files.h"
#include "core/project/open_project.h"
#include "core/tasks/linearizing.h"
#include "core/tasks/planning.h"
#include "core/tasks/scenarios.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace episiam::cli {
namespace {

double numberIn(const QString& option, const QString& text) {
    return Arguments::within(option, numberFromFormula(text.toStdString()));
}

/// An option that holds a length of time: in the model's unit, or with a unit of its own, as in "7 days".
std::optional<double> durationFrom(const Arguments& arguments, const QString& option, TimeUnit modelUnit) {
    static const QRegularExpression withUnit(R"(^(.*?)\s*(day|week|month|year)s?$)");
    const QRegularExpressionMatch match = withUnit.match(arguments.text(option).trimmed());
    for (const TimeUnit unit : {TimeUnit::Day, TimeUnit::Week, TimeUnit::Month, TimeUnit::Year})
        if (match.captured(2) == qs(spelling(unit)))
            return convertedDuration(match.captured(1).isEmpty() ? 1 : numberIn(option, match.captured(1)),
                                     unit, modelUnit);
    return arguments.number(option);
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

PlanOptions planOptionsFrom(const Job& job, const Arguments& arguments) {
    // A new aim is a new question, which owes nothing to the project's own plan.
    PlanOptions options = arguments.has("limit") || arguments.has("hold")
                              ? PlanOptions{.limits = limitsFrom(arguments)}
                              : job.project.plan;
    for (const auto& [name, text] : arguments.pairs("hold"))
        options.targets.push_back({name, numberIn("hold", text)});
    options.method = arguments.choice("method", options.method);
    options.from = job.time(arguments, "from").value_or(options.from);
    options.to = arguments.has("to") ? job.time(arguments, "to") : options.to;
    const Timeline clock = job.timeline();
    options.every = durationFrom(arguments, "every", clock.unit).value_or(options.every);
    if (arguments.has("per"))
        options.countInterval = durationFrom(arguments, "per", clock.unit);
    options.limitFrom = arguments.has("limit-from") ? job.time(arguments, "limit-from") : options.limitFrom;
    options.changeWeight =
        arguments.has("change-weight") ? arguments.number("change-weight") : options.changeWeight;
    options.horizon = arguments.has("horizon") ? arguments.count("horizon", 1, 1, 1000) : options.horizon;
    if (options.method == PlanOptions::Method::WholeHorizon)
        arguments.setAside({"horizon"});
    readPlanInputs(job, arguments, options);
    return options;
}

void runControlWithFeedback(const Job& job, const Arguments& arguments) {
    if (job.project.plan.method != PlanOptions::Method::LinearMpc || arguments.has("trials"))
        throw Failure(
            message("feedback-method", "This needs --method linear-mpc, and no --trials.").in("--feedback"));
    const tasks::LinearControlResult result = job.need(tasks::runLinearControl(job, executionOf(arguments)));
    if (const QString path = arguments.text("output"); !path.isEmpty())
        must(writeFile(path, must(result.toFile(QFileInfo(path).suffix().toLower()))));
    present(arguments, presentationOf(result));
}

void runControl(const Arguments& arguments) {
    checkTableFile(arguments, "output", {"json", "epi", "episiam"});
    Job job(arguments);
    job.project.plan = planOptionsFrom(job, arguments);
    if (arguments.has("feedback"))
        return runControlWithFeedback(job, arguments);
    tasks::PlanResult result = job.need(tasks::runPlan(job, executionOf(arguments)));
    if (arguments.has("trials"))
        result = job.need(tasks::runPlanTrials(std::move(result), executionOf(arguments)));
    for (Messages* warnings : {&result.view.plan.warnings, &result.view.plan.outcome.warnings})
        for (Message& warning : *warnings)
            warning = job.placed(warning);
    if (const QString path = arguments.text("output"); !path.isEmpty())
        must(writeFile(path, must(result.toFile(QFileInfo(path).suffix().toLower()))));
    present(arguments, presentationOf(result));
}

/// The options that change a model, as they apply to one of several files. Each --set of a name that its
/// model lacks is left out, and that name is added to `lacking`.
Arguments argumentsForFile(const Arguments& arguments, const QString& path,
                           std::vector<std::string>& lacking) {
    QStringList words;
    for (const Option& option : modelOptions())
        for (const QString& value : arguments.all(option.names[0]))
            if (option.names[0] != "set")
                words << "--" + option.names[0] + '=' + value;

    if (arguments.has("set")) {
        Messages notes;
        const Result<CompiledModel> model = CompiledModel::fromText(must(openProject(path, notes)).modelText);
        for (const auto& [name, value] : arguments.pairs("set")) {
            if (model && model->model().quantity(name) == nullptr)
                lacking.push_back(name);
            else
                words << "--set=" + qs(name) + '=' + value;
        }
    }
    return {scenariosCommand(), words << "--" << path};
}

/// Each file, with the options applied to it. Says where one of them could not apply to all alike.
std::vector<Job> scenarioJobs(const Arguments& arguments, Messages& warnings) {
    std::vector<Job> jobs;
    std::vector<std::string> lacking;
    for (const QString& path : arguments.operands()) {
        const std::size_t known = lacking.size();
        jobs.emplace_back(argumentsForFile(arguments, path, lacking));
        for (const std::string& name : std::span(lacking).subspan(known))
            warnings.push_back(message("set-not-in-file", "“%1” has no “%2”, so --set does not apply to it.")
                                   .with(path.toStdString(), name));
    }

    const Job& first = jobs.front();
    for (const std::string& name : lacking)
        if (std::ranges::none_of(jobs,
                                 [&](const Job& job) { return job.model.model().quantity(name) != nullptr; }))
            throw Failure(unknownQuantity(first.model.model(), name).in("--set"));
    const auto hasOtherUnit = [&](const Job& job) {
        return job.model.model().timeUnit != first.model.model().timeUnit;
    };
    if (arguments.has("set") && std::ranges::any_of(jobs, hasOtherUnit))
        warnings.push_back(
            message("set-in-units",
                    "The models have different units of time, and each reads a --set value in its own."));
    if (!first.project.scenarios.empty() &&
        (arguments.has("set") || arguments.has("order") || arguments.has("infected")))
        warnings.push_back(
            message(
                "pinned-unchanged",
                "The pinned scenarios of “%1” stay as they were. Options such as --set change only its present model.")
                .with(first.source));
    for (const Job& job : std::span(jobs).subspan(1))
        if (!job.project.scenarios.empty() && job.source != first.source)
            warnings.push_back(
                message("pinned-left-out",
                        "Only the first file's pinned scenarios are compared, and not those of “%1”.")
                    .with(job.source));
    return jobs;
}

void runScenarios(const Arguments& arguments) {
    tasks::ScenariosRequest request{arguments.operand().toStdString()};
    std::vector<Job> jobs = scenarioJobs(arguments, request.caveats);
    for (const Job& other : std::span(jobs).subspan(1))
        request.others.push_back(tasks::scenarioOf(other, other.source));
    Job& job = jobs.front();
    job.readEndAndStep(arguments);
    PlanOptions& plan = job.project.plan;
    if (arguments.has("limit")) {
        plan.limits = limitsFrom(arguments);
        job.project.scenarioOutput.clear();
    }
    if (arguments.has("per"))
        plan.countInterval = durationFrom(arguments, "per", job.timeline().unit);
    if (arguments.has("of")) {
        job.project.scenarioOutput = arguments.text("of").toStdString();
        Arguments::within("of", job.model.outputNamed(job.project.scenarioOutput));
    }
    const tasks::ScenariosResult result = job.need(tasks::runScenarios(job, request, executionOf(arguments)));
    Presentation presentation = presentationOf(result);
    presentation.plot = [&] {
        Figure plot = result.figure();
        plot.y.logarithmic = job.project.logScale;
        return plot;
    };
    present(arguments, presentation);
}

Option perOption() {
    return {
        {"per"},
        "H",
        Tr::tr(
            "The interval that a count's limit, target or peak is for (one unit of time). It may have a unit, as in “7 days”.")};
}

Option limitOption() {
    return {{"limit"}, "'NAME<=X'", Tr::tr("A limit on a compartment or observable. May be repeated.")};
}

} // namespace

Command controlCommand() {
    const Options own{
        {{"from"}, "T", Tr::tr("When the plan starts.")},
        endOption(),
        {{"every"},
         "H",
         Tr::tr("The time between moves (7 units of time). It may have a unit, as in “7 days”.")},
        limitOption(),
        perOption(),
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
        {{"feedback"},
         "",
         Tr::tr(
             "Give linear MPC the full model's state at each move, and list its matrices. With -o, a table holds those, and an .epi the linear model.")},
        {{"trials"}, "", Tr::tr("Try the plan with transmission 10% and 20% off.")},
        {{"o", "output"},
         "FILE",
         Tr::tr(
             "Also write the plan as a table or .json, the model with its plan as .epi, or the project with the plan as a scenario as .episiam.")},

        threadsOption()};
    return {"control", "MODEL", Tr::tr("Find the least that must be done to stay within limits."),
            own + resultOptions() + modelOptions(), runControl};
}

Command scenariosCommand() {
    const Options own{endOption(),
                      {{"of"}, "NAME", Tr::tr("The compartment or observable whose peak is compared.")},
                      limitOption(),
                      perOption(),

                      threadsOption()};
    return {"scenarios", "MODEL [MODEL…]", Tr::tr("Compare a project's scenarios, or several models."),
            own + resultOptions() + modelOptions(), runScenarios};
}

} // namespace episiam::cli
