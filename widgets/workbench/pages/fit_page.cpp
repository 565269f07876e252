#include "core/report/fit_output.h"
#include "core/report/plot_guides.h"
#include "core/tasks/fitting.h"
#include "core/tasks/time_course.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/change_points.h"
#include "widgets/workbench/pages/match_editor.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/pages/task_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <array>

namespace episiam {
namespace {

class FitPage : public TaskPage {
public:
    FitPage(Document& document, LiveResults& results)
        : TaskPage("fitPage", Tr::later("Fit"), document, results, Arrangement::PlotBeside),
          matches_(new MatchEditor(document, *form_)), free_(new CheckList), changes_(document, results) {
        identify(free_, "free", Tr::later("Values to fit"));
        free_->setFixedHeight(9 * fontMetrics().height());
        form_->addHeading(Tr::later("Values to fit"));
        form_->addWide(free_);
        addSettings();
        buttons_->addWidget(makeButton("fit", Tr::later("Fit"), [this] { start(); }));
        buttons_->addWidget(apply_ = makeButton("apply", Tr::later("Apply"), [this] { apply(); }));
        buttons_->addWidget(export_ = makeButton("exportFit", Tr::later("Export…"), [this] { save(); }));

        connect(free_, &CheckList::toggled, this, &FitPage::takeSettings);
        connect(&job_, &BackgroundJob::busyChanged, this, &FitPage::refresh);
        connect(&document, &Document::recordsChanged, this, [this] {
            if (isVisible())
                refresh();
        });
        followDocument([this](Document::Changes /*changes*/) { refresh(); });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (job_.isBusy() && bestSoFar_ && bestSoFar_->subject.project.solvesLike(run.project))
            return bestSoFar_->draw(figure, run.project, run.course);
        addChangePoints(figure, run.course);
        TaskPage::decorate(figure, run);
    }

    void dragGuide(int handle, double value) override { changes_.move(handle, value); }
    void extendMenu(QMenu& menu, double x, int handle) override {
        changes_.extendMenu(menu, varied_->name(), x, handle);
    }

private:
    static constexpr std::array topics{Topic::Fit, Topic::PeriodFits};

