#pragma once

#include "core/analysis/analysis.h"
#include "core/tasks/answer.h"
#include "core/tasks/portraits.h"
#include "core/tasks/subject.h"

namespace episiam::tasks {

/// R0 with its working, and the equilibria with their stability.
struct AnalysisResult {
    Analysis analysis;

    [[nodiscard]] Findings invasion() const;
    [[nodiscard]] Findings equilibria() const;
    /// Both of those.
    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    /// The equations, the formula of R0 and the parameters.
    [[nodiscard]] QString latex() const;
};

Result<AnalysisResult> runAnalysis(const Subject& subject, const Execution& execution = {});

enum class PortraitKind : std::uint8_t { Effective, Bifurcation, Phase, ReproductionMap };

struct PortraitResult {
    Portrait figure;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
};

/// On the axes that portraitAxes() gives.
Result<PortraitResult> runPortrait(const Subject& subject, PortraitKind kind,
                                   const Execution& execution = {});

/// The project's axes, with the usual one in place of each that it leaves open or that the model has lost.
PortraitAxes portraitAxes(const Project& project, const Model& model);

} // namespace episiam::tasks
