#include "core/formats/tables/detail/assembly.h"

#include "core/base/number.h"
#include "core/data/transforms.h"
#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/label_sums.h"
#include "core/formats/tables/detail/series_ends.h"
#include "core/formats/tables/detail/yearly_totals.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace episiam {
namespace {

class SeriesAssembler {
public:
    SeriesAssembler(const std::string& name, TimeTally tally, const GatheredRows& rows, const TimeAxis& axis,
                    const TimeContext& context, ImportLog& log)
        : tally_(std::move(tally)), rows_(rows), axis_(axis), context_(context), log_(log),
          used_(log.used), series_{.name = name, .dated = axis.dated, .timeUnit = axis.unit} {}

    Result<Series> run() {
        const Message empty = message("no-values", "“%1” has no numbers.").with(series_.name);
        placeSamples();
        Series filled = series_;
        std::erase_if(filled.samples, lacksValue);
        if (filled.samples.empty())
            return empty;
        chooseMeasure(filled);
        if (auto error = placeIntervals())
            return *error;
        if (mayBeCounts() && !used_.countRows && !used_.differences)
            reviewFinalZeros(series_, axis_, context_.title, rows_, log_);
        if (!used_.countRows)
            warnOfStrayDate(series_, rows_, log_);
        const bool startsFromZero = used_.differences && joinYearlyTotals(series_, axis_, log_);
        review();
        if (used_.differences)
            takeDifferences(startsFromZero);
        else if (!tally_.replicates.empty())
            restoreReplicates();
        if (series_.samples.empty())
            return empty;
        return std::move(series_);
    }

private:
    using Measure = Series::Measure;

    static bool lacksValue(const Sample& sample) { return !std::isfinite(sample.value); }
    [[nodiscard]] bool mayBeCounts() const {
        return series_.measure == Measure::Count || series_.measure == Measure::Unknown;
    }

    /// One sample for each time, with the mean of any replicates.
    void placeSamples() {
        for (const auto& [key, value] : tally_.replicates)
            series_.samples.push_back({key.first, key.first, key.first, value});
        for (const Sample& mean : meansOfReplicates(series_).samples)
            tally_.values[mean.time] = mean.value;
        // Rows whose value is missing still show how far apart the reports are.
        for (const RowTime& moment : rows_.moments)
            if (moment.time && moment.rows > 0)
                tally_.values.try_emplace(*moment.time, std::nan(""));
        series_.samples.clear();
        for (const auto& [time, value] : tally_.values)
            series_.samples.push_back({time, time, time, value});
    }

    void chooseMeasure(const Series& filled) {
        if (!used_.measure && used_.countRows)
            used_.measure = Measure::Count;
        if (!used_.measure && used_.differences)
            used_.measure = Measure::Cumulative;
        if (!used_.measure)
            used_.measure = weighMeasure(filled);
        series_.measure = *used_.measure;
    }

    Measure weighMeasure(const Series& filled) {
        const Measure guessed = guessMeasure(filled);
        if (guessed != Measure::Cumulative || namesRunningTotals(filled.name + ' ' + context_.title))
            return guessed;
        // New cases rise for weeks at the start of an outbreak, but not for months without a dip.
        constexpr std::size_t longestRiseOfCounts = 30;
        if (filled.samples.size() < longestRiseOfCounts && !mentions(filled.name, {"total"})) {
            log_.warn(
                message("rising-values",
                        "“%1” rises throughout. It was not taken as a running total, though it may be one.")
                    .with(filled.name));
            return Measure::Unknown;
        }
        log_.warn(
            message("assumed-running-total", "“%1” hardly ever falls, so it was taken as a running total.")
                .with(filled.name));
        return Measure::Cumulative;
    }

    /// Gives each sample its interval, and takes out those with no value.
    std::optional<Message> placeIntervals() {
        const bool periods = axis_.namesPeriods();
        const bool guessedEnds = axis_.dated && mayBeCounts() && !periods && !used_.datesEndIntervals &&
                                 !used_.datesStartIntervals &&
                                 (datesSeemToEnd(series_, context_.heading) ||
                                  (namesPeriodEnds(context_.title) && !headsStarts(context_.heading)));
        used_.datesEndIntervals = used_.datesEndIntervals || guessedEnds;
        const bool ends = used_.datesEndIntervals && !periods;
        const std::optional<double> sparseFrom =
            mayBeCounts() && !periods ? dropSpacerRows(series_) : std::nullopt;
        if (periods)
            endPeriods();
        else
            inferIntervals(series_, ends);
        std::erase_if(series_.samples, lacksValue);

        if (used_.interval && series_.measure != Measure::Stock) {
            if (auto error = stateIntervals(series_, *used_.interval, ends))
                return error;
        } else if (sparseFrom) {
            log_.warn(sparseValuesNote(series_, *sparseFrom));
        }
        if (guessedEnds && std::ranges::any_of(series_.samples, [](const Sample& sample) {
                return sample.to - sample.from > 1;
            }))
            log_.warn(
                message(
                    "dates-end-intervals",
                    "The dates under “%1” seem to be the last days of their periods, so each count is taken to end on its date.")
                    .with(used_.time));
        return std::nullopt;
    }

