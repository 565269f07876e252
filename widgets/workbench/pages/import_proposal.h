#pragma once

#include "core/tasks/importing.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/pages/import_preview.h"

// What an import would make of the project, and with which model.

namespace episiam {

class Document;

/// A reading of the table, and the project that importing it would give.
struct ImportProposal {
    ImportPreview preview;
    QByteArray bytes = {}; ///< Of the file, unless it is too large to keep.
    std::size_t size = 0;
    std::optional<tasks::ImportResult> outcome = {};
    std::optional<Message> refusal = {}; ///< Of the model that was chosen.
};

/// Reads the file if the proposal has no workbook yet. With no path, its bytes are the file.
std::optional<Message> openBook(ImportProposal& proposal, const QString& path);

/// Imports the previewed series, if there is one, into a copy of the project. With `keeps`, the whole table
/// too.
void addOutcome(ImportProposal& proposal, const Project& project, tasks::ImportRequest request, bool keeps,
                const std::stop_token& stop);

/// What a series can be compared with, by the names of the library's models. The empty name comes first.
Choice::Items modelsToCompare(tasks::ImportRequest::Purpose purpose);

/// The library model that a table most likely wants, or none if the open model is the user's own.
std::string suggestedModel(const Document& document);

} // namespace episiam
