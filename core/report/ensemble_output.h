#pragma once

#include "core/analysis/global_sensitivity.h"
#include "core/formats/json.h"
#include "core/infer/back_analysis.h"
#include "core/report/findings.h"
#include "core/report/time_course.h"

#include <set>

namespace episiam {

/// The columns that the project plots.
std::vector<std::size_t> shownColumns(const Project& project, const Model& model);

/// The quantiles of each output at each time.
Table fanTable(const Fan& fan);
/// The bands on the main plot's axis.
void addFan(Figure& figure, const Fan& fan, const Project& project, const TimeCourse& course);
/// With `byChance`, it says how often the outbreak died out.
Findings describeCounts(const EnsembleCounts& counts, bool byChance = false);
/// The counts, and what else a reader of the quantiles should know.
Findings describeFan(const Fan& fan);

/// One shard of an ensemble. `job` tells which shards belong together.
struct Shard {
    Fan fan;
    std::string job;
    std::size_t number = 1;
    std::size_t count = 1;
};

QJsonObject shardToJson(const Shard& shard);
Result<Shard> shardFromJson(const QByteArray& text);
/// Fails unless they are each shard of one job, once.
Result<Fan> mergeShards(std::vector<Shard> shards);

/// The same a shard at a time, so that memory does not grow with their number.
class ShardMerger {
public:
    /// Fails if it belongs to another job, or has been added before.
    [[nodiscard]] std::optional<Message> add(Shard shard);
    /// Fails if a shard is missing.
    [[nodiscard]] Result<Fan> finish() &&;

private:
    Shard whole_;
    std::set<std::size_t> numbers_;
};

Findings describePrcc(const RankSensitivity& result, const SensitivityOptions& options);
QJsonObject prccToJson(const RankSensitivity& result, const SensitivityOptions& options);
Findings describeSobol(const SobolIndices& result, const SensitivityOptions& options);
QJsonObject sobolToJson(const SobolIndices& result, const SensitivityOptions& options);
Findings describeLocalIndices(const std::vector<double>& indices, const SensitivityOptions& options);

Findings describeBackAnalysis(const BackAnalysis& result, const Comparison& comparison,
                              const BackAnalysisOptions& options);
QJsonObject backAnalysisToJson(const BackAnalysis& result, const BackAnalysisOptions& options);
Findings describePosterior(const Posterior& posterior, const std::vector<Prior>& priors);
QJsonObject posteriorToJson(const Posterior& posterior, const std::vector<Prior>& priors);

} // namespace episiam
