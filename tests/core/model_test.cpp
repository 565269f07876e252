#include "core/model/edit.h"
#include "core/model/parser.h"
#include "core/model/printer.h"
#include "tests/support/fixtures.h"

#include <random>

namespace episiam::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view everyStatement = R"(# Statements come in any order.
flow infection: S -> E = β * (1 - u) * S * ป่วย / N   # a comment
title "A \"quoted\" title" th "ชื่อ"
time week
start 2021-04-01
end 2022-01-01
order pi
parameter β = 0.5 in [0, 2] "Transmission" unit "per week"
parameter pi = 1
parameter lambda = 1/5.2
parameter in = (2 * lambda)
control u = 0 in [0, 1]
compartment S = 1000 - ป่วย
compartment E = 0 infected
compartment ป่วย = 10 in [1, 1/0.01] "Ill" infected
let N = S + E +
        ป่วย
flow lambda: E -> ป่วย = lambda * E
flow ป่วย -> = in * ป่วย transfer
flow birth: -> S = 0
observe cases = 0.3 * incidence(lambda)
observe total = cumulative(lambda) "Total"
observe N = N
at 30: β = 0.2, S = S / 2
at 2021-06-01: β = β * 2
)";

TEST(Language, ReadsEveryStatement) {
    const CompiledModel model = compiled(everyStatement);
    const Values values = must(model.values());
    EXPECT_EQ(model.model().title.text, "A \"quoted\" title");
    EXPECT_THAT(model.model().outputNames(), ElementsAre("S", "E", "ป่วย", "cases", "total", "N"));
    EXPECT_THAT(values.parameters, ElementsAre(0.5, 1, 1 / 5.2, 2 / 5.2, 0));
    EXPECT_THAT(values.initial, ElementsAre(990, 0, 10));
    EXPECT_THAT(values.changeTimes, ElementsAre(30, 61 / 7.0));
    EXPECT_EQ(model.model().compartments[2].range, (Range{1, 100}));
    EXPECT_TRUE(model.model().parameters[4].control);
    EXPECT_TRUE(model.isCount(3));
    EXPECT_FALSE(model.isCount(4));
}

TEST(Language, SettingsReachWhatDependsOnThem) {
    const CompiledModel model = compiled(everyStatement);
    const Values values = must(model.values({{"lambda", 3}, {"ป่วย", 100}}));
    EXPECT_EQ(model.valueOf("in", values), 6);
    EXPECT_EQ(model.valueOf("S", values), 900);
    EXPECT_THAT(model.values({{"lamda", 3}}).error().english(), HasSubstr("Did you mean “lambda”?"));
}

TEST(Language, PrintsAndParsesBackToTheSameModel) {
    std::vector<std::string> texts{std::string(everyStatement), "compartment x = 1\nat (10-2-3): x = 2"};
    for (const LibraryEntry& entry : library())
        texts.push_back(entry.project.modelText);
    for (const std::string& text : texts) {
        const Model model = compiled(text).model();
        EXPECT_TRUE(compiled(toText(model)).model() == model) << toText(model);
    }
    EXPECT_FALSE(compiled("compartment x = 1").model() == compiled("compartment x = 1 infected").model());
}

