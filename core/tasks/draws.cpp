#include "core/tasks/draws.h"

#include "core/formats/json.h"
#include "core/tasks/detail/fit_request.h"
#include "core/tasks/detail/warnings.h"
#include "core/text/display.h"

namespace episiam::tasks {
namespace {

const std::vector<std::string>& namedToDraw(const Project& project) {
    return project.sampling.varied.empty() ? project.fit.free : project.sampling.varied;
}

} // namespace

std::vector<std::string> drawnNames(const Project& project, const CompiledModel& model) {
    std::vector<std::string> names = namedToDraw(project);
    std::erase_if(names, [&](const std::string& name) { return model.model().quantity(name) == nullptr; });
    if (!names.empty())
        return names;
    if (Result<std::vector<std::string>> ranged = rangedNames(model, project.sampling.spread()))
        names = std::move(*ranged);
    const std::vector<Parameter>& parameters = model.model().parameters;
    std::erase_if(names,
                  [&](const std::string& name) { return parameters[*indexOf(parameters, name)].control; });
    return names;
}

Result<std::vector<std::string>> rangedNames(const CompiledModel& model, std::optional<double> spread) {
    const Result<std::vector<Prior>> priors = priorsOf(model, {}, spread);
    if (!priors)
        return priors.error();
    return namesOf(*priors);
}

Messages leftOutBySpread(const CompiledModel& model, std::optional<double> spread) {
    const Result<std::vector<std::string>> all = rangedNames(model);
    if (!spread || !all)
        return {};
    const std::vector<Parameter>& parameters = model.model().parameters;
    Messages warnings;
    for (const std::string& name : *all)
        if (!parameters[*indexOf(parameters, name)].control && !priorsOf(model, {name}, spread))
            warnings.push_back(
                message("left-out-by-spread",
                        "“%1” is not drawn: it is zero, or the spread around it lies outside its range.")
                    .with(name));
    return warnings;
}

Result<Draws> Draws::of(const Subject& subject) {
    const SamplingSettings& settings = subject.project.sampling;
    if (const std::optional<Message> error = settings.validate())
        return *error;
    Draws draws{.seed = settings.seed};
    if (settings.topic == SamplingSettings::Topic::Chance && !settings.drawsWithChance)
        return draws;

    const std::vector<std::string> names = drawnNames(subject.project, subject.model);
    if (names.empty())
        return message("no-ranges", "No parameter has a range to draw from. Give one with “in [low, high]”.");
    if (settings.topic == SamplingSettings::Topic::Local) {
        // Local indices draw nothing, so what they are asked for needs no range.
        for (const std::string& name : names)
            draws.priors.push_back({name, {}});
    } else if (Result<std::vector<Prior>> priors = priorsOf(subject.model, names, settings.spread())) {
        draws.priors = std::move(*priors);
    } else {
        return priors.error();
    }
    draws.warnings = detail::warningsOfLostNames(subject.model.model(), namedToDraw(subject.project));
    if (namedToDraw(subject.project).empty())
        detail::append(draws.warnings, leftOutBySpread(subject.model, settings.spread()));
    detail::append(draws.warnings, cautionsAbout(subject.model.model(), draws.priors));
    return draws;
}

QString Draws::inWords() const {
    constexpr qsizetype mostListed = 12;
    QStringList ranges;
    for (const Prior& prior : priors)
        ranges << displaySymbol(prior.name) + ' ' + displayRange(prior.range);
    if (ranges.isEmpty())
        return {};
    const QString list = ranges.mid(0, mostListed).join("; ") + (ranges.size() > mostListed ? "; …" : "");
    return Tr::tr("Drawn evenly, with the seed %1: %2.").arg(QString::number(seed), list);
}

QJsonObject Draws::addedTo(QJsonObject json) const {
    QJsonObject ranges;
    for (const Prior& prior : priors)
        ranges[qs(prior.name)] = QJsonArray{toJson(prior.range.low), toJson(prior.range.high)};
    json["drawn"] = ranges;
    json["seed"] = static_cast<double>(seed);
    return detail::withWarnings(std::move(json), warnings);
}

} // namespace episiam::tasks
