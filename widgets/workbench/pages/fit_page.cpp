#include "core/base/number.h"
#include "core/data/series_axis.h"
#include "core/model/edit.h"
#include "core/report/fit_output.h"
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
        ChangePoints::addGuides(figure, run);
        if (!latest_ || !latest_->curves || !latest_->shownOn.solvesLike(run.project))
            return;
        for (std::size_t i = 0; i < latest_->project.matches.size(); ++i) {
            Figure::Curve curve =
                outputCurve(run.project, *latest_->curves,
                            *run.course.model.outputNamed(latest_->project.matches[i].output));
            const std::size_t earlier = figure.curves.size();
            if (!latest_->bands.empty())
                addBands(figure, latest_->bands, curve.ink, i);
            for (Figure::Curve& band : std::span(figure.curves).subspan(earlier))
                for (double& x : band.x)
                    x = run.course.placeOf(latest_->comparison.matches()[i].data, x);
            curve.name = Tr::tr("Fit, not yet applied");
            curve.style = Figure::Curve::Style::Dashed;
            if (latest_->project.solvesLike(run.project))
                figure.curves.push_back(std::move(curve));
        }
    }

    void dragGuide(int handle, double value) override { changes_.move(handle, value); }
    void extendMenu(QMenu& menu, double x, int handle) override {
        changes_.extendMenu(menu, varied_->name(), x, handle);
    }

private:
    struct Attempt {
        Project project;
        Project shownOn; ///< The same, or with the fit applied.
        CompiledModel model;
        Comparison comparison;
        Fit fit;
        std::optional<TimeCourse> curves;
        std::vector<Prediction> bands;
        bool finished;
    };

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
        apply_->setEnabled(finished && latest_->project.solvesLike(document_.project()));
        export_->setEnabled(finished);
    }

    void start() {
        const std::optional<CompiledModel> model = modelOrComplain();
        if (!model)
            return;
        const Project project = document_.project();
        latest_.reset();
        job_.run(
            [=, this](const BackgroundJob::Context& context) -> Result<Attempt> {
                const Result<Comparison> comparison = project.comparison(*model);
                if (!comparison)
                    return comparison.error();
                const FitOptions options = project.fitOptions(model->model());
                const auto attemptOf = [&](const Fit& best, bool finished) {
                    const Result<TimeCourse> curves = runTimeCourse(project, *model, best.settings());
                    const auto bands = best.covariance ? predictionBands(*model, *comparison, *comparison,
                                                                         options, best, context.stop)
                                                       : cancelled();
                    return Attempt{project,
                                   project,
                                   *model,
                                   *comparison,
                                   best,
                                   curves ? std::optional(*curves) : std::nullopt,
                                   bands ? *bands : std::vector<Prediction>(),
                                   finished};
                };
                const Result<Fit> result =
                    fit(*model, *comparison, options, context.execution(), [&](const Fit& best) {
                        if (context.isDue())
                            context.post([this, attempt = attemptOf(best, false)] { take(attempt); });
                    });
                return result ? Result(attemptOf(*result, true)) : result.error();
            },
            [this](const Result<Attempt>& attempt) {
                attempt ? take(*attempt) : presentError(attempt.error());
            });
    }

    void take(const Attempt& attempt) {
        latest_ = std::make_shared<Attempt>(attempt);
        present(
            [shown = latest_] {
                Findings findings = describeFit(shown->model.model(), shown->comparison, shown->fit);
                findings.warn(shown->comparison.notes());
                if (!shown->finished)
                    findings.remarks[0] = Tr::tr("Fitting…");
                std::vector<FitRecord> records = shown->project.fits;
                records.push_back(recordOf(shown->comparison, shown->fit));
                if (records.size() > 1 && !shown->fit.residuals.empty())
                    findings.tables.push_back(fitComparisonTable(records));
                return findings;
            },
            attempt.shownOn);
        emit overlayChanged();
    }

    static Settings rounded(Settings values) {
        for (auto& entry : values)
            entry.second = roundToDigits(entry.second, 8);
        return values;
    }

    void apply() {
        Attempt applied = *latest_;
        document_.setValues(Tr::later("applying the fit"), rounded(applied.fit.settings()), {},
                            [&](Project& project) {
                                if (!applied.fit.residuals.empty())
                                    project.fits.push_back(recordOf(applied.comparison, applied.fit));
                            });
        applied.shownOn = document_.project();
        take(applied);
    }

    void suggest() {
        const std::optional<CompiledModel> model = modelOrComplain();
        if (!model)
            return;
        job_.run(
            [model, project = document_.project(),
             parameter = varied_->name()](const BackgroundJob::Context& context) {
                const Result<std::vector<Match>> matches = project.selectedMatches();
                return std::pair(project, matches ? suggestChangePoint(project.modelText, *matches, parameter,
                                                                       project.fitOptions(model->model()),
                                                                       context.execution())
                                                  : matches.error());
            },
            [this](const auto& outcome) {
                const auto& found = outcome.second;
                if (!found || !*found || !outcome.first.solvesLike(document_.project()))
                    return presentError(
                        !found
                            ? found.error()
                            : (*found
                                   ? cancelled()
                                   : message(
                                         "no-change-point",
                                         "No further change point improves the fit enough to lower the BIC.")));
                document_.edit(Tr::later("new change point"), [&](Project& project) {
                    project.modelText = (*found)->first.text;
                    project.fit.free.push_back((*found)->first.level);
                });
                start();
            });
    }

    void fitPeriods() {
        perform([](const Project& project, const CompiledModel& model,
                   const BackgroundJob::Context& context) -> Result<Report> {
            const Result<Comparison> comparison = project.comparison(model);
            if (!comparison)
                return comparison.error();
            std::vector<double> cuts;
            FitOptions options = project.fitOptions(model.model());
            for (std::size_t i = 0; i < model.model().changes.size(); ++i) {
                if (const double time = model.values()->changeTimes[i]; time > 0 && std::isfinite(time))
                    cuts.push_back(
                        SeriesAxis(comparison->matches()[0].data, comparison->timeline()).toSeries(time));
                std::erase(options.free, model.model().changes[i].assignments[0].formula.name);
            }
            const Result<std::vector<PeriodFit>> fits =
                fitByPeriod(model, comparison->matches(), cuts, options, context.execution());
            return fits ? Result(Report([fits] { return describePeriodFits(*fits); })) : fits.error();
        });
    }

    void save() {
        const Attempt attempt = *latest_;
        exportAs(this, Tr::tr("Export the fit"), "fit",
                 {{"CSV", "csv"}, {"JSON", "json"}, {"Excel", "xlsx"}, {"LaTeX", "tex"}},
                 [&](const QString& suffix, const std::stop_token&) {
                     return fitToFile(attempt.project, attempt.model.model(), attempt.comparison, attempt.fit,
                                      suffix);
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
    std::shared_ptr<const Attempt> latest_;
};

} // namespace

Page* makeFitPage(Document& document, LiveResults& results) { return new FitPage(document, results); }

} // namespace episiam
