#include "core/project/project_json.h"

#include "core/base/limits.h"
#include "core/project/detail/figure_settings_json.h"
#include "core/project/detail/fit_record_json.h"
#include "core/project/detail/lesson_json.h"
#include "core/text/language.h"

namespace episiam {
namespace {

using detail::rangeFromJson;
using detail::rangeToJson;

QJsonObject fitOptionsToJson(const FitOptions& options) {
    QJsonObject bounds;
    for (const auto& [name, range] : options.bounds)
        bounds[qs(name)] = rangeToJson(range);
    return {{"free", toJson(options.free)},
            {"method", keyword(options.method)},
            {"loss", keyword(options.loss)},
            {"scale_series", options.scaleSeries},
            {"logarithmic", options.logarithmic},
            {"unbounded", options.unbounded},
            {"bounds", bounds},
            {"starts", static_cast<double>(options.starts)},
            {"seed", static_cast<double>(options.seed)},
            {"intervals", options.intervals}};
}

FitOptions fitOptionsFromJson(const JsonFields& fields) {
    FitOptions options;
    options.free = fields.texts("free");
    options.method = fields.choice("method", options.method);
    options.loss = fields.choice("loss", options.loss);
    options.scaleSeries = fields.flag("scale_series");
    options.logarithmic = fields.flag("logarithmic");
    options.unbounded = fields.flag("unbounded");
    for (const QString& name : fields.object("bounds").keys())
        options.bounds[name.toStdString()] = rangeFromJson(fields.object("bounds").object(name));
    options.starts = fields.count("starts", 1);
    options.seed = fields.count("seed", 1);
    options.intervals = fields.flag("intervals");
    return options;
}

QJsonObject forecastOptionsToJson(const ForecastOptions& options) {
    return {{"method", keyword(options.method)},
            {"cutoff", toJson(options.cutoff)},
            {"ahead", static_cast<double>(options.ahead)},
            {"window", static_cast<double>(options.window)}};
}

ForecastOptions forecastOptionsFromJson(const JsonFields& fields) {
    const ForecastOptions usual;
    return {fields.choice("method", usual.method), fields.time("cutoff"), fields.count("ahead", usual.ahead),
            fields.count("window", usual.window)};
}

QJsonObject planOptionsToJson(const PlanOptions& options) {
    QJsonArray inputs;
    for (const PlanInput& input : options.inputs)
        inputs.append(
            QJsonObject{{"name", qs(input.name)},
                        {"cost", input.cost},
                        {"range", input.range ? QJsonValue(rangeToJson(*input.range)) : QJsonValue()},
                        {"largest_change", toJson(input.largestChange)},
                        {"budget", toJson(input.budget)}});
    const auto levels = [](const std::vector<Level>& list) {
        QJsonArray array;
        for (const Level& level : list)
            array.append(QJsonObject{{"output", qs(level.output)}, {"value", level.value}});
        return array;
    };
    return {{"method", keyword(options.method)},
            {"from", options.from},
            {"to", toJson(options.to)},
            {"every", options.every},
            {"inputs", inputs},
            {"limits", levels(options.limits)},
            {"limit_from", toJson(options.limitFrom)},
            {"targets", levels(options.targets)},
            {"change_weight", toJson(options.changeWeight)},
            {"count_interval", toJson(options.countInterval)},
            {"horizon", options.horizon ? QJsonValue(static_cast<double>(*options.horizon)) : QJsonValue()}};
}

PlanOptions planOptionsFromJson(const JsonFields& fields) {
    const auto levels = [&](const char* key) {
        std::vector<Level> list;
        for (const JsonFields& level : fields.objects(key))
            list.push_back({level.text("output"), level.number("value").value_or(0)});
        return list;
    };
    const PlanOptions usual;
    PlanOptions options{fields.choice("method", usual.method),
                        fields.number("from").value_or(0),
                        fields.number("to"),
                        fields.number("every").value_or(usual.every),
                        {},
                        levels("limits"),
                        fields.number("limit_from"),
                        levels("targets"),
                        fields.number("change_weight"),
                        fields.has("horizon") ? std::optional(fields.count("horizon", 1)) : std::nullopt};
    options.countInterval = fields.number("count_interval");
    for (const JsonFields& input : fields.objects("inputs"))
        options.inputs.push_back(
            {input.text("name"), input.number("cost").value_or(1),
             input.has("range") ? std::optional(rangeFromJson(input.object("range"))) : std::nullopt,
             input.number("largest_change"), input.number("budget")});
    return options;
}

QJsonObject samplingToJson(const SamplingSettings& settings) {
    return {{"topic", keyword(settings.topic)},
            {"varied", toJson(settings.varied)},
            {"spread_percent", toJson(settings.spreadPercent)},
            {"samples", static_cast<double>(settings.samples)},
            {"seed", static_cast<double>(settings.seed)},
            {"response", keyword(settings.response)},
            {"output", qs(settings.output)},
            {"every_event", settings.everyEvent},
            {"band_percent", settings.bandPercent},
            {"scale_series", settings.scaleSeries},
            {"draws_with_chance", settings.drawsWithChance}};
}

SamplingSettings samplingFromJson(const JsonFields& fields) {
    const SamplingSettings usual;
    const std::size_t samples = fields.count("samples", usual.samples);
    if (samples < 10 || samples > limits::samples)
        throw JsonError("samples");
    return {fields.choice("topic", usual.topic),
            fields.texts("varied"),
            fields.keys().contains("spread_percent") ? fields.number("spread_percent") : usual.spreadPercent,
            samples,
            fields.count("seed", usual.seed),
            fields.choice("response", usual.response),
            fields.text("output"),
            fields.flag("every_event"),
            fields.number("band_percent").value_or(usual.bandPercent),
            fields.flag("scale_series"),
            fields.flag("draws_with_chance")};
}

QJsonObject axesToJson(const PortraitAxes& axes) {
    return {{"across_parameter", qs(axes.acrossParameter)},
            {"up_parameter", qs(axes.upParameter)},
            {"branch_height", qs(axes.branchHeight)},
            {"across_compartment", qs(axes.acrossCompartment)},
            {"up_compartment", qs(axes.upCompartment)}};
}

PortraitAxes axesFromJson(const JsonFields& fields) {
    return {fields.text("across_parameter"), fields.text("up_parameter"), fields.text("branch_height"),
            fields.text("across_compartment"), fields.text("up_compartment")};
}

QJsonObject overlayToJson(const Overlay& overlay) {
    QJsonObject values;
    for (const auto& [name, value] : overlay.values)
        values[qs(name)] = value;
    return {{"name", qs(overlay.name)}, {"values", values}, {"statements", qs(overlay.statements)}};
}

Overlay overlayFromJson(const JsonFields& fields) {
    Overlay overlay{fields.text("name"), {}, fields.text("statements")};
    for (const QString& name : fields.object("values").keys())
        overlay.values[name.toStdString()] = fields.object("values").number(name).value_or(0);
    return overlay;
}

QJsonObject drawnPlanToJson(const DrawnPlan& plan) {
    return {{"inputs", toJson(plan.inputs)}, {"times", toJson(plan.times)}, {"levels", toJson(plan.levels)}};
}

DrawnPlan drawnPlanFromJson(const JsonFields& fields) {
    DrawnPlan plan{fields.texts("inputs"), fields.numbers("times"), fields.numbers("levels")};
    if (plan.levels.size() != plan.inputs.size() * plan.times.size())
        throw JsonError("levels");
    return plan;
}

SerialInterval serialIntervalFromJson(const JsonFields& fields) {
    const SerialInterval usual;
    return {fields.number("mean").value_or(usual.mean), fields.number("sd").value_or(usual.deviation)};
}

} // namespace

Project projectFromJson(const JsonFields& fields) {
    Project project;
    for (const JsonFields& match : fields.objects("matches"))
        project.matches.push_back({match.text("output"), match.text("dataset"), match.text("series"),
                                   match.choice("smoothing", Smoothing::None),
                                   match.number("weight").value_or(1)});
    for (const JsonFields& points : fields.objects("excluded"))
        project.excluded[{points.text("dataset"), points.text("series")}] = points.numbers("times");
    for (const JsonFields& entry : fields.objects("time_units"))
        project.timeUnits[{entry.text("dataset"), entry.text("series")}] =
            entry.choice("unit", TimeUnit::Day);
    project.period = fields.period();
    for (const JsonFields& box : fields.objects("layout")) {
        if (box.has("x"))
            project.layout.positions[box.text("name")] = {std::clamp(*box.number("x"), -1e6, 1e6),
                                                          std::clamp(box.number("y").value_or(0), -1e6, 1e6)};
        if (box.has("color"))
            project.layout.colors[box.text("name")] = qs(box.text("color")).mid(1, 6).toUInt(nullptr, 16);
    }

    project.fit = fitOptionsFromJson(fields.object("fit"));
    for (const JsonFields& record : fields.objects("fits"))
        project.fits.push_back(detail::fitRecordFromJson(record));
    project.forecast = forecastOptionsFromJson(fields.object("forecast"));
    project.plan = planOptionsFromJson(fields.object("plan"));
    for (const JsonFields& scenario : fields.objects("scenarios"))
        project.scenarios.push_back({scenario.text("name"), scenario.text("model")});
    for (const JsonFields& overlay : fields.objects("overlays"))
        project.overlays.push_back(overlayFromJson(overlay));
    if (fields.has("drawn_plan"))
        project.drawnPlan = drawnPlanFromJson(fields.object("drawn_plan"));
    for (const JsonFields& step : fields.objects("lesson"))
        project.lesson.push_back(detail::lessonStepFromJson(step));
    project.figures = detail::figureSettingsFromJson(fields.object("figures"));
    for (const QString& key : fields.object("view").keys())
        project.view[key.toStdString()] = fields.object("view").text(key);
    project.sampling = samplingFromJson(fields.object("sampling"));
    project.step = fields.number("step");
    project.serialInterval = serialIntervalFromJson(fields.object("serial_interval"));
    project.logisticCap = fields.number("logistic_cap");
    project.scenarioOutput = fields.text("scenario_output");
    project.axes = axesFromJson(fields.object("axes"));
    project.study = fields.text("study");

    const JsonFields solver = fields.object("solver");
    project.solver.method = solver.choice("method", project.solver.method);
    project.solver.relativeTolerance = solver.number("rtol").value_or(project.solver.relativeTolerance);
    project.solver.absoluteTolerance = solver.number("atol");
    project.solver.fractionalStep = solver.number("fractional_step");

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
                                   {"smoothing", keyword(match.smoothing)},
                                   {"weight", match.weight}});
        const Result<Series> series = project.seriesOf(match, {});
        dated = dated || (series && series->dated);
    }
    QJsonArray fits;
    for (const FitRecord& record : project.fits)
        fits.append(detail::fitRecordToJson(record));
    QJsonArray scenarios;
    for (const Scenario& scenario : project.scenarios)
        scenarios.append(QJsonObject{{"name", qs(scenario.name)}, {"model", qs(scenario.modelText)}});
    QJsonArray lesson;
    for (const LessonStep& step : project.lesson)
        lesson.append(detail::lessonStepToJson(step));
    QJsonArray overlays;
    for (const Overlay& overlay : project.overlays)
        overlays.append(overlayToJson(overlay));
    QJsonObject view;
    for (const auto& [key, choice] : project.view)
        view[qs(key)] = qs(choice);
    QJsonArray excluded;
    for (const auto& [source, times] : project.excluded)
        excluded.append(QJsonObject{
            {"dataset", qs(source.first)}, {"series", qs(source.second)}, {"times", toJson(times)}});
    QJsonArray timeUnits;
    for (const auto& [source, unit] : project.timeUnits)
        timeUnits.append(QJsonObject{
            {"dataset", qs(source.first)}, {"series", qs(source.second)}, {"unit", keyword(unit)}});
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
        {"excluded", excluded},
        {"time_units", timeUnits},
        {"matches", matches},
        {"from", timeToJson(project.period.from, dated)},
        {"to", timeToJson(project.period.to, dated)},
        {"fit", fitOptionsToJson(project.fit)},
        {"fits", fits},
        {"forecast", forecastOptionsToJson(project.forecast)},
        {"plan", planOptionsToJson(project.plan)},
        {"sampling", samplingToJson(project.sampling)},
        {"step", toJson(project.step)},
        {"serial_interval",
         QJsonObject{{"mean", project.serialInterval.mean}, {"sd", project.serialInterval.deviation}}},
        {"logistic_cap", toJson(project.logisticCap)},
        {"axes", axesToJson(project.axes)},
        {"scenario_output", qs(project.scenarioOutput)},
        {"scenarios", scenarios},
        {"overlays", overlays},
        {"drawn_plan", project.drawnPlan ? QJsonValue(drawnPlanToJson(*project.drawnPlan)) : QJsonValue()},
        {"figures", detail::figureSettingsToJson(project.figures)},
        {"view", view},
        {"lesson", lesson},
        {"study", qs(project.study)},
        {"solver", QJsonObject{{"method", keyword(project.solver.method)},
                               {"rtol", project.solver.relativeTolerance},
                               {"fractional_step", toJson(project.solver.fractionalStep)},
                               {"atol", toJson(project.solver.absoluteTolerance)}}},
        {"horizon", toJson(project.horizon)},
        {"shown", project.shown ? QJsonValue(toJson(*project.shown)) : QJsonValue()},
        {"log_scale", project.logScale},
    };
}

} // namespace episiam
