#include "core/report/readouts.h"

#include "core/base/number.h"
#include "core/report/analysis_output.h"
#include "core/report/fit_output.h"
#include "core/text/display.h"

namespace episiam {
namespace {

bool hasInfection(const RunSummary& summary) {
    return summary.reproduction || !summary.reproduction.error().is("no-infected");
}

bool hasChangingRates(const Reproduction& reproduction) {
    return std::ranges::any_of(reproduction.notes,
                               [](const Message& note) { return note.is("rates-change"); });
}

Readout withoutOutbreak(QString caption, const RunSummary* summary) {
    Readout readout{std::move(caption)};
    if (summary != nullptr && !summary->outbreak)
        readout.explanation = sentences(summary->outbreak.error());
    readout.applies = summary == nullptr || hasInfection(*summary);
    return readout;
}

/// Never so few digits that it reads as 1 when it is not, since that is the threshold.
QString reproductionInWords(double value, int digits) {
    constexpr int mostDigits = 6;
    while (digits < mostDigits && roundToDigits(value, digits) == 1)
        ++digits;
    return displayNumber(value, digits);
}

/// A fitted curve does not know a count to the last person.
QString countInWords(double value, const RunSummary& summary) {
    constexpr int fittedDigits = 3;
    return summary.fitted ? "≈ " + displayNumber(roundToDigits(value, fittedDigits), fittedDigits)
                          : displayNumber(value);
}

bool isDoubtful(const RunSummary& summary) {
    return summary.r0Interval ? summary.r0Interval->verdict == Verdict::NotIdentifiable
                              : !summary.r0RestsOn.empty();
}

/// What a fit has to say of R0.
void qualify(Readout& readout, const RunSummary& summary) {
    const std::optional<ConfidenceInterval>& interval = summary.r0Interval;
    QStringList names;
    for (const std::string& name : summary.r0RestsOn)
        names << displaySymbol(name);
    if (interval && interval->verdict != Verdict::NotIdentifiable) {
        readout.note = "95%: " + displayRange(interval->range, 3);
    } else if (interval) {
        readout.note = Tr::tr("not identifiable: %1").arg(displayRange(interval->range, 2));
    } else if (!names.isEmpty()) {
        readout.note = Tr::tr("%1 is not identifiable").arg(names.join(", "));
    } else if (summary.fitted) {
        readout.note = Tr::tr("fitted, with no interval");
    }
    readout.doubtful = isDoubtful(summary);
    if (readout.doubtful)
        readout.explanation +=
            '\n' + Tr::tr("The data fit about as well with quite other values. Do not quote this one alone.");
}

/// R0 as the model gives it, to so many digits.
Readout plainReproduction(const RunSummary& summary, int digits) {
    const Reproduction& reproduction = *summary.reproduction;
    const double atStart = summary.atStart;
    Findings notes{.warnings = {Tr::tr("Basic reproduction number")}};
    notes.warn(reproduction.diseaseFree.notes);
    notes.warn(reproduction.notes);
    notes.warnings
        << Tr::tr("R at the start = %1, given who is susceptible at t = 0.").arg(displayNumber(atStart));
    const QString explanation = notes.warnings.join('\n');

    if (reproduction.diseaseFree.kind == DiseaseFreeState::Kind::Start && std::isfinite(atStart))
        return {Tr::tr("R at the start"), reproductionInWords(atStart, digits), explanation};
    // Beside curves that follow the start, an R0 far from it would puzzle.
    constexpr double shownDifference = 0.05;
    if (std::abs(atStart - reproduction.r0) > shownDifference * reproduction.r0)
        return {Tr::tr("R₀ (R at the start)"),
                reproductionInWords(reproduction.r0, digits) + " (" + reproductionInWords(atStart, digits) +
                    ')',
                explanation};
    return {hasChangingRates(reproduction) ? Tr::tr("R₀ at the start") : "R₀",
            reproductionInWords(reproduction.r0, digits), explanation};
}

QString comingWaveCaveat(const Outbreak& outbreak) {
    if (!outbreak.mayReturn)
        return {};
    return '\n' +
           Tr::tr("Few are infected at the end, but each infects more than one, so another wave is coming.");
}

} // namespace

Readout reproductionReadout(const RunSummary* summary) {
    if (summary == nullptr)
        return {"R₀"};
    if (!summary->reproduction)
        return {.caption = "R₀",
                .explanation = sentences(summary->reproduction.error()),
                .applies = hasInfection(*summary)};
    Readout readout = plainReproduction(*summary, isDoubtful(*summary) ? 2 : 3);
    qualify(readout, *summary);
    return readout;
}

Readout effectiveReadout(const RunSummary* summary, const Timeline& axis, std::optional<double> time) {
    if (summary == nullptr || summary->times.empty())
        return {"Rₜ"};
    if (!hasInfection(*summary))
        return {.caption = "Rₜ", .applies = false};
    const double moment = std::clamp(time.value_or(summary->times.back()), 0.0, summary->times.back());
    return {"Rₜ, " + displayTime(moment, axis),
            displayNumber(interpolated(summary->times, summary->effective, moment), 3),
            Tr::tr("Effective reproduction number")};
}

Readout peakReadout(const RunSummary* summary, const TimeCourse* course) {
    if (summary == nullptr || !summary->outbreak || course == nullptr)
        return withoutOutbreak(Tr::tr("Peak infected"), summary);
    const Outbreak& outbreak = *summary->outbreak;
    const QString when = displayTime(outbreak.peakTime, course->axis());
    QString caption = Tr::tr("Peak infected, %1").arg(when);
    if (outbreak.stillRising)
        caption = Tr::tr("Infected, still rising at the end");
    else if (outbreak.mayReturn)
        caption = Tr::tr("Peak so far, %1").arg(when);
    return {caption, countInWords(outbreak.peak, *summary),
            Tr::tr("The most that these compartments hold together: %1.").arg(summary->infectedNames) +
                comingWaveCaveat(outbreak)};
}

Readout finalSizeReadout(const RunSummary* summary, const TimeCourse* course) {
    if (summary == nullptr || !summary->outbreak || course == nullptr)
        return withoutOutbreak(Tr::tr("Final size"), summary);
    const Outbreak& outbreak = *summary->outbreak;
    Readout readout{
        outbreak.ended ? Tr::tr("Final size")
                       : Tr::tr("Infections by %1").arg(displayTime(course->horizon, course->axis())),
        countInWords(outbreak.finalSize, *summary),
        Tr::tr(
            "New infections over the run, reinfections included, among %1. The share is of their number at the start.")
                .arg(summary->hostNames) +
            comingWaveCaveat(outbreak)};
    // With reinfection or births there can be more infections than people.
    const double share = outbreak.finalSize / outbreak.population;
    if (share <= 1 && !outbreak.hosts.empty() && outbreak.hosts != outbreak.infected)
        readout.value += " (" + displayPercent(share) + ')';
    if (!course->values.isOrdinary())
        readout.explanation +=
            '\n' +
            Tr::tr(
                "At a fractional order this total fades with the model's memory, and is not a count of events.");
    return readout;
}

Readout equilibriaReadout(const Equilibria* equilibria) {
    Readout readout{Tr::tr("Equilibria")};
    if (equilibria == nullptr)
        return readout;
    Findings notes;
    for (const Equilibrium& point : equilibria->found)
        notes.warnings << displayKind(point) + ": " + displayName(point.stability.kind);
    if (!notes.warnings.isEmpty())
        readout.value = notes.warnings.join(" · ");
    notes.warn(equilibria->notes);
    readout.explanation = notes.warnings.join('\n');
    return readout;
}

Readout equilibriaReadout(const Equilibria* equilibria, const RunSummary* summary) {
    Readout readout = equilibriaReadout(equilibria);
    if (summary == nullptr)
        return readout;
    // Equilibria are those of the rates at the start, which a run with other rates never nears.
    const bool ratesChange = summary->reproduction && hasChangingRates(*summary->reproduction);
    readout.applies = hasInfection(*summary) && !ratesChange;
    return readout;
}

Readout goodnessReadout(const TimeCourse* course) {
    const QString caption = Tr::tr("R² against the data");
    if (course == nullptr || !course->goodness)
        return {.caption = caption,
                .explanation = Tr::tr("Choose data to compare the model with."),
                .applies = false};
    return {caption, displayNumber(course->goodness->r2), goodnessInWords(*course->goodness)};
}

} // namespace episiam
