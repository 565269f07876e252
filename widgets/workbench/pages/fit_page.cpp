#include "core/base/number.h"
#include "core/io/display.h"
#include "core/io/fit_output.h"
#include "core/io/json.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/match_editor.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace episiam {
namespace {

class FitPage : public TaskPage {
public:
    FitPage(Document& document, LiveResults& results)
        : TaskPage("fitPage", Tr::later("Fit"), document, results, 0.5),
          matches_(new MatchEditor(document, *form_)), free_(new CheckList) {
        method_ = form_->addChoice("method", Tr::later("Method"), [] {
            return Choice::numbered({"Levenberg–Marquardt", "Nelder–Mead", "BOBYQA"});
        });
        identify(free_, "free", Tr::later("Values to fit"));
        auto* ticks = new QVBoxLayout;
        ticks->addWidget(makeLabel(Tr::later("Values to fit")));
        ticks->addWidget(free_);
        columns_->insertLayout(1, ticks);
        buttons_->addWidget(makeButton("fit", Tr::later("Fit"), [this] { start(); }));
        buttons_->addWidget(apply_ = makeButton("apply", Tr::later("Apply"), [this] { apply(); }));
        buttons_->addWidget(export_ = makeButton("exportFit", Tr::later("Export…"), [this] { save(); }));
        buttons_->addStretch();

        connect(free_, &CheckList::toggled, this,
                [this] { editPlan([this](FitPlan& plan) { plan.free = free_->checkedNames(); }); });
        connect(method_, &Choice::activated, this, [this](int index) {
            editPlan([=](FitPlan& plan) { plan.method = static_cast<FitOptions::Method>(index); });
        });
        connect(&job_, &BackgroundJob::busyChanged, this, &FitPage::refresh);
        connect(&document, &Document::replaced, this, [this] { latest_.reset(); });
        followDocument([this](Document::Changes /*changes*/) { refresh(); });
        setHint(Tr::later(
            "Choose the data, tick the values to fit, and press Fit. The model stays as it is until you apply the result."));
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (!latest_ || !latest_->curves || !latest_->project.solvesLike(run.project))
            return;
        for (const DataMatch& match : latest_->project.matches) {
            Figure::Curve curve =
                outputCurve(run.project, *latest_->curves, *run.course.model.outputNamed(match.output));
            curve.name = Tr::tr("Fit, not yet applied");
            curve.style = Figure::Curve::Style::Dashed;
            figure.curves.push_back(std::move(curve));
        }
    }

private:
    struct Attempt {
        Project project;
        CompiledModel model;
        Fit fit;
        std::optional<TimeCourse> curves;
        Messages notes;
        bool finished;
    };

    void editPlan(const std::function<void(FitPlan&)>& change) {
        document_.edit(Tr::later("change of fit settings"), [&](Project& project) { change(project.fit); });
    }

    void refresh() {
        matches_->refresh();
        const FitPlan& plan = document_.project().fit;
        const Model& model = document_.model();
        std::vector<CheckList::Item> items;
        for (const std::string& name : model.quantityNames()) {
            const bool initial = items.size() >= model.parameters.size();
            items.push_back({name, displaySymbol(name) + (initial ? "(0)" : ""),
                             inWords(model.quantity(name)->label), std::ranges::count(plan.free, name) > 0});
        }
        free_->setItems(std::move(items));
        method_->setCurrentIndex(static_cast<int>(plan.method));
        const bool finished = latest_ && latest_->finished && !job_.isBusy();
        apply_->setEnabled(finished && latest_->project.solvesLike(document_.project()));
        export_->setEnabled(finished);
    }

    void start() {
        const std::optional<CompiledModel> model = modelOrComplain();
        if (!model)
            return;
        Project project = document_.project();
        project.fit.free = free_->checkedNames();
        latest_.reset();
        job_.run(
            [=, this](const BackgroundJob::Context& context) -> Result<Attempt> {
                const Result<Comparison> comparison = project.comparison(*model);
                if (!comparison)
                    return comparison.error();
                const auto attemptOf = [&](const Fit& best, bool finished) {
                    const Result<TimeCourse> curves = runTimeCourse(project, *model, best.settings());
                    return Attempt{project,
                                   *model,
                                   best,
                                   curves ? std::optional(*curves) : std::nullopt,
                                   comparison->notes(),
                                   finished};
                };
                const Result<Fit> result =
                    fit(*model, *comparison, project.fitOptions(), context.stop, [&](const Fit& best) {
                        if (context.isDue())
                            context.post([this, attempt = attemptOf(best, false)] { take(attempt); });
                    });
                return result ? Result(attemptOf(*result, true)) : result.error();
            },
            [this](const Result<Attempt>& attempt) {
                attempt ? take(*attempt) : presentError(attempt.error());
            });
    }

    static Findings describe(const Attempt& attempt) {
        Findings findings{
            .remarks = {attempt.finished ? sentences(attempt.fit.verdict()) : Tr::tr("Fitting…"),
                        goodnessInWords(attempt.fit.goodness)}};
        findings.warn(attempt.fit.warnings);
        findings.warn(attempt.notes);
        findings.tables.push_back(estimateTable(attempt.model.model(), attempt.fit));
        return findings;
    }

    void take(const Attempt& attempt) {
        latest_ = std::make_shared<Attempt>(attempt);
        present([shown = latest_] { return describe(*shown); }, attempt.project);
        emit overlayChanged();
    }

    void apply() {
        Settings values = latest_->fit.settings();
        for (auto& entry : values)
            entry.second = roundToDigits(entry.second, 8);
        document_.setValues(Tr::later("applying the fit"), values);
        present([shown = latest_] { return describe(*shown); }, document_.project());
    }

    void save() {
        const Attempt attempt = *latest_;
        exportAs(this, Tr::tr("Export the fit"), "fit", {{"CSV", "csv"}, {"JSON", "json"}},
                 [&](const QString& suffix) {
                     return suffix == "json"
                                ? toJsonText(fitToJson(attempt.project, attempt.model.model(), attempt.fit))
                                : toCsvFile(fitTable(attempt.model.model(), attempt.fit));
                 });
    }

    MatchEditor* matches_;
    CheckList* free_;
    Choice* method_;
    QPushButton* apply_;
    QPushButton* export_;
    std::shared_ptr<const Attempt> latest_;
};

} // namespace

Page* makeFitPage(Document& document, LiveResults& results) { return new FitPage(document, results); }

} // namespace episiam
