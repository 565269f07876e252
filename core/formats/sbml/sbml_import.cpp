#include "core/expr/lexer.h"
#include "core/formats/sbml/detail/annotation.h"
#include "core/formats/sbml/detail/event_import.h"
#include "core/formats/sbml/detail/reaction_flows.h"
#include "core/formats/sbml/mathml.h"
#include "core/formats/sbml/sbml.h"
#include "core/formats/sbml/sbml_document.h"
#include "core/model/parser.h"
#include "core/model/printer.h"
#include "core/text/language.h"

#include <cmath>
#include <set>

namespace episiam {
namespace sbml {
namespace {

using detail::annotated;
using detail::isOneFlow;
using detail::scaledBy;
using detail::Share;
using detail::tidied;

/// Takes the signs out of a product's factors, and returns the sign of the whole.
double takeSign(Expr& term) {
    if (term.op == Op::Negate) {
        term = Expr(term.operands[0]);
        return -takeSign(term);
    }
    if (term.op != Op::Multiply && term.op != Op::Divide)
        return 1;
    const double left = takeSign(term.operands[0]);
    return left * takeSign(term.operands[1]);
}

/// SBML lets a reaction go on taking from a species that has run out.
void markSigned(episiam::Model& model) {
    const Result<CompiledModel> compiled = CompiledModel::compile(model);
    if (const CompiledModel* limited = compiled ? compiled->withLimitedDrains() : nullptr)
        for (const std::size_t compartment : limited->equations().limited)
            model.compartments[compartment].isSigned = true;
}

/// Nothing if the model does not state its unit of time.
std::optional<double> secondsInTimeUnit(const SbmlModel& model) {
    const UnitDefinition* time =
        model.getUnitDefinition(model.getLevel() > 2 ? model.getTimeUnits() : "time");
    if (time == nullptr)
        return model.getTimeUnits() == "second" ? std::optional(1.0) : std::nullopt;
    double seconds = 1;
    double power = 0;
    for (unsigned i = 0; i < time->getNumUnits(); ++i) {
        const Unit& unit = *time->getUnit(i);
        seconds *= std::pow(unit.getMultiplier() * std::pow(10, unit.getScale()), unit.getExponentAsDouble());
        power += unit.isSecond() ? unit.getExponentAsDouble() : 0;
    }
    return power == 1 ? std::optional(seconds) : std::nullopt;
}

class Importer {
public:
    Importer(const SbmlModel& source, SpeciesUnit unit, Messages& notes)
        : in_(source), unit_(unit), notes_(notes), ours_(!annotated(source, "statements").empty()),
          heading_(parseModel(annotated(source, "statements")).model), events_(source, heading_) {}

    std::string run() {
        survey();
        for (unsigned i = 0; i < in_.getNumCompartments(); ++i)
            addSize(*in_.getCompartment(i));
        for (unsigned i = 0; i < in_.getNumParameters(); ++i)
            if (const SbmlParameter& item = *in_.getParameter(i);
                annotated(item, "counts").empty() && !events_.isBookkeeping(item))
                addQuantity(item, item.isSetValue() ? std::optional(item.getValue()) : std::nullopt,
                            Expr::constant(1), false);
        for (unsigned i = 0; i < in_.getNumSpecies(); ++i)
            addSpecies(*in_.getSpecies(i));
        for (unsigned i = 0; i < in_.getNumReactions(); ++i)
            addReaction(*in_.getReaction(i));
        addRateRules();
        events_.read([&](const ASTNode* math, const SBase& where) { return formulaOf(math, where); },
                     [&](const EventAssignment& assignment) { return assignmentOf(assignment); });
        for (const std::string& id : std::set(ratesUsed_))
            addRateOf(id);
        for (const auto& [variable, name] : slopes_)
            addSlope(variable, name);
        if (out_.compartments.empty() && out_.observables.empty())
            for (const episiam::Parameter& item : out_.parameters)
                out_.observables.push_back({item.name, Expr::named(item.name)});
        addHeading();
        events_.addTo(
            out_, [&](std::string name) { return freshName(std::move(name)); }, notes_);
        if (!ours_)
            markSigned(out_);
        return toText(out_);
    }

private:
    void survey() {
        if (in_.getNumConstraints() > 0)
            refuse("constraint", *in_.getConstraint(0));
        for (unsigned i = 0; i < in_.getNumRules(); ++i) {
            if (in_.getRule(i)->isAlgebraic())
                refuse("algebraic rule", *in_.getRule(i));
            changing_.insert(in_.getRule(i)->getVariable());
        }
        for (unsigned i = 0; i < in_.getNumEvents(); ++i)
            for (unsigned k = 0; k < in_.getEvent(i)->getNumEventAssignments(); ++k)
                changing_.insert(in_.getEvent(i)->getEventAssignment(k)->getVariable());
    }

