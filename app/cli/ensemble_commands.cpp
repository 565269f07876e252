#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/report/ensemble_output.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace episiam::cli {
namespace {

Options drawOptions() {
    return Options{
               {{"samples"}, "N", Tr::tr("How many runs to draw.")},
               {{"vary"}, "A,B", Tr::tr("What to draw. By default, every parameter that has a range.")},
               {{"spread"}, "S", Tr::tr("Draw only within this share of each present value, such as 0.2.")},
               jsonOption()} +
           randomOptions();
}

std::vector<Prior> priorsFrom(const Job& job, const Arguments& arguments) {
    // Local indices draw nothing, so what they are asked for needs no range.
    if (arguments.has("local") && arguments.has("vary")) {
        std::vector<Prior> named;
        for (const std::string& name : arguments.list("vary")) {
            if (job.model.model().quantity(name) == nullptr)
                throw Failure(unknownQuantity(job.model.model(), name).in("--vary"));
            named.push_back({name, {}});
        }
        warn(cautionsAbout(job.model.model(), named));
        return named;
    }
    std::vector<Prior> priors = must(priorsOf(job.model, arguments.list("vary"), arguments.number("spread")));
    warn(cautionsAbout(job.model.model(), priors));
    // With a spread, a value that is set is the centre of what is drawn.
    if (arguments.has("spread"))
        return priors;
    for (const auto& setting : arguments.pairs("set")) {
        const auto index = indexOf(priors, setting.first);
        if (!index || arguments.has("local"))
            continue;
        if (arguments.has("vary") || priors.size() == 1) {
            warn({message("set-yet-drawn",
                          "“%1” is drawn from its whole range, so the value that --set gives it is not used.")
                      .with(setting.first)});
        } else {
            warn({message("set-not-drawn",
                          "“%1” keeps the value that --set gives it. To draw it too, name it in --vary.")
                      .with(setting.first)});
            priors.erase(priors.begin() + static_cast<std::ptrdiff_t>(*index));
        }
    }
    return priors;
}

void printFan(const Arguments& arguments, const Fan& fan) {
    const Table table = fanTable(fan);
    QJsonObject columns;
    for (qsizetype k = 0; k < table.headings.size(); ++k) {
        QJsonArray values;
        for (const Table::Row& row : table.rows)
            values.append(toJson(std::get<double>(row[static_cast<std::size_t>(k)])));
        columns[table.headings[k]] = values;
    }
    const auto good = static_cast<double>(fan.counts.runs - fan.counts.failed);
    print(arguments.has("json")
              ? toJsonText({{"quantiles", columns},
                            {"runs", static_cast<double>(fan.counts.runs)},
                            {"failed", static_cast<double>(fan.counts.failed)},
                            {"died_out", fan.byChance && fan.hasInfection
                                             ? toJson(static_cast<double>(fan.counts.diedOut) / good)
                                             : QJsonValue()}})
              : toCsv(table));
    const Findings counts = describeFan(fan);
    warn((counts.remarks + counts.warnings).join('\n'));
}

void runSample(const Arguments& arguments) {
    const Job job(arguments);
    const Chance chance = arguments.choice("chance", Chance::None);
    const std::vector<Prior> priors =
        chance == Chance::None || arguments.has("vary") || arguments.has("spread")
            ? priorsFrom(job, arguments)
            : std::vector<Prior>();
    Ensemble ensemble{job.model,
                      namesOf(priors),
                      must(Schedule::regular(job.horizon(arguments), arguments.number("step").value_or(1))),
                      {},
                      job.project.solver,
                      chance,
                      seedOf(arguments)};
    for (const std::string& name : arguments.list("of"))
        ensemble.columns.push_back(Arguments::within("of", job.model.outputNamed(name)));
    if (ensemble.columns.empty())
        ensemble.columns = shownColumns(job.project, job.model.model());
    const std::size_t samples = arguments.count("samples", 1000, 1, limits::samples);
    Shard shard;
    if (arguments.has("shard")) {
        shard.number = arguments.text("shard").section('/', 0, 0).toUInt();
        shard.count = arguments.text("shard").section('/', 1).toUInt();
        if (shard.number < 1 || shard.number > shard.count)
            throw Failure(message("bad-shard", "Give K/N, with K from 1 to N.").in("--shard"));
    }
    shard.fan = job.need(fanOf(ensemble, samples * (shard.number - 1) / shard.count,
                               samples * shard.number / shard.count,
                               latinDraw(priors, samples, ensemble.seed), executionOf(arguments)));
    if (!arguments.has("shard"))
        return printFan(arguments, shard.fan);
    QByteArray identity = QByteArray::fromStdString(job.project.modelText);
    for (const char* name : {"samples", "vary", "spread", "seed", "to", "step", "of", "chance", "solver",
                             "rtol", "atol", "fractional-step"})
        identity += '\n' + arguments.all(name).join(',').toUtf8();
    shard.job = QCryptographicHash::hash(identity, QCryptographicHash::Sha256).toHex().toStdString();
    print(QJsonDocument(shardToJson(shard)).toJson(QJsonDocument::Compact));
}

void runMerge(const Arguments& arguments) {
    // The most tallies that a fan can have, each with all its values, come to under a gigabyte.
    constexpr std::size_t largestShardBytes = 1'000'000'000;
    ShardMerger merger;
    for (const QString& path : arguments.operands()) {
        Result<Shard> shard = shardFromJson(must(readFile(path, largestShardBytes)));
        if (!shard)
            throw Failure(shard.error().in(path.toStdString()));
        if (const std::optional<Message> error = merger.add(std::move(*shard)))
            throw Failure(error->in(path.toStdString()));
    }
    printFan(arguments, must(std::move(merger).finish()));
}

void runPrcc(const Arguments& arguments) {
    const Job job(arguments);
    const SensitivityOptions options{
        arguments.has("of") ? Arguments::within("of", Response::parse(arguments.text("of").toStdString()))
                            : Response(),
        priorsFrom(job, arguments),
        job.horizon(arguments),
        arguments.count("samples", 1000, 1, limits::samples),
        seedOf(arguments),
        job.project.solver};
    job.report(cautionsAbout(job.model, options.response));
    if (arguments.has("sobol")) {
        const SobolIndices result = job.need(sobolIndices(job.model, options, executionOf(arguments)));
        present(arguments, describeSobol(result, options), sobolToJson(result, options));
    } else if (arguments.has("local")) {
        const std::vector<double> result = job.need(localIndices(job.model, options, executionOf(arguments)));
        present(arguments, describeLocalIndices(result, options),
                {{"local", namedValues(namesOf(options.priors), result)}});
    } else {
        const RankSensitivity result = job.need(prcc(job.model, options, executionOf(arguments)));
        if (arguments.has("save-sample")) {
            Table table;
            for (const Prior& prior : options.priors)
                table.headings << qs(prior.name);
            table.headings << "response";
            for (std::size_t row = 0; row < result.sample.inputs.rows(); ++row)
                table.rows
                    .emplace_back(result.sample.inputs.row(row).begin(), result.sample.inputs.row(row).end())
                    .emplace_back(result.sample.outputs.row(row).back());
            must(writeFile(arguments.text("save-sample"), toCsv(table)));
        }
        present(arguments, describePrcc(result, options), prccToJson(result, options));
    }
}

void runBackAnalysis(const Arguments& arguments) {
    Job job(arguments);
    job.readData(arguments);
    if (job.project.matches.empty())
        arguments.require("data");
    const Comparison comparison = job.comparison();
    const BackAnalysisOptions usual;
    const BackAnalysisOptions options{
        must(priorsOf(job.model, arguments.has("vary") ? arguments.list("vary") : job.project.fit.free,
                      arguments.number("spread"))),
        arguments.count("samples", usual.samples, 1, limits::samples),
        arguments.number("band").value_or(usual.band),
        arguments.has("scale-series"),
        seedOf(arguments),
        job.project.solver};
    if (arguments.has("abc")) {
        const Posterior result =
            job.need(sequentialAbc(job.model, comparison, options, executionOf(arguments)));
        present(arguments, describePosterior(result, options.priors),
                posteriorToJson(result, options.priors));
    } else {
        const BackAnalysis result =
            job.need(backAnalysis(job.model, comparison, options, executionOf(arguments)));
        present(arguments, describeBackAnalysis(result, comparison, options),
                backAnalysisToJson(result, options));
    }
}

} // namespace

