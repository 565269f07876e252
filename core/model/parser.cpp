#include "core/model/parser.h"

#include "core/base/limits.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/expr/token_reader.h"
#include "core/model/timeline.h"

#include <cmath>
#include <map>
#include <set>

namespace episiam {
namespace {

class ModelParser {
public:
    explicit ModelParser(std::string_view text) : in_(text) {}

    ParsedModel run() {
        constexpr std::size_t mostErrors = 50;
        while (!in_.atEnd() && errors_.size() < mostErrors) {
            if (in_.peek().kind == Token::Kind::LineEnd) {
                in_.take();
                continue;
            }
            first_ = in_.peek().span;
            try {
                statement();
            } catch (const SyntaxError& error) {
                errors_.push_back(error.cause);
                in_.resumeAfterLine(error.cause.span);
            }
        }
        nameUnnamedFlows();
        if (model_.start)
            editEachFormula(model_, [&](Expr& formula) { placeDates(formula); });
        return {std::move(model_), std::move(errors_)};
    }

private:
    void statement() {
        if (in_.sees("parameter") || in_.sees("control"))
            parameter(in_.take().text == "control");
        else if (in_.accept("compartment"))
            compartment();
        else if (in_.accept("flow"))
            flow();
        else if (in_.accept("let"))
            model_.lets.push_back(labelled());
        else if (in_.accept("observe"))
            model_.observables.push_back(labelled());
        else if (in_.accept("at"))
            change(moment());
        else if (in_.accept("when"))
            change(trigger());
        else if (in_.accept("during"))
            intervention();
        else
            heading();
    }

    /// The statements that stand at most once.
    void heading() {
        if (in_.peek().kind != Token::Kind::Name)
            in_.fail(message("expected-statement",
                             "Expected a statement such as parameter, compartment or flow."));
        const std::string word = in_.take().text;
        if (const auto earlier = headings_.find(word); earlier != headings_.end())
            throw SyntaxError(message("repeated-statement", "“%1” was already given on line %2.")
                                  .with(word, earlier->second)
                                  .at(first_));
        if (word == "title") {
            model_.title = label();
        } else if (word == "about") {
            model_.about = label();
        } else if (word == "time") {
            model_.timeUnit = timeUnit();
        } else if (word == "start") {
            model_.start = date();
        } else if (word == "end") {
            model_.end = Stated<Moment>{moment(), in_.since(first_)};
        } else if (word == "order") {
            model_.order = Stated<Expr>{in_.formula(), in_.since(first_)};
        } else {
            const Message error =
                message("unknown-statement", "“%1” does not begin a statement.").with(excerpt(word));
            throw SyntaxError(suggesting(error.at(first_), word, statementWords()));
        }
        headings_[word] = first_.line;
        in_.expectLineEnd();
    }

    void parameter(bool control) {
        Parameter item;
        item.control = control;
        assignment(item);
        while (quantityAttribute(item)) {
        }
        finish(item, {"in", "unit"});
        model_.parameters.push_back(std::move(item));
    }

    void compartment() {
        Compartment item;
        assignment(item);
        while (compartmentAttribute(item) || quantityAttribute(item)) {
        }
        finish(item, {"infected", "in", "unit", "order", "signed"});
        model_.compartments.push_back(std::move(item));
    }

    bool compartmentAttribute(Compartment& item) {
        if (in_.accept("infected"))
            item.infected = true;
        else if (in_.accept("signed"))
            item.isSigned = true;
        else if (!item.order && in_.accept("order"))
            item.order = in_.formula();
        else
            return false;
        return true;
    }

    bool flowAttribute(Flow& item) {
        if (in_.accept("new"))
            item.role = Flow::Role::NewInfection;
        else if (in_.accept("transfer"))
            item.role = Flow::Role::Transfer;
        else if (in_.accept("batch"))
            item.batch = batchSize();
        else
            return labelAttribute(item);
        return true;
    }

