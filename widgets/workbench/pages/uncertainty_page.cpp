#include "core/report/plot_guides.h"
#include "core/tasks/calibration.h"
#include "core/tasks/sampling.h"
#include "core/tasks/sensitivity.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/pages/task_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace episiam {
namespace {

class UncertaintyPage : public TaskPage {
public:
    UncertaintyPage(Document& document, LiveResults& results)
        : TaskPage("uncertaintyPage", Tr::later("Uncertainty"), document, results, Arrangement::PlotAbove),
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
        exact_ = form_->addCheck("exactChance", Tr::later("Every event, with no leaps"));
        drawsToo_ = form_->addCheck("drawsWithChance", Tr::later("Draw values too"));
        scale_ = form_->addCheck("scaleSampled", Tr::later("Scale each series by its size"));
        identify(varied_, "varied", Tr::later("Values to draw"));
        varied_->setFixedHeight(12 * fontMetrics().height());
        form_->addWide(variedTitle_ = makeLabel(Tr::later("Values to draw")));
        form_->addWide(varied_);
        form_->beginFold("foldSampling", Tr::later("More"));
        seed_ = form_->addNumber("sampleSeed", Tr::later("Random seed"), 1, {0, 1e15}, true);
        step_ = form_->addNumber("bandStep", Tr::later("Time between rows"), {}, {1e-9, 1e6});
        buttons_->addWidget(makeButton("sample", Tr::later("Run"), [this] { start(); }));
        buttons_->addWidget(apply_ = makeButton("applyBest", Tr::later("Apply the best"), [this] {
                                document_.setValues(Tr::later("best run"), record()->proposal().values);
                            }));
        connect(form_, &Form::edited, this, &UncertaintyPage::store);
        connect(varied_, &CheckList::toggled, this, [this] {
            document_.edit(Tr::later("change of sampling settings"),
                           [this](Project& project) { project.sampling.varied = varied_->checkedNames(); });
        });
        connect(&document, &Document::recordsChanged, this, [this] {
            if (isVisible())
                refresh();
        });
        followDocument([this](Document::Changes) { refresh(); });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        const std::size_t before = figure.curves.size();
        TaskPage::decorate(figure, run);
        if (figure.curves.size() == before && topic() == Topic::BackAnalysis)
            addDataBand(figure, run.project, run.course);
    }

private:
    [[nodiscard]] const SamplingSettings& settings() const { return document_.project().sampling; }

    void store() {
        SamplingSettings next = settings();
        next.spreadPercent = spread_->value();
        next.samples = static_cast<std::size_t>(*samples_->value());
        next.seed = static_cast<std::uint64_t>(*seed_->value());
        next.response = static_cast<Response::Kind>(kind_->currentIndex());
        if (next.response != Response::Kind::R0)
            next.output = output_->name();
        next.everyEvent = exact_->isChecked();
        next.drawsWithChance = drawsToo_->isChecked();
        next.bandPercent = *band_->value();
        next.scaleSeries = scale_->isChecked();
        document_.edit(Tr::later("change of sampling settings"), [&](Project& project) {
            project.sampling = next.about(static_cast<SamplingSettings::Topic>(topic_->currentIndex()));
            project.step = step_->value();
        });
    }

    /// Every parameter, and each initial value that has a range or is drawn.
    void listValues() {
        const Model& model = document_.model();
        const std::optional<CompiledModel>& compiled = document_.compiled();
        const std::vector<std::string> drawn =
            compiled ? tasks::drawnNames(document_.project(), *compiled) : settings().varied;
        const auto isDrawn = [&](const Quantity& item) { return std::ranges::count(drawn, item.name) > 0; };
        std::vector<CheckList::Item> items;
        for (const Parameter& item : model.parameters)
            items.push_back({item.name, symbolAndMeaning(item), displayName(item), isDrawn(item)});
        for (const Compartment& item : model.compartments)
            if (item.range || isDrawn(item))
                items.push_back({item.name, symbolAndMeaning(item, true), displayName(item), isDrawn(item)});
        varied_->setItems(std::move(items));
    }

    void refresh() {
        form_->refresh();
        const bool draws = settings().topic != SamplingSettings::Topic::Chance || settings().drawsWithChance;
        setTopic(
            tasks::topicOf(settings().topic),
            draws
                ? Tr::later(
                      "Tick the values to draw, and press Run. They are drawn within the spread around each present value; or with no spread, from their whole ranges.")
                : Tr::later("Press Run, to play the outbreak out many times by chance."));
        topic_->setCurrentIndex(static_cast<int>(settings().topic));
        kind_->setCurrentIndex(static_cast<int>(settings().response));
        output_->setCurrentIndex(std::max(0, output_->findData(qs(settings().output))));
        samples_->setValue(static_cast<double>(settings().samples));
        spread_->allowEmpty(Tr::tr("whole ranges"));
        spread_->setValue(settings().spreadPercent);
        band_->setValue(settings().bandPercent);
        seed_->setValue(static_cast<double>(settings().seed));
        exact_->setChecked(settings().everyEvent);
        scale_->setChecked(settings().scaleSeries);
        drawsToo_->setChecked(settings().drawsWithChance);
        step_->allowEmpty(Tr::tr("automatic"));
        step_->setValue(document_.project().step);
        listValues();
        const bool sensitivity = topic() >= Topic::Prcc && topic() <= Topic::Local;
        showPlot(!sensitivity);
        form_->showRow(kind_, sensitivity);
        form_->showRow(output_, sensitivity && kind_->currentIndex() > 0);
        form_->showRow(samples_, topic() != Topic::Local);
        form_->showRow(spread_, draws && topic() != Topic::Local);
        form_->showRow(band_, topic() == Topic::BackAnalysis);
        form_->showRow(exact_, topic() == Topic::Chance);
        form_->showRow(drawsToo_, topic() == Topic::Chance);
        form_->showRow(step_, topic() <= Topic::Chance);
        form_->showRow(scale_, settings().searches());
        form_->showRow(varied_, draws);
        form_->showRow(variedTitle_, draws);
        const std::optional<tasks::Record> shown = record();
        apply_->setVisible(shown && settings().searches());
        apply_->setEnabled(shown && document_.compiled() &&
                           shown->canBeApplied(document_.project(), document_.model()));
    }

    void start() {
        const auto run = [this](auto task) { perform(topic(), Document::Intent::Work, task); };
        if (settings().searches())
            run(tasks::runCalibration);
        else if (topic() <= Topic::Chance)
            run([](const tasks::Subject& subject, const Execution& execution) {
                return tasks::runBands(subject, {}, execution);
            });
        else
            run(tasks::runSensitivity);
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
    ValueBox* step_;
    QCheckBox* exact_;
    QCheckBox* drawsToo_;
    QCheckBox* scale_;
    QPushButton* apply_;
};

} // namespace

Page* makeUncertaintyPage(Document& document, LiveResults& results) {
    return new UncertaintyPage(document, results);
}

} // namespace episiam
