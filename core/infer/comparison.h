#pragma once

#include "core/data/series.h"
#include "core/model/timeline.h"
#include "core/solve/simulate.h"

#include <string>
#include <vector>

namespace episiam {

/// A compartment or observable, and the data that it should follow.
struct Match {
    std::string output;
    Series data;
    double weight = 1; ///< In a fit of several series.
    /// Where t = 0 lies for a model with no start date, if the data began earlier than it now does.
    std::optional<Date> origin = {};
    double elapsed = 0; ///< For a model that was restarted: the time at which it now begins.

    /// Refuses a weight that is not a finite number above 0.
    [[nodiscard]] std::optional<Message> validate() const;
};

struct Goodness {
    std::size_t points = 0;
    double sse = 0;
    double rmsd = 0;
    double r2 = 0; ///< 1 - SSE over the data's squares about its mean. NaN if the data never varies.
};

/// Data laid on a model's time, so that each point has one model value to stand beside.
///
/// A stock dated d is compared with the model at t = d - start, and a count with the flow over its
/// interval. A model with no start date takes the first date in the data as t = 0. Undated data is
/// converted to the model's unit, and matches() and points() hold it so.
class Comparison {
public:
    struct Point {
        std::size_t match;
        std::size_t column;
        Sample sample;
        double scale; ///< Turns the model's count into the data's daily mean; otherwise 1.
    };

    /// Fails on an unknown output, or if a series has no point at or after the model's start.
    static Result<Comparison> create(const CompiledModel& model, std::vector<Match> matches);

    [[nodiscard]] const std::vector<Match>& matches() const { return matches_; }
    [[nodiscard]] const std::vector<Point>& points() const { return points_; }
    [[nodiscard]] const Timeline& timeline() const { return timeline_; }
    /// A reading for each point.
    [[nodiscard]] const Schedule& schedule() const { return schedule_; }
    /// What was assumed or left out.
    [[nodiscard]] const Messages& notes() const { return notes_; }

    /// The model's value for each point. Fails if the run does, or if a value is not a number.
    [[nodiscard]] Result<std::vector<double>> predict(const CompiledModel& model, const Values& values,
                                                      const SolverOptions& options = {},
                                                      const std::stop_token& stop = {},
                                                      Messages* warnings = nullptr) const;

    /// Over all the series, each about its own mean, or over one of them.
    [[nodiscard]] Goodness goodness(std::span<const double> predicted,
                                    std::optional<std::size_t> match = std::nullopt) const;

private:
    Comparison() : schedule_({}) {}
    void takeStartFromData();
    void convertToModelUnit(Series& data);
    std::optional<Message> add(const CompiledModel& model, std::size_t match, std::vector<Reading>& readings);

    std::vector<Match> matches_;
    std::vector<Point> points_;
    Timeline timeline_;
    Schedule schedule_;
    Messages notes_;
};

} // namespace episiam
