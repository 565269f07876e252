#include "core/report/readouts.h"

#include "core/report/analysis_output.h"
#include "core/report/fit_output.h"
#include "core/text/display.h"

namespace episiam {
namespace {

Readout withoutOutbreak(QString caption, const RunSummary* summary) {
    Readout readout{std::move(caption)};
    if (summary != nullptr && !summary->outbreak)
        readout.explanation = sentences(summary->outbreak.error());
    return readout;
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
        return {.caption = "R₀", .explanation = sentences(summary->reproduction.error())};
    const Reproduction& reproduction = *summary->reproduction;
    const double atStart = summary->atStart;
    Findings notes{.warnings = {Tr::tr("Basic reproduction number")}};
    notes.warn(reproduction.diseaseFree.notes);
    notes.warn(reproduction.notes);
    notes.warnings
        << Tr::tr("R at the start = %1, given who is susceptible at t = 0.").arg(displayNumber(atStart));
    const QString explanation = notes.warnings.join('\n');

    if (reproduction.diseaseFree.kind == DiseaseFreeState::Kind::Start && std::isfinite(atStart))
        return {Tr::tr("R at the start"), displayNumber(atStart), explanation};
    // Beside curves that follow the start, an R0 far from it would puzzle.
    constexpr double shownDifference = 0.05;
    if (std::abs(atStart - reproduction.r0) > shownDifference * reproduction.r0)
        return {Tr::tr("R₀ (R at the start)"),
                displayNumber(reproduction.r0, 3) + " (" + displayNumber(atStart, 3) + ')', explanation};
    const bool changes =
        std::ranges::any_of(reproduction.notes, [](const Message& note) { return note.is("rates-change"); });
    return {changes ? Tr::tr("R₀ at the start") : "R₀", displayNumber(reproduction.r0), explanation};
}

Readout effectiveReadout(const RunSummary* summary, const Timeline& axis, std::optional<double> time) {
    if (summary == nullptr || summary->times.empty())
        return {"Rₜ"};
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
    return {caption, displayNumber(outbreak.peak),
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
        displayNumber(outbreak.finalSize),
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

Readout goodnessReadout(const TimeCourse* course) {
    const QString caption = Tr::tr("R² against the data");
    if (course == nullptr || !course->goodness)
        return {.caption = caption, .explanation = Tr::tr("Choose data to compare the model with.")};
    return {caption, displayNumber(course->goodness->r2), goodnessInWords(*course->goodness)};
}

} // namespace episiam