    double batchSize() {
        const Span first = in_.peek().span;
        const auto size = constantValue(in_.formula());
        if (!size || !(*size > 0 && std::isfinite(*size)))
            throw SyntaxError(
                message("batch-size", "The size of a batch must be a number above 0.").at(in_.since(first)));
        return *size;
    }

    void flow() {
        Flow item;
        item.nameSpan = first_;
        if (in_.sees(":", 1)) {
            name(item);
            in_.take();
        } else if (in_.peek().kind == Token::Kind::Name && in_.peek(1).kind == Token::Kind::Name) {
            in_.take();
            in_.expect(":");
        }
        endpoint(item.from, item.fromSpan);
        in_.expect("->");
        endpoint(item.to, item.toSpan);
        formula(item);
        while (flowAttribute(item)) {
        }
        finish(item, {"new", "transfer", "batch"});
        model_.flows.push_back(std::move(item));
    }

    Trigger trigger() {
        Trigger result{in_.formula(), !in_.accept("after")};
        if (!result.atStart)
            in_.expect("start");
        return result;
    }

    void change(Moment when) {
        Change item{std::move(when), {}, {}};
        in_.expect(":");
        do {
            assignment(item.assignments.emplace_back());
        } while (in_.peek(1).kind == Token::Kind::Name && in_.accept(","));
        item.span = in_.since(first_);
        in_.expectLineEnd();
        model_.changes.push_back(std::move(item));
    }

    void intervention() {
        Intervention item{moment(), {}, {}, {}};
        in_.expect("to");
        item.to = moment();
        in_.expect(":");
        assignment(item.assignment);
        item.span = in_.since(first_);
        in_.expectLineEnd();
        model_.interventions.push_back(std::move(item));
    }

    Definition labelled() {
        Definition item;
        assignment(item);
        labelAttribute(item);
        finish(item, {});
        return item;
    }

    void endpoint(std::string& compartment, Span& span) {
        span = in_.peek().span;
        if (in_.peek().kind == Token::Kind::Name)
            compartment = in_.take().text;
    }

    void name(Definition& item) {
        item.nameSpan = in_.peek().span;
        item.name = in_.expectName().text;
    }

    void formula(Definition& item) {
        in_.expect("=");
        const Span first = in_.peek().span;
        item.formula = in_.formula();
        item.formulaSpan = in_.since(first);
    }

    void assignment(Definition& item) {
        name(item);
        formula(item);
    }

    void finish(Definition& item, const std::vector<std::string>& attributes) {
        item.span = in_.since(first_);
        const Token& next = in_.peek();
        // A short name is more likely a factor that lacks its *.
        if (next.kind == Token::Kind::Name && next.text.size() > 3 &&
            !nearestName(next.text, attributes).empty()) {
            const Message error =
                message("unknown-attribute", "“%1” cannot follow this formula.").with(excerpt(next.text));
            throw SyntaxError(suggesting(error.at(next.span), next.text, attributes));
        }
        in_.expectLineEnd();
    }

    bool labelAttribute(Definition& item) {
        if (in_.peek().kind != Token::Kind::Text || !item.label.empty())
            return false;
        item.label = label();
        return true;
    }

    bool quantityAttribute(Quantity& item) {
        if (!item.range && in_.accept("in"))
            item.range = range();
        else if (item.unit.empty() && in_.accept("unit"))
            item.unit = text();
        else
            return labelAttribute(item);
        return true;
    }

    Range range() {
        const Span first = in_.peek().span;
        in_.expect("[");
        const auto low = constantValue(in_.formula());
        in_.expect(",");
        const auto high = constantValue(in_.formula());
        in_.expect("]");
        if (!low || !high || !std::isfinite(*high - *low))
            throw SyntaxError(message("range-not-constant", "The ends of a range must be finite numbers.")
                                  .at(in_.since(first)));
        if (*low >= *high)
            throw SyntaxError(message("range-order", "A range must rise, but this one goes from %1 to %2.")
                                  .with(*low, *high)
                                  .at(in_.since(first)));
        return {*low, *high};
    }

