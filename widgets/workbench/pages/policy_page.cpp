#include "core/base/number.h"
#include "core/report/plan_output.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/step_editor.h"
#include "widgets/workbench/pages/level_rows.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QPushButton>

namespace episiam {
namespace {

class PolicyPage : public TaskPage {
public:
    PolicyPage(Document& document, LiveResults& results)
        : TaskPage("policyPage", Tr::later("Policy"), document, results, 0.55), inputs_(new CheckList),
          steps_(new StepEditor) {
        addFields();
        identify(steps_, "steps", Tr::later("The plan"));
        buttons_->addWidget(steps_, 1);
        auto* column = new QVBoxLayout;
        column->addWidget(keep_ =
                              makeButton("keepPlan", Tr::later("Keep as a scenario"), [this] { keep(); }));
        column->addWidget(
            try_ = makeButton("tryPlan", Tr::later("Try ±10–20%"), [this] { revise(view_->plan, true); }));
        buttons_->addLayout(column);
        connect(form_, &Form::edited, this, &PolicyPage::store);
        connect(inputs_, &CheckList::toggled, this, &PolicyPage::store);
        connect(input_, &Choice::activated, this, &PolicyPage::refresh);
        connect(steps_, &StepEditor::edited, this, [this] {
            for (std::size_t move = 0; move < steps_->levels().size(); ++move)
                view_->plan.moves.levels(move, stepsOf_) = steps_->levels()[move];
            // What was said of the search does not apply to a plan that is drawn by hand.
            view_->plan.earliest.reset();
            view_->plan.linearPrediction = {};
            view_->plan.converged = true;
            view_->plan.predictionError = 0;
            revise(view_->plan, false);
        });
        connect(&document, &Document::replaced, this, [this] { view_.reset(); });
        followDocument([this](Document::Changes changes) {
            if (changes.run)
                followClock();
            if (changes.run || document_.project().plan != plannedFor_)
                plan();
            refresh();
        });
    }

    void decorate(Figure& figure, const LiveResults::Run& /*run*/) const override {
        if (!view_)
            return;
        const bool logarithmic = figure.y.logarithmic;
        figure = planFigure(*view_);
        figure.y.logarithmic = logarithmic;
        figure.y.range = logarithmic ? std::nullopt : figure.y.range;
        // The lines follow the pointer at once, and the plan catches up.
        const PlanOptions& options = document_.project().plan;
        if (!options.limits.empty())
            figure.guides[0].value = options.limits[0].value;
        if (figure.guides.size() > 1 && options.limitFrom)
            figure.guides[1].value = view_->timeline().toAxis(*options.limitFrom);
    }

    [[nodiscard]] bool replacesCurves() const override { return view_.has_value(); }

    void dragGuide(int handle, double value) override {
        document_.edit(
            Tr::later("change of the plan"),
            [&](Project& project) {
                std::vector<Level>& levels =
                    project.plan.limits.empty() ? project.plan.targets : project.plan.limits;
                if (handle == 1)
                    project.plan.limitFrom = clock_.toModel(value);
                else if (!levels.empty())
                    levels[0].value = roundToDigits(std::max(value, 0.0), 3);
            },
            "plan");
    }

private:
    void followClock() {
        const std::optional<CompiledModel>& model = document_.compiled();
        clock_ = model ? document_.project().timeline(*model) : Timeline::of(document_.model());
    }

    /// Where the plan ends: at its own time, or else at "Run to", or else at the model's end.
    static double endOf(const Project& project, const CompiledModel& model) {
        const Result<Values> values = model.values();
        return project.plan.to.value_or(
            project.horizon.value_or(defaultHorizon(model.model(), values ? *values : Values())));
    }

