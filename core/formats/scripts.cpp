#include "core/formats/scripts.h"

#include "core/base/number.h"
#include "core/base/suggestion.h"
#include "core/formats/detail/brief_pulses.h"
#include "core/formats/detail/script_formulas.h"
#include "core/formats/exportable.h"
#include "core/formats/files.h"
#include "core/model/dynamics.h"
#include "core/solve/simulate.h"
#include "core/text/language.h"

#include <QRegularExpression>

namespace episiam {
namespace {

/// The words of both languages, and every name that a template's code uses.
std::set<std::string> reservedWords(QString pattern) {
    static const QRegularExpression notCode(R"(""".*"""|"[^"\n]*"|#.*|@\w+@)");
    static const QRegularExpression word(R"((?<![\w.$])[A-Za-z]\w*)");
    pattern.replace(notCode, " ");
    pattern +=
        " False None True and as assert async await break class continue def del elif else except finally for from"
        " global if import in is lambda nonlocal not or pass raise return try while with yield repeat function next"
        " TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_ NA_complex_";
    std::set<std::string> words;
    for (const QRegularExpressionMatch& match : word.globalMatch(pattern))
        words.insert(match.captured().toStdString());
    return words;
}

class ScriptWriter {
public:
    ScriptWriter(const CompiledModel& model, ScriptLanguage language)
        : model_(model), in_(model.model()), python_(language == ScriptLanguage::Python),
          script_(readResource(python_ ? "resources/scripts/model.py.in" : "resources/scripts/model.R.in")),
          formulas_(model, language, reservedWords(script_)) {}

    Result<std::string> run(const Values& values, double end, double step) {
        if (const Result<Schedule> rows = Schedule::regular(end, step); !rows)
            return rows.error();
        fill("end", formulas_.number(end));
        fill("step", formulas_.number(step));
        if (const std::optional<Message> error = addSolverSettings(values, end))
            return *error;

        Block start = startingValues();
        addChanges(values, start);
        fill("start", joined(start.lines, "\n") + '\n');
        addEquations();
        addReport();
        return script_.toStdString();
    }

private:
    using Block = detail::ScriptFormulas::Block;
    using Reading = detail::ScriptFormulas::Reading;

    void fill(const std::string& slot, const std::string& text) {
        script_.replace(qs('@' + slot + '@'), qs(text));
    }

    /// `kind` is R's function for making it.
    [[nodiscard]] std::string list(const std::vector<std::string>& items,
                                   const std::string& kind = "c") const {
        return python_ ? '[' + joined(items) + ']' : kind + '(' + joined(items) + ')';
    }

    template <class Items, class Describe>
    [[nodiscard]] std::string listOf(const Items& items, Describe describe) const {
        std::vector<std::string> texts;
        std::ranges::transform(items, std::back_inserter(texts), describe);
        return list(texts);
    }

    [[nodiscard]] std::string places(const std::vector<std::size_t>& indices) const {
        return listOf(indices, [&](std::size_t index) { return formulas_.place(index); });
    }

    static std::string quoted(const std::string& name) { return '"' + name + '"'; }

    [[nodiscard]] std::string body(Block block, const std::string& result) const {
        const std::string indent = python_ ? "    " : "  ";
        block.lines.push_back((python_ ? "return " : "") + result);
        return indent + joined(block.lines, '\n' + indent);
    }

    /// A run of our own shows whether the model is stiff, and where its brief pulses are.
    std::optional<Message> addSolverSettings(const Values& values, double end) {
        const Dynamics& dynamics = model_.dynamics();
        const int fewestSteps = dynamics.switchCount() == 0 && !dynamics.isForced() ? 20 : 500;
        std::vector<double> times;
        for (int step = 0; step <= fewestSteps; ++step)
            times.push_back(std::min(end, end * step / fewestSteps));
        const Result<Solution> solution = integrate(model_, values, times);
        if (!solution)
            return solution.error();

        const auto& statistics = solution->report.statistics;
        fill("method", statistics.stiffSteps > 0 ? "Radau" : "DOP853");
        fill("fewest_steps", std::to_string(fewestSteps));
        fill("pulses", listOf(detail::briefPulses(model_, *solution, times),
                              [&](double time) { return formulas_.number(time); }));
        const SolverOptions options = withAbsoluteTolerance({.relativeTolerance = 1e-11}, values.initial);
        fill("absolute", formulas_.number(roundToDigits(options.absoluteTolerance.value_or(0), 1)));
        fill("amplifying", places(model_.selfAmplifying()));
        const CompiledModel* limited = model_.withLimitedDrains();
        fill("limited",
             places(limited != nullptr ? limited->equations().limited : std::vector<std::size_t>()));
        return std::nullopt;
    }

    Block startingValues() {
        const std::vector<std::string>& state = formulas_.state();
        const std::string zero = python_ ? "real(0.0)" : "0";
        Block start;
        start.lines.push_back(formulas_.assignment("t", zero));
        for (std::size_t i = in_.compartments.size(); i < state.size(); ++i)
            start.lines.push_back(formulas_.assignment(state[i], zero));
        for (const std::string& name : in_.quantityNames())
            formulas_.text(Expr::named(name), Reading::Start, start);
        fill("state", list(state));
        fill("names", listOf(state, quoted));
        return start;
    }

    void addEquations() {
        Block block = formulas_.unpacked();
        const std::vector<std::string> slopes = formulas_.slopes(block);
        fill("slope", body(block, list(slopes)));

        block = model_.equations().triggeredChanges.empty() ? Block() : formulas_.unpacked();
        const std::string conditions = listOf(model_.equations().triggeredChanges, [&](std::size_t change) {
            return formulas_.truth(std::get<Trigger>(in_.changes[change].when).condition, Reading::Underlying,
                                   block);
        });
        fill("conditions", body(block, conditions));
    }

    void addReport() {
        Block block = formulas_.unpacked();
        const std::vector<std::string> names = in_.outputNames();
        const std::string outputs = listOf(names, [&](const std::string& name) {
            return formulas_.text(Expr::named(name), Reading::Running, block);
        });
        fill("report", body(block, outputs));
        fill("header", "t," + joined(names, ","));

        std::vector<std::size_t> counts;
        for (std::size_t column = 0; column < names.size(); ++column)
            if (model_.isCount(column))
                counts.push_back(column);
        fill("counts", places(counts));
    }

    /// A function that gives the change's new values, by name.
    std::string changeFunction(const Change& change, const std::string& name) {
        Block block = formulas_.unpacked();
        std::vector<std::string> entries;
        for (const Definition& item : change.assignments) {
            const std::string& id = formulas_.ids().of(Expr::named(item.name));
            entries.push_back((python_ ? quoted(id) + ": " : id + " = ") +
                              formulas_.text(item.formula, Reading::Underlying, block));
        }
        if (python_)
            return "def " + name + "(t, y):\n" + body(block, '{' + joined(entries) + '}') + "\n\n\n";
        return name + " <- function(t, y) {\n" + body(block, list(entries, "list")) + "\n}\n\n";
    }

    void addChanges(const Values& values, Block& start) {
        std::string functions;
        std::vector<std::string> timed;
        std::vector<std::string> triggered;
        std::vector<std::string> wasTrue;
        std::set<std::string> changing;
        for (std::size_t i = 0; i < in_.changes.size(); ++i) {
            const Change& change = in_.changes[i];
            const std::string name = formulas_.ids().claim("change_" + std::to_string(i + 1));
            functions += changeFunction(change, name);
            for (const Definition& item : change.assignments)
                if (indexOf(in_.parameters, item.name))
                    changing.insert(formulas_.ids().of(Expr::named(item.name)));

            if (const auto* trigger = std::get_if<Trigger>(&change.when)) {
                triggered.push_back(name);
                wasTrue.emplace_back(trigger->atStart ? "0" : "1");
                continue;
            }
            const Expr* stated = std::get_if<Expr>(&change.when);
            const Expr time = stated != nullptr ? *stated : Expr::constant(values.changeTimes[i]);
            timed.push_back(list({formulas_.text(time, Reading::Start, start), name}, "list"));
        }
        fill("changes", functions);
        fill("at", list(timed, "list"));
        fill("when", list(triggered, "list"));
        fill("was_true", list(wasTrue));
        fill("changing", listOf(changing, quoted));
    }

    const CompiledModel& model_;
    const Model& in_;
    bool python_;
    QString script_;
    detail::ScriptFormulas formulas_;
};

} // namespace

Result<std::string> toScript(const CompiledModel& model, ScriptLanguage language, double end, double step) {
    const Result<Values> values = ordinaryValues(model);
    if (!values)
        return values.error();
    return ScriptWriter(model, language).run(*values, end, step);
}

} // namespace episiam
