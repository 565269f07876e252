#include "app/cli/replaced_data.h"

namespace episiam::cli {
namespace {

std::vector<Sample> samplesOf(const Project& project, const std::pair<std::string, std::string>& source) {
    const Dataset* dataset = project.dataset(source.first);
    const std::optional<std::size_t> index =
        dataset != nullptr ? indexOf(dataset->series, source.second) : std::nullopt;
    return index ? dataset->series[*index].samples : std::vector<Sample>();
}

void warnOfLost(const Message& setting, const char* options) {
    warn({setting.followedBy(message("settled-by", "To choose, use %1.").with(options))});
}

} // namespace

void settleReplacedData(const Project& saved, Project& project, const Arguments& arguments) {
    std::erase_if(project.excluded, [&](const auto& entry) {
        return samplesOf(saved, entry.first) != samplesOf(project, entry.first);
    });
    const auto excludes = [](const Project& owner, const DataMatch& match) {
        return owner.excluded.contains({match.dataset, match.series});
    };
    const bool lostFrom = saved.period.from && !project.period.from;
    const bool lostTo = saved.period.to && !project.period.to;
    if (!project.matches.empty() && (lostFrom || lostTo))
        warnOfLost(message("range-not-kept", "The project's range of the data does not apply to --data."),
                   "--from, --to, --data-to, --range");

    for (const DataMatch& match : project.matches) {
        if (const std::vector<Sample> own = samplesOf(saved, {match.dataset, match.series});
            !own.empty() && own != samplesOf(project, {match.dataset, match.series}))
            warn({message("stored-series-replaced",
                          "The project's own “%1” from “%2” has other values, and this file takes its place.")
                      .with(match.series, match.dataset)});
        const auto before = std::ranges::find(saved.matches, match.output, &DataMatch::output);
        if (before == saved.matches.end())
            continue;
        if (before->smoothing != match.smoothing && !arguments.has("smooth"))
            warnOfLost(
                message("smoothing-not-kept", "The project's smoothing of “%1” does not apply to --match.")
                    .with(match.output),
                "--smooth");
        if (before->weight != match.weight && arguments.peek("weight").isEmpty())
            warnOfLost(message("weight-not-kept", "The project's weight of “%1” does not apply to --match.")
                           .with(match.output),
                       "--weight");
        if (excludes(saved, *before) && !excludes(project, match))
            warn({message("exclusions-not-kept",
                          "The points that the project excludes from “%1” are not excluded from other data.")
                      .with(before->series)});
    }
}

} // namespace episiam::cli
