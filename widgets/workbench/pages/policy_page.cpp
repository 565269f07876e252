#include "core/base/number.h"
#include "core/report/plan_output.h"
#include "core/tasks/planning.h"
#include "core/tasks/scenarios.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/step_editor.h"
#include "widgets/workbench/pages/level_rows.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/pages/task_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace episiam {
namespace {

class PolicyPage : public TaskPage {
public:
    PolicyPage(Document& document, LiveResults& results)
        : TaskPage("policyPage", Tr::later("Policy"), document, results, Arrangement::PlotBeside),
          inputs_(new CheckList), steps_(new StepEditor) {
        addFields();
        identify(steps_, "steps", Tr::later("The plan"));
        underPlot_->addWidget(steps_);
        discard_ = makeButton("discardDrawing", Tr::later("Discard the drawing"), [this] {
            document_.edit(Tr::later("change of the plan"),
                           [](Project& project) { project.drawnPlan.reset(); });
        });
        // It keeps its room, so that the bars hold still under the first stroke.
        QSizePolicy steady = discard_->sizePolicy();
        steady.setRetainSizeWhenHidden(true);
        discard_->setSizePolicy(steady);
        underPlot_->addWidget(discard_, 0, Qt::AlignRight);
        buttons_->addWidget(
            keep_ = makeButton("keepPlan", Tr::later("Keep as a scenario"), [this] { keepAsScenario(); }));
        buttons_->addWidget(try_ = makeButton("tryPlan", Tr::later("Try ±10–20%"), [this] { runTrials(); }));
        kept_ = makeLabel(Tr::later("The plan is now on the Scenarios page."), true);
        kept_->setObjectName("planKept");
        underPlot_->addWidget(kept_);
        connect(form_, &Form::edited, this, &PolicyPage::store);
        connect(inputs_, &CheckList::toggled, this, &PolicyPage::store);
        connect(input_, &Choice::activated, this, &PolicyPage::refresh);
        connect(steps_, &StepEditor::edited, this, &PolicyPage::followDrawing);
        connect(steps_, &StepEditor::released, &document, &Document::endGesture);
        connect(&document, &Document::replaced, this, [this] {
            latest_.reset();
            askedFor_.reset();
        });
        followDocument([this](Document::Changes changes) {
            if (changes.run)
                followClock();
            plan();
            refresh();
        });
    }

    void decorate(Figure& figure, const LiveResults::Run& /*run*/) const override {
        if (!latest_)
            return;
        const bool logarithmic = figure.y.logarithmic;
        figure = planFigure(latest_->view);
        figure.y.logarithmic = logarithmic;
        figure.y.range = logarithmic ? std::nullopt : figure.y.range;
        // The lines follow the pointer at once, and the plan catches up.
        const PlanOptions& options = document_.project().plan;
        if (!options.limits.empty())
            figure.guides[0].value = options.limits[0].value;
        if (figure.guides.size() > 1 && options.limitFrom)
            figure.guides[1].value = latest_->view.timeline().toAxis(*options.limitFrom);
    }

    [[nodiscard]] bool replacesCurves() const override { return latest_ != nullptr; }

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

