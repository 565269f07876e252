#include "core/analysis/analysis.h"
#include "core/analysis/bifurcation.h"
#include "core/analysis/disease_free_state.h"
#include "core/analysis/equilibria.h"
#include "core/analysis/fan.h"
#include "core/analysis/flow_field.h"
#include "core/analysis/global_sensitivity.h"
#include "core/analysis/outbreak.h"
#include "core/analysis/r0_formula.h"
#include "core/analysis/reproduction.h"
#include "core/analysis/stability.h"
#include "core/analysis/steady_state.h"
#include "expect.h"
#include "models.h"

using namespace episiam;

namespace {

void endemicModel() {
    const CompiledModel model = must(CompiledModel::fromText(sisText));
    const Values values = must(model.values());
    const FlowField field(model);
    EXPECT(isNewInfection(model, 0) && infectedCompartments(model.model()) == std::vector<std::size_t>{1});
    EXPECT(field.populations(values)[0].conserved &&
           near(field.rates(values.parameters, values.initial)[1], 1));

    const DiseaseFreeState free = diseaseFreeState(field, values);
    EXPECT(free.state[1] == 0 && diseaseFreeEquilibrium(field, values));
    EXPECT(near(must(NextGeneration(field).spectralRadius(values.parameters, free.state)), 3));
    EXPECT(near(must(reproductionNumber(field, values)).r0, 3) &&
           near(reproductionAt(field, {{"u", 0.5}}), 1.5));
    EXPECT(near(elasticities(field, {})[1], -1, 1e-4));
    EXPECT(near(effectiveReproduction(model, values, std::vector{0.0, 500.0})[1], 1, 1e-4));
    EXPECT(near(
        evaluateFormula(*reproductionFormula(field, values), model.model(), values.parameters, free.state),
        3));

    const Equilibrium endemic = findEquilibria(field, values).found.back();
    EXPECT(endemic.endemic && endemic.stability.holds() &&
           near(prevalence(model.model(), endemic.state), 2000 / 3.0));
    EXPECT(near(SteadyState(field, values).solve({400, 600}, true, 1000)->front(), 1000 / 3.0));
    const Matrix jacobian = SlopeSum::jacobian(field, std::vector<std::size_t>{1})
                                .dense(field.slopes(values.parameters, free.state));
    EXPECT(stabilityOf(jacobian).kind == Stability::Kind::Unstable);
    EXPECT(near(hurwitzDeterminants(characteristicPolynomial({-1.0, -2.0}))[0], 3));

    const std::vector<Branch> branches = must(traceBranches(field, "beta", {0.2, 0.4}));
    EXPECT(branches.size() == 2 && rangeOrDefault(model.model().parameters[1], 0.1) == Range{0, 0.2});
    for (const Branch& branch : branches)
        for (const auto& [beta, state, stable] : branch)
            EXPECT(near(state[0], stable ? 100 / beta : 1000, 1e-4));

    const Analysis analysis = must(analyze(model));
    EXPECT(near(analysis.invasion->growthRate, 0.2) && near(analysis.invasion->herdImmunity(), 2 / 3.0));
}

void outbreakModel() {
    const CompiledModel model = must(CompiledModel::fromText(sirText));
    const Outbreak outbreak = must(summarizeOutbreak(model, must(model.values()), 400));
    EXPECT(outbreak.ended && near(outbreak.finalSize / outbreak.population, 0.94048, 1e-4));
    EXPECT(Outbreak{1, 2, 3, 4, true}.population == 4);

    const SensitivityOptions options{must(Response::parse("r0")), must(priorsOf(model, {})), 100, 200, 3, {}};
    const RankSensitivity ranks = must(prcc(model, options));
    EXPECT(ranks.indices[0][0].value > 0.9 && ranks.indices[0][1].interval.high < -0.9);
    EXPECT(partialRankCorrelations(ranks.sample.inputs, ranks.sample.outputs).size() == 1);
    EXPECT(must(sobolIndices(model, options)).counts.runs == 800);
    EXPECT(near(must(localIndices(model, options))[0], 1, 1e-3));

    Tally tally;
    tally.add(7);
    EXPECT(tally.quantile(0.5) == 7 && shareInterval(5, 10).low < 0.5);
    const Ensemble ensemble{
        .model = model, .names = {"beta"}, .schedule = Schedule({{0, 400}}), .columns = {2}};
    const Fan fan = must(fanOf(ensemble, 0, 8, latinDraw({Prior{"beta", {0.3, 0.3001}}}, 8, 1)));
    EXPECT(near(fan.curve(0, Fan::levels[2])[0], 940480, 0.005));
}

} // namespace

int main() {
    endemicModel();
    outbreakModel();
    return failures;
}
