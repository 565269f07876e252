#include "core/study/study.h"

#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/formats/json.h"
#include "core/study/recipe.h"
#include "core/text/display.h"

#include <array>

namespace episiam {
namespace {

struct NamedRecipe {
    std::string name;
    StudyResult (*run)(const Execution&);
};

const std::vector<NamedRecipe>& recipes() {
    static const std::vector<NamedRecipe> all{{"seir-periods", seirPeriodsStudy},
                                              {"logistic", logisticStudy},
                                              {"vaccine-doses", vaccineDosesStudy},
                                              {"fractional", fractionalStudy},
                                              {"policy-control", policyControlStudy}};
    return all;
}

Message unknownStudy(const std::string& name) {
    return suggesting(message("unknown-study", "There is no study named “%1”.").with(name), name,
                      studyNames());
}

QString reasonFor(const StudyRow& row) {
    const StudyRow::Verdict verdict = row.verdict();
    QStringList sentences;
    if (verdict == StudyRow::Verdict::Reproduced)
        sentences << Tr::tr("The gap is within the tolerance of %1.")
                         .arg(displayNumber(roundToDigits(row.tolerance, 2), 2));
    if (row.reason)
        sentences << row.reason();
    if (!row.note().isEmpty())
        sentences << row.note();
    if (!sentences.isEmpty())
        return sentences.join(' ');
    return verdict == StudyRow::Verdict::Added ? Tr::tr("Not in the paper.")
                                               : Tr::tr("The cause is not known.");
}

Table comparisonTable(const StudyResult& result) {
    const std::array verdicts{Tr::tr("reproduced"), Tr::tr("differs"), Tr::tr("added")};
    Table table{
        {Tr::tr("Quantity"), Tr::tr("Published"), Tr::tr("Computed"), Tr::tr("Verdict"), Tr::tr("Reason")},
        {},
        Tr::tr("Published against computed")};
    for (const StudyRow& row : result.rows)
        table.rows.push_back({row.quantity(), row.published.value_or(std::nan("")), row.computed,
                              verdicts.at(static_cast<std::size_t>(row.verdict())), reasonFor(row)});
    return table;
}

} // namespace

StudyRow::Verdict StudyRow::verdict() const {
    if (!published)
        return Verdict::Added;
    return std::abs(computed - *published) <= tolerance ? Verdict::Reproduced : Verdict::Differs;
}

double StudyResult::computed(std::string_view id) const {
    const auto row = std::ranges::find(rows, id, &StudyRow::id);
    return row != rows.end() ? row->computed : std::nan("");
}

std::vector<std::string> studyNames() { return namesOf(recipes()); }

Result<StudyResult> runStudy(const std::string& name, const Execution& execution) {
    const auto index = indexOf(recipes(), name);
    if (!index)
        return unknownStudy(name);
    try {
        StudyResult result = recipes()[*index].run(execution);
        return execution.stopped() ? Result<StudyResult>(cancelled()) : std::move(result);
    } catch (const RecipeStopped& stopped) {
        return stopped.cause.inComputation();
    }
}

Article articleOf(const StudyResult& result) {
    Article article = result.article ? result.article() : Article();
    article.comparison = comparisonTable(result);
    return article;
}

Findings describeStudy(const StudyResult& result) {
    Article article = articleOf(result);
    Findings findings{.tables = {std::move(article.comparison)}};
    for (const Phrase& remark : result.remarks)
        findings.remarks << remark();
    for (Article::Chapter& chapter : article.chapters) {
        findings.remarks << chapter.paragraphs;
        for (Article::Exhibit& exhibit : chapter.exhibits) {
            for (Table& table : exhibit.tables) {
                table.title = table.title.isEmpty() ? exhibit.label : exhibit.label + ": " + table.title;
                findings.tables.push_back(std::move(table));
            }
        }
    }
    for (const auto& figure : result.figures)
        findings.figures.push_back(figure());
    return findings;
}

QJsonObject studyToJson(const StudyResult& result) {
    constexpr std::array verdicts{"reproduced", "differs", "added"};
    QJsonArray rows;
    for (const StudyRow& row : result.rows)
        rows.append(QJsonObject{{"id", qs(row.id)},
                                {"quantity", row.quantity()},
                                {"published", toJson(row.published)},
                                {"computed", toJson(row.computed)},
                                {"verdict", verdicts.at(static_cast<std::size_t>(row.verdict()))},
                                {"note", reasonFor(row)}});
    return {{"rows", rows}, {"remarks", QJsonArray::fromStringList(describeStudy(result).remarks)}};
}

} // namespace episiam
