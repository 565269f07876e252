#include "core/report/plot_guides.h"
#include "core/tasks/calibration.h"
#include "core/tasks/sampling.h"
#include "core/tasks/sensitivity.h"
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
        step_ = form_->addNumber("bandStep", Tr::later("Time between rows"), {}, {1e-9, 1e6});
        exact_ = form_->addCheck("exactChance", Tr::later("Every event, with no leaps"));
        drawsToo_ = form_->addCheck("drawsWithChance", Tr::later("Draw values too"));
        scale_ = form_->addCheck("scaleSampled", Tr::later("Scale each series by its size"));
        identify(varied_, "varied", Tr::later("Values to draw"));
        auto* middle = new QVBoxLayout;
        middle->addWidget(variedTitle_ = makeLabel(Tr::later("Values to draw")));
        middle->addWidget(varied_);
        varied_->setFixedWidth(16 * fontMetrics().horizontalAdvance('0'));
        columns_->insertLayout(1, middle);
        buttons_->addWidget(makeButton("sample", Tr::later("Run"), [this] { start(); }));
        buttons_->addWidget(apply_ = makeButton("applyBest", Tr::later("Apply the best"), [this] {
                                document_.setValues(Tr::later("best run"), calibration_->best());
                            }));
        buttons_->addStretch();
        setHint(Tr::later(
            "Tick the values to draw, and press Run. They are drawn within the spread around each present value; or with no spread, from their whole ranges."));
        connect(form_, &Form::edited, this, &UncertaintyPage::store);
        connect(varied_, &CheckList::toggled, this, [this] {
            document_.edit(Tr::later("change of sampling settings"),
                           [this](Project& project) { project.sampling.varied = varied_->checkedNames(); });
        });
        connect(&document, &Document::replaced, this, &UncertaintyPage::forget);
        followDocument([this](Document::Changes) { refresh(); });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        const bool current = run.project.solvesLike(basis_);
        if (bands_ && current)
            bands_->draw(figure, run.project, run.course);
        if (calibration_ && current)
            calibration_->draw(figure, run.project, run.course);
        else if (topic() == Topic::BackAnalysis)
            addDataBand(figure, run.project, run.course);
    }

private:
    using Topic = SamplingSettings::Topic;

    [[nodiscard]] const SamplingSettings& settings() const { return document_.project().sampling; }
    [[nodiscard]] Topic topic() const { return settings().topic; }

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
            project.sampling = next.about(static_cast<Topic>(topic_->currentIndex()));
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
            items.push_back({item.name, displaySymbol(item.name), displayName(item), isDrawn(item)});
        for (const Compartment& item : model.compartments)
            if (item.range || isDrawn(item))
                items.push_back(
                    {item.name, displaySymbol(item.name) + "(0)", displayName(item), isDrawn(item)});
        varied_->setItems(std::move(items));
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
        drawsToo_->setChecked(settings().drawsWithChance);
        step_->allowEmpty(Tr::tr("automatic"));
        step_->setValue(document_.project().step);
        listValues();
        const bool draws = topic() != Topic::Chance || settings().drawsWithChance;
        const bool sensitivity = topic() >= Topic::Prcc && topic() <= Topic::Local;
        setShare(sensitivity ? 0.68 : 0.5);
        form_->showRow(kind_, sensitivity);
        form_->showRow(output_, sensitivity && kind_->currentIndex() > 0);
        form_->showRow(samples_, topic() != Topic::Local);
        form_->showRow(spread_, draws && topic() != Topic::Local);
        form_->showRow(band_, topic() == Topic::BackAnalysis);
        form_->showRow(exact_, topic() == Topic::Chance);
        form_->showRow(drawsToo_, topic() == Topic::Chance);
        form_->showRow(step_, topic() <= Topic::Chance);
        form_->showRow(scale_, settings().searches());
        varied_->setVisible(draws);
        variedTitle_->setVisible(draws);
        apply_->setVisible(calibration_ != nullptr);
        emit overlayChanged();
    }

    void forget() {
        bands_.reset();
        calibration_.reset();
    }

    /// What to do with an answer that is drawn on the main plot.
    template <class Value>
    auto keepIn(std::shared_ptr<const Value>& place) {
        return [this, &place, basis = document_.project()](std::shared_ptr<const Value> answer) {
            forget();
            place = std::move(answer);
            basis_ = basis;
            refresh();
        };
    }

    void start() {
        if (settings().searches())
            return perform(tasks::runCalibration, keepIn(calibration_));
        if (topic() <= Topic::Chance)
            return perform([](const tasks::Subject& subject,
                              const Execution& execution) { return tasks::runBands(subject, {}, execution); },
                           keepIn(bands_));
        perform(tasks::runSensitivity, [this](const auto& /*answer*/) {
            forget();
            refresh();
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
    ValueBox* step_;
    QCheckBox* exact_;
    QCheckBox* drawsToo_;
    QCheckBox* scale_;
    QPushButton* apply_;
    std::shared_ptr<const tasks::BandsResult> bands_;
    std::shared_ptr<const tasks::CalibrationResult> calibration_;
    Project basis_;
};

} // namespace

Page* makeUncertaintyPage(Document& document, LiveResults& results) {
    return new UncertaintyPage(document, results);
}

} // namespace episiam
