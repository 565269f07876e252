#include "core/io/scripts.h"

#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/io/exportable.h"
#include "core/io/files.h"
#include "core/io/identifiers.h"
#include "core/io/language.h"
#include "core/model/dynamics.h"
#include "core/solve/integrate.h"

namespace episiam {
namespace {

/// The words of both languages, and those that the templates use.
std::set<std::string> reservedWords() {
    std::set<std::string> words;
    for (
        const QString& word :
        QString(
            "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda "
            "nonlocal not or pass raise return try while with yield repeat function next TRUE FALSE NULL Inf NaN NA np solve_ivp range len print "
            "zip min max abs float bool t y before slope report advance times rows state now run parms repr map every note start end")
            .split(' '))
        words.insert(word.toStdString());
    return words;
}

class ScriptWriter {
public:
    ScriptWriter(const CompiledModel& model, ScriptLanguage language)
        : model_(model), in_(model.model()), python_(language == ScriptLanguage::Python),
          ids_(in_, reservedWords()) {
        for (const episiam::Compartment& item : in_.compartments)
            state_.push_back(ids_.of(Expr::named(item.name)));
        for (const std::size_t flow : model.equations().countedFlows)
            state_.push_back(ids_.of({.op = Op::Cumulative, .name = in_.flows[flow].name}));
    }

    std::string run(const Values& values, double end, double step) {
        std::vector<Expr> roots;
        for (const std::string& name : in_.quantityNames())
            roots.push_back(Expr::named(name));
        std::string start = assignment("t", "0");
        for (std::size_t i = in_.compartments.size(); i < state_.size(); ++i)
            start += assignment(state_[i], "0");
        start += definitions(roots, true, "");

        std::vector<std::string> columns{"t"};
        std::vector<std::string> outputs{"t"};
        roots.clear();
        for (const std::string& name : in_.outputNames()) {
            columns.push_back(name);
            outputs.push_back(text(roots.emplace_back(Expr::named(name))));
        }
        const std::string indent = python_ ? "    " : "  ";
        const std::string report = unpacking(indent) + definitions(roots, false, indent);
        roots.clear();
        for (const Flow& flow : in_.flows)
            roots.push_back(flow.formula);
        std::string flows = unpacking(indent) + definitions(roots, false, indent);
        for (const Flow& flow : in_.flows)
            flows += indent + assignment(ids_.ofFlow(flow.name), text(flow.formula));

        const bool smooth = model_.dynamics().switchCount() == 0 && !model_.dynamics().isForced();
        const std::string pattern =
            readResource(python_ ? "resources/scripts/model.py.in" : "resources/scripts/model.R.in")
                .toStdString();
        return substitute(
            pattern,
            {start, flows, joined(balances(), ",\n" + indent + indent),
             report + indent + (python_ ? "return [" + joined(outputs) + ']' : "c(" + joined(outputs) + ')'),
             formatNumber(end) + ", " + formatNumber(step), joined(state_),
             formatNumber(smooth ? end : end / 5000), changes(values, end), joined(columns, ",")});
    }

private:
    [[nodiscard]] std::string assignment(const std::string& name, const std::string& value) const {
        return name + (python_ ? " = " : " <- ") + value + '\n';
    }

    [[nodiscard]] std::string unpacking(const std::string& indent, const std::string& from = "y") const {
        std::string lines;
        for (std::size_t i = 0; i < state_.size(); ++i)
            lines.append(indent).append(assignment(
                state_[i], std::string(from).append("[").append(std::to_string(python_ ? i : i + 1)) + ']'));
        return lines;
    }

    /// Assignments of whatever the roots need, each after what it needs in turn.
    [[nodiscard]] std::string definitions(const std::vector<Expr>& roots, bool atStart,
                                          const std::string& indent) const {
        std::string lines;
        std::set<std::string> done;
        const std::function<void(const Expr&)> define = [&](const Expr& use) {
            const Definition* item = in_.quantity(use.name);
            if (use.op != Op::Name || use.name == "t" || (item != nullptr && !atStart) ||
                !done.insert(use.name).second)
                return;
            const auto among = [&](const auto& items) {
                if (const auto index = indexOf(items, use.name); index && item == nullptr)
                    item = &items[*index];
            };
            among(in_.lets);
            among(in_.observables);
            among(in_.flows);
            forEachName(item->formula, define);
            lines += indent + assignment(ids_.of(use), text(item->formula));
        };
        for (const Expr& root : roots)
            forEachName(root, define);
        return lines;
    }

