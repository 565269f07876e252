#include "core/io/fit_output.h"

#include "core/io/display.h"
#include "core/io/project_json.h"

namespace episiam {

Table estimateTable(const Model& model, const Fit& fit) {
    Table table{{Tr::tr("Name"), Tr::tr("Value"), Tr::tr("Unit"), Tr::tr("Start"), Tr::tr("Meaning")}, {}};
    for (const Estimate& estimate : fit.estimates) {
        const Quantity& quantity = *model.quantity(estimate.name);
        table.rows.push_back({qs(estimate.name), estimate.value, displayUnit(quantity.unit), estimate.start,
                              inWords(quantity.label)});
    }
    return table;
}

QString goodnessInWords(const Goodness& goodness) {
    return Tr::tr("SSE %1, RMSD %2, R² %3 over %4 points")
        .arg(displayNumber(goodness.sse, 6), displayNumber(goodness.rmsd), displayNumber(goodness.r2),
             QString::number(goodness.points));
}

Table fitTable(const Model& model, const Fit& fit) {
    Table table = estimateTable(model, fit);
    table.rows.push_back({QString("SSE"), fit.goodness.sse});
    table.rows.push_back({QString("RMSD"), fit.goodness.rmsd});
    table.rows.push_back({QString("R²"), fit.goodness.r2});
    table.rows.push_back({Tr::tr("Outcome"), sentences(fit.verdict())});
    for (const Message& warning : fit.warnings)
        table.rows.push_back({Tr::tr("Warning"), sentences(warning)});
    for (Table::Row& row : table.rows)
        row.resize(static_cast<std::size_t>(table.headings.size()));
    return table;
}

QJsonObject fitToJson(const Project& project, const Model& model, const Fit& fit) {
    QJsonObject parameters;
    for (const Estimate& estimate : fit.estimates)
        parameters[qs(estimate.name)] =
            QJsonObject{{"value", estimate.value},
                        {"lower", QJsonValue()},
                        {"upper", QJsonValue()},
                        {"identifiable", QJsonValue()},
                        {"start", estimate.start},
                        {"bounds", QJsonArray{toJson(estimate.bounds.low), toJson(estimate.bounds.high)}},
                        {"at_bound", estimate.atBound()},
                        {"unit", qs(model.quantity(estimate.name)->unit)}};
    return {
        {"parameters", parameters},
        {"sse", toJson(fit.goodness.sse)},
        {"rmsd", toJson(fit.goodness.rmsd)},
        {"r2", toJson(fit.goodness.r2)},
        {"points", static_cast<double>(fit.goodness.points)},
        {"converged", fit.converged()},
        {"outcome", toJson(fit.verdict())},
        {"evaluations", static_cast<double>(fit.evaluations)},
        {"warnings", toJson(fit.warnings)},
        {"model", qs(project.modelText)},
        {"settings", projectToJson(project)},
    };
}

} // namespace episiam
