#include "core/io/project_json.h"

#include "core/io/language.h"

namespace episiam {

Project projectFromJson(const JsonFields& fields) {
    Project project;
    for (const JsonFields& match : fields.objects("matches"))
        project.matches.push_back({match.text("output"), match.text("dataset"), match.text("series"),
                                   match.choice("smoothing", Smoothing::None)});
    project.period = fields.period();

    const JsonFields fit = fields.object("fit");
    project.fit.free = fit.texts("free");
    project.fit.method = fit.choice("method", project.fit.method);

    const JsonFields solver = fields.object("solver");
    project.solver.method = solver.choice("method", project.solver.method);
    project.solver.relativeTolerance = solver.number("rtol").value_or(project.solver.relativeTolerance);
    project.solver.absoluteTolerance = solver.number("atol");

    project.horizon = fields.number("horizon");
    if (fields.has("shown"))
        project.shown = fields.texts("shown");
    project.logScale = fields.flag("log_scale");
    return project;
}

QJsonObject projectToJson(const Project& project) {
    QJsonArray matches;
    bool dated = false;
    for (const DataMatch& match : project.matches) {
        matches.append(QJsonObject{{"output", qs(match.output)},
                                   {"dataset", qs(match.dataset)},
                                   {"series", qs(match.series)},
                                   {"smoothing", keyword(match.smoothing)}});
        const Result<Series> series = project.seriesOf(match, {});
        dated = dated || (series && series->dated);
    }
    return {
        {"matches", matches},
        {"from", timeToJson(project.period.from, dated)},
        {"to", timeToJson(project.period.to, dated)},
        {"fit", QJsonObject{{"free", toJson(project.fit.free)}, {"method", keyword(project.fit.method)}}},
        {"solver", QJsonObject{{"method", keyword(project.solver.method)},
                               {"rtol", project.solver.relativeTolerance},
                               {"atol", toJson(project.solver.absoluteTolerance)}}},
        {"horizon", toJson(project.horizon)},
        {"shown", project.shown ? QJsonValue(toJson(*project.shown)) : QJsonValue()},
        {"log_scale", project.logScale},
    };
}

} // namespace episiam
