#pragma once

#include "core/formats/table.h"
#include "core/formats/tables/rivals.h"

#include <memory>

namespace episiam {

/// One reading of a table, as the import dialog shows it. Each part is there if those before it are.
struct ImportPreview {
    std::shared_ptr<const Workbook> book;
    TextFormat format;
    std::optional<SurveyedSheet> source;
    ImportOptions asked;
    Table rows;
    std::optional<ImportedSeries> imported;
    std::optional<Message> error;
    /// Where the reader is in doubt, the readings that work, each named with what it gives.
    std::vector<RivalReading> rivals;
};

/// Fills in all that follows from the preview's book and options. If those name no values, it counts the rows
/// of what looks like a list of cases.
void completePreview(ImportPreview& preview, const std::stop_token& stop);

QString timeOfSample(const Series& series, const Sample& sample);

} // namespace episiam