    void addSettings() {
        topic_ = form_->addChoice("fitTopic", Tr::later("Show"), [] { return topicChoices(topics); });
        connect(topic_, &Choice::activated, this,
                [this](int index) { view(topics.at(static_cast<std::size_t>(index))); });
        loss_ = form_->addChoice("loss", Tr::later("Loss"), [] {
            return Choice::numbered({displayName(Loss::Squares), displayName(Loss::Poisson),
                                     displayName(Loss::NegativeBinomial)});
        });
        QCheckBox* intervals = form_->addCheck("intervals", Tr::later("95% intervals and verdicts"));

        form_->beginFold("foldMethod", Tr::later("Method"));
        method_ = form_->addChoice("method", Tr::later("Search"), [] {
            return Choice::numbered({"Levenberg–Marquardt", "Nelder–Mead", "BOBYQA"});
        });
        starts_ = form_->addNumber("starts", Tr::later("Starts"), 1, {1, 10'000}, true);
        flags_ = {
            {intervals, &FitOptions::intervals},
            {form_->addCheck("scaleSeries", Tr::later("Scale each series by its size")),
             &FitOptions::scaleSeries},
            {form_->addCheck("logarithmic", Tr::later("Search on a log scale")), &FitOptions::logarithmic},
            {form_->addCheck("unbounded", Tr::later("Lift the bounds")), &FitOptions::unbounded}};
        for (Choice* choice : {loss_, method_})
            connect(choice, &Choice::activated, this, &FitPage::takeSettings);
        connect(starts_, &ValueBox::committed, this, &FitPage::takeSettings);
        for (const auto& flag : flags_)
            connect(flag.first, &QCheckBox::clicked, this, &FitPage::takeSettings);

        form_->beginFold("foldChanges", Tr::later("Change points"));
        varied_ = form_->addChoice("varied", Tr::later("Parameter"),
                                   [this] { return Choice::named(namesOf(document_.model().parameters)); });
        form_->addWide(
            makeLabel(Tr::later("Right-click the plot to add one, and drag its line to move it."), true));
        form_->addWide(makeButton("suggest", Tr::later("Suggest a change point"), [this] { suggest(); }));
        form_->addWide(
            makeButton("byPeriod", Tr::later("Fit each period on its own"), [this] { fitPeriods(); }));
    }

    void takeSettings() {
        document_.edit(Tr::later("change of fit settings"), [this](Project& project) {
            project.fit.free = free_->checkedNames();
            project.fit.loss = static_cast<Loss>(loss_->currentIndex());
            project.fit.method = static_cast<FitOptions::Method>(method_->currentIndex());
            project.fit.starts = static_cast<std::size_t>(*starts_->value());
            for (const auto& [box, flag] : flags_)
                project.fit.*flag = box->isChecked();
        });
    }

    void refresh() {
        matches_->refresh();
        const FitOptions& options = document_.project().fit;
        const Model& model = document_.model();
        std::vector<CheckList::Item> items;
        for (const std::string& name : model.quantityNames()) {
            const bool initial = items.size() >= model.parameters.size();
            items.push_back({name, symbolAndMeaning(*model.quantity(name), initial),
                             inWords(model.quantity(name)->label),
                             std::ranges::count(options.free, name) > 0});
        }
        free_->setItems(std::move(items));
        loss_->setCurrentIndex(static_cast<int>(options.loss));
        method_->setCurrentIndex(static_cast<int>(options.method));
        starts_->setValue(static_cast<double>(options.starts));
        for (const auto& [box, flag] : flags_)
            box->setChecked(options.*flag);
        const std::size_t viewed = viewedAmong(topics);
        topic_->setCurrentIndex(static_cast<int>(viewed));
        form_->showRow(topic_, viewed > 0 || document_.record(Topic::PeriodFits));
        setTopic(
            topics.at(viewed),
            Tr::later(
                "Choose the data, tick the values to fit, and press Fit. The model stays as it is until you apply the result."));
        const std::optional<tasks::Record> shown = job_.isBusy() ? std::nullopt : record();
        apply_->setEnabled(shown && document_.compiled() && shown->canBeApplied(document_.project(), model));
        export_->setEnabled(shown.has_value());
    }

    void view(Topic wanted) {
        setViewed(wanted);
        refresh();
    }

    void start() {
        bestSoFar_.reset();
        view(Topic::Fit);
        const std::optional<tasks::Subject> subject = subjectOrComplain();
        if (!subject)
            return;
        job_.run(
            [subject, this](const BackgroundJob::Context& context) -> Result<tasks::Record> {
                const auto report = [&](tasks::FitResult best) {
                    context.post([this, sofar = std::make_shared<const tasks::FitResult>(std::move(best))] {
                        bestSoFar_ = sofar;
                        presentInterim([sofar] { return sofar->findings(); });
                    });
                };
                Result<tasks::FitResult> result =
                    tasks::runFit(*subject, context.execution(), {[&] { return context.isDue(); }, report});
                if (!result)
                    return result.error();
                const auto answer = std::make_shared<const tasks::FitResult>(*std::move(result));
                return recordOf(Topic::Fit, *subject, answer);
            },
            [this](const Result<tasks::Record>& outcome) {
                bestSoFar_.reset();
                outcome ? keep(*outcome, Document::Intent::Work) : complain(outcome.error());
            });
    }

    void apply() {
        const tasks::Proposal proposal = record()->proposal();
        document_.setValues(Tr::later("applying the fit"), proposal.values, [&](Project& project) {
            if (proposal.fit)
                project.fits.push_back(*proposal.fit);
        });
    }

    void suggest() {
        const std::optional<tasks::Subject> subject = subjectOrComplain();
        if (!subject)
            return;
        job_.run(
            [subject, parameter = varied_->name()](const BackgroundJob::Context& context) {
                return tasks::runChangePointSearch(*subject, parameter, context.execution());
            },
            [this, basis = subject->project](const Result<std::optional<ChangePoint>>& found) {
                if (!found)
                    return complain(found.error());
                if (!*found)
                    return complain(
                        message("no-change-point",
                                "No further change point improves the fit enough to lower the BIC."));
                if (!basis.solvesLike(document_.project()))
                    return complain(cancelled());
                document_.edit(Tr::later("new change point"),
                               [&](Project& project) { tasks::adopt(project, **found); });
                start();
            });
    }

    void fitPeriods() {
        view(Topic::PeriodFits);
        perform(Topic::PeriodFits, Document::Intent::Work,
                [](const tasks::Subject& subject, const Execution& execution) {
                    return tasks::runPeriodFits(subject, std::nullopt, execution);
                });
    }

    void save() {
        exportAs(this, Tr::tr("Export the fit"), "fit",
                 {{"CSV", "csv"}, {"JSON", "json"}, {"Excel", "xlsx"}, {"LaTeX", "tex"}},
                 [shown = *record()](const QString& suffix, const std::stop_token&) {
                     return shown.toFile(suffix);
                 });
    }

    MatchEditor* matches_;
    CheckList* free_;
    ChangePoints changes_;
    Choice* topic_ = nullptr;
    Choice* loss_ = nullptr;
    Choice* method_ = nullptr;
    Choice* varied_ = nullptr;
    ValueBox* starts_ = nullptr;
    std::vector<std::pair<QCheckBox*, bool FitOptions::*>> flags_;
    QPushButton* apply_;
    QPushButton* export_;
    std::shared_ptr<const tasks::FitResult> bestSoFar_;
};

} // namespace

Page* makeFitPage(Document& document, LiveResults& results) { return new FitPage(document, results); }

} // namespace episiam
