#include "core/report/analysis_output.h"

#include "core/formats/json.h"
#include "core/text/display.h"

#include <array>
#include <cmath>
#include <numeric>

namespace episiam {
namespace {

constexpr std::size_t longestPolynomial = 20;

QString displayComplex(std::complex<double> value) {
    if (value.imag() == 0)
        return displayNumber(value.real());
    return displayNumber(value.real()) + (value.imag() > 0 ? " + " : " − ") +
           displayNumber(std::abs(value.imag())) + 'i';
}

Table matrixTable(const QString& title, const Matrix& matrix, const Analysis& analysis) {
    const Model& model = analysis.model.model();
    Table table{{""}, {}, title, true};
    for (const std::size_t compartment : analysis.invasion->infected) {
        table.headings << qs(model.compartments[compartment].name);
        const auto cells = matrix.row(table.rows.size());
        Table::Row& row = table.rows.emplace_back(1, table.headings.back());
        row.insert(row.end(), cells.begin(), cells.end());
    }
    return table;
}

QStringList reproductionInWords(const Analysis::Invasion& invasion) {
    constexpr double shownDifference = 1e-4;
    const double r0 = invasion.reproduction.r0;
    const QString basic = "R₀ = " + displayNumber(r0, 6);
    const QString atStart = Tr::tr("R at the start = %1, given who is susceptible at t = 0.")
                                .arg(displayNumber(invasion.atStart, 6));
    if (invasion.reproduction.diseaseFree.kind == DiseaseFreeState::Kind::Start &&
        std::isfinite(invasion.atStart))
        return {atStart, basic};
    return std::abs(invasion.atStart - r0) > shownDifference * r0 ? QStringList{basic, atStart}
                                                                  : QStringList{basic};
}

QJsonArray matrixToJson(const Matrix& matrix) {
    QJsonArray rows;
    for (std::size_t i = 0; i < matrix.rows(); ++i)
        rows.append(toJson(std::vector<double>(matrix.row(i).begin(), matrix.row(i).end())));
    return rows;
}

Table stabilityTable(const Equilibrium& point, const QString& title) {
    const std::vector<std::complex<double>>& spectrum = point.stability.eigenvalues;
    Table table{{"k", Tr::tr("Eigenvalue")}, {}, title};
    for (const std::complex<double> value : spectrum)
        table.rows.push_back({static_cast<double>(table.rows.size() + 1), displayComplex(value)});
    if (spectrum.size() > longestPolynomial)
        return table;
    table.headings << Tr::tr("Coefficient aₖ") << Tr::tr("Hurwitz determinant Δₖ") << "Δₖ > 0";
    const std::vector<double> polynomial = characteristicPolynomial(spectrum);
    const std::vector<double> determinants = hurwitzDeterminants(polynomial);
    for (std::size_t k = 0; k < spectrum.size(); ++k)
        table.rows[k].insert(table.rows[k].end(),
                             {polynomial[k + 1], determinants[k], displayYesNo(determinants[k] > 0)});
    return table;
}

QJsonObject equilibriumToJson(const Model& model, const Equilibrium& point) {
    QJsonObject state;
    for (std::size_t i = 0; i < point.state.size(); ++i)
        if (!std::isnan(point.state[i]))
            state[qs(model.compartments[i].name)] = point.state[i];
    QJsonArray spectrum;
    for (const std::complex<double> value : point.stability.eigenvalues)
        spectrum.append(QJsonObject{{"re", value.real()}, {"im", value.imag()}});
    constexpr std::array kinds{"stable", "neutral", "unstable", "unknown"};
    QJsonObject result{{"kind", point.endemic ? "endemic" : "disease-free"},
                       {"state", state},
                       {"stable", point.stability.holds()},
                       {"stability", kinds.at(static_cast<std::size_t>(point.stability.kind))},
                       {"eigenvalues", spectrum}};
    if (point.stability.eigenvalues.size() <= longestPolynomial) {
        const std::vector<double> polynomial = characteristicPolynomial(point.stability.eigenvalues);
        result["characteristic_polynomial"] = toJson(polynomial);
        result["hurwitz_determinants"] = toJson(hurwitzDeterminants(polynomial));
    }
    return result;
}

} // namespace

QString displayName(Stability::Kind kind) {
    const std::array words{Tr::tr("stable"), Tr::tr("neutrally stable"), Tr::tr("unstable"),
                           Tr::tr("stability unknown")};
    return words.at(static_cast<std::size_t>(kind));
}

QString displayKind(const Equilibrium& point) {
    return point.endemic ? Tr::tr("Endemic") : Tr::tr("Disease-free");
}

Figure tornado(QString title, const std::vector<std::string>& names, const std::vector<double>& values) {
    constexpr std::size_t mostBars = 16;
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::erase_if(order, [&](std::size_t i) { return !std::isfinite(values[i]) || values[i] == 0; });
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return std::abs(values[i]); });
    order.resize(std::min(order.size(), mostBars));
    std::ranges::reverse(order);
    Figure figure;
    figure.title = std::move(title);
    figure.add("", Figure::Curve::Style::Bars, paletteInk(0));
    figure.add("", Figure::Curve::Style::Bars, paletteInk(2));
    for (const std::size_t i : order) {
        figure.curves[values[i] > 0 ? 1 : 0].add(values[i], static_cast<double>(figure.y.categories.size()));
        figure.y.categories << displaySymbol(names[i]);
    }
    return figure;
}

