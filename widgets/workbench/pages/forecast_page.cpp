#include "core/report/plot_guides.h"
#include "core/tasks/forecasting.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace episiam {
namespace {

class ForecastPage : public TaskPage {
public:
    ForecastPage(Document& document, LiveResults& results)
        : TaskPage("forecastPage", Tr::later("Forecast"), document, results, 0.45) {
        topic_ = form_->addChoice("forecastTopic", Tr::later("Show"), [] {
            return Choice::numbered({Tr::tr("Forecast"), Tr::tr("Backtest"), Tr::tr("Rₜ from the cases"),
                                     Tr::tr("Logistic growth")});
        });
        method_ = form_->addChoice("forecastMethod", Tr::later("Method"), [] {
            return Choice::numbered({Tr::tr("Fit the model"), Tr::tr("Damped trend")});
        });
        cutoff_ = form_->addNumber("cutoff", Tr::later("Cut-off"), {}, {-1e7, 1e7});
        ahead_ = form_->addNumber("ahead", Tr::later("Points ahead"), 4, {1, 1000}, true);
        window_ = form_->addNumber("window", Tr::later("Points to fit"), {}, {3, 1e6}, true);
        serialMean_ =
            form_->addNumber("serialMean", Tr::later("Serial interval"), SerialInterval().mean, {1.01, 100});
        serialDeviation_ = form_->addNumber("serialDeviation", Tr::later("Its deviation"),
                                            SerialInterval().deviation, {0.01, 100});
        cap_ = form_->addNumber("cap", Tr::later("Cap on the total"), {}, {0, 1e12});
        form_->addWide(
            hint_ = makeLabel(
                Tr::later(
                    "Drag the cut-off on the plot. The data, and the values to fit, are those of the Fit page."),
                true));
        connect(form_, &Form::edited, this, &ForecastPage::store);
        connect(&document, &Document::replaced, this, [this] { latest_.reset(); });
        followDocument([this](Document::Changes changes) {
            refresh();
            if (changes.run || !asksAsBefore())
                compute();
        });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (topic() == Topic::Forecast && latest_)
            latest_->draw(figure, run.project, run.course);
        else if (topic() <= Topic::Backtest)
            addCutoff(figure, run.project, run.course, topic() == Topic::Backtest);
    }

    void dragGuide(int /*handle*/, double value) override {
        const Project& project = document_.project();
        if (project.matches.empty() || !results_.run())
            return;
        if (const Result<Series> series = project.seriesOf(project.matches[0], project.period))
            document_.edit(
                Tr::later("change of forecast settings"),
                [&](Project& edited) {
                    edited.forecast.cutoff = results_.run()->course.seriesTimeAt(*series, value);
                },
                "cut-off");
    }

private:
    enum class Topic : std::uint8_t { Forecast, Backtest, Cases, Logistic };

    [[nodiscard]] Topic topic() const { return static_cast<Topic>(topic_->currentIndex()); }

    [[nodiscard]] bool asksAsBefore() const {
        const Project& project = document_.project();
        return topic() == computedTopic_ && project.forecast == computedFor_.forecast &&
               project.fit == computedFor_.fit && project.serialInterval == computedFor_.serialInterval &&
               project.logisticCap == computedFor_.logisticCap;
    }

    void store() {
        document_.edit(Tr::later("change of forecast settings"), [this](Project& project) {
            project.forecast = {static_cast<ForecastOptions::Method>(method_->currentIndex()),
                                cutoff_->value(), static_cast<std::size_t>(*ahead_->value()),
                                static_cast<std::size_t>(window_->value().value_or(0))};
            project.serialInterval = {*serialMean_->value(), *serialDeviation_->value()};
            project.logisticCap = cap_->value();
        });
        // The topic is not a setting, so a change of it alone has not been followed.
        if (!asksAsBefore())
            compute();
    }

    void refresh() {
        const Project& project = document_.project();
        const Result<std::vector<Match>> matches = project.selectedMatches();
        method_->setCurrentIndex(static_cast<int>(project.forecast.method));
        cutoff_->setDated(matches && !matches->empty() && (*matches)[0].data.dated);
        cutoff_->allowEmpty(Tr::tr("automatic"));
        cutoff_->setValue(project.forecast.cutoff);
        ahead_->setValue(static_cast<double>(project.forecast.ahead));
        window_->allowEmpty(Tr::tr("all"));
        window_->setValue(project.forecast.window > 0
                              ? std::optional(static_cast<double>(project.forecast.window))
                              : std::nullopt);
        serialMean_->setValue(project.serialInterval.mean);
        serialDeviation_->setValue(project.serialInterval.deviation);
        cap_->allowEmpty(Tr::tr("None"));
        cap_->setValue(project.logisticCap);
        for (QWidget* field : std::initializer_list<QWidget*>{method_, cutoff_, ahead_, hint_})
            form_->showRow(field, topic() <= Topic::Backtest);
        form_->showRow(window_, topic() <= Topic::Backtest &&
                                    project.forecast.method == ForecastOptions::Method::Model);
        for (ValueBox* field : {serialMean_, serialDeviation_})
            form_->showRow(field, topic() == Topic::Cases);
        form_->showRow(cap_, topic() == Topic::Logistic);
        setShare(topic() == Topic::Forecast ? 0.47 : 0.62);
    }

    void compute() {
        refresh();
        computedFor_ = document_.project();
        computedTopic_ = topic();
        emit overlayChanged();
        switch (topic()) {
        case Topic::Backtest: return perform(tasks::runBacktest);
        case Topic::Cases: return perform(tasks::runCaseReproduction);
        case Topic::Logistic:
            return perform(
                [](const tasks::Subject& subject, const Execution&) { return tasks::runLogistic(subject); });
        case Topic::Forecast: break;
        }
        perform(tasks::runForecast, [this](std::shared_ptr<const tasks::ForecastResult> result) {
            latest_ = std::move(result);
            emit overlayChanged();
        });
    }

    Choice* topic_;
    Choice* method_;
    ValueBox* cutoff_;
    ValueBox* ahead_;
    ValueBox* window_;
    ValueBox* serialMean_;
    ValueBox* serialDeviation_;
    ValueBox* cap_;
    QLabel* hint_;
    Project computedFor_;
    Topic computedTopic_ = Topic::Forecast;
    std::shared_ptr<const tasks::ForecastResult> latest_;
};

} // namespace

Page* makeForecastPage(Document& document, LiveResults& results) {
    return new ForecastPage(document, results);
}

} // namespace episiam
