#include "core/base/suggestion.h"
#include "core/formats/detail/dependencies.h"
#include "core/formats/exportable.h"
#include "core/formats/identifiers.h"
#include "core/formats/sbml/detail/annotation.h"
#include "core/formats/sbml/detail/event_export.h"
#include "core/formats/sbml/mathml.h"
#include "core/formats/sbml/sbml.h"
#include "core/model/printer.h"

#include <set>

namespace episiam {
namespace sbml {
namespace {

using detail::annotate;

class Exporter {
public:
    Exporter(const CompiledModel& model, const Values& values, Document& document)
        : model_(model), values_(values), in_(model.model()), out_(*document.createModel("model")),
          ids_(in_, {"model", "space", "time_unit"}), dependencies_(in_) {
        for (const Change& change : in_.changes)
            for (const Definition& assignment : change.assignments)
                changing_.insert(assignment.name);
    }

    void run(Messages& notes) {
        addHeading();
        for (const episiam::Compartment& item : in_.compartments) {
            Species& species = *out_.createSpecies();
            identify(species, item, toText(item));
            species.setCompartment("space");
            species.setHasOnlySubstanceUnits(true);
            species.setBoundaryCondition(false);
            species.setConstant(false);
            if (const auto value = startOf(item))
                species.setInitialAmount(*value);
        }
        for (const episiam::Parameter& item : in_.parameters) {
            auto& parameter = *out_.createParameter();
            identify(parameter, item, toText(item));
            parameter.setConstant(!changing_.contains(item.name));
            if (const auto value = startOf(item))
                parameter.setValue(*value);
        }
        for (const Definition& item : in_.lets)
            if (!isCount(item.formula))
                addRule(item, "let ");
        for (std::size_t i = 0; i < in_.observables.size(); ++i) {
            if (model_.isCount(in_.compartments.size() + i))
                notes.push_back(
                    message(
                        "sbml-count",
                        "SBML has no counts over an interval, so other programs will see the flows' running totals but not “%1”.")
                        .with(in_.observables[i].name));
            else if (!(in_.observables[i].formula == Expr::named(in_.observables[i].name)))
                addRule(in_.observables[i], "observe ");
        }
        std::ranges::for_each(in_.flows, [&](const Flow& flow) { addReaction(flow); });
        for (const std::size_t flow : model_.equations().countedFlows)
            addCounter(in_.flows[flow]);
        detail::exportEvents(model_, values_, out_, ids_,
                             [&](const Expr& formula, bool asTruth) { return math(formula, asTruth); });
        noteLimits(notes);
    }

private:
    [[nodiscard]] bool isCount(const Expr& formula) const { return dependencies_.of(formula).incidence; }

    /// A reaction's identifier stands for its events in a unit of time, and a flow's name for what they move.
    [[nodiscard]] Expr inReactionRates(Expr formula) const {
        for (Expr& operand : formula.operands)
            operand = inReactionRates(std::move(operand));
        const auto flow = formula.op == Op::Name ? indexOf(in_.flows, formula.name) : std::nullopt;
        if (flow && in_.flows[*flow].batch != 1 &&
            dependencies_.formulaNamed(formula.name) == &in_.flows[*flow])
            return Expr::apply(Op::Multiply, Expr::constant(in_.flows[*flow].batch), std::move(formula));
        return formula;
    }

    std::unique_ptr<ASTNode> math(const Expr& formula, bool asTruth = false) {
        return toMath(
            inReactionRates(formula),
            [&](const Expr& use) { return detail::isIdentifier(use) ? use.name.substr(1) : ids_.of(use); },
            asTruth);
    }

    void noteLimits(Messages& notes) const {
        const CompiledModel* limited = model_.withLimitedDrains();
        if (limited == nullptr)
            return;
        std::vector<std::string> names;
        for (const std::size_t compartment : limited->equations().limited)
            names.push_back(in_.compartments[compartment].name);
        notes.push_back(
            message(
                "sbml-drains",
                "SBML does not stop the flows out of an empty compartment. If %1 runs out, other programs will take it below zero.")
                .with(joined(names)));
    }

    void identify(SBase& element, const Definition& item, const std::string& statement, bool isFlow = false) {
        const std::string id = isFlow ? ids_.ofFlow(item.name) : ids_.of(Expr::named(item.name));
        element.setId(id);
        element.setName(item.name);
        annotate(element, {{"name", id == item.name ? "" : item.name}, {"statement", statement}});
    }