    void addFields() {
        constexpr Range anyTime{-1e7, 1e7};
        limits_.emplace(*form_, document_, LevelRows::Field{"limited", Tr::later("Limit on")},
                        LevelRows::Field{"limit", Tr::later("At most")});
        limitFrom_ = form_->addNumber("limitFrom", Tr::later("Limit from"), {}, anyTime);
        from_ = form_->addNumber("planFrom", Tr::later("Plan from"), 0, anyTime);
        to_ = form_->addNumber("planTo", Tr::later("To"), {}, anyTime);
        every_ = form_->addNumber("every", Tr::later("Move every"), 7, {1e-3, 1e6});
        method_ = form_->addChoice("planMethod", Tr::later("Method"), [] {
            return Choice::numbered({Tr::tr("All at once"), Tr::tr("Nonlinear MPC"), Tr::tr("Linear MPC")});
        });
        targets_.emplace(*form_, document_, LevelRows::Field{"held", Tr::later("Target for")},
                         LevelRows::Field{"target", Tr::later("Target")});
        form_->addHeading(Tr::later("What the plan may set"));
        identify(inputs_, "planInputs", Tr::later("What the plan may set"));
        inputs_->setFixedHeight(6 * fontMetrics().height());
        form_->addWide(inputs_);
        input_ = new Choice([this] { return Choice::named(inputs_->checkedNames()); });
        identify(input_, "planInput", Tr::later("Input"));
        form_->addRow(Tr::later("Input"), input_);
        cost_ = form_->addNumber("cost", Tr::later("Its cost"), 1, {0, 1e12});
        highest_ = form_->addNumber("highest", Tr::later("At most"), {}, {1e-12, 1e15});
        change_ = form_->addNumber("largestChange", Tr::later("Largest change"), {}, {0, 1e15});
        budget_ = form_->addNumber("budget", Tr::later("Budget"), {}, {0, 1e15});
    }

    void store() {
        document_.edit(Tr::later("change of the plan"), [&](Project& project) {
            PlanOptions& options = project.plan;
            const auto time = [&](const ValueBox* box) {
                return box->value() ? std::optional(clock_.toModel(*box->value())) : std::nullopt;
            };
            const bool isFirstAim = options.limits.empty() && options.targets.empty();
            options.limits = limits_->read(options.limits);
            options.targets = targets_->read(options.targets);
            options.method = static_cast<PlanOptions::Method>(method_->currentIndex());
            options.from = time(from_).value_or(0);
            options.to = time(to_);
            options.limitFrom = time(limitFrom_);
            options.every = *every_->value();
            if (isFirstAim && !(options.limits.empty() && options.targets.empty()))
                offerTimeBetweenMoves(project);
            options.inputs = inputsAsShown(options.inputs);
        });
    }

    /// Seven years between moves would leave a plan of one year with nothing to choose.
    void offerTimeBetweenMoves(Project& project) const {
        const std::optional<CompiledModel>& model = document_.compiled();
        if (!model || project.plan.every != PlanOptions().every)
            return;
        if (const double length = endOf(project, *model) - project.plan.from; length > 0)
            project.plan.every = suitableTimeBetweenMoves(clock_.unit, length);
    }

    [[nodiscard]] std::vector<PlanInput> inputsAsShown(const std::vector<PlanInput>& before) const {
        std::vector<PlanInput> inputs;
        for (const std::string& name : inputs_->checkedNames()) {
            const auto known = indexOf(before, name);
            PlanInput input = known ? before[*known] : PlanInput{name};
            const Quantity* quantity = document_.model().quantity(name);
            const std::optional<Range> own = quantity != nullptr ? quantity->range : std::nullopt;
            if (name == input_->name()) {
                // The page has no box for the lower bound, which stays as it was.
                const double lowest = input.range.value_or(own.value_or(Range())).low;
                const std::optional<double> highest = highest_->value();
                input = {name, *cost_->value(),
                         highest ? std::optional(Range{lowest, *highest}) : std::nullopt, change_->value(),
                         budget_->value()};
            }
            if (!input.range && !own)
                input.range = Range{0, 1};
            inputs.push_back(std::move(input));
        }
        return inputs;
    }

    void refresh() {
        const PlanOptions& options = document_.project().plan;
        std::vector<CheckList::Item> items;
        for (const bool controls : {true, false})
            for (const Parameter& item : document_.model().parameters)
                if (item.control == controls)
                    items.push_back(
                        {item.name,
                         displaySymbol(item.name) + (item.label.empty() ? "" : "  " + displayName(item)),
                         displayName(item),
                         options.inputs.empty() ? controls : indexOf(options.inputs, item.name).has_value()});
        inputs_->setItems(std::move(items));
        form_->refresh();
        for (const auto& [box, time] : {std::pair(from_, std::optional(options.from)),
                                        {to_, options.to},
                                        {limitFrom_, options.limitFrom}}) {
            box->setDated(clock_.start.has_value());
            box->allowEmpty(Tr::tr("automatic"));
            box->setValue(time ? std::optional(clock_.toAxis(*time)) : std::nullopt);
        }
        limits_->show(options.limits);
        targets_->show(options.targets);
        every_->setValue(options.every);
        method_->setCurrentIndex(static_cast<int>(options.method));
        const auto index = indexOf(options.inputs, input_->name());
        const PlanInput input = index ? options.inputs[*index] : PlanInput();
        cost_->setValue(input.cost);
        highest_->setValue(input.range ? std::optional(input.range->high) : std::nullopt);
        change_->setValue(input.largestChange);
        budget_->setValue(input.budget);
        highest_->allowEmpty(Tr::tr("automatic"));
        for (ValueBox* box : {change_, budget_})
            box->allowEmpty(Tr::tr("None"));
        showSteps();
    }

