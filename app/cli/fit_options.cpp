#include "app/cli/fit_options.h"

#include "core/expr/token_reader.h"

namespace episiam::cli {

Options fitOptions() {
    return dataOptions() +
           Options{
               {{"to"}, "X", Tr::tr("The last date or time of the data to use.")},
               {{"free"}, "A,B", Tr::tr("The parameters and initial values to fit.")},
               {{"loss"},
                "sse|poisson|negbin",
                Tr::tr("Least squares, Poisson, or negative binomial with a fitted dispersion.")},
               {{"weight"}, "OUTPUT=W", Tr::tr("The weight of one series. May be repeated.")},
               {{"scale-series"},
                "",
                Tr::tr("Weigh each series by its own size, so that a large one does not swamp the rest.")},
               {{"method"},
                "levenberg-marquardt|nelder-mead|bobyqa",
                Tr::tr("How to search. The first is the default.")},
               {{"log-scale"}, "", Tr::tr("Search by factors, for values whose size is unknown.")},
               {{"starts"}, "N", Tr::tr("Search from so many starting points (1).")},
               {{"bounds"}, "NAME=LOW:HIGH", Tr::tr("Bounds in place of a range. May be repeated.")},
               {{"unbounded"}, "", Tr::tr("Ignore the ranges, and allow negative values.")},
           } +
           randomOptions();
}

void readFitOptions(Job& job, const Arguments& arguments) {
    job.readData(arguments);
    if (job.project.matches.empty())
        arguments.require("data");
    FitOptions& options = job.project.fit;
    if (options.free.empty() || arguments.has("free")) {
        arguments.require("free");
        options.free = job.quantitiesIn(arguments, "free");
    }
    options.loss = arguments.choice("loss", options.loss);
    options.method = arguments.choice("method", options.method);
    options.scaleSeries |= arguments.has("scale-series");
    options.logarithmic |= arguments.has("log-scale");
    options.unbounded |= arguments.has("unbounded");
    options.intervals |= arguments.has("intervals");
    options.starts = arguments.count("starts", options.starts, 1, 10'000);
    options.seed = seedOf(arguments, options.seed);
    for (const auto& [name, text] : arguments.pairs("bounds")) {
        const auto end = [&, &whole = text](int part) {
            return Arguments::within("bounds",
                                     numberFromFormula(whole.section(':', part, part).toStdString()));
        };
        if (job.model.model().quantity(name) == nullptr)
            throw Failure(unknownQuantity(job.model.model(), name).in("--bounds"));
        if (std::ranges::count(options.free, name) == 0 && arguments.peek("vary").isEmpty())
            warn({message("bounds-not-free", "“%1” is not fitted, so its bounds have no effect.")
                      .with(name)
                      .in("--bounds")});
        options.bounds[name] = {end(0), end(1)};
    }
    for (const auto& [output, text] : arguments.pairs("weight")) {
        const auto match = std::ranges::find(job.project.matches, output, &DataMatch::output);
        if (match == job.project.matches.end())
            throw Failure(
                message("not-matched", "“%1” is not compared with any data.").with(output).in("--weight"));
        match->weight = Arguments::within("weight", numberFromFormula(text.toStdString()));
    }
}

} // namespace episiam::cli
