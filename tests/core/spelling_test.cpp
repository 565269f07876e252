#include "core/model/parser.h"
#include "core/project/project_vocabulary.h"
#include "core/report/findings.h"
#include "core/report/table_display.h"
#include "core/tasks/planning.h"
#include "core/text/display.h"
#include "tests/support/fixtures.h"

#include <set>

namespace episiam::test {
namespace {

class Spelling : public testing::Test {
protected:
    void TearDown() override {
        setVocabulary({});
        setNameStyle(NameStyle::Typed);
        setLanguage(Language::English);
    }

    static void useNames(const QStringList& names) {
        const QString text = "parameter " + names.join(" = 1\nparameter ") + " = 1";
        setVocabulary(Vocabulary(parseModel(text.toStdString()).model));
    }
};

TEST_F(Spelling, TwoNamesNeverLookAlike) {
    const QStringList names = QString("beta β beta2 beta_2 β₂ β_2 Is I_s N Nu mu µ gamma_1 u_so").split(' ');
    useNames(names);
    std::set<QString> plain;
    std::set<QString> typeset;
    for (const QString& name : names) {
        const Symbol symbol(name.toStdString());
        plain.insert(displaySymbol(name.toStdString()));
        typeset.insert(symbol.base + '|' + symbol.subscript);
    }
    EXPECT_EQ(std::ssize(plain), names.size());
    EXPECT_EQ(std::ssize(typeset), names.size());
    EXPECT_EQ(displaySymbol("Nu") + displaySymbol("mu") + displaySymbol("gamma_1"), "Numuγ₁");
}

TEST_F(Spelling, AMessageHasSymbolsOnlyWhereItSpeaksOfTheModel) {
    const Message bound = message("at-bound", "“%1” ended at a bound of its range, %2.").with("beta_2", 1);
    EXPECT_TRUE(sentences(bound).startsWith("“beta_2”"));
    setNameStyle(NameStyle::Symbols);
    EXPECT_TRUE(sentences(bound).startsWith("“β₂”"));
    EXPECT_TRUE(bound.english().starts_with("“beta_2”"));
    EXPECT_EQ(namesInWords("2 * beta / (gamma + betas)"), "2 * β / (γ + betas)");
    EXPECT_EQ(sentences(message("nearest-name", "Did you mean “%1”?").with("beta")), "Did you mean “beta”?");
    EXPECT_EQ(sentences(message("no-values", "“%1” has no numbers.").with("delta")),
              "“delta” has no numbers.");
}

TEST_F(Spelling, AThaiMessageHasThaiDatesAndLabels) {
    const tasks::Subject subject = must(tasks::Subject::of(must(libraryProject("thailand-2021"))));
    setVocabulary(vocabularyOf(subject.project, subject.model.model()));
    const Message far = message("times-in-all", "Times in all: %1.").with("2021-04-18");
    const Message empty = message("no-data-in-range", "“%1” has no data in that range.").with("new_cases");
    EXPECT_TRUE(sentences(far).contains("2021-04-18") && sentences(empty).contains("new_cases"));
    setLanguage(Language::Thai);
    EXPECT_TRUE(sentences(far).contains("18 เม.ย. 2564"));
    EXPECT_TRUE(sentences(empty).contains(
        displayName(must(subject.project.dataset("thailand")->select("new_cases")))));
    EXPECT_FALSE(sentences(empty).contains("new_cases"));
    EXPECT_TRUE(sentences(message("not-a-number", "“%1” is not a number.").with("2021-04-18"))
                    .contains("2021-04-18"));
    EXPECT_EQ(sentences(message("unit-converted", "%2 %3").with("x", "week", "day")), "สัปดาห์ วัน");
    EXPECT_EQ(displayCell(displayTable({{"date"}, {{QString("2021-04-18")}}, {}}).rows[0][0]),
              "18 เม.ย. 2564");
}

TEST_F(Spelling, ATableShowsSymbolsAndOnlyTheDigitsThatItsIntervalsSupport) {
    useNames({"beta", "beta_4", "seed"});
    const Table table{{"Name", "Value", "95% from", "95% to", "beta"},
                      {{QString("beta"), 0.47175, 0.06522, 1.0, 0.12345},
                       {QString("beta_4"), 0.22723, 0.21552, 0.24049, 1.0},
                       {QString("seed"), 1067.0, 71.77, 10'000.0, 1.0},
                       {QString("R₀"), 3.3023, 0.4565, HUGE_VAL, 1.0}},
                      {},
                      true};
    const Table shown = displayTable(table);
    EXPECT_EQ(shown.headings.back(), "β");
    EXPECT_EQ(shown.rows[0], (Table::Row{QString("β"), 0.47, 0.065, 1.0, 0.12345}));
    EXPECT_EQ(shown.rows[1], (Table::Row{QString("β₄"), 0.227, 0.216, 0.24, 1.0}));
    EXPECT_EQ(shown.rows[2], (Table::Row{QString("seed"), 1100.0, 72.0, 10'000.0, 1.0}));
    EXPECT_EQ(shown.rows[3], (Table::Row{QString("R₀"), 3.3, 0.46, HUGE_VAL, 1.0}));
    EXPECT_EQ(displayTable({table.headings, {{QString("beta"), 1.0497, 0.3, 2.5, 1.0}}}).rows[0][1],
              Table::Cell(1.05));
}

TEST(PlanWording, SaysWhenALimitIsGrazedAndLeavesOutTheSearchsNoise) {
    tasks::PlanResult result =
        must(tasks::runPlan(must(tasks::Subject::of(must(libraryProject("lesson-icu"))))));
    EXPECT_TRUE(result.findings().remarks[0].contains("keeps within"));
    Plan& plan = result.view.plan;
    plan.outcome.highest[0] = 1921;
    plan.moves.levels(0, 0) = 3e-11;
    plan.moves.levels(1, 0) = 0.9999997;
    const Findings findings = result.findings();
    EXPECT_EQ(findings.remarks[0],
              "On the full model, the plan passes a limit slightly, by less than the 0.5% that is allowed.");
    EXPECT_EQ(findings.remarks[1], "Iicu: at most 1,921, against a limit of 1,920.");
    EXPECT_EQ(findings.tables[0].rows[0].back(), Table::Cell(0.0));
    EXPECT_EQ(findings.tables[0].rows[1].back(), Table::Cell(1.0));
}

} // namespace
} // namespace episiam::test
