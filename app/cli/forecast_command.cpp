#include "app/cli/commands.h"
#include "app/cli/fit_options.h"
#include "core/report/forecast_output.h"
#include "core/tasks/forecasting.h"

namespace episiam::cli {
namespace {

void printCaseReproduction(const Job& job, const Arguments& arguments) {
    const Series series = must(casesForReproduction(job.project, job.model.model(), job.project.period));
    const SerialInterval usual;
    const SerialInterval serial{arguments.number("serial-mean").value_or(usual.mean),
                                arguments.number("serial-sd").value_or(usual.deviation)};
    print(toCsv(caseReproductionTable(must(reproductionFromCases(series, serial)), series.dated)));
}

void runForecast(const Arguments& arguments) {
    Job job(arguments);
    ForecastOptions& options = job.project.forecast;
    options.method = arguments.choice("by", options.method);
    readFitOptions(job, arguments, options.method == ForecastOptions::Method::Model && !arguments.has("rt"));
    job.reportAnomalies();
    if (arguments.has("rt"))
        return printCaseReproduction(job, arguments);
    if (arguments.has("cutoff"))
        options.cutoff = job.dataTime("cutoff", arguments.text("cutoff"));
    options.ahead = arguments.count("ahead", options.ahead, 1, 1000);
    options.window = arguments.count("window", options.window, 0, 1'000'000);
    const std::vector<Match> matches = must(job.project.selectedMatches());
    if (arguments.has("backtest")) {
        const Backtest result =
            job.need(backtest(job.model, matches, job.project.fitOptions(), options, executionOf(arguments)));
        present(arguments, describeBacktest(result, matches[0].data), backtestToJson(result));
    } else {
        const Forecast result =
            job.need(forecast(job.model, matches, job.project.fitOptions(), options, executionOf(arguments)));
        present(arguments, describeForecast(result, matches[0].data),
                forecastToJson(result, matches[0].data.dated));
    }
}

void runLogistic(const Arguments& arguments) {
    Job job(arguments);
    job.readData(arguments);
    if (!job.project.matches.empty())
        static_cast<void>(job.comparison());
    LogisticQuestion question = job.need(logisticQuestionOf(job.project, job.model));
    question.cap = arguments.number("cap");
    present(arguments, must(describeLogistic(question)), {});
}

} // namespace

Command forecastCommand() {
    const Options own{
        {{"cutoff"}, "X", Tr::tr("Use only the data before this date or time.")},
        {{"ahead"}, "N", Tr::tr("How many of the data's intervals to forecast (4).")},
        {{"by"}, "model|trend", Tr::tr("Fit the model, or carry on the latest growth, damped.")},
        {{"window"}, "N", Tr::tr("Fit only so many of the latest points, with the model restarted there.")},
        {{"backtest"},
         "",
         Tr::tr("Forecast from every origin after the cut-off, and score against the last value.")},
        {{"rt"}, "", Tr::tr("Print Rₜ from daily cases alone, as CSV.")},
        {{"serial-mean"}, "DAYS", Tr::tr("The serial interval's mean (4.7).")},
        {{"serial-sd"}, "DAYS", Tr::tr("The serial interval's standard deviation (2.9).")},
        jsonOption(),
    };
    return {"forecast", "MODEL", Tr::tr("Forecast a series, or test forecasts on the past."),
            own + fitOptions() + modelOptions(), runForecast};
}

Command logisticCommand() {
    const Options own{{{"cap"}, "M", Tr::tr("Find the removal that holds the total at this cap.")},
                      {{"to"}, "X", Tr::tr("The last date or time of the data to use.")}};
    return {"logistic", "MODEL", Tr::tr("Closed forms and one-step forecasts of a logistic model."),
            own + dataOptions() + modelOptions(), runLogistic};
}

} // namespace episiam::cli