    [[nodiscard]] const SBase* elementWithId(const std::string& id) const {
        for (const SBase* element : std::initializer_list<const SBase*>{
                 in_.getSpecies(id), in_.getParameter(id), in_.getCompartment(id), in_.getReaction(id)})
            if (element != nullptr)
                return element;
        return nullptr;
    }

    std::string freshName(std::string name) {
        while (name == "t" || infixOperator(name) || elementWithId(name) != nullptr ||
               !invented_.insert(name).second)
            name += '_';
        return name;
    }

    const std::string& nameOf(const SBase& element) {
        const auto [entry, added] = names_.try_emplace(element.getId(), element.getId());
        if (added && isName(annotated(element, "name"))) {
            entry->second = annotated(element, "name");
        } else if (added && (entry->first == "t" || infixOperator(entry->first))) {
            entry->second = freshName(entry->first);
            notes_.push_back(
                message("sbml-renamed", "“%1” has a meaning of its own here, so it was renamed “%2”.")
                    .with(entry->first, entry->second));
        }
        return entry->second;
    }

    [[nodiscard]] bool isUnitSize(const SbmlCompartment& space) const {
        return !changing_.contains(space.getId()) && in_.getInitialAssignment(space.getId()) == nullptr &&
               (!space.isSetSize() || space.getSize() == 1);
    }

    Expr sizeAround(const Species& species) {
        const SbmlCompartment* space = in_.getCompartment(species.getCompartment());
        return space == nullptr || isUnitSize(*space) || space->getSpatialDimensionsAsDouble() == 0
                   ? Expr::constant(1)
                   : Expr::named(nameOf(*space));
    }

    [[nodiscard]] bool isHeldAsAmount(const Species& species) const {
        if (changing_.contains(species.getCompartment()) &&
            in_.getAssignmentRule(species.getId()) == nullptr) {
            if (unit_ == SpeciesUnit::Concentration ||
                (changing_.contains(species.getId()) && !species.getHasOnlySubstanceUnits()))
                refuse("concentration of " + species.getId() + " in a compartment of changing size", species);
            return true;
        }
        if (unit_ != SpeciesUnit::AsGiven)
            return unit_ == SpeciesUnit::Amount;
        return species.isSetInitialAmount() ||
               (!species.isSetInitialConcentration() && species.getHasOnlySubstanceUnits());
    }

    /// What turns a value of the identifier, as SBML's formulas mean it, into a value of our variable.
    Expr factorOf(const std::string& id) {
        const Species* species = in_.getSpecies(id);
        if (species == nullptr || isHeldAsAmount(*species) == species->getHasOnlySubstanceUnits())
            return Expr::constant(1);
        return isHeldAsAmount(*species) ? sizeAround(*species)
                                        : scaledBy(Op::Divide, Expr::constant(1), sizeAround(*species));
    }

