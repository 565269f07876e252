#include "core/analysis/outbreak.h"
#include "core/analysis/reproduction.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

using testing::Contains;

Result<Reproduction> reproductionOf(const CompiledModel& model, const Settings& settings = {}) {
    return reproductionNumber(FlowField(model), must(model.values(settings)));
}

constexpr std::string_view sirFlows = "compartment S = 990\ncompartment I = 10 infected\ncompartment R = 0\n"
                                      "flow infection: S -> I = 0.001 * S * I\nflow I -> R = 0.25 * I\n";

TEST(Reproduction, MatchesThePublishedModels) {
    EXPECT_THAT(must(reproductionOf(libraryModel("policy-control"))).r0,
                isCloseTo(referenceValues("policy-control").number("r0").value(), 1e-10));
    const std::vector<double> expected =
        referenceValues("vaccine-doses").numbers("r0_with_dose_3_beta_lambda");
    const std::vector<Settings> doses{{{"tau", 272.0 / 5588615}, {"m", 0.6}, {"s", 51416846 / 66e6}},
                                      {{"tau", 272.0 / 7156006}, {"m", 0.64}, {"s", 46330080 / 66e6}},
                                      {}};
    for (std::size_t i = 0; i < doses.size(); ++i)
        EXPECT_THAT(must(reproductionOf(libraryModel("vaccine-doses"), doses[i])).r0,
                    isCloseTo(expected[i], 1e-10));
}

TEST(Reproduction, MatchesTextbookFormulas) {
    const double mu = 1 / (75.0 * 365);
    EXPECT_NEAR(must(reproductionOf(libraryModel("sir"))).r0, 3, 1e-12);
    EXPECT_NEAR(must(reproductionOf(libraryModel("seirs"))).r0, 0.3 / (1 + 5.2 * mu) / (1 / 7.0 + mu), 1e-10);
    const double toVector = 0.7 * 0.4 * 140000 / 100000 * 5;
    const double toHost = 0.7 * 0.4 * 14 * 0.1 / (0.1 + 1 / 14.0);
    EXPECT_NEAR(must(reproductionOf(libraryModel("dengue"), {{"Sv", 5}})).r0, std::sqrt(toVector * toHost),
                1e-10);
}

TEST(Reproduction, ChoosesTheDiseaseFreeStateByTheDemography) {
    const auto susceptible = [](const std::string& more) {
        return must(reproductionOf(compiled(std::string(sirFlows) + more))).diseaseFree.state[0];
    };
    const std::string deaths = "flow S -> = 0.01 * S\nflow I -> = 0.01 * I\nflow R -> = 0.01 * R\n";
    EXPECT_EQ(susceptible(""), 1000);
    EXPECT_EQ(susceptible("flow S -> R = 0.1 * S"), 1000);
    EXPECT_NEAR(susceptible("flow S -> R = 0.1 * S\nflow R -> S = 0.3 * R"), 750, 1e-7);
    EXPECT_NEAR(susceptible(deaths + "flow -> S = 50"), 5000, 1e-7);
    EXPECT_NEAR(susceptible(deaths + "flow -> S = 0.01 * (S + I + R)"), 1000, 1e-7);
    EXPECT_NEAR(susceptible("flow -> S = 0.1 * S * (1 - S / 30000)"), 30000, 1e-6);
    for (const char* births : {"flow -> S = 0.02 * S", "flow -> S = 0.005 * S"}) {
        const DiseaseFreeState state =
            must(reproductionOf(compiled(std::string(sirFlows) + deaths + births))).diseaseFree;
        EXPECT_NEAR(state.state[0], 1000, 1e-7) << births;
        EXPECT_THAT(codesOf(state.warnings), Contains("no-demographic-equilibrium")) << births;
    }
}

TEST(Reproduction, HonoursMarkedFlowsAndOpeningChanges) {
    const std::string water =
        "compartment W = 0 infected\nflow W -> = W\nflow S -> I = 0.001 * S * W\nflow -> W = 2 * I";
    const double direct = 1 / 0.25;
    EXPECT_NEAR(must(reproductionOf(compiled(std::string(sirFlows) + water))).r0, 3 * direct, 1e-10);
    EXPECT_NEAR(must(reproductionOf(compiled(std::string(sirFlows) + water + " new"))).r0,
                (direct + std::sqrt(direct * direct + 8 * direct)) / 2, 1e-10);
    const Reproduction changed = must(
        reproductionOf(compiled(must(libraryProject("sir")).modelText + "at 0: beta = 0.5\nat 9: beta = 0")));
    EXPECT_NEAR(changed.r0, 5, 1e-12);
    EXPECT_THAT(codesOf(changed.notes), Contains("rates-change"));
}

TEST(Reproduction, SaysWhyItIsUndefined) {
    EXPECT_EQ(codeOf(reproductionOf(libraryModel("logistic"))), "no-infected");
    EXPECT_EQ(codeOf(reproductionOf(libraryModel("sir"), {{"gamma", 0}})), "no-way-out");
    EXPECT_EQ(codeOf(reproductionOf(libraryModel("sir"), {{"gamma", -1}})), "no-way-out");
    EXPECT_EQ(codeOf(reproductionOf(compiled(std::string(sirFlows) + "flow S -> I = sqrt(I)"))),
              "slope-undefined");
}

TEST(Outbreak, MatchesTheClosedFormsForSir) {
    const CompiledModel model = libraryModel("sir");
    const Outbreak outbreak = must(summarizeOutbreak(model, must(model.values()), 600));
    const double threshold = 1e5 / 3;
    EXPECT_THAT(outbreak.peak, isCloseTo(1e5 - threshold * (1 + std::log(99990 / threshold)), 1e-6));
    EXPECT_NEAR(std::log(1 - outbreak.finalSize / 99990), -3 * (outbreak.finalSize + 10) / 1e5, 1e-6);
    EXPECT_TRUE(outbreak.ended);
    EXPECT_FALSE(must(summarizeOutbreak(model, must(model.values()), 50)).ended);
}

} // namespace
} // namespace episiam::test