    /// The value if the formula is a number; otherwise it becomes an initial assignment.
    std::optional<double> startOf(const Definition& item) {
        if (item.formula.op == Op::Number)
            return item.formula.number;
        if (isCount(item.formula))
            return model_.valueOf(item.name, values_);
        InitialAssignment& assignment = *out_.createInitialAssignment();
        assignment.setSymbol(ids_.of(Expr::named(item.name)));
        assignment.setMath(math(item.formula).get());
        return model_.valueOf(item.name, values_);
    }

    void addHeading() {
        out_.setName(in_.title.text);
        UnitDefinition& time = *out_.createUnitDefinition();
        time.setId("time_unit");
        time.setName(std::string(spelling(in_.timeUnit)));
        Unit& unit = *time.createUnit();
        unit.initDefaults();
        unit.setKind(UNIT_KIND_SECOND);
        unit.setMultiplier(86400 * daysIn(in_.timeUnit));
        out_.setTimeUnits("time_unit");
        out_.setSubstanceUnits("item");
        out_.setExtentUnits("item");
        auto& space = *out_.createCompartment();
        space.initDefaults();
        space.setId("space");
        space.setSize(1);

        episiam::Model heading{in_.title, in_.about, in_.timeUnit, in_.start, in_.end};
        heading.observables = in_.observables;
        std::ranges::copy_if(in_.lets, std::back_inserter(heading.lets),
                             [&](const Definition& item) { return isCount(item.formula); });
        annotate(out_, {{"statements", toText(heading)}});
    }

    void addRule(const Definition& item, const std::string& word) {
        auto& parameter = *out_.createParameter();
        episiam::Model single;
        (word == "let " ? single.lets : single.observables).push_back(item);
        const std::string text = toText(single);
        identify(parameter, item, text.substr(text.find(word), text.size() - text.find(word) - 1));
        parameter.setConstant(false);
        AssignmentRule& rule = *out_.createAssignmentRule();
        rule.setVariable(parameter.getId());
        rule.setMath(math(item.formula).get());
    }

    void addReaction(const Flow& flow) {
        Reaction& reaction = *out_.createReaction();
        identify(reaction, flow, toText(flow), true);
        reaction.setReversible(false);
        reaction.setFast(false);
        for (const bool from : {true, false}) {
            if ((from ? flow.from : flow.to).empty())
                continue;
            SpeciesReference& end = from ? *reaction.createReactant() : *reaction.createProduct();
            end.setSpecies(ids_.of(Expr::named(from ? flow.from : flow.to)));
            end.setStoichiometry(flow.batch);
            end.setConstant(true);
        }
        for (const std::string& name : dependencies_.of(flow.formula).quantities)
            if (indexOf(in_.compartments, name) && name != flow.from && name != flow.to)
                reaction.createModifier()->setSpecies(ids_.of(Expr::named(name)));
        const Expr events = flow.batch == 1
                                ? flow.formula
                                : Expr::apply(Op::Divide, flow.formula, Expr::constant(flow.batch));
        reaction.createKineticLaw()->setMath(math(events).get());
    }

    void addCounter(const Flow& flow) {
        auto& counter = *out_.createParameter();
        counter.setId(ids_.of({.op = Op::Cumulative, .name = flow.name}));
        counter.setValue(0);
        counter.setConstant(false);
        annotate(counter, {{"counts", flow.name}});
        RateRule& rule = *out_.createRateRule();
        rule.setVariable(counter.getId());
        rule.setMath(math(flow.formula).get());
    }

    const CompiledModel& model_;
    const Values& values_;
    const episiam::Model& in_;
    SbmlModel& out_;
    Identifiers ids_;
    episiam::detail::Dependencies dependencies_;
    std::set<std::string> changing_;
};

} // namespace
} // namespace sbml

Result<std::string> exportSbml(const CompiledModel& model, Messages& notes) {
    const Result<Values> values = exportableValues(model);
    if (!values)
        return values.error();
    sbml::Document document(3, 1);
    sbml::Exporter(model, *values, document).run(notes);
    return sbml::Writer().writeSBMLToStdString(&document);
}

} // namespace episiam
