#pragma once

#include "core/infer/bands.h"
#include "core/infer/periods.h"
#include "core/tasks/answer.h"
#include "core/tasks/record.h"
#include "core/tasks/subject.h"

namespace episiam::tasks {

struct FitResult {
    Subject subject; ///< As it was before the fit.
    Comparison comparison;
    Fit fit;
    Messages warnings;                ///< About the request. The fit has its own.
    bool finished = true;             ///< Otherwise it is the best so far.
    std::optional<TimeCourse> curves; ///< At the estimates.
    std::vector<Prediction> bands;    ///< Empty if the covariance was not found.

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    /// The change points and the bands; and the fitted curves, if the project is still the unfitted one.
    void draw(Figure& plot, const Project& project, const TimeCourse& course) const;

    /// Rounded as they are written into a text.
    [[nodiscard]] Settings estimates() const;
    [[nodiscard]] Proposal proposal() const;
    /// The project with the estimates in its text, and this fit on its record. Its text must be the
    /// subject's.
    [[nodiscard]] Project appliedTo(Project project) const;
    /// The content of a file that ends in json, xlsx, tex or csv; or in epi or episiam, for the fitted model.
    [[nodiscard]] Result<QByteArray> toFile(const QString& suffix) const;
};

/// How the search is followed. One thread at a time calls these.
struct FitWatcher {
    std::function<bool()> isDue; ///< Whether a report is wanted now, since each costs a run.
    std::function<void(FitResult)> report;
};

/// Fits the project's free values to its data. A fit that does not converge is still a result.
Result<FitResult> runFit(const Subject& subject, const Execution& execution = {},
                         const FitWatcher& watcher = {});

struct PeriodFitsResult {
    Subject subject;
    std::vector<PeriodFit> fits;
    Messages warnings;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
};

/// A separate fit for each period between the `cuts`, which are on the first series' axis. With none given,
/// the model's change points are the cuts, and their levels are not fitted.
Result<PeriodFitsResult> runPeriodFits(const Subject& subject, const std::optional<std::vector<double>>& cuts,
                                       const Execution& execution = {});

/// The change point in a parameter that improves the fit most; or nothing, if none lowers the BIC.
Result<std::optional<ChangePoint>> runChangePointSearch(const Subject& subject, const std::string& parameter,
                                                        const Execution& execution = {});

/// Takes a change point's text into the project, and frees its level.
void adopt(Project& project, const ChangePoint& point);

} // namespace episiam::tasks
