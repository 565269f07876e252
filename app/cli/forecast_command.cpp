#include "app/cli/commands.h"
#include "app/cli/fit_options.h"
#include "core/tasks/forecasting.h"

namespace episiam::cli {
namespace {

void printCaseReproduction(Job& job, const Arguments& arguments) {
    // The method has its own window of a week, over the daily cases.
    arguments.setAside({"smooth", "by"});
    SerialInterval& serial = job.project.serialInterval;
    serial.mean = arguments.number("serial-mean").value_or(serial.mean);
    serial.deviation = arguments.number("serial-sd").value_or(serial.deviation);
    const tasks::CaseReproductionResult result = job.need(tasks::runCaseReproduction(job));
    Presentation presentation = presentationOf(result);
    presentation.rows = [&] { return toCsv(result.table()); };
    present(arguments, presentation);
}

void runForecast(const Arguments& arguments) {
    Job job(arguments);
    const ForecastOptions::Method method = arguments.choice("by", job.project.forecast.method);
    if (method == ForecastOptions::Method::Model && !arguments.has("rt")) {
        readFitOptions(job, arguments);
    } else {
        job.readData(arguments);
        if (job.project.matches.empty())
            arguments.require("data");
    }
    job.reportAnomalies();
    if (arguments.has("rt"))
        return printCaseReproduction(job, arguments);
    ForecastOptions& options = job.project.forecast;
    options.method = method;
    if (arguments.has("cutoff"))
        options.cutoff = job.dataTime("cutoff", arguments.text("cutoff"));
    options.ahead = arguments.count("ahead", options.ahead, 1, 1000);
    if (method == ForecastOptions::Method::Model)
        options.window = arguments.count("window", options.window, 0, 1'000'000);
    if (arguments.has("backtest"))
        present(arguments, presentationOf(job.need(tasks::runBacktest(job, executionOf(arguments)))));
    else
        present(arguments, presentationOf(job.need(tasks::runForecast(job, executionOf(arguments))), job));
}

void runLogistic(const Arguments& arguments) {
    Job job(arguments);
    job.readData(arguments);
    job.reportData();
    if (arguments.has("cap"))
        job.project.logisticCap = arguments.number("cap");
    present(arguments, presentationOf(job.need(tasks::runLogistic(job))));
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
    };
    return {"forecast", "MODEL", Tr::tr("Forecast a series, or test forecasts on the past."),
            own + resultOptions() + fitOptions() + modelOptions(), runForecast};
}

Command logisticCommand() {
    const Options own{{{"cap"}, "M", Tr::tr("Find the removal that holds the total at this cap.")},
                      {{"to"}, "X", Tr::tr("The last date or time of the data to use.")}};
    return {"logistic", "MODEL", Tr::tr("Closed forms and one-step forecasts of a logistic model."),
            own + resultOptions() + dataOptions() + modelOptions(), runLogistic};
}

} // namespace episiam::cli
