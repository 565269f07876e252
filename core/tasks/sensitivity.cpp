#include "core/tasks/sensitivity.h"

#include "core/report/ensemble_output.h"
#include "core/tasks/detail/warnings.h"
#include "core/text/language.h"

namespace episiam::tasks {
namespace {

Response responseOf(const Subject& subject) {
    const SamplingSettings& settings = subject.project.sampling;
    if (settings.response == Response::Kind::R0)
        return {};
    return {settings.response,
            settings.output.empty() ? subject.model.model().output(0).name : settings.output};
}

} // namespace

Findings SensitivityResult::findings() const {
    Findings found;
    if (const auto* local = std::get_if<LocalIndices>(&indices)) {
        found = describeLocalIndices(*local, options);
    } else {
        const auto* ranks = std::get_if<RankSensitivity>(&indices);
        found = ranks != nullptr ? describePrcc(*ranks, options)
                                 : describeSobol(std::get<SobolIndices>(indices), options);
        found.remarks << draws.inWords();
    }
    found.warn(draws.warnings);
    found.figuresFirst = true;
    return found;
}

QJsonObject SensitivityResult::json() const {
    if (const auto* ranks = std::get_if<RankSensitivity>(&indices))
        return draws.addedTo(prccToJson(*ranks, options));
    if (const auto* sobol = std::get_if<SobolIndices>(&indices))
        return draws.addedTo(sobolToJson(*sobol, options));
    return {{"local", namedValues(namesOf(options.priors), std::get<LocalIndices>(indices))},
            {"warnings", toJson(draws.warnings)}};
}

std::optional<Table> SensitivityResult::sampleTable() const {
    const auto* ranks = std::get_if<RankSensitivity>(&indices);
    if (ranks == nullptr)
        return std::nullopt;
    const ResponseSample& sample = ranks->sample;
    Table table;
    for (const Prior& prior : options.priors)
        table.headings << qs(prior.name);
    table.headings << "response";
    for (std::size_t run = 0; run < sample.inputs.rows(); ++run) {
        Table::Row& row =
            table.rows.emplace_back(sample.inputs.row(run).begin(), sample.inputs.row(run).end());
        row.emplace_back(sample.outputs.row(run).back());
    }
    return table;
}

Result<SensitivityResult> runSensitivity(const Subject& subject, const Execution& execution) {
    Result<Draws> draws = Draws::of(subject);
    if (!draws)
        return draws.error();
    const SamplingSettings& settings = subject.project.sampling;
    const SensitivityOptions options{responseOf(subject), draws->priors, subject.end(),
                                     settings.samples,    settings.seed, subject.project.solver};
    detail::append(draws->warnings, cautionsAbout(subject.model, options.response));

    const auto resultOf = [&](auto indices) -> Result<SensitivityResult> {
        if (!indices)
            return indices.error();
        return SensitivityResult{options, *draws, std::move(*indices)};
    };
    if (settings.topic == SamplingSettings::Topic::Sobol)
        return resultOf(sobolIndices(subject.model, options, execution));
    if (settings.topic == SamplingSettings::Topic::Local)
        return resultOf(localIndices(subject.model, options, execution));
    return resultOf(prcc(subject.model, options, execution));
}

} // namespace episiam::tasks
