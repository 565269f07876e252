#include "core/analysis/global_sensitivity.h"

#include "core/analysis/equilibria.h"
#include "core/analysis/reproduction.h"
#include "core/base/check.h"
#include "core/numeric/distributions.h"

#include <numeric>

namespace episiam {
namespace {

/// Whether the response needs no run through time.
bool isStatic(const Response& response) {
    return response.kind == Response::Kind::R0 || response.kind == Response::Kind::Equilibrium;
}

/// R0, or the compartment's value at the stable equilibrium with the most infected.
Result<double> staticResponse(const FlowField& field, const Settings& settings, const Response& response,
                              const std::stop_token& stop) {
    const Result<Values> values = field.model().values(settings);
    if (!values)
        return values.error();
    if (response.kind == Response::Kind::R0) {
        const Result<Reproduction> found = reproductionNumber(field, *values);
        return found ? Result<double>(found->r0) : found.error();
    }
    const Result<std::size_t> index = compartmentNamed(field.model().model(), response.output);
    if (!index)
        return index.error();
    double value = std::nan("");
    for (const Equilibrium& point : findEquilibria(field, *values, stop).found)
        if (point.stability.holds())
            value = point.state[*index];
    if (std::isnan(value))
        return message("no-stable-value", "“%1” has no stable equilibrium here.")
            .with(response.output)
            .inComputation();
    return value;
}

Result<EnsembleCounts> fillStatic(const CompiledModel& model, const SensitivityOptions& options,
                                  const Execution& execution, ResponseSample& sample) {
    const FlowField field(model);
    // One row is too little work to be worth handing to a thread.
    constexpr std::size_t share = 16;
    std::vector<EnsembleCounts> parts((sample.inputs.rows() + share - 1) / share);
    execution.forEach(parts.size(), [&](std::size_t part) {
        Settings settings;
        for (std::size_t row = part * share; row < std::min(sample.inputs.rows(), (part + 1) * share);
             ++row) {
            for (std::size_t j = 0; j < options.priors.size(); ++j)
                settings[options.priors[j].name] = sample.inputs(row, j);
            const Result<double> value = staticResponse(field, settings, options.response, execution.stop);
            sample.outputs(row, 0) = value ? *value : std::nan("");
            if (value)
                ++parts[part].runs;
            else
                parts[part].add({.runs = 1, .failed = 1, .firstFailure = value.error()});
        }
    });
    EnsembleCounts counts;
    for (const EnsembleCounts& part : parts)
        counts.add(part);
    if (execution.stopped())
        return cancelled();
    if (counts.failed == counts.runs)
        return counts.firstFailure.value();
    return counts;
}

/// The rows that a response is read from. A count covers one unit of time, as far as the run is so long.
Schedule scheduleFor(const SensitivityOptions& options, std::size_t rows, bool isCount) {
    std::vector<Reading> readings;
    for (std::size_t row = 1; row <= rows; ++row) {
        const double time = options.horizon * (static_cast<double>(row) / static_cast<double>(rows));
        readings.push_back({isCount ? std::max(0.0, time - 1) : time, time});
    }
    return Schedule(std::move(readings));
}

Result<EnsembleCounts> fillDynamic(const CompiledModel& model, const SensitivityOptions& options,
                                   const Execution& execution, ResponseSample& sample) {
    const Result<std::size_t> column = model.outputNamed(options.response.output);
    const Result<Values> values = column ? model.values() : column.error();
    if (!values)
        return values.error();

    // Fractional runs have no dense solution, so their peaks come from rows about as close as their steps.
    constexpr std::size_t fractionalRows = 1400;
    const bool wantsPeak = options.response.kind == Response::Kind::Peak;
    const bool scansRows = wantsPeak && (!values->isOrdinary() ||
                                         model.equations().graph[model.equations().order].op != Op::Number);
    const std::size_t width = sample.outputs.columns();
    Ensemble ensemble{model,
                      namesOf(options.priors),
                      scheduleFor(options, scansRows ? fractionalRows : width, model.isCount(*column)),
                      {*column},
                      options.solver};
    if (scansRows) {
        std::vector<Reading> readings = ensemble.schedule.readings();
        readings.insert(readings.begin(), {0, 0});
        ensemble.schedule = Schedule(std::move(readings));
    }
    ensemble.peaks = wantsPeak && !scansRows;
    if (options.response.kind == Response::Kind::ThroughTime)
        for (const Reading& reading : ensemble.schedule.readings())
            sample.times.push_back(reading.to);

    const auto draw = [&](std::size_t row, std::span<double> x) {
        std::ranges::copy(sample.inputs.row(row), x.begin());
    };
    const auto keep = [&](const Ensemble::Member& member) {
        const std::span<const double> curve = member.curves[0];
        std::ranges::copy(curve.last(width), sample.outputs.row(member.index).begin());
        if (scansRows)
            sample.outputs(member.index, 0) =
                std::accumulate(curve.begin(), curve.end(), curve.back(),
                                [](double most, double x) { return x > most ? x : most; });
    };
    return ensemble.run(0, sample.inputs.rows(), draw, keep, execution);
}

/// Members that fail are left in, with NaN.
Result<ResponseSample> respond(const CompiledModel& model, const SensitivityOptions& options,
                               std::size_t members, const Draw& draw, const Execution& execution) {
    using enum Response::Kind;
    constexpr std::size_t timeSlices = 40;
    const Response::Kind kind = options.response.kind;
    const std::size_t width = kind == ThroughTime ? timeSlices : 1;
    if (auto error = checkKeptValues(members, options.priors.size() + width))
        return *error;
    ResponseSample sample{Matrix(members, options.priors.size()), Matrix(members, width), {}, {}};
    for (std::size_t row = 0; row < members; ++row) {
        draw(row, sample.inputs.row(row));
        sample.outputs(row, 0) = std::nan("");
    }
    const Result<EnsembleCounts> counts = isStatic(options.response)
                                              ? fillStatic(model, options, execution, sample)
                                              : fillDynamic(model, options, execution, sample);
    if (!counts)
        return counts.error();
    sample.counts = *counts;
    return sample;
}

/// Centred, and of length 1. Ties share their mean rank.
std::vector<double> unitRanks(const Matrix& matrix, std::size_t column) {
    std::vector<std::pair<double, std::size_t>> sorted(matrix.rows());
    for (std::size_t row = 0; row < sorted.size(); ++row)
        sorted[row] = {matrix(row, column), row};
    std::ranges::sort(sorted, {}, &std::pair<double, std::size_t>::first);
    std::vector<double> ranks(sorted.size());
    for (std::size_t first = 0, last = 0; first < sorted.size(); first = last) {
        last = first + 1;
        while (last < sorted.size() && sorted[last].first == sorted[first].first)
            ++last;
        const double centredRank =
            (static_cast<double>(first + last) - static_cast<double>(sorted.size())) / 2;
        for (std::size_t i = first; i < last; ++i)
            ranks[sorted[i].second] = centredRank;
    }

    const double length = std::sqrt(dot(ranks, ranks));
    for (double& rank : ranks)
        rank /= length;
    return ranks;
}

/// The half-width of a 95% interval, in standard errors.
double errorsInInterval() {
    constexpr double upperTail = 0.975;
    return normalQuantile(upperTail);
}

/// Moves the rows whose outputs are all finite to the top, and drops the rest.
void dropFailedRows(ResponseSample& sample) {
    std::size_t kept = 0;
    for (std::size_t row = 0; row < sample.outputs.rows(); ++row) {
        if (!allFinite(sample.outputs.row(row)))
            continue;
        if (kept != row)
            for (Matrix* matrix : {&sample.inputs, &sample.outputs})
                std::ranges::copy(matrix->row(row), matrix->row(kept).begin());
        ++kept;
    }
    sample.counts.failed = sample.outputs.rows() - kept;
    sample.inputs.resizeRows(kept);
    sample.outputs.resizeRows(kept);
}

/// Saltelli's design has two independent samples, A and B. Each group of members is a row of A, that of B,
/// and then A's with each value in turn taken from B's.
constexpr std::size_t rowOfA = 0;
constexpr std::size_t rowOfB = 1;
constexpr std::size_t firstMixedRow = 2;

Draw saltelliDraw(const SensitivityOptions& options) {
    return [&options](std::size_t member, std::span<double> x) {
        const std::size_t size = options.priors.size();
        const std::size_t group = member / (firstMixedRow + size);
        const std::size_t row = member % (firstMixedRow + size);
        for (std::size_t j = 0; j < size; ++j) {
            const bool fromB = row == rowOfB || row == firstMixedRow + j;
            const std::size_t dimension = fromB ? size + j : j;
            x[j] = between(options.priors[j].range,
                           latinHypercube(options.seed, dimension, group, options.samples));
        }
    };
}

/// The mean of an estimator's terms as a share of the variance, with the interval of a mean.
SensitivityIndex shareOfVariance(std::span<const double> terms, double variance) {
    const double value = mean(terms) / variance;
    const double half = errorsInInterval() * standardDeviation(terms) / variance /
                        std::sqrt(static_cast<double>(terms.size()));
    return {value, {value - half, value + half}};
}

Message flatResponse() {
    return message("flat-response", "The quantity is the same in every run, so nothing is sensitive.");
}

/// Fisher's z needs more runs than the values that are fitted to them.
std::size_t fewestSamples(const SensitivityOptions& options) {
    constexpr std::size_t spare = 4;
    return options.priors.size() + spare;
}

std::optional<Message> checkSamples(const SensitivityOptions& options, std::size_t usable) {
    if (usable < fewestSamples(options))
        return message("too-few-samples", "This needs at least %1 runs that succeed.")
            .with(fewestSamples(options));
    return std::nullopt;
}

} // namespace

std::optional<Message> SensitivityOptions::validate() const {
    if (auto error = checkPriors(priors))
        return error;
    if (auto error = checkSamples(*this, samples))
        return error;
    if (auto error = checkKeptValues(samples, priors.size() + 1))
        return error;
    if (const auto error = checkHorizon(horizon); error && !isStatic(response))
        return error;
    return solver.validate();
}

Messages cautionsAbout(const CompiledModel& model, const Response& response) {
    if (response.kind == Response::Kind::R0) {
        const Result<Values> values = model.values();
        const Result<Reproduction> present =
            values ? reproductionNumber(FlowField(model), *values) : values.error();
        return present ? present->notes : Messages();
    }
    const Result<std::size_t> column = model.outputNamed(response.output);
    if (response.kind != Response::Kind::Final || !column || !model.isCount(*column))
        return {};
    return {
        message(
            "final-count",
            "The final “%1” is its count over the last unit of time, and not its total. For a total, observe cumulative(…) of the flow.")
            .with(response.output)};
}

Result<Response> Response::parse(const std::string& text) {
    if (text == kindWords.front() || text == "R0")
        return Response();
    for (std::size_t kind = 1; kind < kindWords.size(); ++kind)
        if (const std::string prefix = std::string(kindWords.at(kind)) + ':'; text.starts_with(prefix))
            return Response{static_cast<Kind>(kind), text.substr(prefix.size())};
    return message("unknown-response",
                   "Give r0, or one of peak:, final:, equilibrium: and time: with a name.");
}

/// One regression of the response's ranks on all the inputs' gives every partial correlation, through the
/// inverse of the inputs' own correlations.
std::vector<std::vector<SensitivityIndex>> partialRankCorrelations(const Matrix& inputs,
                                                                   const Matrix& outputs) {
    // If one input explains everything, this makes the others' partial correlations zero and not noise.
    constexpr double leastUnexplained = 1e-13;
    EPISIAM_CHECK(inputs.rows() == outputs.rows());

    const std::size_t size = inputs.columns();
    std::vector<std::vector<double>> ranks;
    Matrix correlations(size, size);
    for (std::size_t i = 0; i < size; ++i) {
        ranks.push_back(unitRanks(inputs, i));
        for (std::size_t j = 0; j <= i; ++j) {
            correlations(i, j) = dot(ranks[i], ranks[j]);
            correlations(j, i) = correlations(i, j);
        }
    }
    const Matrix precision = inverse(correlations).value_or(Matrix(size, size));

    // Fisher's z has a variance of 1 / (n - 3 - k), where k = size - 1 inputs are held fixed.
    const double degrees = static_cast<double>(inputs.rows()) - static_cast<double>(size) - 2;
    const double half = errorsInInterval() / std::sqrt(degrees);
    std::vector<std::vector<SensitivityIndex>> result(outputs.columns());
    for (std::size_t column = 0; column < outputs.columns(); ++column) {
        const std::vector<double> response = unitRanks(outputs, column);
        std::vector<double> withResponse(size);
        for (std::size_t j = 0; j < size; ++j)
            withResponse[j] = dot(ranks[j], response);
        const std::vector<double> slopes = precision * withResponse;
        const double unexplained = std::max(1 - dot(slopes, withResponse), leastUnexplained);

        for (std::size_t j = 0; j < size; ++j) {
            const double value = slopes[j] / std::sqrt(slopes[j] * slopes[j] + unexplained * precision(j, j));
            const double z = std::atanh(value);
            result[column].push_back({value, {std::tanh(z - half), std::tanh(z + half)}});
        }
    }
    return result;
}

Result<RankSensitivity> prcc(const CompiledModel& model, const SensitivityOptions& options,
                             const Execution& execution) {
    if (auto error = options.validate())
        return *error;
    Result<ResponseSample> sample = respond(
        model, options, options.samples, latinDraw(options.priors, options.samples, options.seed), execution);
    if (!sample)
        return sample.error();
    dropFailedRows(*sample);
    if (auto error = checkSamples(options, sample->inputs.rows()))
        return *error;

    auto indices = partialRankCorrelations(sample->inputs, sample->outputs);
    if (std::isnan(indices.back()[0].value))
        return flatResponse();
    return RankSensitivity{std::move(*sample), std::move(indices)};
}

Result<SobolIndices> sobolIndices(const CompiledModel& model, const SensitivityOptions& options,
                                  const Execution& execution) {
    if (auto error = options.validate())
        return *error;
    const std::size_t groupSize = firstMixedRow + options.priors.size();
    const Result<ResponseSample> sample =
        respond(model, options, options.samples * groupSize, saltelliDraw(options), execution);
    if (!sample)
        return sample.error();

    // A member that failed has NaN in its first column, and spoils its whole group.
    std::vector<double> responses = sample->outputs.column(sample->outputs.columns() - 1);
    for (std::size_t member = 0; member < responses.size(); ++member)
        if (std::isnan(sample->outputs(member, 0)))
            responses[member] = std::nan("");
    std::vector<std::span<const double>> groups;
    std::vector<double> independent;
    for (std::size_t first = 0; first < responses.size(); first += groupSize) {
        const std::span<const double> group = std::span(responses).subspan(first, groupSize);
        if (!allFinite(group))
            continue;
        groups.push_back(group);
        independent.insert(independent.end(), {group[rowOfA], group[rowOfB]});
    }
    if (auto error = checkSamples(options, groups.size()))
        return *error;

    // A response that varies only in its twelfth digit varies by rounding.
    constexpr double roundingVariance = 1e-24;
    const double centre = mean(independent);
    const double variance = std::pow(standardDeviation(independent), 2);
    if (!(variance > roundingVariance * centre * centre))
        return flatResponse();

    // The first-order estimator is Saltelli's, centred to lessen its noise, and the total one is Jansen's.
    SobolIndices result{{}, {}, sample->counts};
    std::vector<double> firstTerms(groups.size());
    std::vector<double> totalTerms(groups.size());
    for (std::size_t mixed = firstMixedRow; mixed < groupSize; ++mixed) {
        for (std::size_t i = 0; i < groups.size(); ++i) {
            const double change = groups[i][mixed] - groups[i][rowOfA];
            firstTerms[i] = (groups[i][rowOfB] - centre) * change;
            totalTerms[i] = change * change / 2;
        }
        result.first.push_back(shareOfVariance(firstTerms, variance));
        result.total.push_back(shareOfVariance(totalTerms, variance));
    }
    return result;
}

Result<std::vector<double>> localIndices(const CompiledModel& model, SensitivityOptions options,
                                         const Execution& execution) {
    // Nothing is drawn, so neither the ranges nor the number of samples can be wrong.
    options.samples = fewestSamples(options);
    for (Prior& prior : options.priors) {
        if (model.model().quantity(prior.name) == nullptr)
            return unknownQuantity(model.model(), prior.name);
        prior.range = {};
    }
    if (auto error = options.validate())
        return *error;
    const Result<Values> values = model.values();
    if (!values)
        return values.error();

    // Central differences of peaks over so short a step need the tolerance this tight.
    constexpr double step = 1e-4;
    constexpr double tolerance = 1e-12;
    options.solver.relativeTolerance = std::min(options.solver.relativeTolerance, tolerance);

    // Each value has two members in turn: one just below it, and one just above.
    const std::size_t size = options.priors.size();
    const auto draw = [&](std::size_t member, std::span<double> x) {
        for (std::size_t j = 0; j < size; ++j)
            x[j] = model.valueOf(options.priors[j].name, *values);
        x[member / 2] *= member % 2 == 0 ? 1 - step : 1 + step;
    };
    const Result<ResponseSample> sample = respond(model, options, 2 * size, draw, execution);
    if (!sample)
        return sample.error();

    const Matrix& outputs = sample->outputs;
    std::vector<double> indices(size);
    for (std::size_t j = 0; j < size; ++j) {
        const bool failed = std::isnan(outputs(2 * j, 0) + outputs(2 * j + 1, 0));
        const double below = outputs.row(2 * j).back();
        const double above = outputs.row(2 * j + 1).back();
        indices[j] = failed ? std::nan("") : (above - below) / (step * (above + below));
    }
    return indices;
}

} // namespace episiam
