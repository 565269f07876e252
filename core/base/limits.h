#pragma once

#include <cstddef>

/// What the program accepts at most. docs/limits.md states each of these.
namespace episiam::limits {

inline constexpr std::size_t modelBytes = 4'000'000;
inline constexpr std::size_t compartments = 10'000;
inline constexpr int bracketDepth = 200;
inline constexpr int formulaDepth = 5'000; ///< Operations in a chain, through every name that it uses.
inline constexpr double horizon = 1e7;     ///< In the model's unit of time.
inline constexpr std::size_t outputTimes = 1'000'000;
inline constexpr std::size_t outputValues = 50'000'000;
inline constexpr std::size_t solverSteps = 2'000'000;
inline constexpr std::size_t equilibriumCompartments = 400; ///< That some flow reads.
inline constexpr std::size_t equilibria = 24;
inline constexpr std::size_t bifurcationCompartments = 80;
inline constexpr std::size_t branchPoints = 1'500;     ///< Each way from where a branch was found.
inline constexpr std::size_t formulaCompartments = 60; ///< For the formula of R0.
inline constexpr std::size_t growthCompartments = 500; ///< Infected ones, for the growth rate.
inline constexpr std::size_t shownMatrixRows = 30;
inline constexpr std::size_t stochasticSteps = 200'000'000;
inline constexpr std::size_t triggeredChanges = 100'000;
inline constexpr std::size_t samples = 1'000'000'000;
inline constexpr std::size_t storedSampleValues = 50'000'000; ///< Where an analysis must keep them all.
inline constexpr std::size_t planValues = 1'000;              ///< Moves times inputs.
inline constexpr std::size_t fitStarts = 10'000;
inline constexpr std::size_t forecastIntervals = 1'000;
inline constexpr std::size_t scenarioDraws = 100'000;
inline constexpr std::size_t projectBytes = 200'000'000; ///< Unpacked.
inline constexpr std::size_t zipEntries = 2'000;
inline constexpr std::size_t tableBytes = 2'000'000'000;
inline constexpr std::size_t jsonBytes = 100'000'000;
inline constexpr int jsonDepth = 64;
inline constexpr std::size_t workbookBytes = 500'000'000; ///< Unpacked.
inline constexpr std::size_t tableColumns = 20'000;
inline constexpr std::size_t seriesPoints = 1'000'000;
inline constexpr std::size_t sbmlBytes = 50'000'000;
inline constexpr int xmlDepth = 500;

} // namespace episiam::limits
