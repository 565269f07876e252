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

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace episiam {
namespace {

class FitPage : public TaskPage {
public:
    FitPage(Document& document, LiveResults& results)
        : TaskPage("fitPage", Tr::later("Fit"), document, results, 0.56),
          matches_(new MatchEditor(document, *form_)), free_(new CheckList), changes_(document, results) {
        addSettings();
        identify(free_, "free", Tr::later("Values to fit"));
        free_->setFixedWidth(14 * fontMetrics().horizontalAdvance('0') + 16);
        auto* ticks = new QVBoxLayout;
        ticks->addWidget(makeLabel(Tr::later("Values to fit")));
        ticks->addWidget(free_);
        columns_->insertLayout(1, ticks);
        buttons_->addWidget(makeButton("fit", Tr::later("Fit"), [this] { start(); }));
        buttons_->addWidget(apply_ = makeButton("apply", Tr::later("Apply"), [this] { apply(); }));
        buttons_->addWidget(export_ = makeButton("exportFit", Tr::later("Export…"), [this] { save(); }));
        buttons_->addStretch();

        connect(free_, &CheckList::toggled, this, &FitPage::takeSettings);
        connect(&job_, &BackgroundJob::busyChanged, this, &FitPage::refresh);
        connect(&document, &Document::replaced, this, [this] { latest_.reset(); });
        followDocument([this](Document::Changes /*changes*/) { refresh(); });
        setHint(Tr::later(
            "Choose the data, tick the values to fit, and press Fit. The model stays as it is until you apply the result."));
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (latest_ && shownOn_.solvesLike(run.project))
            latest_->draw(figure, run.project, run.course);
        else
            addChangePoints(figure, run.course);
    }

    void dragGuide(int handle, double value) override { changes_.move(handle, value); }
    void extendMenu(QMenu& menu, double x, int handle) override {
        changes_.extendMenu(menu, varied_->name(), x, handle);
    }

private:
    void addSettings() {
        form_->addHeading(Tr::later("Method"));
        loss_ = form_->addChoice("loss", Tr::later("Loss"), [] {
            return Choice::numbered({displayName(Loss::Squares), displayName(Loss::Poisson),
                                     displayName(Loss::NegativeBinomial)});
        });
        method_ = form_->addChoice("method", Tr::later("Search"), [] {
            return Choice::numbered({"Levenberg–Marquardt", "Nelder–Mead", "BOBYQA"});
        });
        starts_ = form_->addNumber("starts", Tr::later("Starts"), 1, {1, 10'000}, true);
        flags_ = {
            {form_->addCheck("intervals", Tr::later("95% intervals and verdicts")), &FitOptions::intervals},
            {form_->addCheck("scaleSeries", Tr::later("Scale each series by its size")),
             &FitOptions::scaleSeries},
            {form_->addCheck("logarithmic", Tr::later("Search on a log scale")), &FitOptions::logarithmic},
            {form_->addCheck("unbounded", Tr::later("Lift the bounds")), &FitOptions::unbounded}};
        for (Choice* choice : {loss_, method_})
            connect(choice, &Choice::activated, this, &FitPage::takeSettings);
        connect(starts_, &ValueBox::committed, this, &FitPage::takeSettings);
        for (const auto& flag : flags_)
            connect(flag.first, &QCheckBox::clicked, this, &FitPage::takeSettings);

        form_->addHeading(Tr::later("Change points"));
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
            items.push_back({name, displaySymbol(name) + (initial ? "(0)" : ""),
                             inWords(model.quantity(name)->label),
                             std::ranges::count(options.free, name) > 0});
        }
        free_->setItems(std::move(items));
        loss_->setCurrentIndex(static_cast<int>(options.loss));
        method_->setCurrentIndex(static_cast<int>(options.method));
        starts_->setValue(static_cast<double>(options.starts));
        for (const auto& [box, flag] : flags_)
            box->setChecked(options.*flag);
        const bool finished = latest_ && latest_->finished && !job_.isBusy();
        apply_->setEnabled(finished && latest_->subject.project.solvesLike(document_.project()));
        export_->setEnabled(finished);
    }

    void start() {
        const std::optional<tasks::Subject> subject = subjectOrComplain();
        if (!subject)
            return;
        latest_.reset();
        job_.run(
            [subject, this](const BackgroundJob::Context& context) {
                const auto report = [&](tasks::FitResult best) {
                    context.post([this, best = std::move(best)] { take(best, best.subject.project); });
                };
                return tasks::runFit(*subject, context.execution(),
                                     {[&] { return context.isDue(); }, report});
            },
            [this](const Result<tasks::FitResult>& result) {
                result ? take(*result, result->subject.project) : presentError(result.error());
            });
    }

    void take(const tasks::FitResult& result, const Project& shownOn) {
        shownOn_ = shownOn;
        latest_ = std::make_shared<tasks::FitResult>(result);
        present([shown = latest_] { return shown->findings(); }, shownOn_);
        emit overlayChanged();
    }

    void apply() {
        const tasks::FitResult result = *latest_;
        document_.setValues(Tr::later("applying the fit"), result.estimates(),
                            [&](Project& project) { project = result.appliedTo(project); });
        take(result, document_.project());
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
                    return presentError(found.error());
                if (!*found)
                    return presentError(
                        message("no-change-point",
                                "No further change point improves the fit enough to lower the BIC."));
                if (!basis.solvesLike(document_.project()))
                    return presentError(cancelled());
                document_.edit(Tr::later("new change point"),
                               [&](Project& project) { tasks::adopt(project, **found); });
                start();
            });
    }

    void fitPeriods() {
        perform([](const tasks::Subject& subject, const Execution& execution) {
            return tasks::runPeriodFits(subject, std::nullopt, execution);
        });
    }

    void save() {
        exportAs(this, Tr::tr("Export the fit"), "fit",
                 {{"CSV", "csv"}, {"JSON", "json"}, {"Excel", "xlsx"}, {"LaTeX", "tex"}},
                 [result = latest_](const QString& suffix, const std::stop_token&) {
                     return result->toFile(suffix);
                 });
    }

    MatchEditor* matches_;
    CheckList* free_;
    ChangePoints changes_;
    Choice* loss_ = nullptr;
    Choice* method_ = nullptr;
    Choice* varied_ = nullptr;
    ValueBox* starts_ = nullptr;
    std::vector<std::pair<QCheckBox*, bool FitOptions::*>> flags_;
    QPushButton* apply_;
    QPushButton* export_;
    std::shared_ptr<const tasks::FitResult> latest_;
    Project shownOn_; ///< The project that was fitted, or that one with the fit applied.
};

} // namespace

Page* makeFitPage(Document& document, LiveResults& results) { return new FitPage(document, results); }

} // namespace episiam
