#include "core/report/analysis_output.h"
#include "core/report/ensemble_output.h"
#include "core/text/display.h"

#include <numeric>

namespace episiam {
namespace {

QString responseTitle(const Response& response) {
    const std::array patterns{QString("R₀%1"), Tr::tr("Peak of %1"), Tr::tr("Final %1"),
                              Tr::tr("%1 at equilibrium"), Tr::tr("%1 through time")};
    return patterns.at(static_cast<std::size_t>(response.kind)).arg(displaySymbol(response.output));
}

std::vector<double> indexValues(const std::vector<SensitivityIndex>& indices) {
    std::vector<double> values(indices.size());
    std::ranges::transform(indices, values.begin(), &SensitivityIndex::value);
    return values;
}

/// The key of a figure of some kind about the response.
std::string responseKey(const std::string& kind, const Response& response) {
    return drawingKey(kind, {response.kind == Response::Kind::R0 ? "" : response.output},
                      Response::kindWords.at(static_cast<std::size_t>(response.kind)));
}

void addIndices(Findings& findings, const std::string& kind, const QString& name,
                const std::vector<SensitivityIndex>& indices, const SensitivityOptions& options) {
    const QString title = name + ": " + responseTitle(options.response);
    Table& table = findings.tables.emplace_back(
        Table{{Tr::tr("Name"), Tr::tr("Value"), Tr::tr("95% from"), Tr::tr("95% to"), Tr::tr("Drawn from")},
              {},
              title,
              true});
    for (std::size_t j = 0; j < indices.size(); ++j)
        table.rows.push_back({qs(options.priors[j].name), indices[j].value, indices[j].interval.low,
                              indices[j].interval.high, displayRange(options.priors[j].range)});
    findings.figures.push_back(tornado(title, namesOf(options.priors), indexValues(indices)));
    findings.figures.back().key = responseKey(kind, options.response);
}

} // namespace

Findings describePrcc(const RankSensitivity& result, const SensitivityOptions& options) {
    Findings findings = describeCounts(result.sample.counts);
    findings.remarks << Tr::tr(
        "A PRCC measures only an effect that keeps one direction, and depends on the ranges.");
    addIndices(findings, "prcc", "PRCC", result.indices.back(), options);
    if (!result.sample.times.empty()) {
        findings.remarks << Tr::tr("The table is for the last time.");
        Figure& figure = findings.figures[0] = {
            .title = findings.figures[0].title, .x = {"t"}, .y = {"PRCC"}, .key = findings.figures[0].key};
        for (std::size_t j = 0; j < options.priors.size(); ++j) {
            Figure::Curve& curve =
                figure.add(displaySymbol(options.priors[j].name), Figure::Curve::Style::Line, paletteInk(j));
            curve.key = drawingKey("index", {options.priors[j].name});
            for (std::size_t k = 0; k < result.indices.size(); ++k)
                curve.add(result.sample.times[k], result.indices[k][j].value);
        }
        return findings;
    }
    std::vector<std::size_t> strongest(options.priors.size());
    std::iota(strongest.begin(), strongest.end(), std::size_t{0});
    std::ranges::sort(strongest, std::greater(),
                      [&](std::size_t j) { return std::abs(result.indices[0][j].value); });
    strongest.resize(std::min<std::size_t>(strongest.size(), 2));
    for (const std::size_t j : strongest) {
        const QString name = displaySymbol(options.priors[j].name);
        Figure::Curve& points =
            findings.figures
                .emplace_back(Figure{
                    .title = name,
                    .x = {name},
                    .y = {responseTitle(options.response)},
                    .key = responseKey(drawingKey("scatter", {options.priors[j].name}), options.response)})
                .add("", Figure::Curve::Style::Points, paletteInk(0));
        for (std::size_t row = 0; row < std::min<std::size_t>(result.sample.inputs.rows(), 500); ++row)
            points.add(result.sample.inputs(row, j), result.sample.outputs(row, 0));
    }
    return findings;
}

QJsonObject prccToJson(const RankSensitivity& result, const SensitivityOptions& options) {
    const std::vector<std::string> names = namesOf(options.priors);
    QJsonObject intervals;
    for (std::size_t j = 0; j < names.size(); ++j)
        intervals[qs(names[j])] = QJsonObject{{"lower", toJson(result.indices.back()[j].interval.low)},
                                              {"upper", toJson(result.indices.back()[j].interval.high)}};
    QJsonArray course;
    for (std::size_t k = 0; k < result.sample.times.size(); ++k)
        course.append(QJsonObject{{"t", result.sample.times[k]},
                                  {"prcc", namedValues(names, indexValues(result.indices[k]))}});
    return {{"prcc", namedValues(names, indexValues(result.indices.back()))},
            {"intervals", intervals},
            {"through_time", course},
            {"runs", static_cast<double>(result.sample.counts.runs)},
            {"failed", static_cast<double>(result.sample.counts.failed)}};
}

Findings describeSobol(const SobolIndices& result, const SensitivityOptions& options) {
    Findings findings = describeCounts(result.counts);
    addIndices(findings, "sobol-first", Tr::tr("Sobol, first order"), result.first, options);
    addIndices(findings, "sobol-total", Tr::tr("Sobol, total"), result.total, options);
    if (options.response.kind == Response::Kind::ThroughTime)
        findings.remarks << Tr::tr("The table is for the last time.");
    // An index is a share, so an interval this wide says little.
    constexpr double widest = 0.5;
    const auto isVague = [&](const SensitivityIndex& index) {
        return index.interval.high - index.interval.low > widest;
    };
    if (std::ranges::any_of(result.first, isVague) || std::ranges::any_of(result.total, isVague))
        findings.warnings << Tr::tr(
            "The indices are too uncertain to rely on, and may fall outside 0 to 1. Use more samples.");
    return findings;
}

QJsonObject sobolToJson(const SobolIndices& result, const SensitivityOptions& options) {
    return {{"first", namedValues(namesOf(options.priors), indexValues(result.first))},
            {"total", namedValues(namesOf(options.priors), indexValues(result.total))}};
}

Findings describeLocalIndices(const std::vector<double>& indices, const SensitivityOptions& options) {
    const QString title = Tr::tr("Local indices") + ": " + responseTitle(options.response);
    Findings findings{.tables = {{{Tr::tr("Name"), Tr::tr("Value")}, {}, title, true}},
                      .figures = {tornado(title, namesOf(options.priors), indices)}};
    findings.figures[0].key = responseKey("local", options.response);
    for (std::size_t j = 0; j < indices.size(); ++j)
        findings.tables[0].rows.push_back({qs(options.priors[j].name), indices[j]});
    return findings;
}

} // namespace episiam
