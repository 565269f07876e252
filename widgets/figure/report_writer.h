#pragma once

#include "core/report/findings.h"
#include "widgets/figure/picture.h"

#include <stop_token>
#include <utility>
#include <vector>

namespace episiam {

/// Builds a document from the top down: A4 pages of PDF, or one HTML file with its pictures inside.
/// All text is plain.
class ReportWriter {
public:
    /// Once `stop` is requested, what finish() gives is incomplete.
    ReportWriter(bool forPdf, std::stop_token stop) : forPdf_(forPdf), stop_(std::move(stop)) {}

    /// Level 1 is the document's title.
    void addHeading(int level, const QString& text);
    void addParagraph(const QString& text);
    void addWarning(const QString& text);
    /// Keeps its lines and spaces.
    void addVerbatim(const QString& text);
    /// As wide as the text, with any caption below it.
    void addPicture(const Picture& picture, double heightMm, const QString& caption = {});
    void addEquations(const std::vector<Equation>& equations, bool fractional = false);
    /// In small type. One that `leads` stays on the page of what follows it.
    void addCaption(const QString& text, bool leads = false);
    /// Under its title, if it has one. It is in small type if it is `dense`, or has many columns.
    void addTable(const Table& table, bool dense = false);
    void addFindings(const Findings& findings);
    /// The same under a heading; or nothing, if there are none.
    void addSection(const QString& title, const Findings& findings);

    [[nodiscard]] QByteArray finish(const QString& title) const;

private:
    void addElement(const QString& tag, const QString& text, const QString& style = {});

    bool forPdf_;
    std::stop_token stop_;
    QString html_;
    std::vector<std::pair<Picture, PageSetup>> pictures_;
};

} // namespace episiam