    Expr meaningOf(const std::string& id, const SBase& where) {
        const SBase* element = elementWithId(id);
        if (element == nullptr)
            refuse(in_.getSpeciesReference(id) != nullptr ? "speciesReference " + id + " in a formula"
                                                          : "undefined identifier " + id,
                   where);
        if (in_.getCompartment(id) != nullptr && isUnitSize(*in_.getCompartment(id)))
            return Expr::constant(1);
        if (const Reaction* reaction = in_.getReaction(id)) {
            if (const double batch = ownBatch(*reaction); batch != 1)
                return Expr::apply(Op::Divide, Expr::named(nameOf(*reaction)), Expr::constant(batch));
            ratesUsed_.insert(id);
        }
        if (const std::string flow = annotated(*element, "counts"); isName(flow))
            return {.op = Op::Cumulative, .name = flow};
        return scaledBy(Op::Divide, Expr::named(nameOf(*element)), factorOf(id));
    }

    /// How many a reaction moves at once, if we wrote it for a flow. The flow's name then reads that
    /// multiple.
    [[nodiscard]] static double ownBatch(const Reaction& reaction) {
        const SpeciesReference* end =
            reaction.getNumReactants() > 0 ? reaction.getReactant(0) : reaction.getProduct(0);
        return end == nullptr || annotated(reaction, "statement").empty() ? 1 : end->getStoichiometry();
    }

    /// SBML's rateOf. The flows are not all known yet, so it names a `let` that addSlope() defines.
    Expr slopeOf(const std::string& id, const SBase& where) {
        const SBase* element = elementWithId(id);
        if (element == nullptr || in_.getReaction(id) != nullptr || in_.getAssignmentRule(id) != nullptr)
            refuse("rateOf " + id, where);
        if (const std::string flow = annotated(*element, "counts"); isName(flow))
            return formulaOf(in_.getRateRule(id) != nullptr ? in_.getRateRule(id)->getMath() : nullptr,
                             where);
        const Species* species = in_.getSpecies(id);
        if (species == nullptr && in_.getRateRule(id) == nullptr)
            return Expr::constant(0);

        const auto [slope, added] = slopes_.try_emplace(nameOf(*element));
        if (added)
            slope->second = freshName(slope->first + "_slope");
        Expr change = Expr::named(slope->second);
        // A concentration also falls as its compartment grows.
        if (species != nullptr && !species->getHasOnlySubstanceUnits() &&
            changing_.contains(species->getCompartment()) &&
            in_.getSpecies(species->getCompartment()) == nullptr)
            change = Expr::apply(
                Op::Subtract, std::move(change),
                Expr::apply(Op::Multiply, meaningOf(id, where), slopeOf(species->getCompartment(), where)));
        return scaledBy(Op::Divide, std::move(change), factorOf(id));
    }

    void addSlope(const std::string& variable, const std::string& name) {
        std::optional<Expr> sum;
        for (const Flow& flow : out_.flows) {
            if (flow.to == variable)
                sum = sum ? Expr::apply(Op::Add, std::move(*sum), flow.formula) : flow.formula;
            else if (flow.from == variable)
                sum = sum ? Expr::apply(Op::Subtract, std::move(*sum), flow.formula)
                          : Expr::apply(Op::Negate, flow.formula);
        }
        out_.lets.push_back({name, sum.value_or(Expr::constant(0))});
    }

    /// `locals` gives our names for a kinetic law's own parameters.
    Expr formulaOf(const ASTNode* math, const SBase& where,
                   const std::map<std::string, std::string>& locals = {}) {
        return tidied(fromMath(
            math, where,
            [&](const std::string& id) {
                return locals.contains(id) ? Expr::named(locals.at(id)) : meaningOf(id, where);
            },
            [&](const std::string& id) {
                return locals.contains(id) ? Expr::constant(0) : slopeOf(id, where);
            }));
    }

    template <class Element>
    Expr formulaOf(const Element& element) {
        return formulaOf(element.getMath(), element);
    }

