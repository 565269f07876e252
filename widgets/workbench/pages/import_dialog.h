#pragma once

#include "widgets/workbench/document/document.h"

namespace episiam {

inline constexpr const char* tablePatterns = "*.csv *.tsv *.txt *.dat *.xlsx *.json";

/// Shows how a table would be read, lets the user change each guess, and on Import stores the series in
/// the project and compares the model with it. Give a file's `path`, or else pasted `text`.
void importTable(Document& document, QWidget* parent, const QString& path, const QByteArray& text = {});

/// Opens the same dialog on the table that the project keeps for a series, as that series was read. What is
/// then read takes the series' place, or is added beside it. Returns its name, unless the user cancels.
std::optional<std::string> changeSeries(Document& document, QWidget* parent, const std::string& dataset,
                                        const std::string& series);
std::optional<std::string> addSeriesFromTable(Document& document, QWidget* parent, const std::string& dataset,
                                              const std::string& series);

} // namespace episiam
