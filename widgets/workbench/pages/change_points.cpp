#include "widgets/workbench/pages/change_points.h"

#include "core/base/number.h"
#include "core/tasks/fitting.h"
#include "core/text/display.h"

#include <QMenu>

namespace episiam {
namespace {

/// The time under the pointer: the nearest day, or with no dates a short number.
double pointedTime(const Timeline& axis, double x) {
    constexpr int digits = 4;
    return axis.start ? axis.toModel(std::round(x)) : roundToDigits(x, digits);
}

} // namespace

void ChangePoints::move(int handle, double x) {
    if (!results_.fault() && std::cmp_less(handle, document_.model().changes.size()))
        document_.edit(
            Tr::later("moving a change point"),
            [&](Project& project) {
                project.modelText = withChangeMoved(project.modelText, static_cast<std::size_t>(handle),
                                                    pointedTime(results_.axis(), x));
            },
            "change point");
}

void ChangePoints::extendMenu(QMenu& menu, const std::string& parameter, double x, int handle) {
    if (results_.fault() || parameter.empty())
        return;
    if (handle >= 0 && std::cmp_less(handle, document_.model().changes.size())) {
        menu.addAction(Tr::tr("Remove this change point"), &menu, [=, this] {
            document_.edit(Tr::later("deletion"), [&](Project& project) {
                project.modelText =
                    withChangeMoved(project.modelText, static_cast<std::size_t>(handle), std::nullopt);
            });
        });
        return;
    }
    const double time = pointedTime(results_.axis(), x);
    menu.addAction(
        Tr::tr("Change %1 from %2").arg(displaySymbol(parameter), displayTime(time, results_.axis())), &menu,
        [=, this] {
            if (const Result<ChangePoint> point =
                    withChangePoint(document_.project().modelText, parameter, time))
                document_.edit(Tr::later("new change point"),
                               [&](Project& project) { tasks::adopt(project, *point); });
        });
}

} // namespace episiam
