#include "core/base/number.h"
#include "core/model/edit.h"
#include "core/model/printer.h"
#include "core/tasks/scenarios.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/controls/timeline_bars.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace episiam {
namespace {

class ScenariosPage : public TaskPage {
public:
    ScenariosPage(Document& document, LiveResults& results)
        : TaskPage("scenariosPage", Tr::later("Scenarios"), document, results, 0.55), name_(new QLineEdit),
          bars_(new TimelineBars) {
        addScenarioFields();
        addInterventionFields();
        identify(bars_, "interventions", Tr::later("Interventions"));
        buttons_->addWidget(bars_, 1);
        connect(bars_, &TimelineBars::chosen, this, [this](int bar) {
            which_->setCurrentIndex(bar);
            refresh();
        });
        connect(bars_, &TimelineBars::dragged, this, [this](int /*bar*/, Range span) {
            change([&](Intervention& item) { setSpan(item, span); }, "intervention");
        });
        connect(bars_, &TimelineBars::released, &document, &Document::endGesture);
        connect(&document, &Document::replaced, this, [this] { latest_.reset(); });
        connect(&results, &LiveResults::runChanged, this, [this] {
            if (isVisible())
                refresh();
        });
        followDocument([this](Document::Changes) {
            refresh();
            compare();
        });
    }

    void decorate(Figure& figure, const LiveResults::Run& /*run*/) const override {
        if (!latest_)
            return;
        const bool logarithmic = figure.y.logarithmic;
        figure = latest_->figure();
        figure.y.logarithmic = logarithmic;
    }

    [[nodiscard]] bool replacesCurves() const override { return latest_ != nullptr; }

private:
    void addButtons(QPushButton* first, QPushButton* second) {
        auto* row = new QWidget;
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins({});
        layout->addWidget(first);
        layout->addWidget(second);
        form_->addWide(row);
    }

    void addScenarioFields() {
        output_ = form_->addChoice("scenarioOutput", Tr::later("Show"),
                                   [this] { return Choice::named(document_.model().outputNames()); });
        connect(output_, &Choice::activated, this, [this] {
            document_.edit(Tr::later("change of view"),
                           [this](Project& project) { project.scenarioOutput = output_->name(); });
        });
        identify(name_, "scenarioName", Tr::later("Name"));
        form_->addRow(Tr::later("Name"), name_);
        pinned_ = form_->addChoice("pinned", Tr::later("Pinned"), [this] {
            QStringList names;
            for (const Scenario& scenario : document_.project().scenarios)
                names << qs(scenario.name);
            return Choice::numbered(names);
        });
        addButtons(
            makeButton("pin", Tr::later("Pin this run"),
                       [this] {
                           document_.edit(Tr::later("new scenario"), [&](Project& project) {
                               const QString typed = name_->text().trimmed();
                               project.scenarios.push_back(
                                   {(typed.isEmpty() ? Tr::tr("Scenario %1").arg(project.scenarios.size() + 1)
                                                     : typed)
                                        .toStdString(),
                                    project.modelText});
                           });
                           name_->clear();
                       }),
            unpin_ = makeButton("unpin", Tr::later("Unpin"), [this] {
                document_.edit(Tr::later("deletion"), [&](Project& project) {
                    project.scenarios.erase(project.scenarios.begin() + pinned_->currentIndex());
                });
            }));
    }

    void addInterventionFields() {
        form_->addHeading(Tr::later("Interventions"));
        addButtons(add_ = makeButton("addIntervention", Tr::later("Add"), [this] { add(); }),
                   remove_ = makeButton("removeIntervention", Tr::later("Delete"),
                                        [this] { rewrite(current()->span, ""); }));
        which_ = form_->addChoice("intervention", Tr::later("Bar"), [this] {
            QStringList names;
            for (const Intervention& item : document_.model().interventions)
                names << textOf(item);
            return Choice::numbered(names);
        });
        parameter_ = form_->addChoice("intervened", Tr::later("Parameter"), [this] {
            return Choice::named(namesOf(document_.model().parameters));
        });
        value_ = form_->addNumber("interventionValue", Tr::later("Value"), 0, {-1e15, 1e15});
        from_ = form_->addNumber("interventionFrom", Tr::later("From"), 0, {-1e7, 1e7});
        to_ = form_->addNumber("interventionTo", Tr::later("To"), 0, {-1e7, 1e7});
        form_->addWide(makeLabel(
            Tr::later("Where bars for one parameter overlap, the one that began later holds."), true));
        connect(which_, &Choice::activated, this, &ScenariosPage::refresh);
        connect(parameter_, &Choice::activated, this, [this] {
            change([&](Intervention& item) { item.assignment = usualMeasure(parameter_->name()); });
        });
        connect(value_, &ValueBox::committed, this, [this] {
            change([&](Intervention& item) {
                item.assignment.formula = Expr::constant(value_->value().value_or(0));
            });
        });
        for (ValueBox* box : {from_, to_})
            connect(box, &ValueBox::committed, this, [this] {
                change([&](Intervention& item) { setSpan(item, {*from_->value(), *to_->value()}); });
            });
    }

    static QString textOf(const Intervention& item) {
        return displaySymbol(item.assignment.name) + " = " + qs(toText(item.assignment.formula));
    }