    [[nodiscard]] std::vector<std::string> balances() const {
        std::vector<std::string> sums(in_.compartments.size());
        for (std::size_t k = 0; k < in_.flows.size(); ++k) {
            const Equations::Ends ends = model_.equations().ends[k];
            if (ends.from)
                sums[*ends.from] += (sums[*ends.from].empty() ? "-" : " - ") + ids_.ofFlow(in_.flows[k].name);
            if (ends.to)
                sums[*ends.to] += (sums[*ends.to].empty() ? "" : " + ") + ids_.ofFlow(in_.flows[k].name);
        }
        std::ranges::replace(sums, "", "0");
        for (const std::size_t flow : model_.equations().countedFlows)
            sums.push_back(ids_.ofFlow(in_.flows[flow].name));
        return sums;
    }

    [[nodiscard]] std::string changes(const Values& values, double end) const {
        std::string lines;
        for (const std::size_t i : changesByTime(values)) {
            if (values.changeTimes[i] > end)
                break;
            const std::string time = formatNumber(std::max(0.0, values.changeTimes[i]));
            std::vector<Expr> roots;
            std::vector<std::string> results;
            std::string targets;
            for (const Definition& item : in_.changes[i].assignments) {
                results.push_back(text(roots.emplace_back(item.formula)));
                targets += assignment(ids_.of(Expr::named(item.name)),
                                      "now[" + std::to_string(results.size() - (python_ ? 1 : 0)) + ']');
            }
            for (const std::string& part :
                 {assignment("state", std::string("advance(state, t, ").append(time) + ')'),
                  assignment("t", time), unpacking("", "state"), definitions(roots, false, ""),
                  assignment("now", list(results)), targets, assignment("state", list(state_))})
                lines += part;
            lines += '\n';
        }
        return lines;
    }

    [[nodiscard]] std::string list(const std::vector<std::string>& items) const {
        return python_ ? '[' + joined(items) + ']' : "c(" + joined(items) + ')';
    }

    [[nodiscard]] std::string operand(const Expr& parent, std::size_t i) const {
        const std::string inner = text(parent.operands[i]);
        return needsBrackets(parent, i) ? '(' + inner + ')' : inner;
    }

    [[nodiscard]] std::string call(const Expr& formula) const {
        std::vector<std::string> x(formula.operands.size());
        std::ranges::transform(formula.operands, x.begin(), [&](const Expr& part) { return text(part); });
        if (formula.op == Op::If)
            return python_ ? '(' + x[1] + " if " + x[0] + " else " + x[2] + ')'
                           : "(if (" + x[0] + ") " + x[1] + " else " + x[2] + ')';
        if (formula.op == Op::Not)
            return (python_ ? "(not (" : "(!(") + x[0] + "))";
        const bool builtIn =
            !python_ || formula.op == Op::Min || formula.op == Op::Max || formula.op == Op::Abs;
        return (builtIn ? "" : "np.") + std::string(spelling(formula.op)) + '(' + joined(x) + ')';
    }

    [[nodiscard]] std::string text(const Expr& formula) const {
        switch (formula.op) {
        case Op::Number: return formatNumber(formula.number);
        case Op::Name:
        case Op::Cumulative: return formula.name == "t" ? "t" : ids_.of(formula);
        case Op::Incidence: {
            const auto place = std::ranges::find(state_, ids_.of(formula)) - state_.begin();
            return '(' + ids_.of(formula) + " - before[" + std::to_string(python_ ? place : place + 1) + "])";
        }
        case Op::Negate: return '-' + operand(formula, 0);
        case Op::Power: return operand(formula, 0) + (python_ ? " ** " : "^") + operand(formula, 1);
        case Op::And:
        case Op::Or:
            if (python_)
                return "float(bool(" + operand(formula, 0) + ' ' + std::string(spelling(formula.op)) + ' ' +
                       operand(formula, 1) + "))";
            return operand(formula, 0) + (formula.op == Op::And ? " && " : " || ") + operand(formula, 1);
        default: break;
        }
        if (isFunction(formula.op))
            return call(formula);
        const std::string infix =
            operand(formula, 0) + ' ' + std::string(spelling(formula.op)) + ' ' + operand(formula, 1);
        // NumPy's truths do not add up as numbers.
        return python_ && isComparison(formula.op) ? "float(" + infix + ')' : infix;
    }

    const CompiledModel& model_;
    const Model& in_;
    bool python_;
    Identifiers ids_;
    std::vector<std::string> state_;
};

} // namespace

Result<std::string> toScript(const CompiledModel& model, ScriptLanguage language, double end, double step) {
    const Result<Values> values = exportableValues(model);
    if (!values)
        return values.error();
    if (const auto& triggered = model.equations().triggeredChanges; !triggered.empty())
        return message("script-when", "A script cannot hold a “when” statement. SBML can.")
            .at(model.model().changes[triggered[0]].span);
    return ScriptWriter(model, language).run(*values, end, step);
}

} // namespace episiam
