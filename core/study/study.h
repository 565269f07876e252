#pragma once

#include "core/base/parallel.h"
#include "core/report/article.h"
#include "core/report/findings.h"
#include "core/text/language.h"

#include <QJsonObject>

namespace episiam {

/// A published figure beside ours. The verdict follows from the numbers, and is never set by hand.
struct StudyRow {
    enum class Verdict : std::uint8_t { Reproduced, Differs, Added };

    std::string id; ///< The same in every language.
    std::function<QString()> quantity;
    std::optional<double> published; ///< Nothing for what the paper does not give.
    double computed = 0;
    double tolerance = 0;
    Phrase note; ///< How it was computed, which holds whatever the numbers are.
    /// Why the two differ, or what ours means. It is set only if the numbers bear it out.
    std::function<QString()> reason = {};

    [[nodiscard]] Verdict verdict() const;
};

struct StudyResult {
    std::vector<StudyRow> rows;
    std::vector<std::function<Figure()>> figures;
    std::vector<Phrase> remarks;
    /// The study as a text with its figures, in the language that is current then. See articleOf().
    std::function<Article()> article = {};

    [[nodiscard]] double computed(std::string_view id) const;
};

/// The names of the published studies that can be recomputed.
std::vector<std::string> studyNames();
Result<StudyResult> runStudy(const std::string& name, const Execution& execution = {});

Findings describeStudy(const StudyResult& result);
Article articleOf(const StudyResult& result);
QJsonObject studyToJson(const StudyResult& result);

} // namespace episiam
