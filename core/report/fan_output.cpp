#include "core/base/number.h"
#include "core/report/ensemble_output.h"
#include "core/report/output_bands.h"
#include "core/text/display.h"

namespace episiam {

std::vector<std::size_t> shownColumns(const Project& project, const Model& model) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < model.compartments.size() + model.observables.size(); ++column)
        if (project.shows(model, column))
            columns.push_back(column);
    return columns;
}

Table fanTable(const Fan& fan) {
    Table table{{"t"}, {}, Tr::tr("Quantiles")};
    for (const double time : fan.times)
        table.rows.push_back({time});
    for (std::size_t k = 0; k < fan.outputs.size(); ++k) {
        for (const double level : Fan::levels) {
            table.headings << qs(fan.outputs[k] + '_' + formatNumber(100 * level, 3));
            const std::vector<double> curve = fan.curve(k, level);
            for (std::size_t row = 0; row < curve.size(); ++row)
                table.rows[row].emplace_back(curve[row]);
        }
    }
    return table;
}

void addFan(Figure& figure, const Fan& fan, const Project& project, const TimeCourse& course) {
    std::vector<OutputBands> bands;
    for (std::size_t k = 0; k < fan.outputs.size() && fan.times.size() > 1; ++k) {
        const std::string& name = fan.outputs[k];
        const Result<std::size_t> column = course.model.outputNamed(name);
        if (!column)
            continue;
        // A count over one step is scaled to the interval that the plot shows, and centred as that is.
        const TimeCourse::Output& output = course.outputs[*column];
        const bool count = output.span > 0;
        const double step = fan.times[1];
        const auto match = std::ranges::find(project.matches, name, &DataMatch::output);
        const bool mean = match != project.matches.end() && match->smoothing == Smoothing::SevenDayMean;
        const double scale = count ? output.span / step / (mean ? 7 : 1) : 1;
        const double shift = count && !output.times.empty() ? output.times[0] - (output.span + step) / 2 : 0;
        const std::size_t firstRow = count ? 1 : 0;

        OutputBands& band = bands.emplace_back(OutputBands{name});
        for (const double time : std::span(fan.times).subspan(firstRow))
            band.times.push_back(time + shift);
        for (std::size_t level = 0; level < Fan::levels.size(); ++level) {
            const std::vector<double> curve = fan.curve(k, Fan::levels.at(level));
            for (const double value : std::span(curve).subspan(firstRow))
                band.levels.at(level).push_back(value * scale);
        }
    }
    addOutputBands(figure, bands, project, course);
}

Findings describeCounts(const EnsembleCounts& counts, bool byChance) {
    Findings findings{.remarks = {Tr::tr("Runs: %1. Solved one at a time: %2. Failed: %3.")
                                      .arg(counts.runs)
                                      .arg(counts.alone)
                                      .arg(counts.failed)}};
    if (const std::size_t good = counts.runs - counts.failed; byChance && good > 0) {
        const Range range = shareInterval(counts.diedOut, good);
        findings.remarks.prepend(
            Tr::tr("The outbreak died out while it was still small in %1 of the runs (95%: %2 to %3).")
                .arg(displayPercent(static_cast<double>(counts.diedOut) / static_cast<double>(good)),
                     displayPercent(range.low), displayPercent(range.high)));
    }
    if (counts.negative > 0)
        findings.warnings
            << Tr::tr(
                   "Runs in which a compartment goes negative: %1. A flow keeps draining it when it is empty.")
                   .arg(counts.negative);
    if (counts.emptied > 0)
        findings.warnings
            << Tr::tr(
                   "Runs in which a flow moves less than its formula says, because its source is empty: %1.")
                   .arg(counts.emptied);
    if (counts.inexact > 0)
        findings.warnings
            << Tr::tr(
                   "Runs that slide along a threshold or sink too deep to follow, and so are less exact: %1.")
                   .arg(counts.inexact);
    if (counts.failed > 0)
        findings.warnings << (Tr::tr("Runs that failed are left out, which may bias the result.") + ' ' +
                              (counts.firstFailure ? inWords(*counts.firstFailure) : QString()))
                                 .trimmed();
    return findings;
}

Findings describeFan(const Fan& fan) {
    Findings findings = describeCounts(fan.counts, fan.byChance && fan.hasInfection);
    if (fan.coarse)
        findings.warnings << Tr::tr(
            "Shards from the first release hold each value only to 0.4%, which may be more than the spread of the runs. Run them again for finer quantiles.");
    return findings;
}

} // namespace episiam
