#include "core/report/ensemble_output.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace episiam {
namespace {

/// The project's settings, with what they leave open filled in.
struct SamplingRequest : SamplingSettings {
    double horizon;

    [[nodiscard]] Chance chance() const {
        return topic != Topic::Chance ? Chance::None : (everyEvent ? Chance::Exact : Chance::Leaping);
    }
};

struct SamplingResult {
    std::function<Findings()> report;
    std::optional<Fan> fan;
    Settings best;
};

template <class Value, class Describe>
Result<SamplingResult> reportOn(Result<Value> result, Describe describe) {
    if (!result)
        return result.error();
    return SamplingResult{
        [describe, value = std::make_shared<Value>(std::move(*result))] { return describe(*value); }};
}

Result<SamplingResult> sampleBands(const Project& project, const CompiledModel& model,
                                   const SamplingRequest& request, const std::vector<Prior>& priors,
                                   const Draw& draw, const Execution& execution) {
    const Result<Schedule> schedule = Schedule::regular(
        request.horizon, request.horizon < 10 ? request.horizon / 100 : std::ceil(request.horizon / 500));
    const Result<Fan> fan =
        schedule ? fanOf({model, namesOf(priors), *schedule, shownColumns(project, model.model()),
                          project.solver, request.chance(), request.seed},
                         0, request.samples, draw, execution)
                 : schedule.error();
    if (!fan)
        return fan.error();
    return SamplingResult{
        [counts = fan->counts, byChance = fan->byChance && fan->hasInfection, table = fanTable(*fan)] {
            Findings findings = describeCounts(counts, byChance);
            findings.tables = {table};
            findings.tables[0].title = Tr::tr("Quantiles");
            return findings;
        },
        *fan};
}

Result<SamplingResult> sampleAgainstData(const Project& project, const CompiledModel& model,
                                         SamplingRequest request, const std::vector<Prior>& priors,
                                         const Execution& execution) {
    const Result<Comparison> comparison = project.comparison(model);
    if (!comparison)
        return comparison.error();
    const BackAnalysisOptions options{
        priors,       request.samples, request.bandPercent / 100, request.scaleSeries,
        request.seed, project.solver};
    Posterior kept;
    Result<SamplingResult> result = cancelled();
    if (request.topic == SamplingRequest::Topic::Abc) {
        const Result<Posterior> found = sequentialAbc(model, *comparison, options, execution);
        kept = found ? *found : kept;
        result = reportOn(found, [=](const Posterior& value) { return describePosterior(value, priors); });
    } else {
        const Result<BackAnalysis> found = backAnalysis(model, *comparison, options, execution);
        kept.particles = !found ? kept.particles : (found->kept.empty() ? found->nearest : found->kept);
        for (ScoredRun& run : kept.particles)
            run.weight = 1 / static_cast<double>(kept.particles.size());
        result = reportOn(found, [=](const BackAnalysis& value) {
            return describeBackAnalysis(value, *comparison, options);
        });
    }
    if (!result)
        return result;
    request.samples = 500;
    if (const Result<SamplingResult> bands =
            sampleBands(project, model, request, priors, kept.draw(request.samples), execution.stage(1, 1)))
        result->fan = bands->fan;
    for (std::size_t j = 0; j < priors.size(); ++j)
        result->best[priors[j].name] = kept.particles[0].values[j];
    return result;
}

Result<SamplingResult> runSampling(const Project& project, const CompiledModel& model,
                                   const SamplingRequest& request, const Execution& execution) {
    using Topic = SamplingRequest::Topic;
    if (request.topic == Topic::Chance)
        return sampleBands(project, model, request, {}, latinDraw({}, 1, 1), execution);
    const Result<std::vector<Prior>> priors =
        priorsOf(model, request.varied,
                 request.spreadPercent ? std::optional(*request.spreadPercent / 100) : std::nullopt);
    if (!priors)
        return priors.error();
    const SensitivityOptions options{
        {request.response, request.response != Response::Kind::R0 ? request.output : ""},
        *priors,
        request.horizon,
        request.samples,
        request.seed,
        project.solver};
    Messages cautions = cautionsAbout(model, options.response);
    std::ranges::move(cautionsAbout(model.model(), *priors), std::back_inserter(cautions));
    const auto cautioned = [cautions](Findings findings) {
        findings.warn(cautions);
        return findings;
    };
    switch (request.topic) {
    case Topic::Prcc:
        return reportOn(prcc(model, options, execution), [=](const RankSensitivity& value) {
            return cautioned(describePrcc(value, options));
        });
    case Topic::Sobol:
        return reportOn(sobolIndices(model, options, execution),
                        [=](const SobolIndices& value) { return cautioned(describeSobol(value, options)); });
    case Topic::Local:
        return reportOn(localIndices(model, options, execution), [=](const std::vector<double>& value) {
            return cautioned(describeLocalIndices(value, options));
        });
    case Topic::Bands:
        return sampleBands(project, model, request, *priors,
                           latinDraw(*priors, request.samples, request.seed), execution);
    default: return sampleAgainstData(project, model, request, *priors, execution);
    }
}

class UncertaintyPage : public TaskPage {
public:
    UncertaintyPage(Document& document, LiveResults& results)
        : TaskPage("uncertaintyPage", Tr::later("Uncertainty"), document, results, 0.5),
          varied_(new CheckList) {
        topic_ = form_->addChoice("uncertaintyTopic", Tr::later("Show"), [] {
            return Choice::numbered({Tr::tr("Bands"), Tr::tr("Runs by chance"), "PRCC",
                                     Tr::tr("Sobol indices"), Tr::tr("Local indices"),
                                     Tr::tr("Back analysis"), Tr::tr("Sequential ABC")});
        });
        kind_ = form_->addChoice("response", Tr::later("Quantity"), [] {
            return Choice::numbered(
                {"R₀", Tr::tr("Peak"), Tr::tr("Final value"), Tr::tr("Equilibrium"), Tr::tr("Through time")});
        });
        output_ = form_->addChoice("responseOutput", Tr::later("Output"),
                                   [this] { return Choice::named(document_.model().outputNames()); });
        samples_ = form_->addNumber("samples", Tr::later("Runs"), 1000, {10, 1e8}, true);
        spread_ = form_->addNumber("spread", Tr::later("Spread, %"), 20, {0.001, 100});
        band_ = form_->addNumber("band", Tr::later("Band, %"), 15, {0.001, 1000});
        seed_ = form_->addNumber("sampleSeed", Tr::later("Random seed"), 1, {0, 1e15}, true);
        exact_ = form_->addCheck("exactChance", Tr::later("Every event, with no leaps"));
        scale_ = form_->addCheck("scaleSampled", Tr::later("Scale each series by its size"));
        identify(varied_, "varied", Tr::later("Values to draw"));
        auto* middle = new QVBoxLayout;
        middle->addWidget(variedTitle_ = makeLabel(Tr::later("Values to draw")));
        middle->addWidget(varied_);
        varied_->setFixedWidth(16 * fontMetrics().horizontalAdvance('0'));
        columns_->insertLayout(1, middle);
        buttons_->addWidget(makeButton("sample", Tr::later("Run"), [this] { start(); }));
        buttons_->addWidget(apply_ = makeButton("applyBest", Tr::later("Apply the best"), [this] {
                                document_.setValues(Tr::later("best run"), Settings(latest_.best));
                            }));
        buttons_->addStretch();
        putFiguresFirst();
        setHint(Tr::later(
            "Tick the values to draw, and press Run. They are drawn within the spread around each present value; or with no spread, from their whole ranges."));
        connect(form_, &Form::edited, this, &UncertaintyPage::store);
        connect(varied_, &CheckList::toggled, this, [this] {
            document_.edit(Tr::later("change of sampling settings"),
                           [this](Project& project) { project.sampling.varied = varied_->checkedNames(); });
        });
        connect(&document, &Document::replaced, this, [this] { latest_ = {}; });
        followDocument([this](Document::Changes) { refresh(); });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (latest_.fan && run.project.solvesLike(basis_))
            addFan(figure, *latest_.fan, run.project, run.course);
        if (topic() != Topic::BackAnalysis || !run.course.comparison)
            return;
        for (const Match& match : run.course.comparison->matches()) {
            Figure::Curve& band = figure.add("", Figure::Curve::Style::Band, plainInk);
            for (const Sample& sample : match.data.samples) {
                band.add(run.course.axis().toAxis(match.data.dated ? run.course.timeline.toModel(sample.time)
                                                                   : sample.time),
                         sample.value * (1 + settings().bandPercent / 100));
                band.base.push_back(sample.value * (1 - settings().bandPercent / 100));
            }
        }
        figure.curves.back().name = Tr::tr("The data ±%1").arg(displayPercent(settings().bandPercent / 100));
    }

private:
    using Topic = SamplingRequest::Topic;

