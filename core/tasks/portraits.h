#pragma once

#include "core/project/project.h"
#include "core/report/figure.h"

#include <functional>
#include <stop_token>

// Plots of a model's mathematics. Each computes at once, and returns a function that draws the result in
// whichever language is current when it is called.

namespace episiam {

using Portrait = std::function<Figure()>;

/// Equilibria against a parameter, solid where stable and dashed where not. With no compartment named,
/// it shows the number infected.
Result<Portrait> bifurcationDiagram(const CompiledModel& model, const std::string& parameter,
                                    const std::string& compartment = {}, const std::stop_token& stop = {});

/// The run and some neighbouring runs in the plane of two compartments, with the equilibria. Given the
/// same compartment twice, it is the phase line: that compartment's rate of change against its value.
Result<Portrait> phasePortrait(const Project& project, const CompiledModel& model, const std::string& across,
                               const std::string& up, const std::stop_token& stop = {});

/// R0 over the ranges of two parameters, with the line where it is 1.
Result<Portrait> reproductionMap(const CompiledModel& model, const std::string& across, const std::string& up,
                                 const std::stop_token& stop = {});

/// The effective reproduction number through the run.
Result<Portrait> reproductionCurve(const Project& project, const CompiledModel& model,
                                   const std::stop_token& stop = {});

} // namespace episiam
