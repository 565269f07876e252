#include "widgets/workbench/pages/import_proposal.h"

#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/project/library.h"
#include "core/text/display.h"
#include "widgets/workbench/document/document.h"

#include <algorithm>

namespace episiam {

std::optional<Message> openBook(ImportProposal& proposal, const QString& path) {
    if (proposal.preview.book)
        return std::nullopt;
    Result<QByteArray> bytes = path.isEmpty() ? proposal.bytes : readFile(path, limits::tableBytes);
    if (!bytes)
        return bytes.error();
    proposal.size = static_cast<std::size_t>(bytes->size());
    if (proposal.size <= keptTableBytes)
        proposal.bytes = *bytes;
    Result<Workbook> book = readWorkbook(std::move(*bytes), proposal.preview.format);
    if (!book)
        return book.error();
    proposal.preview.book = std::make_shared<Workbook>(std::move(*book));
    return std::nullopt;
}

void addOutcome(ImportProposal& proposal, const Project& project, tasks::ImportRequest request, bool keeps,
                const std::stop_token& stop) {
    const std::optional<ImportedSeries>& imported = proposal.preview.imported;
    if (!imported || imported->series.samples.size() < 2)
        return;
    request.series = imported->series;
    request.reading = imported->used;
    request.book = proposal.preview.book;
    if (keeps && !checkRoomForTable(project, request.dataset, proposal.size))
        request.table = KeptTable{proposal.bytes, proposal.preview.format};
    else
        request.table.reset();
    if (Result<tasks::ImportResult> outcome = tasks::runImport(project, request, stop))
        proposal.outcome = std::move(*outcome);
    else
        proposal.refusal = outcome.error();
}

Choice::Items modelsToCompare(tasks::ImportRequest::Purpose purpose) {
    const bool adds = purpose == tasks::ImportRequest::Purpose::Add;
    Choice::Items items{{"", adds ? Tr::tr("Nothing yet") : Tr::tr("The open model")}};
    for (const LibraryEntry& entry : library())
        items.push_back({qs(entry.name), Tr::tr("New: %1").arg(inWords(entry.title))});
    return items;
}

std::string suggestedModel(const Document& document) {
    const Project& open = document.project();
    const bool untouched = !document.isModified() && document.path().isEmpty();
    // An empty model, or one from the library that is tied to Thailand's figures, is seldom the one meant.
    if (open.modelText.empty() || (untouched && !open.matches.empty()))
        return "seir";
    const auto entry = std::ranges::find(library(), open, &LibraryEntry::project);
    return untouched && entry != library().end() ? entry->name : "";
}

} // namespace episiam