    [[nodiscard]] const SamplingSettings& settings() const { return document_.project().sampling; }
    [[nodiscard]] Topic topic() const { return settings().topic; }

    void store() {
        SamplingSettings next{static_cast<Topic>(topic_->currentIndex()),
                              settings().varied,
                              spread_->value(),
                              static_cast<std::size_t>(*samples_->value()),
                              static_cast<std::uint64_t>(*seed_->value()),
                              static_cast<Response::Kind>(kind_->currentIndex()),
                              kind_->currentIndex() > 0 ? output_->name() : settings().output,
                              exact_->isChecked(),
                              *band_->value(),
                              scale_->isChecked()};
        // A search against the data needs many more runs, from the whole ranges.
        if (const bool search = next.topic >= Topic::BackAnalysis;
            search != (topic() >= Topic::BackAnalysis)) {
            next.samples = search ? 20'000 : SamplingSettings().samples;
            next.spreadPercent = search ? std::nullopt : SamplingSettings().spreadPercent;
        }
        document_.edit(Tr::later("change of sampling settings"),
                       [&](Project& project) { project.sampling = next; });
    }

    void refresh() {
        form_->refresh();
        topic_->setCurrentIndex(static_cast<int>(topic()));
        kind_->setCurrentIndex(static_cast<int>(settings().response));
        output_->setCurrentIndex(std::max(0, output_->findData(qs(settings().output))));
        samples_->setValue(static_cast<double>(settings().samples));
        spread_->allowEmpty(Tr::tr("whole ranges"));
        spread_->setValue(settings().spreadPercent);
        band_->setValue(settings().bandPercent);
        seed_->setValue(static_cast<double>(settings().seed));
        exact_->setChecked(settings().everyEvent);
        scale_->setChecked(settings().scaleSeries);
        const std::vector<std::string>& ticked =
            settings().varied.empty() ? document_.project().fit.free : settings().varied;
        std::vector<CheckList::Item> items;
        for (const Parameter& item : document_.model().parameters)
            items.push_back(
                {item.name, displaySymbol(item.name), displayName(item),
                 ticked.empty() ? item.range && !item.control : std::ranges::count(ticked, item.name) > 0});
        varied_->setItems(std::move(items));
        const bool sensitivity = topic() >= Topic::Prcc && topic() <= Topic::Local;
        setShare(sensitivity ? 0.68 : 0.5);
        form_->showRow(kind_, sensitivity);
        form_->showRow(output_, sensitivity && kind_->currentIndex() > 0);
        form_->showRow(samples_, topic() != Topic::Local);
        form_->showRow(spread_, topic() != Topic::Chance && topic() != Topic::Local);
        form_->showRow(band_, topic() == Topic::BackAnalysis);
        form_->showRow(exact_, topic() == Topic::Chance);
        form_->showRow(scale_, topic() >= Topic::BackAnalysis);
        varied_->setVisible(topic() != Topic::Chance);
        variedTitle_->setVisible(topic() != Topic::Chance);
        apply_->setVisible(!latest_.best.empty());
        emit overlayChanged();
    }

    void start() {
        if (results_.run() == nullptr) {
            modelOrComplain();
            return;
        }
        SamplingRequest request{settings(), results_.run()->course.horizon};
        request.varied = varied_->checkedNames();
        request.output = output_->name();
        perform([this, request](const Project& project, const CompiledModel& model,
                                const BackgroundJob::Context& context) {
            const Result<SamplingResult> result = runSampling(project, model, request, context.execution());
            context.post([this, project, found = result ? *result : SamplingResult()] {
                latest_ = found;
                basis_ = project;
                refresh();
            });
            return result ? Result(result->report) : result.error();
        });
    }

    CheckList* varied_;
    QWidget* variedTitle_;
    Choice* topic_;
    Choice* kind_;
    Choice* output_;
    ValueBox* samples_;
    ValueBox* spread_;
    ValueBox* band_;
    ValueBox* seed_;
    QCheckBox* exact_;
    QCheckBox* scale_;
    QPushButton* apply_;
    SamplingResult latest_;
    Project basis_;
};

} // namespace

Page* makeUncertaintyPage(Document& document, LiveResults& results) {
    return new UncertaintyPage(document, results);
}

} // namespace episiam
