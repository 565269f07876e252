#include "core/analysis/global_sensitivity.h"

#include "core/analysis/equilibria.h"
#include "core/analysis/reproduction.h"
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
        value = point.stability.holds() ? point.state[*index] : value;
    if (std::isnan(value))
        return message("no-stable-value", "“%1” has no stable equilibrium here.")
            .with(response.output)
            .inComputation();
    return value;
}

Result<EnsembleCounts> fillStatic(const CompiledModel& model, const SensitivityOptions& options,
                                  const Execution& execution, ResponseSample& sample) {
    const FlowField field(model);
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
            parts[part].add({1, 0, value ? 0U : 1U, 0, value ? std::nullopt : std::optional(value.error())});
        }
    });
    EnsembleCounts counts;
    for (const EnsembleCounts& part : parts)
        counts.add(part);
    if (execution.stopped())
        return cancelled();
    return counts.failed == counts.runs ? Result<EnsembleCounts>(*counts.firstFailure) : counts;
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
        while (last < sorted.size() && sorted[last].first == sorted[first].first)
            ++last;
        for (std::size_t i = first; i < last; ++i)
            ranks[sorted[i].second] =
                (static_cast<double>(first + last) - static_cast<double>(sorted.size())) / 2;
    }
    const double length = std::sqrt(dot(ranks, ranks));
    for (double& rank : ranks)
        rank /= length;
    return ranks;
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

std::vector<std::vector<SensitivityIndex>> partialRankCorrelations(const Matrix& inputs,
                                                                   const Matrix& outputs) {
    const std::size_t size = inputs.columns();
    std::vector<std::vector<double>> ranks;
    Matrix correlations(size, size);
    for (std::size_t i = 0; i < size; ++i) {
        ranks.push_back(unitRanks(inputs, i));
        for (std::size_t j = 0; j <= i; ++j)
            correlations(i, j) = correlations(j, i) = dot(ranks[i], ranks[j]);
    }
    const Matrix precision = inverse(correlations).value_or(Matrix(size, size));
    const double half =
        normalQuantile(0.975) / std::sqrt(static_cast<double>(inputs.rows()) - static_cast<double>(size) - 2);
    std::vector<std::vector<SensitivityIndex>> result(outputs.columns());
    for (std::size_t column = 0; column < outputs.columns(); ++column) {
        const std::vector<double> response = unitRanks(outputs, column);
        std::vector<double> with(size);
        std::ranges::transform(ranks, with.begin(),
                               [&](const std::vector<double>& input) { return dot(input, response); });
        const std::vector<double> slopes = precision * with;
        // If one input explains everything, the others' partial correlations are zero and not noise.
        const double unexplained = std::max(1 - dot(slopes, with), 1e-13);
        for (std::size_t j = 0; j < size; ++j) {
            const double value = slopes[j] / std::sqrt(slopes[j] * slopes[j] + unexplained * precision(j, j));
            result[column].push_back(
                {value, {std::tanh(std::atanh(value) - half), std::tanh(std::atanh(value) + half)}});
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
    std::size_t kept = 0;
    for (std::size_t row = 0; row < options.samples; ++row) {
        if (!allFinite(sample->outputs.row(row)))
            continue;
        if (kept != row)
            for (Matrix* matrix : {&sample->inputs, &sample->outputs})
                std::ranges::copy(matrix->row(row), matrix->row(kept).begin());
        ++kept;
    }
    if (auto error = checkSamples(options, kept))
        return *error;
    sample->inputs.resizeRows(kept);
    sample->outputs.resizeRows(kept);
    sample->counts.failed = options.samples - kept;
    auto indices = partialRankCorrelations(sample->inputs, sample->outputs);
    if (std::isnan(indices.back()[0].value))
        return flatResponse();
    return RankSensitivity{std::move(*sample), std::move(indices)};
}

Result<SobolIndices> sobolIndices(const CompiledModel& model, const SensitivityOptions& options,
                                  const Execution& execution) {
    if (auto error = options.validate())
        return *error;
    // Each group of members is A, B, and then A with each value in turn taken from B.
    const std::size_t size = options.priors.size();
    const std::size_t group = size + 2;
    const Result<ResponseSample> sample = respond(
        model, options, options.samples * group,
        [&](std::size_t member, std::span<double> x) {
            for (std::size_t j = 0; j < size; ++j) {
                const bool second = member % group == 1 || member % group == j + 2;
                x[j] = between(options.priors[j].range, latinHypercube(options.seed, second ? size + j : j,
                                                                       member / group, options.samples));
            }
        },
        execution);
    if (!sample)
        return sample.error();
    const std::vector<double> all = sample->outputs.column(sample->outputs.columns() - 1);
    std::vector<std::span<const double>> groups;
    std::vector<double> plain;
    for (std::size_t i = 0; i < options.samples; ++i) {
        if (const auto values = std::span(all).subspan(i * group, group);
            allFinite(values) && std::isfinite(sample->outputs(i * group, 0))) {
            groups.push_back(values);
            plain.insert(plain.end(), {values[0], values[1]});
        }
    }
    if (auto error = checkSamples(options, groups.size()))
        return *error;
    const double centre = mean(plain);
    const double variance = std::pow(standardDeviation(plain), 2);
    if (!(variance > 1e-24 * centre * centre))
        return flatResponse();
    const auto estimate = [&](const auto& term) {
        std::vector<double> terms(groups.size());
        std::ranges::transform(groups, terms.begin(), term);
        const double value = mean(terms) / variance;
        const double half = normalQuantile(0.975) * standardDeviation(terms) / variance /
                            std::sqrt(static_cast<double>(terms.size()));
        return SensitivityIndex{value, {value - half, value + half}};
    };
    SobolIndices result{{}, {}, sample->counts};
    for (std::size_t j = 2; j < group; ++j) {
        result.first.push_back(
            estimate([&](std::span<const double> y) { return (y[1] - centre) * (y[j] - y[0]); }));
        result.total.push_back(
            estimate([&](std::span<const double> y) { return std::pow(y[0] - y[j], 2) / 2; }));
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

    constexpr double step = 1e-4;
    // Differences of peaks need the tolerance this tight.
    options.solver.relativeTolerance = std::min(options.solver.relativeTolerance, 1e-12);
    const std::size_t size = options.priors.size();
    const Result<ResponseSample> sample = respond(
        model, options, 2 * size,
        [&](std::size_t member, std::span<double> x) {
            for (std::size_t j = 0; j < size; ++j)
                x[j] = model.valueOf(options.priors[j].name, *values);
            x[member / 2] *= member % 2 == 0 ? 1 - step : 1 + step;
        },
        execution);
    if (!sample)
        return sample.error();
    const std::vector<double> y = sample->outputs.column(sample->outputs.columns() - 1);
    std::vector<double> indices(size);
    for (std::size_t j = 0; j < size; ++j)
        indices[j] = std::isnan(sample->outputs(2 * j, 0) + sample->outputs(2 * j + 1, 0))
                         ? std::nan("")
                         : (y[2 * j + 1] - y[2 * j]) / (step * (y[2 * j + 1] + y[2 * j]));
    return indices;
}

} // namespace episiam
