#include "core/text/detail/shown_arguments.h"

#include "core/text/display.h"
#include "core/text/vocabulary.h"

#include <map>

namespace episiam::detail {
namespace {

enum class ArgumentKind : std::uint8_t { Other, Names, SeriesName, Unit, Verbatim };

/// The look of an argument cannot tell: “delta” may as well be the heading of a column, or a word that must
/// be typed. So a message that speaks of the model's names is listed here, with its leading arguments.
ArgumentKind kindOfArgument(std::string_view code, std::size_t place) {
    using enum ArgumentKind;
    static const std::map<std::string_view, std::vector<ArgumentKind>> kinds{
        {"at-bound", {Names}},
        {"bad-input", {Names}},
        {"better-optimum", {Names}},
        {"blow-up", {Names}},
        {"bounds-not-free", {Names}},
        {"bounds-of", {Names}},
        {"change-holds-still", {Names}},
        {"change-reaches-nothing", {Names}},
        {"compartment-holds-still", {Names, Names}},
        {"computed-once", {Names}},
        {"count-against-stock", {Names, SeriesName}},
        {"count-and-stock", {Names}},
        {"count-with-changing-factor", {Names, Names}},
        {"data-before-start", {SeriesName}},
        {"date-era", {Verbatim}},
        {"date-invalid", {Verbatim}},
        {"drawn-over-formula", {Names, Names}},
        {"drawn-twice", {Names}},
        {"effort-from-zero", {Names}},
        {"emptied", {Names, Other, Names}},
        {"final-count", {Names}},
        {"fit-running-totals", {Names}},
        {"fixed-removal", {Names}},
        {"flow-not-a-number", {Names}},
        {"flow-undefined", {Names}},
        {"formula-replaced", {Names, Names}},
        {"free-twice", {Names}},
        {"gain-or-movement", {Names, Names}},
        {"imported-infection", {Names}},
        {"infected-inferred", {Names}},
        {"infected-unmarked", {Names}},
        {"input-at", {Names}},
        {"input-during", {Names}},
        {"input-range", {Names}},
        {"input-reaches-nothing", {Names}},
        {"left-out-by-spread", {Names}},
        {"level-not-a-number", {Names}},
        {"negative-by", {Names}},
        {"negative-counts", {SeriesName}},
        {"negative-estimate", {Names}},
        {"negative-generation", {Names, Names}},
        {"negative-population", {Names, Other, Names}},
        {"negative-value", {Names}},
        {"no-data-in-range", {SeriesName}},
        {"no-demographic-equilibrium", {Names}},
        {"no-effect", {Names}},
        {"no-range", {Names}},
        {"no-stable-value", {Names}},
        {"no-way-out", {Names}},
        {"no-whole-week", {SeriesName}},
        {"nobody-stays-susceptible", {Names}},
        {"not-an-input", {Names}},
        {"not-at-estimate", {Names}},
        {"not-finite", {Names}},
        {"not-identifiable", {Names}},
        {"not-matched", {Names}},
        {"observable-not-a-number", {Names}},
        {"on-plateau", {Names}},
        {"outside-range", {Names}},
        {"over-budget", {Names}},
        {"over-largest-change", {Names}},
        {"overlay-name", {Names}},
        {"parameter-holds-still", {Names, Names}},
        {"part-interval", {SeriesName}},
        {"peak-not-reached", {Other, Names}},
        {"period-shorter-than-count", {Names}},
        {"plan-shorter-than-count", {Names}},
        {"points-before-start", {SeriesName}},
        {"prior-range", {Names}},
        {"rate-in-units", {Names}},
        {"read-as-total", {SeriesName}},
        {"scenario-lacks-output", {Other, Names}},
        {"shedding", {Names}},
        {"slope-undefined", {Names}},
        {"smoothing-needs-days", {SeriesName}},
        {"spreading-unmarked", {Names}},
        {"start-outside-range", {Names}},
        {"starting-values", {Names}},
        {"stock-against-count", {Names, SeriesName}},
        {"susceptible-marked", {Names}},
        {"too-few-cases", {SeriesName}},
        {"too-few-days-in-a-row", {SeriesName}},
        {"total-fades", {Names}},
        {"trend-of-negatives", {SeriesName}},
        {"trough-too-deep", {Names}},
        {"unit-converted", {SeriesName, Unit, Unit}},
        {"value-gives-way", {Names}},
        {"weight-range", {Names}},
        {"years-as-times", {SeriesName}},
    };
    const auto found = kinds.find(code);
    return found != kinds.end() && place < found->second.size() ? found->second[place] : Other;
}

QString seriesInWords(const std::string& name) {
    const std::shared_ptr<const Vocabulary> vocabulary = currentVocabulary();
    const auto found = vocabulary->series.find(name);
    return found == vocabulary->series.end() || found->second.empty() ? qs(name) : inWords(found->second);
}

QString unitInThai(const std::string& word) {
    for (const TimeUnit unit : {TimeUnit::Day, TimeUnit::Week, TimeUnit::Month, TimeUnit::Year})
        if (word == spelling(unit))
            return timeAxisTitle(unit);
    return qs(word);
}

QString argumentInThai(const Message& message, std::size_t place, ArgumentKind kind) {
    const std::string& text = message.arguments[place];
    if (kind == ArgumentKind::Unit)
        return unitInThai(text);
    const std::string quoted = "“%" + std::to_string(place + 1) + "”";
    if (kind == ArgumentKind::Verbatim || std::string_view(message.pattern).find(quoted) != std::string::npos)
        return qs(text);
    const Result<Date> date = Date::parse(text);
    return date ? displayDate(*date) : qs(text);
}

} // namespace

std::vector<std::string> shownArguments(const Message& message) {
    const bool thai = currentLanguage() == Language::Thai;
    std::vector<std::string> shown = message.arguments;
    for (std::size_t place = 0; place < shown.size(); ++place) {
        const ArgumentKind kind = kindOfArgument(message.code, place);
        if (kind == ArgumentKind::Names)
            shown[place] = namesInWords(shown[place]).toStdString();
        else if (kind == ArgumentKind::SeriesName && (thai || currentNameStyle() == NameStyle::Symbols))
            shown[place] = seriesInWords(shown[place]).toStdString();
        else if (thai)
            shown[place] = argumentInThai(message, place, kind).toStdString();
    }
    return shown;
}

} // namespace episiam::detail
