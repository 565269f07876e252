#include "core/base/number.h"
#include "core/io/display.h"
#include "core/io/ensemble_output.h"

#include <QJsonDocument>

namespace episiam {

std::vector<std::size_t> shownColumns(const Project& project, const Model& model) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < model.compartments.size() + model.observables.size(); ++column)
        if (project.shows(model, column))
            columns.push_back(column);
    return columns;
}

Table fanTable(const Fan& fan) {
    Table table{{"t"}, {}, Tr::tr("Quantiles")};
    for (const double time : fan.times)
        table.rows.push_back({time});
    for (std::size_t k = 0; k < fan.outputs.size(); ++k) {
        for (const double level : Fan::levels) {
            table.headings << qs(fan.outputs[k] + '_' + formatNumber(100 * level, 3));
            const std::vector<double> curve = fan.curve(k, level);
            for (std::size_t row = 0; row < curve.size(); ++row)
                table.rows[row].emplace_back(curve[row]);
        }
    }
    return table;
}

void addFan(Figure& figure, const Fan& fan, const Project& project, const TimeCourse& course) {
    for (std::size_t k = 0; k < fan.outputs.size() && fan.times.size() > 1; ++k) {
        const Result<std::size_t> column = course.model.outputNamed(fan.outputs[k]);
        if (!column || !project.shows(course.model.model(), *column))
            continue;
        // A count over one step is scaled to the interval that the plot shows, and centred as that is.
        const TimeCourse::Output& output = course.outputs[*column];
        const double step = fan.times[1];
        const std::string& name = fan.outputs[k];
        const auto match = std::ranges::find(project.matches, name, &DataMatch::output);
        const bool mean = match != project.matches.end() && match->smoothing == Smoothing::SevenDayMean;
        const double scale = output.span > 0 ? output.span / step / (mean ? 7 : 1) : 1;
        const double shift =
            output.span > 0 && !output.times.empty() ? output.times[0] - (output.span + step) / 2 : 0;
        for (const double level : {0.025, 0.25, 0.5}) {
            const std::vector<double> low = fan.curve(k, level);
            const std::vector<double> high = fan.curve(k, 1 - level);
            Figure::Curve& curve = figure.add(
                k > 0 ? QString()
                      : (level == 0.5 ? Tr::tr("Median")
                                      : Tr::tr("%1 of the runs").arg(displayPercent(1 - 2 * level))),
                level == 0.5 ? Figure::Curve::Style::Dashed : Figure::Curve::Style::Band,
                project.inkOf(course.model.model(), *column));
            curve.faint = curve.framed = level < 0.25;
            for (std::size_t row = output.span > 0 ? 1 : 0; row < fan.times.size(); ++row) {
                curve.add(course.axis().toAxis(fan.times[row] + shift), high[row] * scale);
                if (level < 0.5)
                    curve.base.push_back(low[row] * scale);
            }
        }
    }
}

Findings describeCounts(const EnsembleCounts& counts, bool byChance) {
    Findings findings{.remarks = {Tr::tr("Runs: %1. Solved one at a time: %2. Failed: %3.")
                                      .arg(counts.runs)
                                      .arg(counts.alone)
                                      .arg(counts.failed)}};
    if (const std::size_t good = counts.runs - counts.failed; byChance && good > 0) {
        const Range range = shareInterval(counts.diedOut, good);
        findings.remarks.prepend(
            Tr::tr(
                "The outbreak died out, before reaching a tenth of the people, in %1 of the runs (95%: %2 to %3).")
                .arg(displayPercent(static_cast<double>(counts.diedOut) / static_cast<double>(good)),
                     displayPercent(range.low), displayPercent(range.high)));
    }
    if (counts.negative > 0)
        findings.warnings
            << Tr::tr(
                   "Runs in which a compartment goes negative: %1. A flow keeps draining it when it is empty.")
                   .arg(counts.negative);
    if (counts.failed > 0)
        findings.warnings << (Tr::tr("Runs that failed are left out, which may bias the result.") + ' ' +
                              (counts.firstFailure ? inWords(*counts.firstFailure) : QString()))
                                 .trimmed();
    return findings;
}

QJsonObject shardToJson(const Shard& shard) {
    QJsonArray tallies;
    for (const Tally& tally : shard.fan.tallies)
        tallies.append(QJsonObject{{"bins", toJson(tally.bins())}});
    const EnsembleCounts& counts = shard.fan.counts;
    const auto number = [](std::size_t value) { return static_cast<double>(value); };
    return {{"job", qs(shard.job)},
            {"shard", number(shard.number)},
            {"shards", number(shard.count)},
            {"times", toJson(shard.fan.times)},
            {"outputs", toJson(shard.fan.outputs)},
            {"by_chance", shard.fan.byChance},
            {"runs", number(counts.runs)},
            {"alone", number(counts.alone)},
            {"failed", number(counts.failed)},
            {"died_out", number(counts.diedOut)},
            {"negative", number(counts.negative)},
            {"tallies", tallies}};
}

Result<Shard> shardFromJson(const QByteArray& text) {
    const Message refusal = message("not-a-shard", "This is not the whole output of “sample --shard”.");
    try {
        const JsonFields fields(QJsonDocument::fromJson(text).object());
        Shard shard{{fields.numbers("times"),
                     fields.texts("outputs"),
                     {},
                     {fields.count("runs", 0),
                      fields.count("alone", 0),
                      fields.count("failed", 0),
                      fields.count("died_out", 0),
                      {},
                      fields.count("negative", 0)},
                     fields.flag("by_chance")},
                    fields.text("job"),
                    fields.count("shard", 0),
                    fields.count("shards", 0)};
        for (const JsonFields& tally : fields.objects("tallies"))
            if (!shard.fan.tallies.emplace_back().addBins(tally.numbers("bins")))
                return refusal;
        if (shard.job.empty() ||
            shard.fan.tallies.size() != shard.fan.times.size() * shard.fan.outputs.size())
            return refusal;
        return shard;
    } catch (const JsonError&) {
        return refusal;
    }
}

Result<Fan> mergeShards(std::vector<Shard> shards) {
    std::ranges::sort(shards, {}, &Shard::number);
    for (std::size_t k = 0; k < shards.size(); ++k) {
        if (shards[k].job != shards[0].job || shards[k].fan.tallies.size() != shards[0].fan.tallies.size())
            return message("shards-differ", "The shards come from different models or options.");
        if (shards[k].number != k + 1 || shards[k].count != shards.size())
            return message("shards-missing", "Give each of the %1 shards, once.").with(shards[k].count);
        if (k > 0)
            shards[0].fan.add(shards[k].fan);
    }
    return std::move(shards.at(0).fan);
}

} // namespace episiam
