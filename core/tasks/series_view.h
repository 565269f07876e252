#pragma once

#include "core/tasks/answer.h"

namespace episiam::tasks {

/// One of a project's series as it is stored: whole, unsmoothed, and with its unit.
struct SeriesView {
    Series series;
    std::vector<bool> used; ///< For each sample, whether fits may use it.
    std::vector<Label> anomalies;
    Label credit;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    [[nodiscard]] QStringList remarks() const;
    [[nodiscard]] Figure figure() const;
};

/// It needs no model, so a project with errors has its data on show too.
Result<SeriesView> viewSeries(const Project& project, const std::string& dataset, const std::string& series);

} // namespace episiam::tasks