    /// The name and formula, with the rest from our own annotation, or else the element's name as its label.
    template <class Item>
    Item described(const SBase& element, const Expr& formula, std::vector<Item> episiam::Model::*kind) {
        const std::vector<Item> parsed = detail::annotatedStatement(element, heading_).*kind;
        Item item = parsed.empty() ? Item() : parsed[0];
        item.name = nameOf(element);
        item.formula = parsed.empty() ? formula : detail::asWritten(formula, item.formula, element);
        if (parsed.empty() && !ours_ && element.isSetName() && element.getName() != element.getId())
            item.label.text = element.getName();
        return item;
    }

    void addSize(const SbmlCompartment& space) {
        if (!isUnitSize(space))
            addQuantity(space, space.isSetSize() ? std::optional(space.getSize()) : std::nullopt,
                        Expr::constant(1), false);
    }

    void addSpecies(const Species& species) {
        std::optional<double> value;
        Expr factor = Expr::constant(1);
        if (species.isSetInitialAmount() || species.isSetInitialConcentration()) {
            value =
                species.isSetInitialAmount() ? species.getInitialAmount() : species.getInitialConcentration();
            if (isHeldAsAmount(species) != species.isSetInitialAmount())
                factor = isHeldAsAmount(species) ? sizeAround(species)
                                                 : scaledBy(Op::Divide, factor, sizeAround(species));
        }
        addQuantity(species, value, factor, !species.getBoundaryCondition() && !species.getConstant());
    }

    void addQuantity(const SBase& element, std::optional<double> value, const Expr& valueFactor,
                     bool reacts) {
        const std::string& id = element.getId();
        if (const Rule* rule = in_.getAssignmentRule(id)) {
            const bool hidden = annotated(element, "statement").starts_with("let ");
            const auto kind = hidden ? &episiam::Model::lets : &episiam::Model::observables;
            (out_.*kind)
                .push_back(described(element, scaledBy(Op::Multiply, formulaOf(*rule), factorOf(id)), kind));
            return;
        }
        const InitialAssignment* assignment = in_.getInitialAssignment(id);
        if (assignment == nullptr && !(value && std::isfinite(*value)))
            throw Refusal(message("sbml-no-value", "“%1” has no finite initial value.")
                              .with(id)
                              .at({.line = static_cast<int>(element.getLine())}));
        Expr start = assignment != nullptr ? scaledBy(Op::Multiply, formulaOf(*assignment), factorOf(id))
                                           : scaledBy(Op::Multiply, Expr::constant(*value), valueFactor);
        if (reacts || in_.getRateRule(id) != nullptr) {
            out_.compartments.push_back(described(element, start, &episiam::Model::compartments));
            return;
        }
        out_.parameters.push_back(described(element, start, &episiam::Model::parameters));
        if (!ours_ && (changing_.contains(id) || in_.getSpecies(id) != nullptr))
            out_.observables.push_back({nameOf(element), Expr::named(nameOf(element))});
    }

    const Expr& rateOf(const Reaction& reaction) {
        if (rates_.contains(reaction.getId()))
            return rates_[reaction.getId()];
        const KineticLaw* law = reaction.getKineticLaw();
        if (law == nullptr)
            refuse("reaction with no kineticLaw", reaction);
        std::map<std::string, std::string> locals;
        for (unsigned i = 0; i < law->getNumParameters(); ++i) {
            const SbmlParameter& local = *law->getParameter(i);
            if (!local.isSetValue() || !std::isfinite(local.getValue()))
                throw Refusal(message("sbml-no-value", "“%1” has no finite initial value.")
                                  .with(local.getId())
                                  .at({.line = static_cast<int>(local.getLine())}));
            episiam::Parameter& item = out_.parameters.emplace_back();
            item.name = locals[local.getId()] = freshName(reaction.getId() + '_' + local.getId());
            item.formula = Expr::constant(local.getValue());
        }
        return rates_[reaction.getId()] = formulaOf(law->getMath(), *law, locals);
    }