    void endPeriods() {
        std::vector<Sample>& samples = series_.samples;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i].to = axis_.endOf(samples[i].time);
            // A week 0 takes the first days of January from the week before it.
            if (axis_.weeks && i + 1 < samples.size())
                samples[i].to = std::min(samples[i].to, samples[i + 1].time);
        }
    }

    void review() {
        for (Message& warning : reviewSeries(series_, used_.datesEndIntervals || axis_.namesPeriods()))
            log_.warn(std::move(warning));
        if (axis_.namesPeriods() && series_.measure == Measure::Cumulative && !used_.differences)
            log_.warn(message(
                "total-of-period",
                "A running total for a week, month or year is compared with the model on its first day. If it includes the whole period, turn the totals into counts."));
        if (tally_.replicates.size() > series_.samples.size())
            log_.warn(
                used_.differences
                    ? message("replicates-averaged",
                              "Rows with the same time were taken as replicates, and their means were used.")
                    : message(
                          "replicates-kept",
                          "Rows with the same time were kept as separate observations, and were not added up."));
        if (mayBeCounts() && tally_.replicates.empty() && used_.decimal)
            checkStatedTotals();
    }

    /// A table's own totals, of a year or of everything, are a check on the whole reading.
    void checkStatedTotals() {
        std::map<std::string_view, std::set<double>> timesOfYears;
        for (const RowTime& moment : rows_.moments)
            if (moment.time && moment.rows > 0)
                timesOfYears[moment.cells.year].insert(*moment.time);
        std::map<std::string_view, std::vector<const ValueEntry*>> totals;
        for (const ValueEntry& total : rows_.totals)
            totals[scanTime(rows_.momentOf(total).cells.year).isYear() ? rows_.momentOf(total).cells.year
                                                                       : ""]
                .push_back(&total);
        const auto sumOf = [&](std::string_view year) {
            double sum = 0;
            for (const Sample& sample : series_.samples)
                sum += year.empty() || timesOfYears[year].contains(sample.time) ? sample.value : 0;
            return sum;
        };
        for (const auto& [year, rows] : totals) {
            const std::optional<double> stated = readNumber(rows[0]->cell, *used_.decimal);
            if (rows.size() > 1 || !stated || sumsAgree(*stated, sumOf(year)) ||
                sumsAgree(*stated, sumOf("")))
                continue;
            constexpr int digits = 10;
            log_.warn(message("stated-total-differs",
                              "The total on line %1 is %2, but the values that were read add up to %3.")
                          .with(rows[0]->line, *stated, roundToDigits(sumOf(year), digits)));
            return;
        }
    }

    void takeDifferences(bool startsFromZero) {
        const bool fallsWereReported = series_.measure == Measure::Cumulative;
        const Sample first = series_.samples.front();
        series_ = differences(series_);
        // The total for a week, month or year includes the whole of it.
        for (Sample& sample : axis_.namesPeriods() ? std::span(series_.samples) : std::span<Sample>()) {
            sample.from = std::min(axis_.endOf(sample.from - 1), sample.time);
            sample.to = axis_.endOf(sample.time);
        }
        if (startsFromZero)
            series_.samples.insert(series_.samples.begin(), first);
        else
            log_.leaveOut(rows_.lineAt(first.time),
                          message("row-first-total",
                                  "It has the first running total, with none before it to subtract."));
        if (!fallsWereReported)
            warnOfNegativeValues(series_, log_.warnings);
    }

    void restoreReplicates() {
        std::vector<Sample> samples;
        for (const Sample& mean : series_.samples)
            for (auto next = tally_.replicates.lower_bound({mean.time, 0});
                 next != tally_.replicates.end() && next->first.first == mean.time; ++next)
                samples.push_back({mean.time, mean.from, mean.to, next->second});
        series_.samples = std::move(samples);
    }

    TimeTally tally_;
    const GatheredRows& rows_;
    const TimeAxis& axis_;
    const TimeContext& context_;
    ImportLog& log_;
    ImportOptions& used_;
    Series series_;
};

} // namespace

Result<Series> assembleSeries(const std::string& name, TimeTally tally, const GatheredRows& rows,
                              const TimeAxis& axis, const TimeContext& context, ImportLog& log) {
    return SeriesAssembler(name, std::move(tally), rows, axis, context, log).run();
}

} // namespace episiam
