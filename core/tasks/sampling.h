#pragma once

#include "core/report/output_bands.h"
#include "core/tasks/answer.h"
#include "core/tasks/draws.h"

namespace episiam::tasks {

/// The quantiles of an ensemble's curves.
struct BandsResult {
    Fan fan;
    std::optional<Draws> draws; ///< Not known of merged shards.
    bool hasCounts = false;
    std::vector<OutputBands> plotted; ///< What draw() adds.

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    void draw(Figure& plot, const Project& project, const TimeCourse& course) const;
};

/// What a project does not say about a job.
struct BandsRequest {
    std::vector<std::string> outputs; ///< If empty, those that the project plots.
    std::size_t shard = 1;            ///< Do only this part, counted from 1.
    std::size_t shards = 1;
    bool toDraw = true; ///< Drawing a count may take the runs a second time. A shard is never drawn.

    [[nodiscard]] std::optional<Message> validate() const;
};

/// Runs the project's ensemble: stochastic simulations if its topic is Chance, and otherwise a Latin
/// hypercube.
Result<BandsResult> runBands(const Subject& subject, const BandsRequest& request = {},
                             const Execution& execution = {});

} // namespace episiam::tasks
