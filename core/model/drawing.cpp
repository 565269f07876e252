#include "core/model/drawing.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/expr/token_reader.h"
#include "core/model/detail/assigned_names.h"
#include "core/model/parser.h"
#include "core/model/printer.h"
#include "core/model/structure.h"

#include <algorithm>
#include <cctype>

namespace episiam {
namespace {

/// The names in a formula that only adds names; otherwise nothing.
std::vector<std::string> summands(const Expr& formula) {
    if (formula.op == Op::Name)
        return {formula.name};
    if (formula.op != Op::Add || formula.operands[1].op != Op::Name)
        return {};
    std::vector<std::string> names = summands(formula.operands[0]);
    if (!names.empty())
        names.push_back(formula.operands[1].name);
    return names;
}

/// Every place where something other than a flow is given this name or assigned under it.
std::vector<Span> declarations(const Model& model, const std::string& name) {
    std::vector<Span> spans;
    const auto each = [&](const auto& items) {
        for (const Definition& item : items)
            if (item.name == name)
                spans.push_back(item.nameSpan);
    };
    each(model.parameters);
    each(model.compartments);
    each(model.lets);
    each(model.observables);
    for (const Change& change : model.changes)
        each(change.assignments);
    for (const Intervention& item : model.interventions)
        each(std::array{item.assignment});
    for (const Flow& flow : model.flows) {
        if (flow.from == name)
            spans.push_back(flow.fromSpan);
        if (flow.to == name)
            spans.push_back(flow.toSpan);
    }
    return spans;
}

/// Whether the name is this letter, with or without a subscript: I, I2, Ih, I_a.
bool isClassNamed(const std::string& name, char letter) {
    constexpr std::size_t longest = 3;
    return name.starts_with(letter) && (name.size() < longest || name[1] == '_' ||
                                        std::isdigit(static_cast<unsigned char>(name[1])) != 0);
}

Span pointAt(std::size_t offset) { return {.begin = offset, .end = offset}; }

} // namespace

Drawing::Drawing(std::string text) : text_(std::move(text)), model_(parseModel(text_).model) {}

void Drawing::apply(std::vector<Replacement> edits) {
    // A formula that runs over several lines may have comments inside it. They move to the line above.
    std::vector<Replacement> rescued;
    for (const Replacement& edit : edits)
        for (const Token& token : tokenize(sourceOf(text_, edit.span)))
            if (token.kind == Token::Kind::Comment)
                rescued.push_back(
                    {pointAt(edit.span.begin == 0 ? 0 : text_.rfind('\n', edit.span.begin - 1) + 1),
                     token.text + '\n'});
    rescued.insert(rescued.end(), edits.begin(), edits.end());
    *this = Drawing(replaced(text_, std::move(rescued)));
}

void Drawing::add(const std::string& statement) {
    std::optional<std::size_t> last;
    const auto after = [&](const char* word, const auto& items) {
        if (statement.starts_with(word) && !items.empty())
            last = items.back().span.end;
    };
    after("parameter ", model_.parameters);
    after("control ", model_.parameters);
    after("compartment ", model_.compartments);
    after("let ", model_.lets);
    after("flow ", model_.flows);
    after("observe ", model_.observables);
    after("at ", model_.changes);
    if (last)
        apply({{pointAt(std::min(text_.find('\n', *last), text_.size())), '\n' + statement}});
    else
        apply({{pointAt(text_.size()),
                (text_.empty() ? "" : (text_.ends_with('\n') ? "\n" : "\n\n")) + statement + '\n'}});
}

void Drawing::erase(const std::vector<Span>& statements) {
    std::vector<Replacement> edits;
    for (Span span : statements) {
        span.end = std::min(text_.find_first_not_of(" \t\r", span.end), text_.size());
        span.end += span.end < text_.size() && text_[span.end] == '\n' ? 1 : 0;
        edits.push_back({span, ""});
    }
    apply(std::move(edits));
}

bool Drawing::defines(const std::string& name) const {
    return name == "t" || model_.quantity(name) != nullptr || indexOf(model_.lets, name) ||
           indexOf(model_.observables, name);
}

std::string Drawing::freeName(const std::string& stem) const {
    std::string name = stem;
    for (int number = 2; defines(name) || indexOf(model_.flows, name); ++number)
        name = stem + std::to_string(number);
    return name;
}

std::optional<Message> Drawing::checkName(const std::string& name, bool isFlow) const {
    if (!isName(name) || infixOperator(name))
        return message("not-a-name",
                       "“%1” cannot be a name. Start with a letter, and use only letters, digits and _.")
            .with(excerpt(name));
    if (name == "t" || (isFlow ? indexOf(model_.flows, name).has_value() : defines(name)))
        return message("name-taken", "The name “%1” is taken.").with(name);
    return std::nullopt;
}

std::optional<Message> Drawing::addCompartment(const std::string& name) {
    if (auto error = checkName(name, false))
        return error;
    std::vector<Replacement> totals;
    for (const Definition& item : model_.lets) {
        const std::vector<std::string> names = summands(item.formula);
        if ((names.size() > 1 || item.name == "N") &&
            std::ranges::is_permutation(names, namesOf(model_.compartments)))
            totals.push_back({pointAt(item.formula.span.end), " + " + name});
    }
    apply(std::move(totals));
    add("compartment " + name + " = " + (model_.compartments.empty() ? "1000" : "0"));
    return std::nullopt;
}

void Drawing::setInfected(const std::string& compartment, bool infected, bool seeds) {
    const auto index = indexOf(model_.compartments, compartment);
    if (!index || model_.compartments[*index].infected == infected)
        return;
    const Compartment& item = model_.compartments[*index];
    if (infected) {
        const bool first = seeds && std::ranges::none_of(model_.compartments, &Compartment::infected) &&
                           item.formula == Expr::constant(0);
        apply({first ? Replacement{item.formulaSpan, "1 infected"}
                     : Replacement{pointAt(item.formulaSpan.end), " infected"}});
        return;
    }
    std::vector<Replacement> marks;
    std::size_t previous = 0;
    for (const Token& token :
         tokenize(sourceOf(text_, {.begin = item.formulaSpan.end, .end = item.span.end}))) {
        if (token.kind == Token::Kind::Name && token.text == "infected")
            marks.push_back(
                {{.begin = item.formulaSpan.end + previous, .end = item.formulaSpan.end + token.span.end},
                 ""});
        previous = token.span.end;
    }
    apply(std::move(marks));
}

/// Those that are marked or that the flows show to be; and, until flows say otherwise, those with the usual
/// names.
std::set<std::string> Drawing::likelyInfected() const {
    const Result<CompiledModel> compiled = CompiledModel::compile(model_);
    std::set<std::string> names;
    for (std::size_t i = 0; i < model_.compartments.size(); ++i) {
        const std::string& name = model_.compartments[i].name;
        const bool isNew =
            std::ranges::none_of(model_.flows, [&](const Flow& flow) { return flow.from == name; });
        if (model_.compartments[i].infected || (compiled && compiled->structure().isInfected(i)) ||
            (isNew && (isClassNamed(name, 'E') || isClassNamed(name, 'I'))))
            names.insert(name);
    }
    return names;
}

Drawing::Forms Drawing::formsFor(const std::string& from, const std::string& to) const {
    const std::set<std::string> likely = likelyInfected();
    const auto infected = [&](const std::string& name) { return likely.contains(name); };
    const auto shared = [&](const char* name) {
        return indexOf(model_.parameters, name) || !defines(name) ? name : freeName(name);
    };
    Forms forms;
    forms.constant = freeName(from.empty() ? "Lambda" : "c");
    if (from.empty() || to.empty())
        forms.perCapita = shared("mu") + " * " + (from.empty() ? "N" : from);
    else if (infected(from))
        forms.perCapita = freeName(infected(to) ? "sigma" : "gamma") + " * " + from;
    else
        forms.perCapita = freeName("k") + " * " + from;
    if (from.empty() || to.empty() || infected(from))
        return forms;
    const std::string start = shared("beta") + " * " + from + " * ";
    std::vector<std::string> sources = namesOf(model_.compartments);
    std::erase_if(sources, [&](const std::string& name) { return !infected(name); });
    std::ranges::reverse(sources);
    std::ranges::stable_sort(sources, {}, [](const std::string& name) {
        return std::pair(isClassNamed(name, 'E'), !isClassNamed(name, 'I'));
    });
    constexpr std::size_t mostOffers = 4;
    sources.resize(std::clamp<std::size_t>(sources.size(), 1, mostOffers), to);
    for (const std::string& source : sources)
        forms.infection.push_back(start + source + " / N");
    // Into a compartment that is known not to be infected, an infection is the less likely meaning.
    forms.isLikelyInfection = likely.empty() || infected(to);
    return forms;
}

void Drawing::markInfectedBy(const std::string& from, const std::string& to, const std::string& formula) {
    const Forms forms = formsFor(from, to);
    const std::set<std::string> likely = likelyInfected();
    if (std::ranges::count(forms.infection, formula) > 0) {
        forEachName(*parseFormula(formula), [&](const Expr& use) {
            if (use.name != from)
                setInfected(use.name, true, true);
        });
        setInfected(to, true, true);
    } else if (formula == forms.perCapita && likely.contains(from)) {
        for (const std::string& end : {to, from})
            if (likely.contains(end))
                setInfected(end, true, true);
    }
}

void Drawing::defineUnknownNames(const Expr& formula) {
    forEachName(formula, [&](const Expr& use) {
        if (use.op != Op::Name || defines(use.name) || indexOf(model_.flows, use.name))
            return;
        if (use.name == "N")
            add("let N = " + joined(namesOf(model_.compartments), " + "));
        else if (use.name.starts_with("beta") || use.name.starts_with("β"))
            add("parameter " + use.name + " = 0.5 in [0, 2]");
        else
            add("parameter " + use.name + (use.name == "mu" ? " = 0.001 in [0, 0.05]" : " = 0.1 in [0, 1]"));
    });
}

Result<std::string> Drawing::addFlow(const std::string& from, const std::string& to,
                                     const std::string& formula) {
    Result<Expr> rate = parseFormula(formula);
    if (!rate)
        return rate.error();
    Flow flow;
    flow.name = freeName(from.empty() ? "into_" + to : (to.empty() ? "out_of_" + from : from + "_to_" + to));
    flow.from = from;
    flow.to = to;
    flow.formula = std::move(*rate);
    defineUnknownNames(flow.formula);
    add(toText(flow));
    return flow.name;
}

std::set<std::string> Drawing::usedNames() const {
    std::set<std::string> names;
    forEachFormula(model_, [&](const Expr& formula) {
        forEachName(formula, [&](const Expr& use) { names.insert(use.name); });
    });
    names.merge(detail::assignedNames(model_));
    return names;
}

std::optional<Message> Drawing::setFormula(const std::string& name, bool isFlow, const std::string& formula) {
    const Result<Expr> parsed = parseFormula(formula);
    if (!parsed)
        return parsed.error();
    const Definition* item = nullptr;
    if (!isFlow)
        item = model_.quantity(name);
    else if (const auto flow = indexOf(model_.flows, name))
        item = &model_.flows[*flow];
    if (item == nullptr)
        return unknownQuantity(model_, name);
    const std::set<std::string> usedBefore = usedNames();
    apply({{item->formulaSpan, toText(*parsed)}});
    const std::set<std::string> used = usedNames();
    std::vector<Span> orphans;
    for (const Parameter& parameter : model_.parameters)
        if (isFlow && usedBefore.contains(parameter.name) && !used.contains(parameter.name) &&
            parameter.label.empty())
            orphans.push_back(parameter.span);
    erase(orphans);
    defineUnknownNames(*parsed);
    return std::nullopt;
}

std::optional<Message> Drawing::rename(const std::string& name, bool isFlow, const std::string& newName) {
    if (newName == name)
        return std::nullopt;
    if (auto error = checkName(newName, isFlow))
        return error;
    std::vector<Replacement> edits;
    for (const Span span : isFlow ? std::vector<Span>() : declarations(model_, name))
        edits.push_back({span, newName});
    for (const Flow& flow : model_.flows) {
        const bool unnamed = flow.nameSpan.begin == flow.span.begin;
        if (isFlow && flow.name == name)
            edits.push_back({flow.nameSpan, unnamed ? "flow " + newName + ':' : newName});
        // An unnamed flow is named after its ends, and must not change its name with them.
        else if (!isFlow && unnamed && (flow.from == name || flow.to == name) &&
                 usedNames().contains(flow.name))
            edits.push_back({flow.nameSpan, "flow " + flow.name + ':'});
    }
    forEachFormula(model_, [&](const Expr& formula) {
        forEachName(formula, [&](const Expr& use) {
            if (use.name == name && (use.op != Op::Name || !defines(name)) == isFlow)
                edits.push_back({use.span, newName});
        });
    });
    apply(std::move(edits));
    return std::nullopt;
}

void Drawing::remove(const std::set<std::string>& compartments, const std::set<std::string>& flows) {
    std::vector<Replacement> sums;
    for (const Definition& item : model_.lets) {
        std::vector<std::string> names = summands(item.formula);
        if (std::erase_if(names, [&](const std::string& name) { return compartments.contains(name); }) > 0)
            sums.push_back({item.formulaSpan, names.empty() ? "0" : joined(names, " + ")});
    }
    apply(std::move(sums));
    std::vector<Span> statements;
    for (const Compartment& item : model_.compartments)
        if (compartments.contains(item.name))
            statements.push_back(item.span);
    for (const Flow& flow : model_.flows)
        if (flows.contains(flow.name) || compartments.contains(flow.from) || compartments.contains(flow.to))
            statements.push_back(flow.span);
    erase(statements);
}

std::string Drawing::copy(const std::set<std::string>& compartments) const {
    std::string text;
    std::set<std::string> seen;
    const std::function<void(const Definition&)> include = [&](const Definition& item) {
        forEachName(item.formula, [&](const Expr& use) {
            const auto parameter = indexOf(model_.parameters, use.name);
            const auto let = indexOf(model_.lets, use.name);
            if ((parameter || let) && seen.insert(use.name).second)
                include(parameter ? model_.parameters[*parameter] : model_.lets[*let]);
        });
        text.append(sourceOf(text_, item.span)).append("\n");
    };
    for (const Compartment& item : model_.compartments)
        if (compartments.contains(item.name))
            include(item);
    for (const Flow& flow : model_.flows)
        if ((flow.from.empty() || compartments.contains(flow.from)) &&
            (flow.to.empty() || compartments.contains(flow.to)))
            include(flow);
    return text;
}

std::map<std::string, std::string> Drawing::paste(const std::string& fragment) {
    Drawing part(fragment);
    const auto moveAside = [&](const std::string& name, bool isFlow) {
        for (int number = 1; number < 100'000; ++number) {
            std::string candidate = number == 1 ? name : name + std::to_string(number);
            if (!checkName(candidate, isFlow) && !part.rename(name, isFlow, candidate))
                return candidate;
        }
        return name;
    };
    std::map<std::string, std::string> renamed;
    for (const std::string& name : namesOf(part.model_.compartments))
        renamed[name] = moveAside(name, false);
    for (const std::string& name : namesOf(part.model_.flows))
        moveAside(name, true);

    const auto addMissing = [&](const auto& items) {
        for (const Definition& item : items)
            if (!defines(item.name))
                add(std::string(sourceOf(part.text_, item.span)));
    };
    addMissing(part.model_.parameters);
    addMissing(part.model_.compartments);
    addMissing(part.model_.lets);
    for (const Flow& flow : part.model_.flows)
        add(std::string(sourceOf(part.text_, flow.span)));
    return renamed;
}

} // namespace episiam
