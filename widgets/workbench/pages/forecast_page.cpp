#include "core/data/series_axis.h"
#include "core/report/forecast_output.h"
#include "core/tasks/forecasting.h"
#include "core/tasks/portraits.h"
#include "core/text/display.h"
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
        connect(form_, &Form::edited, this, [this] {
            editOptions([this](ForecastOptions& options) {
                options = {static_cast<ForecastOptions::Method>(method_->currentIndex()), cutoff_->value(),
                           static_cast<std::size_t>(*ahead_->value()),
                           static_cast<std::size_t>(window_->value().value_or(0))};
            });
            compute();
        });
        connect(&document, &Document::replaced, this, [this] { latest_.reset(); });
        followDocument([this](Document::Changes changes) {
            refresh();
            const Project& project = document_.project();
            if (changes.run || project.forecast != computedFor_.forecast || project.fit != computedFor_.fit)
                compute();
        });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (topic() > Topic::Backtest || !run.course.comparison)
            return;
        const Result<Series> series = run.project.seriesOf(run.project.matches[0], run.project.period);
        if (!series)
            return;
        const std::vector<Sample>& samples = series->samples;
        const auto place = [&](double time) { return run.course.placeOf(*series, time); };
        const double usual = topic() == Topic::Backtest
                                 ? samples[(samples.size() + 2) / 3 % samples.size()].to
                                 : samples.back().to;
        figure.guides.push_back(
            {true, place(document_.project().forecast.cutoff.value_or(usual)), Tr::tr("Cut-off"), 0});
        if (!latest_ || topic() != Topic::Forecast)
            return;
        // The model's own curve has seen the future.
        for (Figure::Curve& curve : figure.curves)
            curve.faint = curve.faint || curve.style == Figure::Curve::Style::Line;
        const std::size_t earlier = figure.curves.size();
        addForecast(figure, *latest_);
        for (Figure::Curve& curve : std::span(figure.curves).subspan(earlier))
            std::ranges::transform(curve.x, curve.x.begin(), place);
        figure.x.range->high = std::max(figure.x.range->high, place(latest_->predictions.back().sample.to));
    }

    void dragGuide(int /*handle*/, double value) override {
        const Project& project = document_.project();
        if (project.matches.empty() || !results_.run())
            return;
        if (const Result<Series> series = project.seriesOf(project.matches[0], project.period))
            editOptions(
                [&](ForecastOptions& options) {
                    options.cutoff = results_.run()->course.seriesTimeAt(*series, value);
                },
                "cut-off");
    }

private:
    enum class Topic : std::uint8_t { Forecast, Backtest, Cases, Logistic };

    [[nodiscard]] Topic topic() const { return static_cast<Topic>(topic_->currentIndex()); }

    void editOptions(const std::function<void(ForecastOptions&)>& change, const QString& gesture = {}) {
        document_.edit(
            Tr::later("change of forecast settings"), [&](Project& project) { change(project.forecast); },
            gesture);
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
        cap_->allowEmpty(Tr::tr("None"));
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
        emit overlayChanged();
        perform([this, topic = topic(),
                 serial = SerialInterval{*serialMean_->value(), *serialDeviation_->value()},
                 cap = cap_->value()](const Project& project, const CompiledModel& model,
                                      const BackgroundJob::Context& context) -> Result<Report> {
            if (topic == Topic::Logistic)
                return logisticTools(project, model, cap);
            const Result<std::vector<Match>> matches = project.selectedMatches();
            if (!matches || matches->empty())
                return matches ? message("nothing-matched", "Choose data to compare the model with.")
                               : matches.error();
            if (topic == Topic::Cases)
                return fromCases(project, model, serial, context.stop);
            const Series series = (*matches)[0].data;
            if (topic == Topic::Backtest) {
                const Result<Backtest> result = backtest(model, *matches, project.fitOptions(model.model()),
                                                         project.forecast, context.execution());
                return result ? Result(Report([=] { return describeBacktest(*result, series); }))
                              : result.error();
            }
            const Result<Forecast> result = forecast(model, *matches, project.fitOptions(model.model()),
                                                     project.forecast, context.execution());
            context.post([this, result] {
                latest_ = result ? std::optional(*result) : std::nullopt;
                emit overlayChanged();
            });
            return result ? Result(Report([=] { return describeForecast(*result, series); }))
                          : result.error();
        });
    }

    static Result<Report> fromCases(const Project& project, const CompiledModel& model, SerialInterval serial,
                                    const std::stop_token& stop) {
        const Result<Series> series = casesForReproduction(project, model.model(), {});
        Result<std::vector<CaseReproduction>> estimates =
            series ? reproductionFromCases(*series, serial) : series.error();
        if (!estimates)
            return estimates.error();
        // Undated estimates go on the axis of the model's own curve, which has dates if the model does.
        const Timeline timeline = project.timeline(model);
        for (CaseReproduction& estimate :
             series->dated ? std::span<CaseReproduction>() : std::span(*estimates))
            estimate.time = timeline.toAxis(SeriesAxis(*series, timeline).toModel(estimate.time));
        return Report([=, dated = timeline.start.has_value(), own = reproductionCurve(project, model, stop)] {
            Figure figure =
                own ? (*own)()
                    : Figure{.title = Tr::tr("Effective reproduction number"), .x = {.dates = dated}};
            addCaseReproduction(figure, *estimates);
            return Findings{
                .remarks = {Tr::tr(
                    "By the method of Cori and others (2013), over the week up to each day. It lags the model's Rₜ by the delay to reporting.")},
                .figures = {figure}};
        });
    }

    static Result<Report> logisticTools(const Project& project, const CompiledModel& model,
                                        std::optional<double> cap) {
        Result<LogisticQuestion> question = logisticQuestionOf(project, model);
        if (question)
            question->cap = cap;
        const Result<Findings> answer = question ? describeLogistic(*question) : question.error();
        return answer ? Result(Report([=] { return *describeLogistic(*question); })) : answer.error();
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
    std::optional<Forecast> latest_;
};

} // namespace

Page* makeForecastPage(Document& document, LiveResults& results) {
    return new ForecastPage(document, results);
}

} // namespace episiam