    /// A flow's name stands for its rate, so a reaction that is one plain flow needs no `let`.
    void addRateOf(const std::string& id) {
        const Reaction& reaction = *in_.getReaction(id);
        const auto flow = indexOf(out_.flows, nameOf(reaction));
        if (flow && ours_ && !annotated(reaction, "statement").empty())
            return;
        if (!flow || !(out_.flows[*flow].formula == rateOf(reaction)))
            out_.lets.push_back({nameOf(reaction), rateOf(reaction)});
    }

    std::vector<Share> netShares(const Reaction& reaction) {
        std::vector<Share> shares;
        for (unsigned i = 0; i < reaction.getNumReactants() + reaction.getNumProducts(); ++i) {
            const bool reactant = i < reaction.getNumReactants();
            const SpeciesReference& part =
                reactant ? *reaction.getReactant(i) : *reaction.getProduct(i - reaction.getNumReactants());
            const Species* species = in_.getSpecies(part.getSpecies());
            if (part.isSetStoichiometryMath() ||
                (part.isSetId() &&
                 (changing_.contains(part.getId()) || in_.getInitialAssignment(part.getId()) != nullptr)))
                refuse("variable stoichiometry", part);
            if (species == nullptr || !std::isfinite(part.getStoichiometry()))
                refuse("speciesReference " + part.getSpecies() + " with no species or stoichiometry", part);
            if (species->getBoundaryCondition() || species->getConstant())
                continue;
            if (std::ranges::count(shares, nameOf(*species), &Share::compartment) == 0) {
                const std::string& conversion = species->isSetConversionFactor()
                                                    ? species->getConversionFactor()
                                                    : in_.getConversionFactor();
                const Expr factor = conversion.empty() ? Expr::constant(1) : meaningOf(conversion, *species);
                shares.push_back(
                    {nameOf(*species), 0,
                     isHeldAsAmount(*species) ? factor : scaledBy(Op::Divide, factor, sizeAround(*species))});
            }
            std::ranges::find(shares, nameOf(*species), &Share::compartment)->amount +=
                (reactant ? -1 : 1) * part.getStoichiometry();
        }
        return shares;
    }

    std::vector<Flow> pairedFlows(const Flow& pattern, std::vector<Share> shares) {
        return detail::pairedFlows(pattern, std::move(shares),
                                   [&](std::string name) { return freshName(std::move(name)); });
    }

    void addReaction(const Reaction& reaction) {
        if (reaction.isSetFast() && reaction.getFast())
            refuse("fast reaction", reaction);
        Flow pattern = described(reaction, rateOf(reaction), &episiam::Model::flows);
        const std::vector<Share> shares = netShares(reaction);
        // A stochastic run takes flows that name the same `let` to be one event.
        if (!isOneFlow(shares)) {
            out_.lets.push_back({freshName(pattern.name + "_rate"), pattern.formula});
            pattern.formula = Expr::named(out_.lets.back().name);
        }
        for (const Flow& flow : pairedFlows(pattern, shares)) {
            out_.flows.push_back(flow);
            out_.flows.back().formula =
                described(reaction, tidied(flow.formula), &episiam::Model::flows).formula;
        }
    }