    void addFields() {
        constexpr Range anyTime{-1e7, 1e7};
        limits_.emplace(*form_, document_, LevelRows::Field{"limited", Tr::later("Limit on")},
                        LevelRows::Field{"limit", Tr::later("At most")});
        from_ = form_->addNumber("planFrom", Tr::later("Plan from"), 0, anyTime);
        to_ = form_->addNumber("planTo", Tr::later("To"), {}, anyTime);
        every_ = form_->addNumber("every", Tr::later("Move every"), 7, {1e-3, 1e6});
        form_->addHeading(Tr::later("What the plan may set"));
        identify(inputs_, "planInputs", Tr::later("What the plan may set"));
        inputs_->setFixedHeight(6 * fontMetrics().height());
        form_->addWide(inputs_);
        form_->beginFold("foldAims", Tr::later("Method and targets"));
        limitFrom_ = form_->addNumber("limitFrom", Tr::later("Limit from"), {}, anyTime);
        method_ = form_->addChoice("planMethod", Tr::later("Method"), [] {
            return Choice::numbered({Tr::tr("All at once"), Tr::tr("Nonlinear MPC"), Tr::tr("Linear MPC")});
        });
        targets_.emplace(*form_, document_, LevelRows::Field{"held", Tr::later("Target for")},
                         LevelRows::Field{"target", Tr::later("Target")});
        form_->beginFold("foldInputs", Tr::later("Costs and bounds"));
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
        std::optional<tasks::Subject> subject = document_.subject();
        if (!subject || project.plan.every != PlanOptions().every)
            return;
        subject->project = project;
        project.plan.every = tasks::timeBetweenMovesFor(*subject).value_or(project.plan.every);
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
                        {item.name, symbolAndMeaning(item), displayName(item),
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
        form_->setLabel(every_, Tr::tr("Move every") + " (" + timeAxisTitle(clock_.unit).toLower() + ')');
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

    /// The project's drawing, or else the plan's own moves to draw on.
    [[nodiscard]] DrawnPlan drawing() const {
        const std::optional<DrawnPlan>& drawn = document_.project().drawnPlan;
        return drawn && latest_->suits(*drawn) ? *drawn : latest_->drawing();
    }

    void showSteps() {
        steps_->setVisible(latest_ != nullptr);
        discard_->setVisible(document_.project().drawnPlan.has_value());
        keep_->setEnabled(latest_ != nullptr && !isKept());
        try_->setEnabled(latest_ != nullptr);
        kept_->setVisible(latest_ != nullptr && isKept());
        if (!latest_)
            return;
        stepsOf_ = indexOf(latest_->view.plan.options.inputs, input_->name()).value_or(0);
        const PlanInput& input = latest_->view.plan.options.inputs[stepsOf_];
        const DrawnPlan moves = drawing();
        std::vector<double> levels;
        for (std::size_t i = stepsOf_; i < moves.levels.size(); i += moves.inputs.size())
            levels.push_back(moves.levels[i]);
        steps_->setLevels(Tr::tr("%1: draw to change it")
                              .arg(displayName(*latest_->view.model.model().quantity(input.name))),
                          std::move(levels), *input.range);
    }

    template <class Task>
    void makePlanBy(Document::Intent intent, Task task) {
        perform(Topic::Plan, intent, std::move(task),
                [this](std::shared_ptr<const tasks::PlanResult> result) {
                    latest_ = std::move(result);
                    showSteps();
                    emit overlayChanged();
                });
    }

    /// Of the search alone, which a drawing does not change.
    static tasks::Basis basisOfSearch(Project project, const Model& model) {
        project.drawnPlan.reset();
        return tasks::Basis::of(Topic::Plan, project, model);
    }

    void plan() {
        const Project& project = document_.project();
        setTopic(
            Topic::Plan,
            Tr::later(
                "Give a limit, such as the number of beds, and tick what the plan may set. It finds the least that must be done. Then drag the limit on the plot."));
        const std::optional<tasks::Basis> basis =
            document_.compiled() ? std::optional(tasks::Basis::of(Topic::Plan, project, document_.model()))
                                 : std::nullopt;
        if (std::exchange(askedFor_, basis) == basis && basis)
            return;
        if (project.plan.limits.empty() && project.plan.targets.empty()) {
            latest_.reset();
            stopWork();
        } else if (latest_ && basisOfSearch(latest_->subject.project, latest_->subject.model.model()) ==
                                  basisOfSearch(project, document_.model())) {
            makePlanBy(Document::Intent::Exploring,
                       [earlier = latest_](const tasks::Subject& subject, const Execution& execution) {
                           return tasks::runRedrawnPlan(*earlier, subject, execution);
                       });
        } else {
            makePlanBy(Document::Intent::Exploring, tasks::runPlan);
        }
        emit overlayChanged();
    }

    void followDrawing() {
        DrawnPlan moves = drawing();
        for (std::size_t move = 0; move < steps_->levels().size(); ++move)
            moves.levels.at(move * moves.inputs.size() + stepsOf_) = steps_->levels()[move];
        document_.edit(
            Tr::later("drawing of the plan"), [&](Project& project) { project.drawnPlan = moves; },
            "drawing");
    }

    void runTrials() {
        // While a newer plan is on its way, the one at hand is not the project's.
        makePlanBy(Document::Intent::Work, [plan = job_.isBusy() ? nullptr : latest_](
                                               const tasks::Subject& subject, const Execution& execution) {
            const Result<tasks::PlanResult> tried = plan ? Result(*plan) : tasks::runPlan(subject, execution);
            return tried ? tasks::runPlanTrials(*tried, execution) : tried;
        });
    }

    [[nodiscard]] bool isKept() const {
        return std::ranges::count(document_.project().overlays, latest_->overlay({}).statements,
                                  &Overlay::statements) > 0;
    }

    void keepAsScenario() {
        document_.edit(Tr::later("new scenario"), [&](Project& project) {
            project.overlays.push_back(latest_->overlay(tasks::freeScenarioName(project, Tr::tr("Plan %1"))));
        });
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
    QPushButton* discard_;
    QLabel* kept_;
    Timeline clock_;
    std::optional<tasks::Basis> askedFor_;
    std::shared_ptr<const tasks::PlanResult> latest_;
    std::size_t stepsOf_ = 0;
};

} // namespace

Page* makePolicyPage(Document& document, LiveResults& results) { return new PolicyPage(document, results); }

} // namespace episiam
