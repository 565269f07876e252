#include "app/cli/sampling_options.h"

#include "core/base/limits.h"
#include "core/project/open_project.h"
#include "core/tasks/draws.h"

namespace episiam::cli {
namespace {

using Topic = SamplingSettings::Topic;

/// A value that is set cannot also be drawn from its whole range.
void settleSetValues(std::vector<std::string>& drawn, const Arguments& arguments) {
    for (const auto& setting : arguments.pairs("set")) {
        const std::string& name = setting.first;
        if (std::ranges::count(drawn, name) == 0)
            continue;
        if (arguments.has("vary") || drawn.size() == 1) {
            warn({message("set-yet-drawn",
                          "“%1” is drawn from its whole range, so the value that --set gives it is not used.")
                      .with(name)});
        } else {
            warn({message("set-not-drawn",
                          "“%1” keeps the value that --set gives it. To draw it too, name it in --vary.")
                      .with(name)});
            std::erase(drawn, name);
        }
    }
}

std::vector<std::string> namesToDraw(const Job& job, const Arguments& arguments, bool saved) {
    const SamplingSettings& settings = job.project.sampling;
    if (arguments.has("vary"))
        return job.quantitiesIn(arguments, "vary");
    if (saved && !settings.varied.empty())
        return settings.varied;
    const bool fitted = !job.project.fit.free.empty() && (saved || settings.searches());
    if (!fitted)
        warn(tasks::leftOutBySpread(job.model, settings.spread()));
    return saved || fitted ? tasks::drawnNames(job.project, job.model)
                           : must(tasks::rangedNames(job.model, settings.spread()));
}

} // namespace

Options drawOptions() {
    return Options{
               {{"samples"}, "N", Tr::tr("How many runs to draw.")},
               {{"vary"},
                "A,B",
                Tr::tr(
                    "What to draw. By default, what a project says, or else every parameter that has a range.")},
               {{"spread"},
                "S|none",
                Tr::tr(
                    "Draw only within this share of each present value, such as 0.2; or with “none”, from the whole ranges.")}} +
           randomOptions();
}

void readDrawOptions(Job& job, const Arguments& arguments, Topic topic) {
    const bool saved = isProjectFile(arguments.operand());
    SamplingSettings& settings = job.project.sampling;
    settings = settings.about(topic);
    // Local indices draw nothing.
    const bool spreads = topic != Topic::Local;
    if (!saved || (spreads && arguments.text("spread") == "none"))
        settings.spreadPercent.reset();
    if (spreads && arguments.has("spread") && arguments.text("spread") != "none")
        settings.spreadPercent = 100 * arguments.number("spread").value_or(0);
    settings.samples = arguments.count("samples", settings.samples, 1, limits::samples);
    settings.seed = seedOf(arguments, settings.seed);
    if (topic == Topic::Chance && (arguments.has("vary") || arguments.has("spread")))
        settings.drawsWithChance = true;
    must(settings.validate());
    if (topic == Topic::Chance && !settings.drawsWithChance)
        return;
    settings.varied = namesToDraw(job, arguments, saved);
    // With a spread, a value that is set is the centre of what is drawn.
    if (!settings.spreadPercent && topic != Topic::Local && !settings.searches())
        settleSetValues(settings.varied, arguments);
}

} // namespace episiam::cli