    /// A term that one rule subtracts and another adds is a flow between them.
    void addRateRules() {
        std::vector<std::pair<Expr, std::vector<Share>>> terms;
        for (unsigned i = 0; i < in_.getNumRules(); ++i) {
            const Rule& rule = *in_.getRule(i);
            const SBase* element = elementWithId(rule.getVariable());
            if (element == nullptr)
                refuse("rule for " + rule.getVariable(), rule);
            if (!rule.isRate() || !annotated(*element, "counts").empty())
                continue;
            const std::function<void(const Expr&, double)> split = [&](const Expr& part, double sign) {
                if (part.op == Op::Add || part.op == Op::Subtract || part.op == Op::Negate) {
                    for (const Expr& operand : part.operands)
                        split(operand,
                              part.op != Op::Add && &operand == &part.operands.back() ? -sign : sign);
                    return;
                }
                Expr size = part;
                sign *= takeSign(size);
                auto term = std::ranges::find(terms, size, [](const auto& entry) { return entry.first; });
                std::vector<Share>& shares = term == terms.end()
                                                 ? terms.emplace_back(size, std::vector<Share>()).second
                                                 : term->second;
                if (shares.empty() || shares.back().compartment != nameOf(*element))
                    shares.push_back({nameOf(*element), 0, factorOf(rule.getVariable())});
                shares.back().amount += sign;
            };
            split(formulaOf(rule), 1);
        }
        for (auto& [term, shares] : terms) {
            Flow pattern;
            pattern.name = freshName("rate_" + std::to_string(out_.flows.size() + 1));
            pattern.formula = term;
            for (Flow& flow : pairedFlows(pattern, std::move(shares))) {
                flow.batch = 1;
                out_.flows.push_back(std::move(flow));
            }
        }
    }

    Definition assignmentOf(const EventAssignment& assignment) {
        const SBase* target = elementWithId(assignment.getVariable());
        if (target == nullptr)
            refuse("eventAssignment to " + assignment.getVariable(), assignment);
        return {nameOf(*target),
                scaledBy(Op::Multiply, formulaOf(assignment), factorOf(assignment.getVariable()))};
    }

    void addHeading() {
        out_.title = ours_ ? heading_.title : Label{in_.getName(), ""};
        out_.about = heading_.about;
        out_.timeUnit = heading_.timeUnit;
        out_.start = heading_.start;
        out_.end = heading_.end;
        out_.lets.insert(out_.lets.end(), heading_.lets.begin(), heading_.lets.end());
        // Ours lists every observable, in order; those that SBML could hold are taken as it has them now.
        std::vector<Definition> observables = heading_.observables;
        for (Definition& item : out_.observables) {
            const auto place = indexOf(observables, item.name);
            (place ? observables[*place] : observables.emplace_back()) = std::move(item);
        }
        out_.observables = std::move(observables);

        const std::optional<double> seconds = secondsInTimeUnit(in_);
        if (ours_ || !seconds)
            return;
        const double days = *seconds / 86400;
        for (const TimeUnit unit : {TimeUnit::Day, TimeUnit::Week, TimeUnit::Month, TimeUnit::Year})
            if (std::abs(days / daysIn(unit) - 1) < 0.02)
                out_.timeUnit = unit;
        if (std::abs(days / daysIn(out_.timeUnit) - 1) >= 0.02)
            notes_.push_back(
                message(
                    "sbml-time-unit",
                    "The model's unit of time is %1 seconds. Its times are unchanged, but are labelled as days.")
                    .with(*seconds));
    }

    const SbmlModel& in_;
    SpeciesUnit unit_;
    Messages& notes_;
    bool ours_;
    episiam::Model heading_; ///< What our own annotation holds of the whole model.
    detail::EventImport events_;
    episiam::Model out_;
    std::set<std::string> changing_; ///< The targets of rules and events.
    std::set<std::string> invented_;
    std::set<std::string> ratesUsed_;
    std::map<std::string, std::string> names_;
    std::map<std::string, std::string> slopes_; ///< The `let` for each variable whose rateOf is read.
    std::map<std::string, Expr> rates_;
};

} // namespace
} // namespace sbml

Result<std::string> importSbml(const std::string& xml, Messages& notes, SpeciesUnit unit) {
    const Result<std::unique_ptr<sbml::Document>> read = sbml::readDocument(xml, notes);
    if (!read)
        return read.error();
    const sbml::Document* document = read->get();
    try {
        if (document->getLevel() < 2)
            sbml::refuse("Level 1", *document);
        return sbml::Importer(*document->getModel(), unit, notes).run();
    } catch (const sbml::Refusal& refusal) {
        return refusal.cause;
    }
}

} // namespace episiam
