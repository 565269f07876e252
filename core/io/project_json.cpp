#include "core/io/project_json.h"

#include "core/io/language.h"

namespace episiam {

Project projectFromJson(const JsonFields& fields) {
    Project project;
    for (const JsonFields& match : fields.objects("matches"))
        project.matches.push_back({match.text("output"), match.text("dataset"), match.text("series"),
                                   match.choice("smoothing", Smoothing::None)});
    project.period = fields.period();
    for (const JsonFields& box : fields.objects("layout")) {
        if (box.has("x"))
            project.layout.positions[box.text("name")] = {std::clamp(*box.number("x"), -1e6, 1e6),
                                                          std::clamp(box.number("y").value_or(0), -1e6, 1e6)};
        if (box.has("color"))
            project.layout.colors[box.text("name")] = qs(box.text("color")).mid(1, 6).toUInt(nullptr, 16);
    }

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
    QJsonArray layout;
    std::map<std::string, QJsonObject> boxes;
    for (const auto& [name, position] : project.layout.positions)
        boxes[name] = {{"x", position.x}, {"y", position.y}};
    for (const auto& [name, ink] : project.layout.colors)
        boxes[name]["color"] = QString("#%1").arg(ink, 6, 16, QChar('0'));
    for (auto& [name, box] : boxes) {
        box["name"] = qs(name);
        layout.append(box);
    }
    return {
        {"layout", layout},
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