Findings describeInvasion(const Analysis& analysis) {
    Findings findings;
    findings.warn(analysis.notes);
    if (!analysis.invasion)
        return findings;
    const Analysis::Invasion& invasion = *analysis.invasion;
    const Model& model = analysis.model.model();
    const QString time = displayDuration(std::abs(invasion.doublingTime()), model.timeUnit);
    findings.remarks << reproductionInWords(invasion);
    findings.remarks
        << (std::isnan(invasion.herdImmunity())
                ? Tr::tr(
                      "No share of immunity is enough: the infection keeps itself going without the susceptible.")
                : Tr::tr("Herd-immunity threshold: %1.").arg(displayPercent(invasion.herdImmunity())));
    if (std::isnan(invasion.growthRate) && !analysis.values.isOrdinary() && invasion.reproduction.r0 <= 1)
        findings.remarks << Tr::tr(
            "At a fractional order a small outbreak fades as a power of time, and has no halving time.");
    else if (std::isnan(invasion.growthRate))
        findings.remarks << Tr::tr("The growth rate was not found: the model may be too large.");
    else
        findings.remarks << (invasion.growthRate > 0
                                 ? Tr::tr("Growth rate: %1. A small outbreak doubles in %2.")
                                 : Tr::tr("Growth rate: %1. A small outbreak halves in %2."))
                                .arg(displayNumber(invasion.growthRate) + ' ' +
                                         displayUnit("per " + std::string(spelling(model.timeUnit))),
                                     time);
    for (const Message& note : invasion.reproduction.diseaseFree.notes)
        findings.remarks << sentences(note);
    if (invasion.formula) {
        findings.formulas = abbreviated("R_0", *invasion.formula, model);
        bool namesState = false;
        forEachName(*invasion.formula, [&](const Expr& use) {
            namesState = namesState || indexOf(model.compartments, use.name);
        });
        if (namesState)
            findings.remarks << Tr::tr("In the formula, a compartment stands for its disease-free value.");
    } else {
        findings.remarks << Tr::tr(
            "No formula for R₀ was found. FV⁻¹ may have too high a rank, the model may be too large, or a change at t = 0 may replace its values.");
    }

    Table& state = findings.tables.emplace_back(
        Table{{Tr::tr("Compartment"), Tr::tr("Value")}, {}, Tr::tr("Disease-free state"), true});
    for (std::size_t i = 0; i < model.compartments.size(); ++i)
        state.rows.push_back({qs(model.compartments[i].name), invasion.reproduction.diseaseFree.state[i]});
    if (invasion.matrices) {
        findings.tables.push_back(matrixTable(Tr::tr("F: new infections"), invasion.matrices->f, analysis));
        findings.tables.push_back(matrixTable(Tr::tr("V: other movements"), invasion.matrices->v, analysis));
        findings.tables.push_back(
            matrixTable(Tr::tr("FV⁻¹: the next generation"), invasion.matrices->generation, analysis));
    }
    Table& elasticities = findings.tables.emplace_back(
        Table{{Tr::tr("Parameter"), Tr::tr("Elasticity")}, {}, Tr::tr("Elasticities of R₀"), true});
    for (std::size_t i = 0; i < invasion.elasticities.size(); ++i)
        elasticities.rows.push_back({qs(model.parameters[i].name), invasion.elasticities[i]});
    findings.figures.push_back(tornado(elasticities.title, namesOf(model.parameters), invasion.elasticities));
    findings.figures.back().x.title = Tr::tr("% change in R₀ for a 1% rise");
    findings.figures.back().key = "elasticities";
    return findings;
}

