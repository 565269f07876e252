#include "core/report/plot_guides.h"
#include "core/tasks/forecasting.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/pages/task_page.h"

#include <QBoxLayout>
#include <QLabel>

#include <array>

namespace episiam {
namespace {

class ForecastPage : public TaskPage {
public:
    ForecastPage(Document& document, LiveResults& results)
        : TaskPage("forecastPage", Tr::later("Forecast"), document, results, Arrangement::PlotAbove) {
        topic_ = form_->addChoice("forecastTopic", Tr::later("Show"), [] { return topicChoices(topics); });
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
        followDocument([this](Document::Changes /*changes*/) { compute(); });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (hasCutoff())
            addCutoff(figure, run.project, run.course, topic() == Topic::Backtest);
        TaskPage::decorate(figure, run);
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
    static constexpr std::array topics{Topic::Forecast, Topic::Backtest, Topic::CaseReproduction,
                                       Topic::Logistic};

    [[nodiscard]] bool hasCutoff() const { return topic() == Topic::Forecast || topic() == Topic::Backtest; }

    void store() {
        setViewed(topics.at(static_cast<std::size_t>(topic_->currentIndex())));
        document_.edit(Tr::later("change of forecast settings"), [this](Project& project) {
            project.forecast = {static_cast<ForecastOptions::Method>(method_->currentIndex()),
                                cutoff_->value(), static_cast<std::size_t>(*ahead_->value()),
                                static_cast<std::size_t>(window_->value().value_or(0))};
            project.serialInterval = {*serialMean_->value(), *serialDeviation_->value()};
            project.logisticCap = cap_->value();
        });
        // The topic is not a setting, so a change of it alone has not been followed.
        if (topic() != topics.at(viewedAmong(topics)))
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
            form_->showRow(field, hasCutoff());
        form_->showRow(window_, hasCutoff() && project.forecast.method == ForecastOptions::Method::Model);
        for (ValueBox* field : {serialMean_, serialDeviation_})
            form_->showRow(field, topic() == Topic::CaseReproduction);
        form_->showRow(cap_, topic() == Topic::Logistic);
        showPlot(hasCutoff());
    }

    void compute() {
        const std::size_t viewed = viewedAmong(topics);
        topic_->setCurrentIndex(static_cast<int>(viewed));
        setTopic(topics.at(viewed));
        refresh();
        switch (topic()) {
        case Topic::Backtest: return keepCurrent(tasks::runBacktest);
        case Topic::CaseReproduction: return keepCurrent(tasks::runCaseReproduction);
        case Topic::Logistic:
            return keepCurrent(
                [](const tasks::Subject& subject, const Execution&) { return tasks::runLogistic(subject); });
        default: return keepCurrent(tasks::runForecast);
        }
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
};

} // namespace

Page* makeForecastPage(Document& document, LiveResults& results) {
    return new ForecastPage(document, results);
}

} // namespace episiam