    [[nodiscard]] const Intervention* current() const {
        const std::vector<Intervention>& all = document_.model().interventions;
        return which_->currentIndex() >= 0 && std::cmp_less(which_->currentIndex(), all.size())
                   ? &all[static_cast<std::size_t>(which_->currentIndex())]
                   : nullptr;
    }

    [[nodiscard]] Range spanOf(const Intervention& item) const {
        const auto at = [&](const Moment& moment) {
            return results_.axis().toAxis(fixedTime(document_.model(), moment).value_or(0));
        };
        return {at(item.from), at(item.to)};
    }

    /// On whole days where there are dates, and never empty.
    void setSpan(Intervention& item, Range span) const {
        const Timeline axis = results_.axis();
        const double horizon = results_.run() != nullptr ? results_.run()->course.horizon : 100;
        const double grain =
            axis.start || horizon >= 30 ? 1 : std::pow(10, std::floor(std::log10(horizon / 30)));
        const double low = std::max(axis.toAxis(0), grain * std::round(span.low / grain));
        const auto moment = [&](double x) {
            return axis.start && document_.model().start
                       ? Moment(Date::containing(x))
                       : Moment(Expr::constant(roundToDigits(axis.toModel(x), 8)));
        };
        item.from = moment(low);
        item.to = moment(std::max(low + grain, grain * std::round(span.high / grain)));
    }

    /// Half of a control's range, or half of any other parameter's value.
    [[nodiscard]] Definition usualMeasure(const std::string& name) const {
        const Parameter& parameter =
            document_.model().parameters[*indexOf(document_.model().parameters, name)];
        return {name, Expr::constant(parameter.control
                                         ? between(parameter.range.value_or(Range()), 0.5)
                                         : roundToDigits(document_.valueOf(parameter).value_or(0) / 2, 4))};
    }

    void rewrite(Span span, const std::string& text, const QString& gesture = {}) {
        document_.edit(
            Tr::later("change of an intervention"),
            [&](Project& project) {
                project.modelText = replaced(project.modelText, {{span, text}});
            },
            gesture);
    }

    void change(const std::function<void(Intervention&)>& how, const QString& gesture = {}) {
        if (current() == nullptr)
            return;
        Intervention item = *current();
        how(item);
        rewrite(item.span, toText(item), gesture);
    }

    void add() {
        const std::vector<Parameter>& parameters = document_.model().parameters;
        const auto control = std::ranges::find(parameters, true, &Parameter::control);
        Intervention item{
            {}, {}, usualMeasure((control != parameters.end() ? *control : parameters[0]).name), {}};
        const Range whole = *timeAxis(results_.run()->course).range;
        setSpan(item, {between(whole, 0.25), between(whole, 0.5)});
        document_.edit(Tr::later("change of an intervention"), [&](Project& project) {
            project.modelText += (project.modelText.ends_with('\n') ? "" : "\n") + toText(item) + '\n';
        });
        which_->setCurrentIndex(which_->count() - 1);
        refresh();
    }

    void refresh() {
        form_->refresh();
        unpin_->setEnabled(!document_.project().scenarios.empty());
        add_->setEnabled(results_.run() != nullptr && !document_.model().parameters.empty());
        remove_->setEnabled(current() != nullptr);
        for (QWidget* field : std::initializer_list<QWidget*>{which_, parameter_, value_, from_, to_})
            form_->showRow(field, current() != nullptr);
        if (const Intervention* item = current()) {
            parameter_->setKey(qs(item->assignment.name));
            value_->allowEmpty(qs(toText(item->assignment.formula)));
            value_->setValue(constantValue(item->assignment.formula));
            for (const auto& [box, x] : {std::pair(from_, spanOf(*item).low), {to_, spanOf(*item).high}}) {
                box->setDated(results_.axis().start.has_value());
                box->setValue(x);
            }
        }
        std::vector<TimelineBars::Bar> bars;
        for (const Intervention& item : document_.model().interventions)
            bars.push_back({textOf(item), spanOf(item)});
        bars_->setVisible(!bars.empty() && results_.run() != nullptr);
        if (results_.run() != nullptr)
            bars_->setBars(timeAxis(results_.run()->course), std::move(bars), which_->currentIndex());
    }

    void compare() {
        perform([request = tasks::ScenariosRequest{Tr::tr("Now").toStdString()}](
                    const tasks::Subject& subject,
                    const Execution& execution) { return tasks::runScenarios(subject, request, execution); },
                [this](std::shared_ptr<const tasks::ScenariosResult> result) {
                    latest_ = std::move(result);
                    if (latest_)
                        output_->setKey(qs(latest_->question.output));
                    emit overlayChanged();
                });
    }

    QLineEdit* name_;
    TimelineBars* bars_;
    Choice* output_;
    Choice* pinned_;
    Choice* which_;
    Choice* parameter_;
    ValueBox* value_;
    ValueBox* from_;
    ValueBox* to_;
    QPushButton* unpin_;
    QPushButton* add_;
    QPushButton* remove_;
    std::shared_ptr<const tasks::ScenariosResult> latest_;
};

} // namespace

Page* makeScenariosPage(Document& document, LiveResults& results) {
    return new ScenariosPage(document, results);
}

} // namespace episiam