Findings describeEquilibria(const Analysis& analysis) {
    const Model& model = analysis.model.model();
    const std::vector<Equilibrium>& found = analysis.equilibria.found;
    Findings findings;
    if (found.empty())
        findings.remarks << Tr::tr("No equilibrium was found.");
    Table states{{Tr::tr("Compartment")}, {}, Tr::tr("Equilibria"), true};
    for (const Equilibrium& point : found) {
        states.headings << QString("%1. %2").arg(states.headings.size()).arg(displayKind(point));
        findings.remarks << states.headings.back() + ": " + displayName(point.stability.kind);
        findings.tables.push_back(
            stabilityTable(point, Tr::tr("Stability of %1").arg(states.headings.back())));
    }
    for (std::size_t i = 0; i < model.compartments.size() && !found.empty(); ++i) {
        if (std::isnan(found[0].state[i]))
            continue;
        Table::Row& row = states.rows.emplace_back(1, qs(model.compartments[i].name));
        for (const Equilibrium& point : found)
            row.emplace_back(point.state[i]);
    }
    if (!found.empty()) {
        findings.tables.insert(findings.tables.begin(), std::move(states));
        findings.remarks
            << (analysis.values.order == 1
                    ? Tr::tr(
                          "The characteristic polynomial is λⁿ + a₁λⁿ⁻¹ + … + aₙ. By Routh and Hurwitz, an equilibrium is stable when every Δₖ is positive.")
                    : Tr::tr(
                          "At a fractional order η, an equilibrium is stable when every eigenvalue has |arg λ| > ηπ/2. Positive Δₖ are enough for that, but not needed."));
    }
    for (const Message& note : analysis.equilibria.notes)
        findings.remarks << sentences(note);
    return findings;
}

QJsonObject analysisToJson(const Analysis& analysis) {
    const Model& model = analysis.model.model();
    QJsonArray equilibria;
    for (const Equilibrium& point : analysis.equilibria.found)
        equilibria.append(equilibriumToJson(model, point));
    Messages notes = analysis.notes;
    notes.insert(notes.end(), analysis.equilibria.notes.begin(), analysis.equilibria.notes.end());
    QJsonObject result{{"r0", QJsonValue()}, {"elasticity", QJsonObject()}, {"equilibria", equilibria}};
    if (const auto& invasion = analysis.invasion) {
        const DiseaseFreeState& diseaseFree = invasion->reproduction.diseaseFree;
        notes.insert(notes.end(), diseaseFree.notes.begin(), diseaseFree.notes.end());
        result["r0"] = toJson(invasion->reproduction.r0);
        constexpr std::array kinds{"equilibrium", "shares", "start"};
        result["r_at_start"] = toJson(invasion->atStart);
        result["disease_free_kind"] = kinds.at(static_cast<std::size_t>(diseaseFree.kind));
        result["r0_formula"] = invasion->formula ? toJson(toText(*invasion->formula)) : QJsonValue();
        result["elasticity"] = namedValues(namesOf(model.parameters), invasion->elasticities);
        result["disease_free_state"] = namedValues(namesOf(model.compartments), diseaseFree.state);
        result["herd_immunity_threshold"] = toJson(invasion->herdImmunity());
        result["growth_rate"] = toJson(invasion->growthRate);
        result["doubling_time"] = invasion->growthRate > 0 ? toJson(invasion->doublingTime()) : QJsonValue();
        if (const auto& matrices = invasion->matrices) {
            QJsonArray infected;
            for (const std::size_t i : invasion->infected)
                infected.append(qs(model.compartments[i].name));
            result["next_generation"] = QJsonObject{{"compartments", infected},
                                                    {"f", matrixToJson(matrices->f)},
                                                    {"v", matrixToJson(matrices->v)},
                                                    {"k", matrixToJson(matrices->generation)}};
        }
    }
    result["notes"] = toJson(notes);
    return result;
}

} // namespace episiam