    void showSteps() {
        for (QWidget* widget : std::initializer_list<QWidget*>{steps_, keep_, try_})
            widget->setVisible(view_.has_value());
        if (!view_)
            return;
        stepsOf_ = indexOf(view_->plan.options.inputs, input_->name()).value_or(0);
        const PlanInput& input = view_->plan.options.inputs[stepsOf_];
        steps_->setLevels(
            Tr::tr("%1: draw to change it").arg(displayName(*view_->model.model().quantity(input.name))),
            view_->plan.moves.levels.column(stepsOf_), *input.range);
    }

    /// On the worker.
    Result<Report> deliver(Result<PlanView> view, const Timeline& clock,
                           const BackgroundJob::Context& context) {
        if (view)
            view->clock = clock;
        context.post([this, view] {
            view_ = view ? std::optional(*view) : std::nullopt;
            showSteps();
            emit overlayChanged();
        });
        return view ? Result(Report([=] { return describePlan(*view); })) : view.error();
    }

    void plan() {
        plannedFor_ = document_.project().plan;
        if (plannedFor_.limits.empty() && plannedFor_.targets.empty()) {
            view_.reset();
            setHint(Tr::later(
                "Give a limit, such as the number of beds, and tick what the plan may set. It finds the least that must be done. Then drag the limit on the plot."));
        } else {
            perform([this, clock = clock_](const Project& project, const CompiledModel& model,
                                           const BackgroundJob::Context& context) {
                PlanOptions options = project.plan;
                options.to = endOf(project, model);
                const Result<Plan> made = makePlan(model, options, project.solver, context.execution());
                return deliver(made ? PlanView::of(model, *made, project.solver, context.stop) : made.error(),
                               clock, context);
            });
        }
        emit overlayChanged();
    }

    /// Runs a plan again, as it has been drawn.
    void revise(const Plan& drawn, bool withTrials) {
        perform([=, this, model = view_->model, clock = view_->timeline()](
                    const Project& project, const CompiledModel&, const BackgroundJob::Context& context) {
            const Result<PlanOutcome> outcome =
                replay(model, drawn.options, drawn.moves, project.solver, context.stop);
            Result<PlanView> view =
                outcome ? PlanView::of(model, drawn, project.solver, context.stop) : outcome.error();
            if (view)
                view->plan.outcome = *outcome;
            if (view && withTrials) {
                const auto trials = tryPlan(model, drawn, project.solver, context.execution());
                if (!trials)
                    return Result<Report>(trials.error());
                view->trials = *trials;
            }
            return deliver(std::move(view), clock, context);
        });
    }

    void keep() {
        document_.edit(Tr::later("new scenario"), [&](Project& project) {
            project.scenarios.push_back({Tr::tr("Plan %1").arg(project.scenarios.size() + 1).toStdString(),
                                         withMoves(project.modelText, view_->plan.moves)});
        });
        present(
            [view = *view_] {
                Findings found = describePlan(view);
                found.remarks.prepend(Tr::tr("The plan is now on the Scenarios page."));
                return found;
            },
            document_.project());
    }

    CheckList* inputs_;
    StepEditor* steps_;
    std::optional<LevelRows> limits_;
    std::optional<LevelRows> targets_;
    Choice* method_;
    Choice* input_;
    ValueBox* limitFrom_;
    ValueBox* from_;
    ValueBox* to_;
    ValueBox* every_;
    ValueBox* cost_;
    ValueBox* highest_;
    ValueBox* change_;
    ValueBox* budget_;
    QPushButton* keep_;
    QPushButton* try_;
    Timeline clock_;
    PlanOptions plannedFor_;
    std::optional<PlanView> view_;
    std::size_t stepsOf_ = 0;
};

} // namespace

Page* makePolicyPage(Document& document, LiveResults& results) { return new PolicyPage(document, results); }

} // namespace episiam