Command sampleCommand() {
    const Options own{
        {{"of"}, "A,B", Tr::tr("The compartments and observables to report.")},
        {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
        {{"step"}, "H", Tr::tr("The time between rows (1). A count covers the step that ends at its row.")},
        {{"chance"},
         "leaping|exact",
         Tr::tr("Run by chance: tau-leaping, or every event. Nothing is then drawn without --vary.")},
        {{"shard"}, "K/N", Tr::tr("Do only the K-th of N parts, and print it for “merge”.")}};
    return {"sample", "MODEL", Tr::tr("Run an ensemble, and print its quantiles as CSV."),
            own + drawOptions() + modelOptions(), runSample};
}

Command mergeCommand() {
    return {"merge",
            "FILE…",
            Tr::tr("Join shards into what one run of “sample” would print."),
            {jsonOption()},
            runMerge};
}

Command prccCommand() {
    const Options own{{{"of"}, "r0|peak:X|final:X|equilibrium:X|time:X", Tr::tr("The quantity (r0).")},
                      {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
                      {{"sobol"}, "", Tr::tr("Give Sobol indices instead.")},
                      {{"local"}, "", Tr::tr("Give local normalised indices instead.")},
                      {{"save-sample"}, "FILE", Tr::tr("Also write the sample as CSV.")}};
    return {"prcc", "MODEL", Tr::tr("Find which parameters matter, over a Latin hypercube."),
            own + drawOptions() + modelOptions(), runPrcc};
}

Command backAnalysisCommand() {
    const Options own{
        {{"to"}, "X", Tr::tr("The last date or time of the data to use.")},
        {{"band"}, "S", Tr::tr("Keep the runs that stay within this share of the data (0.15).")},
        {{"abc"}, "", Tr::tr("Tighten the tolerance by itself, by sequential ABC.")},
        {{"scale-series"},
         "",
         Tr::tr("Weigh each series by its own size, so that a large one does not swamp the rest.")}};
    return {"back", "MODEL", Tr::tr("Draw many runs, and keep those that follow the data."),
            own + drawOptions() + dataOptions() + modelOptions(), runBackAnalysis};
}

} // namespace episiam::cli
