#pragma once

#include "core/formats/tables/import.h"
#include "tests/support/fixtures.h"

namespace episiam::test {

Result<ImportedSeries> importBytes(const QByteArray& bytes, const ImportOptions& options = {});
/// "date=value", or "t=value", for each point; or the code of the refusal.
std::string pointsOf(const QByteArray& bytes, const ImportOptions& options = {});
std::vector<std::string> warningsOf(const QByteArray& bytes, const ImportOptions& options = {});

struct TestSheet {
    /// A cell that is a number is stored as one, and YYYY-MM-DD as a date. "^" is merged with the cell above.
    std::vector<QStringList> rows;
    QString name = "Sheet";
    bool hidden = false;
};

/// Its parts have unusual names, so they can be found only through their relationships.
QByteArray workbookOf(const std::vector<TestSheet>& sheets, bool from1904 = false,
                      const QString& numberFormat = "0");

} // namespace episiam::test
