#pragma once

#include "core/data/cadence.h"
#include "core/infer/comparison.h"

namespace episiam {

/// Whether the data counts events over intervals, rather than holding at moments.
bool holdsCounts(const CompiledModel& model, const Match& match);

/// When a sample is complete, on its series' axis. A stock is known by the end of its day.
double completeAt(const Series& series, const Sample& sample, bool counts);

/// A series as a forecaster sees it: one value for each report so far, and the reports still to come.
class Reports {
public:
    /// Replicates give their mean. A last count over only part of the usual interval is set aside, so that
    /// the whole of that interval is the first to come. Fails with fewer than three reports.
    static Result<Reports> of(const Series& series, bool counts, TimeUnit modelUnit);

    [[nodiscard]] const std::vector<Sample>& known() const { return series_.samples; }
    [[nodiscard]] bool setAsideLast() const { return setAsideLast_; }
    /// When the last of them was complete.
    [[nodiscard]] double end() const { return completeAt(series_, known().back(), counts_); }
    /// With no value.
    [[nodiscard]] std::vector<Sample> next(std::size_t count) const;

    /// Whether they come day by day, with no averaging.
    [[nodiscard]] bool isDaily() const;
    /// The steps from the last report to this one.
    [[nodiscard]] double positionOf(const Sample& sample) const;
    /// A count's interval over the mean length of a step. For anything else, 1.
    [[nodiscard]] double shareOfStep(const Sample& sample) const;
    /// The last value; for a count, the same rate over this sample's interval.
    [[nodiscard]] double lastValueOver(const Sample& sample) const;
    /// The last value; or if it covers more or less than one step, its rate over one.
    [[nodiscard]] double lastValue() const;

    /// What a series with no replicates holds for this sample; NaN if nothing.
    [[nodiscard]] double outcomeIn(const Series& all, const Sample& sample) const;

private:
    Reports(Series series, bool counts, TimeUnit modelUnit);

    /// Whether they are counts whose intervals follow one another, as those of 7-day means do not.
    [[nodiscard]] bool areTotals() const { return counts_ && !series_.perDay; }

    Series series_;
    bool counts_;
    TimeUnit unit_;
    Cadence cadence_;
    bool setAsideLast_ = false;
};

} // namespace episiam
