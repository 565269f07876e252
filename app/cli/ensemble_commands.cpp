#include "app/cli/commands.h"
#include "app/cli/sampling_options.h"
#include "core/formats/files.h"
#include "core/project/open_project.h"
#include "core/project/project_json.h"
#include "core/report/ensemble_output.h"
#include "core/tasks/calibration.h"
#include "core/tasks/sampling.h"
#include "core/tasks/sensitivity.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace episiam::cli {
namespace {

using Topic = SamplingSettings::Topic;

void presentBands(const Arguments& arguments, const tasks::BandsResult& bands, Presentation presentation) {
    presentation.rows = [&] { return toCsv(fanTable(bands.fan)); };
    present(arguments, presentation);
}

/// Shards belong together only if all that decides their runs is the same.
std::string shardIdentity(const Job& job, const Arguments& arguments) {
    QByteArray identity = QByteArray::fromStdString(job.project.modelText);
    for (const char* name : {"samples", "vary", "spread", "seed", "to", "step", "of", "chance", "solver",
                             "rtol", "atol", "fractional-step"})
        identity += '\n' + arguments.all(name).join(',').toUtf8();
    if (isProjectFile(arguments.operand()))
        identity += toJsonText(projectToJson(job.project));
    return QCryptographicHash::hash(identity, QCryptographicHash::Sha256).toHex().toStdString();
}

void readShard(tasks::BandsRequest& request, const Arguments& arguments) {
    request.shard = arguments.text("shard").section('/', 0, 0).toUInt();
    request.shards = arguments.text("shard").section('/', 1).toUInt();
    if (const std::optional<Message> error = request.validate())
        throw Failure(error->in("--shard"));
    if (arguments.has("tables") || arguments.has("figures"))
        throw Failure(
            message("shard-has-no-result", "A shard has no tables or figures. Merge the shards first.")
                .in("--shard"));
}

void runSample(const Arguments& arguments) {
    Job job(arguments);
    const Chance chance = arguments.choice("chance", job.project.sampling.chance());
    readDrawOptions(job, arguments, chance == Chance::None ? Topic::Bands : Topic::Chance);
    job.project.sampling.everyEvent = chance == Chance::Exact;
    if (!isProjectFile(arguments.operand()))
        job.project.step = 1;
    job.readEndAndStep(arguments);
    tasks::BandsRequest request{.outputs = job.outputsIn(arguments, "of"),
                                .toDraw = arguments.has("figures")};
    if (!request.outputs.empty())
        job.project.shown = request.outputs;
    if (arguments.has("shard"))
        readShard(request, arguments);

    tasks::BandsResult bands = job.need(tasks::runBands(job, request, executionOf(arguments)));
    if (!arguments.has("shard"))
        return presentBands(arguments, bands, presentationOf(bands, job));
    warn(bands.draws->warnings);
    const Shard shard{std::move(bands.fan), shardIdentity(job, arguments), request.shard, request.shards};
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
    const tasks::BandsResult bands{must(std::move(merger).finish())};
    presentBands(arguments, bands, presentationOf(bands));
}

Topic sensitivityTopic(const Arguments& arguments) {
    if (arguments.has("sobol"))
        return Topic::Sobol;
    return arguments.has("local") ? Topic::Local : Topic::Prcc;
}

void runPrcc(const Arguments& arguments) {
    Job job(arguments);
    readDrawOptions(job, arguments, sensitivityTopic(arguments));
    job.readEndAndStep(arguments);
    if (arguments.has("of")) {
        const Response response =
            Arguments::within("of", Response::parse(arguments.text("of").toStdString()));
        job.project.sampling.response = response.kind;
        job.project.sampling.output = response.output;
    }
    const SamplingSettings& settings = job.project.sampling;
    if (settings.topic == Topic::Local)
        arguments.setAside({"samples", "seed"});
    if (settings.response == Response::Kind::R0 || settings.response == Response::Kind::Equilibrium)
        arguments.setAside({"to"});
    const tasks::SensitivityResult result = job.need(tasks::runSensitivity(job, executionOf(arguments)));
    present(arguments, presentationOf(result));
    if (!arguments.has("save-sample"))
        return;
    if (const std::optional<Table> sample = result.sampleTable())
        must(writeFile(arguments.text("save-sample"), toCsv(*sample)));
    else
        warn({message("no-sample", "Only PRCC keeps its sample, so none is written.").in("--save-sample")});
}

void runBackAnalysis(const Arguments& arguments) {
    Job job(arguments);
    job.readData(arguments);
    if (job.project.matches.empty())
        arguments.require("data");
    job.reportData();
    readDrawOptions(job, arguments, arguments.has("abc") ? Topic::Abc : Topic::BackAnalysis);
    SamplingSettings& settings = job.project.sampling;
    if (const std::optional<double> band = arguments.number("band"))
        settings.bandPercent = 100 * *band;
    settings.scaleSeries = settings.scaleSeries || arguments.has("scale-series");
    present(arguments, presentationOf(job.need(tasks::runCalibration(job, executionOf(arguments))), job));
}

} // namespace

Command sampleCommand() {
    const Options own{
        {{"of"}, "A,B", Tr::tr("The compartments and observables to report.")},
        endOption(),
        stepOption(),
        {{"chance"},
         "none|leaping|exact",
         Tr::tr("Run by chance: tau-leaping, or every event. Nothing is then drawn without --vary.")},
        {{"shard"}, "K/N", Tr::tr("Do only the K-th of N parts, and print it for “merge”.")}};
    return {"sample", "MODEL", Tr::tr("Run an ensemble, and print its quantiles as CSV."),
            own + drawOptions() + resultOptions() + modelOptions(), runSample};
}

Command mergeCommand() {
    return {"merge",
            "FILE…",
            Tr::tr("Join shards into what one run of “sample” would print."),
            {jsonOption(), tablesOption()},
            runMerge};
}

Command prccCommand() {
    const Options own{{{"of"}, "r0|peak:X|final:X|equilibrium:X|time:X", Tr::tr("The quantity (r0).")},
                      endOption(),
                      {{"sobol"}, "", Tr::tr("Give Sobol indices instead.")},
                      {{"local"}, "", Tr::tr("Give local normalised indices instead.")},
                      {{"save-sample"}, "FILE", Tr::tr("Also write the sample as CSV.")}};
    return {"prcc", "MODEL", Tr::tr("Find which parameters matter, over a Latin hypercube."),
            own + drawOptions() + resultOptions() + modelOptions(), runPrcc};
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
            own + drawOptions() + resultOptions() + dataOptions() + modelOptions(), runBackAnalysis};
}

} // namespace episiam::cli