TEST(Language, ErrorsGiveTheLineColumnAndCause) {
    struct Case {
        const char* line;
        const char* code;
        int column;
        const char* words = "";
    };
    const std::vector<Case> cases{
        {"flow f: S -> = bta * S", "unknown-name", 16, "Did you mean “beta”?"},
        {"let ก = β", "unknown-name", 9},
        {"flow f: s -> = 1", "unknown-compartment", 9, "Did you mean “S”?"},
        {"paramter a = 1", "unknown-statement", 1, "Did you mean “parameter”?"},
        {"let a = exq(1)", "unknown-function", 9, "Did you mean “exp”?"},
        {"compartment I = 1 infectd", "unknown-attribute", 19, "Did you mean “infected”?"},
        {"observe c = incidence(g)", "unknown-flow", 23},
        {"let a = beta S", "expected-operator", 14},
        {"let a = (1 + 2", "expected-symbol", 15},
        {"let a = 1 +", "expected-value", 12},
        {"let a = 1,000", "comma-in-number", 10},
        {"let a = 1e999", "number-range", 9},
        {"let a = min(1)", "argument-count", 9},
        {"let a = 1 < t < 2", "chained-comparison", 15},
        {"let a = 2 $ 3", "stray-character", 11},
        {"let a = a + 1", "circular-definition", 9},
        {"let S = 1", "repeated-name", 5, "line 2"},
        {"let t = 1", "reserved-name", 5},
        {"title \"open", "open-text", 7},
        {"parameter a = 1 in [2, 1]", "range-order", 20},
        {"parameter a = 1 in [0, beta]", "range-not-constant", 20},
        {"flow f: S -> S = 1", "flow-goes-nowhere", 1},
        {"flow f: S -> = incidence(f)", "incidence-in-rate", 16},
        {"at 2021-01-01: beta = 1", "date-without-start", 1},
        {"at 1/4/2021: beta = 1", "expected-date", 4},
        {"at 3: betta = 1", "unknown-quantity", 7},
        {"start 2021-02-30", "date-invalid", 7},
        {"start 2564-04-01", "date-era", 7, "2021"},
        {"time hour", "unknown-time-unit", 6},
    };
    for (const Case& item : cases) {
        SCOPED_TRACE(item.line);
        Messages errors;
        EXPECT_FALSE(CompiledModel::fromText(
            "parameter beta = 1\r\ncompartment S = 1\n" + std::string(item.line) + "\nlet z = 1\n", &errors));
        ASSERT_THAT(codesOf(errors), ElementsAre(item.code));
        EXPECT_EQ(errors[0].span.line, 3);
        EXPECT_EQ(errors[0].span.column, item.column);
        EXPECT_THAT(errors[0].english(), HasSubstr(item.words));
    }
}

TEST(Language, KeepsTheGoodLinesAroundBadOnes) {
    const ParsedModel parsed = parseModel("parameter a = (\nparameter b = 2\nflow ??\ncompartment S = 1");
    EXPECT_EQ(parsed.errors.size(), 2);
    EXPECT_THAT(parsed.model.quantityNames(), ElementsAre("b", "S"));
}

TEST(Language, RefusesValuesThatAreNotNumbersAndModelsPastTheLimits) {
    EXPECT_EQ(codeOf(compiled("parameter a = 1/0\ncompartment S = 1").values()), "not-finite");
    EXPECT_EQ(codeOf(compiled("order 2\ncompartment S = 1").values()), "order-range");
    EXPECT_EQ(codeOf(CompiledModel::fromText(std::string(5'000'000, ' '))), "model-too-large");
    std::string chain = "compartment S = a0\n";
    for (int i = 0; i < 20'000; ++i)
        chain += "let a" + std::to_string(i) + " = a" + std::to_string(i + 1) + '\n';
    EXPECT_EQ(codeOf(CompiledModel::fromText(chain)), "formula-too-long");
}

TEST(Language, DamagedTextGivesAModelOrAPlacedError) {
    std::mt19937 random(5);
    for (int i = 0; i < 2000; ++i) {
        std::string text(everyStatement);
        for (int cut = 0; cut < 3; ++cut)
            text.replace(random() % text.size(), random() % 4,
                         text.substr(random() % text.size(), random() % 6));
        if (const Result<CompiledModel> model = CompiledModel::fromText(text))
            ASSERT_TRUE(compiled(toText(model->model())).model() == model->model()) << text;
        else
            ASSERT_GT(model.error().span.line, 0) << text;
    }
}

TEST(Edit, ChangesValuesAndNothingElse) {
    const std::string text = "parameter a = (1 + 2) in [0, 9] # why\ncompartment  ส = a\n";
    EXPECT_EQ(withValues(text, compiled(text).model(), {{"a", 0.25}, {"ส", -7}}),
              "parameter a = 0.25 in [0, 9] # why\ncompartment  ส = -7\n");
}

TEST(Library, EveryModelRunsCleanlyAndIsLabelledInThai) {
    for (const LibraryEntry& entry : library()) {
        SCOPED_TRACE(entry.name);
        const CompiledModel model = compiled(entry.project.modelText);
        const double end = defaultHorizon(model.model(), must(model.values()));
        const Trajectory run = solved(model, end, end / 50);
        EXPECT_EQ(codeOf(run.report.failure), "no error");
        EXPECT_THAT(codesOf(run.report.warnings), testing::IsEmpty());
        EXPECT_FALSE(entry.title.thai.empty() || entry.about.thai.empty());
        for (const std::string& name : model.model().quantityNames())
            EXPECT_FALSE(model.model().quantity(name)->label.thai.empty()) << name;
    }
}

} // namespace
} // namespace episiam::test
