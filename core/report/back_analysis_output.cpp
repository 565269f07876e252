#include "core/numeric/distributions.h"
#include "core/report/ensemble_output.h"
#include "core/text/display.h"

namespace episiam {
namespace {

std::vector<double> valuesAcross(const std::vector<ScoredRun>& runs, std::size_t index) {
    std::vector<double> values(runs.size());
    std::ranges::transform(runs, values.begin(), [&](const ScoredRun& run) { return run.values[index]; });
    return values;
}

Figure posteriorHistogram(const Posterior& posterior, std::size_t index, const QString& name) {
    constexpr int bins = 20;
    const Range range{posterior.quantile(index, 0), posterior.quantile(index, 1)};
    Figure figure{.title = name, .x = {name}, .y = {Tr::tr("Probability")}};
    Figure::Curve& columns = figure.add("", Figure::Curve::Style::Columns, paletteInk(0));
    for (int bin = 0; bin < bins; ++bin)
        columns.add(between(range, (bin + 0.5) / bins), 0);
    for (const ScoredRun& run : posterior.particles)
        columns.y[static_cast<std::size_t>(std::min(bins - 1.0, bins * (run.values[index] - range.low) /
                                                                    (range.high - range.low + 1e-300)))] +=
            run.weight;
    return figure;
}

} // namespace

Findings describeBackAnalysis(const BackAnalysis& result, const Comparison& comparison,
                              const BackAnalysisOptions& options) {
    Findings findings = describeCounts(result.counts);
    findings.remarks.prepend(Tr::tr("Runs within ±%1 of the data throughout: %2. The best has θ = %3.")
                                 .arg(displayPercent(options.band))
                                 .arg(result.kept.size())
                                 .arg(displayNumber(result.best().theta)));
    if (result.kept.empty())
        findings.warnings << Tr::tr(
            "No run was accepted. These are only the nearest. Try narrower ranges, a wider band, or sequential ABC.");
    Table values{
        {Tr::tr("Name"), Tr::tr("Best"), Tr::tr("Mean"), Tr::tr("Standard deviation"), Tr::tr("Drawn from")},
        {},
        Tr::tr("Estimates"),
        true};
    for (std::size_t j = 0; j < options.priors.size(); ++j) {
        const std::vector<double> kept = valuesAcross(result.kept, j);
        values.rows.push_back({qs(options.priors[j].name), result.best().values[j],
                               kept.empty() ? std::nan("") : mean(kept),
                               kept.size() > 1 ? standardDeviation(kept) : std::nan(""),
                               displayRange(options.priors[j].range)});
    }
    Table series{{Tr::tr("Name"), Tr::tr("Runs within its band"), "θ"}, {}, Tr::tr("Each series"), true};
    for (std::size_t j = 0; j < comparison.matches().size(); ++j)
        series.rows.push_back({qs(comparison.matches()[j].output), static_cast<double>(result.withinBand[j]),
                               result.best().errors[j]});
    Table nearest{{"θ"}, {}, Tr::tr("The nearest runs")};
    for (const Prior& prior : options.priors)
        nearest.headings << displaySymbol(prior.name);
    for (const ScoredRun& run : result.nearest) {
        Table::Row& row = nearest.rows.emplace_back(run.values.begin(), run.values.end());
        row.emplace(row.begin(), run.theta);
    }
    Table sweep{{"η", "θ"}, {}, Tr::tr("The best run at each order")};
    Figure::Curve& curve =
        findings.figures
            .emplace_back(Figure{.title = sweep.title, .x = {"η"}, .y = {"θ"}, .key = "order-sweep"})
            .add("", Figure::Curve::Style::Line, paletteInk(0));
    for (const auto& [order, theta] : result.orderSweep) {
        sweep.rows.push_back({order, theta});
        curve.add(order, theta);
    }
    findings.tables = {values, series, nearest, sweep};
    return findings;
}

QJsonObject backAnalysisToJson(const BackAnalysis& result, const BackAnalysisOptions& options) {
    QJsonObject parameters;
    for (std::size_t j = 0; j < options.priors.size(); ++j) {
        const std::vector<double> kept = valuesAcross(result.kept, j);
        parameters[qs(options.priors[j].name)] =
            QJsonObject{{"best", result.best().values[j]},
                        {"mean", kept.empty() ? QJsonValue() : toJson(mean(kept))},
                        {"deviation", kept.size() > 1 ? toJson(standardDeviation(kept)) : QJsonValue()}};
    }
    QJsonArray sweep;
    for (const auto& [order, theta] : result.orderSweep)
        sweep.append(QJsonObject{{"order", order}, {"theta", toJson(theta)}});
    return {{"parameters", parameters},
            {"kept", static_cast<double>(result.kept.size())},
            {"theta", toJson(result.best().theta)},
            {"order_sweep", sweep}};
}

Findings describePosterior(const Posterior& posterior, const std::vector<Prior>& priors) {
    Findings findings = describeCounts(posterior.counts);
    findings.warn(posterior.warnings);
    findings.remarks.prepend(
        Tr::tr("In %1 rounds the tolerance on θ fell from %2 to %3.")
            .arg(posterior.tolerances.size())
            .arg(displayNumber(posterior.tolerances.front()), displayNumber(posterior.tolerances.back())));
    findings.remarks << Tr::tr(
        "These ranges hold the values that come that close to the data. They are not confidence intervals.");
    Table& table = findings.tables.emplace_back(
        Table{{Tr::tr("Name"), Tr::tr("Mean"), Tr::tr("95% from"), Tr::tr("95% to"), Tr::tr("Drawn from")},
              {},
              Tr::tr("Estimates"),
              true});
    for (std::size_t j = 0; j < priors.size(); ++j) {
        table.rows.push_back({qs(priors[j].name), posterior.mean(j), posterior.quantile(j, 0.025),
                              posterior.quantile(j, 0.975), displayRange(priors[j].range)});
        findings.figures.push_back(posteriorHistogram(posterior, j, displaySymbol(priors[j].name)));
        findings.figures.back().key = drawingKey("posterior", {priors[j].name});
    }
    // The pairs that are most closely tied.
    std::multimap<double, std::pair<std::size_t, std::size_t>, std::greater<>> pairs;
    for (std::size_t i = 0; i < priors.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const std::vector<double> x = valuesAcross(posterior.particles, j);
            const std::vector<double> y = valuesAcross(posterior.particles, i);
            pairs.emplace(std::abs(dot(x, y) / static_cast<double>(x.size()) - mean(x) * mean(y)) /
                              (standardDeviation(x) * standardDeviation(y)),
                          std::pair(j, i));
        }
    }
    for (auto pair = pairs.begin(); pair != pairs.end() && findings.figures.size() < priors.size() + 6;
         ++pair) {
        const QString x = displaySymbol(priors[pair->second.first].name);
        const QString y = displaySymbol(priors[pair->second.second].name);
        findings.figures.emplace_back(Figure{.title = x + ", " + y, .x = {x}, .y = {y}})
            .add("", Figure::Curve::Style::Points, paletteInk(0),
                 valuesAcross(posterior.particles, pair->second.first),
                 valuesAcross(posterior.particles, pair->second.second));
        findings.figures.back().key =
            drawingKey("posterior", {priors[pair->second.first].name, priors[pair->second.second].name});
    }
    return findings;
}

QJsonObject posteriorToJson(const Posterior& posterior, const std::vector<Prior>& priors) {
    QJsonObject parameters;
    for (std::size_t j = 0; j < priors.size(); ++j)
        parameters[qs(priors[j].name)] = QJsonObject{{"mean", posterior.mean(j)},
                                                     {"lower", posterior.quantile(j, 0.025)},
                                                     {"upper", posterior.quantile(j, 0.975)}};
    return {{"parameters", parameters},
            {"tolerances", toJson(posterior.tolerances)},
            {"narrowed", posterior.narrowed},
            {"warnings", toJson(posterior.warnings)}};
}

} // namespace episiam