    std::string text() {
        if (in_.peek().kind != Token::Kind::Text)
            in_.fail(message("expected-text", "Expected text in quotation marks."));
        return in_.take().text;
    }

    Label label() {
        Label result{text(), ""};
        // The Thai wording may stand on the next line.
        if (in_.peek().kind == Token::Kind::LineEnd && in_.sees("th", 1))
            in_.take();
        if (in_.accept("th"))
            result.thai = text();
        return result;
    }

    TimeUnit timeUnit() {
        const Token& word = in_.expectName();
        std::vector<std::string> known;
        for (const TimeUnit unit : {TimeUnit::Day, TimeUnit::Week, TimeUnit::Month, TimeUnit::Year}) {
            known.emplace_back(spelling(unit));
            if (word.text == known.back() || word.text == known.back() + 's')
                return unit;
        }
        const Message error =
            message("unknown-time-unit", "“%1” is not a unit of time.").with(excerpt(word.text));
        throw SyntaxError(suggesting(error.at(word.span), word.text, known));
    }

    Date date() {
        const Token& token = in_.peek();
        if (token.kind != Token::Kind::Date)
            in_.fail(message("expected-date", "Expected a date of the form YYYY-MM-DD."));
        const Result<Date> parsed = Date::parse(in_.take().text);
        if (!parsed)
            throw SyntaxError(parsed.error().at(token.span));
        return *parsed;
    }

    Moment moment() {
        // Read as arithmetic, 2021-4-1 or 1/4/2021 would be a wrong time with no complaint.
        const auto isNumber = [&](std::size_t ahead) { return in_.peek(ahead).kind == Token::Kind::Number; };
        const auto separated = [&](const char* mark) { return in_.sees(mark, 1) && in_.sees(mark, 3); };
        const bool misspelledDate =
            isNumber(0) && isNumber(2) && isNumber(4) && (separated("-") || separated("/"));
        const bool startsFormula = in_.sees("+", 1) || in_.sees("-", 1);
        if ((in_.peek().kind == Token::Kind::Date && !startsFormula) || misspelledDate)
            return date();
        return in_.formula();
    }

    void placeDates(Expr& formula) const {
        if (formula.date)
            formula.number = Timeline::of(model_).toModel(formula.date->day);
        for (Expr& operand : formula.operands)
            placeDates(operand);
    }

    void nameUnnamedFlows() {
        std::set<std::string> taken;
        for (const Flow& item : model_.flows)
            taken.insert(item.name);
        std::map<std::string, int> uses;
        for (Flow& item : model_.flows) {
            const std::string stem =
                (item.from.empty() ? "in" : item.from) + "_to_" + (item.to.empty() ? "out" : item.to);
            while (item.name.empty()) {
                const int use = ++uses[stem];
                const std::string candidate = use == 1 ? stem : stem + '_' + std::to_string(use);
                if (taken.insert(candidate).second)
                    item.name = candidate;
            }
        }
    }

    TokenReader in_;
    Span first_; ///< Of the statement being read.
    std::map<std::string, int> headings_;
    Model model_;
    Messages errors_;
};

} // namespace

ParsedModel parseModel(std::string_view text) {
    if (text.size() > limits::modelBytes)
        return {{},
                {message("model-too-large", "The model is larger than %1 MB.")
                     .with(limits::modelBytes / 1'000'000)}};
    return ModelParser(text).run();
}

const std::vector<std::string>& statementWords() {
    static const std::vector<std::string> words{"title",     "about",   "time",        "start", "end",
                                                "parameter", "control", "compartment", "let",   "flow",
                                                "observe",   "at",      "when",        "order", "during"};
    return words;
}

const std::vector<std::string>& attributeWords() {
    static const std::vector<std::string> words{"in",    "unit",  "infected", "new",    "transfer", "th",
                                                "after", "start", "to",       "signed", "batch"};
    return words;
}

} // namespace episiam
