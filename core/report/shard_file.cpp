#include "core/report/ensemble_output.h"
#include "core/text/language.h"

#include <QJsonDocument>
#include <QtEndian>

namespace episiam {
namespace {

/// The first release's shards have no format, and list their bins as numbers.
constexpr std::size_t shardFormat = 2;

/// Little-endian doubles in Base64: exact, able to hold an infinity, and half the size of decimals.
QString packedNumbers(const std::vector<double>& numbers) {
    QByteArray bytes(std::ssize(numbers) * qsizetype{sizeof(double)}, Qt::Uninitialized);
    qToLittleEndian<quint64>(numbers.data(), std::ssize(numbers), bytes.data());
    return QString::fromLatin1(bytes.toBase64());
}

std::vector<double> unpackedNumbers(const JsonFields& fields, const QString& key) {
    const auto bytes = QByteArray::fromBase64Encoding(QByteArray::fromStdString(fields.text(key)),
                                                      QByteArray::AbortOnBase64DecodingErrors);
    const auto size = static_cast<std::size_t>(bytes.decoded.size());
    if (!bytes || size == 0 || size % sizeof(double) != 0)
        throw JsonError(key);
    std::vector<double> numbers(size / sizeof(double));
    qFromLittleEndian<quint64>(bytes.decoded.data(), std::ssize(numbers), numbers.data());
    return numbers;
}

Message shardsMissing(std::size_t count) {
    return message("shards-missing", "Give each of the %1 shards, once.").with(count);
}

} // namespace

QJsonObject shardToJson(const Shard& shard) {
    QJsonArray tallies;
    for (const Tally& tally : shard.fan.tallies)
        tallies.append(QJsonObject{{"bins", packedNumbers(tally.bins())}});
    const EnsembleCounts& counts = shard.fan.counts;
    const auto number = [](std::size_t value) { return static_cast<double>(value); };
    return {{"format", number(shardFormat)},
            {"job", qs(shard.job)},
            {"shard", number(shard.number)},
            {"shards", number(shard.count)},
            {"times", toJson(shard.fan.times)},
            {"outputs", toJson(shard.fan.outputs)},
            {"by_chance", shard.fan.byChance},
            {"has_infection", shard.fan.hasInfection},
            {"coarse", shard.fan.coarse},
            {"runs", number(counts.runs)},
            {"alone", number(counts.alone)},
            {"failed", number(counts.failed)},
            {"died_out", number(counts.diedOut)},
            {"negative", number(counts.negative)},
            {"emptied", number(counts.emptied)},
            {"inexact", number(counts.inexact)},
            {"tallies", tallies}};
}

Result<Shard> shardFromJson(const QByteArray& text) {
    const Message refusal = message("not-a-shard", "This is not the whole output of “sample --shard”.");
    try {
        const JsonFields fields(QJsonDocument::fromJson(text).object());
        const std::size_t format = fields.count("format", 1);
        if (format > shardFormat)
            return message("shard-too-new", "This shard was written by a later release of EpiSiam.");
        const bool firstRelease = format < shardFormat;
        Shard shard{{fields.numbers("times"),
                     fields.texts("outputs"),
                     {},
                     {fields.count("runs", 0),
                      fields.count("alone", 0),
                      fields.count("failed", 0),
                      fields.count("died_out", 0),
                      {},
                      fields.count("negative", 0),
                      fields.count("emptied", 0),
                      fields.count("inexact", 0)},
                     fields.flag("by_chance"),
                     fields.flag("has_infection", true),
                     fields.flag("coarse", firstRelease)},
                    fields.text("job"),
                    fields.count("shard", 0),
                    fields.count("shards", 0)};
        for (const JsonFields& tally : fields.objects("tallies"))
            if (!shard.fan.tallies.emplace_back().addBins(firstRelease ? tally.numbers("bins")
                                                                       : unpackedNumbers(tally, "bins")))
                return refusal;
        if (shard.job.empty() ||
            shard.fan.tallies.size() != shard.fan.times.size() * shard.fan.outputs.size())
            return refusal;
        return shard;
    } catch (const JsonError&) {
        return refusal;
    }
}

std::optional<Message> ShardMerger::add(Shard shard) {
    const bool isFirst = numbers_.empty();
    if (!isFirst && (shard.job != whole_.job || shard.fan.tallies.size() != whole_.fan.tallies.size()))
        return message("shards-differ", "The shards come from different models or options.");
    const bool inRange = shard.number >= 1 && shard.number <= shard.count;
    if (!inRange || numbers_.contains(shard.number) || (!isFirst && shard.count != whole_.count))
        return shardsMissing(shard.count);
    numbers_.insert(shard.number);
    if (isFirst)
        whole_ = std::move(shard);
    else
        whole_.fan.add(shard.fan);
    return std::nullopt;
}

Result<Fan> ShardMerger::finish() && {
    if (numbers_.size() != whole_.count)
        return shardsMissing(whole_.count);
    for (Tally& tally : whole_.fan.tallies)
        tally.sort();
    return std::move(whole_.fan);
}

Result<Fan> mergeShards(std::vector<Shard> shards) {
    ShardMerger merger;
    for (Shard& shard : shards)
        if (auto error = merger.add(std::move(shard)))
            return *error;
    return std::move(merger).finish();
}

} // namespace episiam
