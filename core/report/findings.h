#pragma once

#include "core/base/message.h"
#include "core/formats/table.h"
#include "core/formats/xlsx_writer.h"
#include "core/model/compiled_model.h"
#include "core/report/figure.h"
#include "core/text/notation.h"

#include <QStringList>

#include <vector>

namespace episiam {

/// An analysis put into the current language: what a page shows, the command line prints and a report holds.
struct Findings {
    QStringList remarks; ///< Sentences, the main result first.
    QStringList warnings;
    std::vector<Equation> formulas;
    std::vector<Table> tables;
    std::vector<Figure> figures;
    bool figuresFirst = false; ///< They say more than the tables.

    void warn(const Messages& messages);
    void append(Findings more);
};

/// The remarks, formulas and tables, for a terminal.
QString toPlainText(const Findings& findings);

/// A `tabular` environment.
QString toLatex(const Table& table);

/// The tables as the content of a file that ends in "xlsx", "tex" or, for anything else, CSV.
Result<QByteArray> toFileContent(const std::vector<Table>& tables, const QString& suffix);

/// Each parameter with its value, range, unit and meaning.
Table parameterTable(const CompiledModel& model, const Values& values);

} // namespace episiam
