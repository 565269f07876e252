#pragma once

#include "core/infer/fit.h"

namespace episiam {

struct Restart {
    CompiledModel model;
    std::vector<Match> matches;
};

/// The model begun afresh at the first of the data in `period`, and that data. Its formulas, `at`, `during`
/// and `when` keep to the original t, and its parameters keep the changes made before.
Result<Restart> restartedAt(const CompiledModel& model, const std::vector<Match>& matches,
                            const Period& period);

struct PeriodFit {
    Comparison comparison;
    Fit fit; ///< Its R0 is that of the original disease-free state, with the rates as the period begins.
};

/// A separate fit for each period between the `cuts`, which are on the first series' axis. The first period
/// begins at the model's own start, and each other where the last one ended; but a compartment with data at
/// that moment starts at that value. Time runs on through them all, with every `at`, `during` and `when`.
Result<std::vector<PeriodFit>> fitByPeriod(const CompiledModel& model, const std::vector<Match>& matches,
                                           std::vector<double> cuts, const FitOptions& options,
                                           const Execution& execution = {});

/// The text with one more level of `parameter`: a new parameter, which takes over at `time` from the value
/// then in force. Returns that parameter's name too.
struct ChangePoint {
    std::string text;
    std::string level;
    double time;
};
Result<ChangePoint> withChangePoint(const std::string& text, const std::string& parameter, double time);

/// Moves an `at` statement; with no time, removes it, and its level if nothing else uses that.
std::string withChangeMoved(const std::string& text, std::size_t change, std::optional<double> time);

/// The one change point that improves the fit most, with its fit; or nothing, if none lowers the BIC.
Result<std::optional<std::pair<ChangePoint, Fit>>>
suggestChangePoint(const std::string& text, const std::vector<Match>& matches, const std::string& parameter,
                   const FitOptions& options, const Execution& execution = {});

} // namespace episiam
