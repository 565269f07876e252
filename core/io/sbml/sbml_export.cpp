#include "core/io/exportable.h"
#include "core/io/identifiers.h"
#include "core/io/sbml/mathml.h"
#include "core/io/sbml/sbml.h"
#include "core/model/printer.h"

#include <set>

namespace episiam {
namespace sbml {
namespace {

void annotate(SBase& element, const std::map<std::string, std::string>& entries) {
    XMLAttributes attributes;
    for (const auto& [key, value] : entries)
        if (!value.empty())
            attributes.add(key, value);
    XMLNamespaces namespaces;
    namespaces.add(annotationNamespace, "episiam");
    const XMLNode node(XMLTriple("details", annotationNamespace, "episiam"), attributes, namespaces);
    element.appendAnnotation(&node);
}

class Exporter {
public:
    Exporter(const CompiledModel& model, Document& document)
        : model_(model), in_(model.model()), out_(*document.createModel("model")),
          ids_(in_, {"model", "space", "time_unit"}) {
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
        for (std::size_t i = 0; i < in_.changes.size(); ++i)
            addEvent(i);
    }

private:
    std::unique_ptr<ASTNode> math(const Expr& formula, bool asTruth = false) {
        return toMath(
            formula, [&](const Expr& use) { return ids_.of(use); }, asTruth);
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
        InitialAssignment& assignment = *out_.createInitialAssignment();
        assignment.setSymbol(ids_.of(Expr::named(item.name)));
        assignment.setMath(math(item.formula).get());
        return model_.valueOf(item.name, *model_.values());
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
        annotate(out_, {{"statements", joinedLines(toText(heading))}});
    }

    static std::string joinedLines(std::string text) {
        for (std::size_t at = 0; (at = text.find('\n', at)) != std::string::npos;)
            text.replace(at, 1, lineMark);
        return text;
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
            end.setStoichiometry(1);
            end.setConstant(true);
        }
        forEachName(flow.formula, [&](const Expr& use) {
            if (use.op == Op::Name && indexOf(in_.compartments, use.name) && use.name != flow.from &&
                use.name != flow.to && reaction.getModifier(ids_.of(use)) == nullptr)
                reaction.createModifier()->setSpecies(ids_.of(use));
        });
        reaction.createKineticLaw()->setMath(math(flow.formula).get());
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

    void addEvent(std::size_t index) {
        const Change& change = in_.changes[index];
        const auto* trigger = std::get_if<episiam::Trigger>(&change.when);
        const Expr* stated = std::get_if<Expr>(&change.when);
        Event& event = *out_.createEvent();
        event.setUseValuesFromTriggerTime(trigger != nullptr);
        auto& start = *event.createTrigger();
        start.setPersistent(true);
        start.setInitialValue(trigger != nullptr && !trigger->atStart);
        if (trigger != nullptr) {
            start.setMath(math(trigger->condition, true).get());
        } else {
            // A time is worked out once, at the start; so one that names something that changes is given as
            // its number.
            bool steady = stated != nullptr;
            forEachName(steady ? *stated : Expr(), [&](const Expr& use) {
                steady = steady && indexOf(in_.parameters, use.name) && !changing_.contains(use.name);
            });
            start.setMath(
                math(Expr::apply(Op::GreaterEqual, Expr::named("t"),
                                 steady ? *stated : Expr::constant(model_.values()->changeTimes[index])),
                     true)
                    .get());
        }
        if (const Date* date = std::get_if<Date>(&change.when))
            annotate(event, {{"date", date->iso()}});
        for (const Definition& item : change.assignments) {
            EventAssignment& assignment = *event.createEventAssignment();
            assignment.setVariable(ids_.of(Expr::named(item.name)));
            assignment.setMath(math(item.formula).get());
        }
    }

    const CompiledModel& model_;
    const episiam::Model& in_;
    SbmlModel& out_;
    Identifiers ids_;
    std::set<std::string> changing_;
};

} // namespace
} // namespace sbml

Result<std::string> exportSbml(const CompiledModel& model, Messages& notes) {
    if (const Result<Values> values = exportableValues(model); !values)
        return values.error();
    sbml::Document document(3, 1);
    sbml::Exporter(model, document).run(notes);
    return sbml::Writer().writeSBMLToStdString(&document);
}

} // namespace episiam
