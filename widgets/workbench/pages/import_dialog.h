#pragma once

#include "widgets/workbench/document/document.h"

namespace episiam {

inline constexpr const char* tablePatterns = "*.csv *.tsv *.txt *.dat *.xlsx *.json";

/// Shows how a table would be read, lets the user change each guess, and on Import stores the series in
/// the project and compares the model with it. Give a file's `path`, or else pasted `text`.
void importTable(Document& document, QWidget* parent, const QString& path, const QByteArray& text = {});

} // namespace episiam
