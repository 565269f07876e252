#include "core/tasks/model_change.h"

#include "core/tasks/scenarios.h"
#include "core/text/display.h"

namespace episiam::tasks {

ModelChange carryOver(const Project& earlier, Project next) {
    const Result<Subject> subject = Subject::of(next);
    QStringList lost;
    next.scenarios = earlier.scenarios;
    next.figures = earlier.figures;
    for (const Overlay& overlay : earlier.overlays) {
        if (subject && laidOver(*subject, overlay))
            next.overlays.push_back(overlay);
        else
            lost << Tr::tr("the scenario “%1”").arg(qs(overlay.name));
    }

    const auto carry = [&](const std::vector<Level>& levels, std::vector<Level>& into, const QString& words) {
        std::vector<Level> suited;
        for (const Level& level : levels) {
            if (subject && subject->model.outputNamed(level.output))
                suited.push_back(level);
            else
                lost << words.arg(displaySymbol(level.output));
        }
        if (!suited.empty())
            into = std::move(suited);
    };
    carry(earlier.plan.limits, next.plan.limits, Tr::tr("the limit on %1"));
    carry(earlier.plan.targets, next.plan.targets, Tr::tr("the target for %1"));
    if (!earlier.plan.inputs.empty())
        lost << Tr::tr("what the plan may set, and when");
    if (earlier.drawnPlan)
        lost << Tr::tr("the plan that was drawn by hand");
    if (!earlier.fits.empty())
        lost << Tr::tr("the fitted values, and the record of applied fits (%1)").arg(earlier.fits.size());
    if (!earlier.lesson.empty())
        lost << Tr::tr("the lesson");
    return {std::move(next), std::move(lost)};
}

} // namespace episiam::tasks
