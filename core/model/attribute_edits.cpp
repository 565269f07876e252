#include "core/model/attribute_edits.h"

#include "core/expr/token_reader.h"
#include "core/model/detail/in_quotes.h"

#include <cmath>

namespace episiam {
namespace {

/// Where each part of a statement's tail is. The whole attributes take in the blanks before them.
struct AttributePlaces {
    std::optional<Span> range;
    Span low;
    Span high;
    std::optional<Span> unit;
    Span unitText;
    std::optional<Span> label;
    Span english;
    std::optional<Span> thai;
};

Span stretch(std::size_t begin, std::size_t end) { return {.begin = begin, .end = end}; }

/// The statement has been parsed before, so it cannot fail now.
AttributePlaces placesOfAttributes(std::string_view text, const Definition& item) {
    const std::size_t start = item.formulaSpan.end;
    TokenReader in(sourceOf(text, stretch(start, item.span.end)));
    const auto inText = [&](Span span) { return stretch(start + span.begin, start + span.end); };
    const auto passFormula = [&] {
        const Span first = in.peek().span;
        in.formula();
        return inText(in.since(first));
    };
    AttributePlaces places;
    std::size_t previous = start;
    while (!in.atEnd()) {
        const Span first = in.peek().span;
        const auto whole = [&] { return stretch(previous, inText(in.since(first)).end); };
        if (in.peek().kind == Token::Kind::Text) {
            places.english = inText(in.take().span);
            if (in.peek().kind == Token::Kind::LineEnd && in.sees("th", 1))
                in.take();
            if (in.accept("th"))
                places.thai = inText(in.take().span);
            places.label = whole();
        } else if (in.accept("in")) {
            in.expect("[");
            places.low = passFormula();
            in.expect(",");
            places.high = passFormula();
            in.expect("]");
            places.range = whole();
        } else if (in.accept("unit")) {
            places.unitText = inText(in.take().span);
            places.unit = whole();
        } else if (in.accept("order") || in.accept("batch")) {
            passFormula();
        } else {
            in.take();
        }
        previous = whole().end;
    }
    return places;
}

/// A new attribute goes before those that usually follow it.
Replacement insertionBefore(const std::optional<Span>& next, const Definition& item,
                            const std::string& words) {
    const std::size_t place = next ? next->begin : item.span.end;
    return {stretch(place, place), ' ' + words};
}

/// As a formula with nothing after it, not even a comment.
Result<std::string> endOfRange(const std::string& typed) {
    const Result<double> value = numberFromFormula(typed);
    if (!value)
        return value.error();
    return toText(*parseFormula(typed));
}

} // namespace

RangeText rangeTextOf(std::string_view text, const Quantity& item) {
    const AttributePlaces places = placesOfAttributes(text, item);
    return {std::string(sourceOf(text, places.low)), std::string(sourceOf(text, places.high))};
}

Result<std::vector<Replacement>> rangeEdits(std::string_view text, const Quantity& item,
                                            const RangeText& range) {
    const AttributePlaces places = placesOfAttributes(text, item);
    std::vector<Replacement> edits;
    if (range.low.empty() && range.high.empty()) {
        if (places.range)
            edits.push_back({*places.range, ""});
        return edits;
    }
    if (range.low.empty() || range.high.empty())
        return message("range-one-end", "A range needs both of its ends, or neither.");
    const Result<std::string> low = endOfRange(range.low);
    const Result<std::string> high = endOfRange(range.high);
    if (!low || !high)
        return (low ? high : low).error();
    const Range ends{*numberFromFormula(*low), *numberFromFormula(*high)};
    if (auto error = checkRising(ends))
        return *error;
    if (!std::isfinite(ends.high - ends.low))
        return message("range-not-constant", "The ends of a range must be finite numbers.");
    if (!places.range) {
        edits.push_back(insertionBefore(places.unit ? places.unit : places.label, item,
                                        "in [" + *low + ", " + *high + ']'));
        return edits;
    }
    if (range.low != sourceOf(text, places.low))
        edits.push_back({places.low, *low});
    if (range.high != sourceOf(text, places.high))
        edits.push_back({places.high, *high});
    return edits;
}

std::vector<Replacement> unitEdits(std::string_view text, const Quantity& item, const std::string& unit) {
    if (unit == item.unit)
        return {};
    const AttributePlaces places = placesOfAttributes(text, item);
    if (!places.unit)
        return {insertionBefore(places.label, item, "unit " + detail::inQuotes(unit))};
    if (unit.empty())
        return {{*places.unit, ""}};
    return {{places.unitText, detail::inQuotes(unit)}};
}

std::vector<Replacement> labelEdits(std::string_view text, const Definition& item, const Label& label) {
    if (label == item.label)
        return {};
    const AttributePlaces places = placesOfAttributes(text, item);
    const std::string thai = label.thai.empty() ? "" : " th " + detail::inQuotes(label.thai);
    if (!places.label)
        return {insertionBefore(std::nullopt, item, detail::inQuotes(label.text) + thai)};
    if (label.empty())
        return {{*places.label, ""}};
    std::vector<Replacement> edits;
    if (label.text != item.label.text)
        edits.push_back({places.english, detail::inQuotes(label.text)});
    if (label.thai == item.label.thai)
        return edits;
    if (places.thai && !label.thai.empty())
        edits.push_back({*places.thai, detail::inQuotes(label.thai)});
    else
        edits.push_back({stretch(places.english.end, places.label->end), thai});
    return edits;
}

} // namespace episiam
