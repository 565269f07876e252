#include "core/model/model.h"
#include "core/model/compiled_model.h"
#include "core/model/drawing.h"
#include "core/model/dynamics.h"
#include "core/model/edit.h"
#include "core/model/equations.h"
#include "core/model/parser.h"
#include "core/model/printer.h"
#include "expect.h"
#include "models.h"

using namespace episiam;

int main() {
    const auto [model, errors] = parseModel(sirText);
    EXPECT(errors.empty() && parseModel(toText(model)).model == model && !statementWords().empty());
    EXPECT(model.timeUnit == TimeUnit::Day && daysIn(TimeUnit::Week) == 7 &&
           indexOf(model.flows, "recovery") == 1U);
    EXPECT(model.quantity("beta")->range == Range{0.2, 0.6} && between({0, 4}, 0.25) == 1);
    EXPECT(namesOf(model.parameters).size() == 2 && model.outputNames().back() == "cases");
    EXPECT(fixedTime(model, model.end->value) == 400.0);

    Model built;
    built.parameters.push_back({{{"k", Expr::constant(2)}, Range{0, 3}, "per day"}, true});
    built.compartments.push_back({{{"x", Expr::constant(5)}}, true, std::nullopt});
    built.flows.push_back({{"loss", Expr::named("k")}, "x", "", Flow::Role::Transfer, {}, {}});
    EXPECT(built.parameters[0].control && built.compartments[0].infected && built.flows[0].from == "x");
    EXPECT(must(must(CompiledModel::compile(built)).values()).initial == std::vector{5.0});

    Messages found;
    const Equations equations = deriveEquations(model, found);
    EXPECT(found.empty() && equations.rates.size() == 2 && equations.ends[1].to == 2U);
    const CompiledModel compiled = must(CompiledModel::fromText(sirText));
    const Values values = must(compiled.values(Settings{{"beta", 0.4}}));
    EXPECT(compiled.valueOf("beta", values) == 0.4 && values.isOrdinary() &&
           !Values{{}, {}, {}, 0.9}.isOrdinary());
    EXPECT(compiled.isCount(must(compiled.outputNamed("cases"))) && must(compartmentNamed(model, "R")) == 2);
    const Dynamics& dynamics = compiled.dynamics();
    EXPECT(!dynamics.isForced() && dynamics.switchCount() == 0 && !dynamics.jacobian().places.empty());

    const Span formula = model.parameters[0].formulaSpan;
    EXPECT(sourceOf(sirText, formula) == "0.3");
    EXPECT(replaced(sirText, {Replacement{formula, "0.5"}}) == withValues(sirText, model, {{"beta", 0.5}}));

    Drawing drawing(sirText);
    EXPECT(!drawing.addCompartment("D") && drawing.freeName("D") == "D2");
    EXPECT(drawing.addFlow("I", "D", drawing.formsFor("I", "D").perCapita) &&
           !drawing.rename("D", false, "X"));
    EXPECT(drawing.model().flows.back().to == "X" && CompiledModel::fromText(drawing.text()));
    return failures;
}
