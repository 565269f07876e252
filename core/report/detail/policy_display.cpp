#include "core/report/detail/policy_display.h"

namespace episiam::detail {

std::vector<double> onAxis(std::vector<double> times, const Timeline& timeline) {
    for (double& time : times)
        time = timeline.toAxis(time);
    return times;
}

Figure figureThroughTime(QString title, const Timeline& timeline) {
    return {.title = std::move(title),
            .x = {.title = timeline.start ? QString() : timeAxisTitle(timeline.unit),
                  .dates = timeline.start.has_value(),
                  .quantity = drawingKey("time", {}, spelling(timeline.unit))}};
}

QString countTitle(const QString& name, double interval, TimeUnit unit) {
    const auto lasts = [&](TimeUnit other) {
        constexpr double rounding = 1e-6;
        return std::abs(convertedDuration(interval, unit, other) - 1) < rounding;
    };
    if (lasts(TimeUnit::Day))
        return Tr::tr("%1 per day").arg(name);
    if (lasts(TimeUnit::Week))
        return Tr::tr("%1 per week").arg(name);
    return Tr::tr("%1 in %2").arg(name, displayDuration(interval, unit));
}

void warnWithPlaces(Findings& findings, const Messages& warnings) {
    for (const Message& warning : warnings)
        if (const QString words = inWords(warning); !findings.warnings.contains(words))
            findings.warnings << words;
}

std::string numberInWords(double value) { return displayNumber(value).toStdString(); }

std::string timeInWords(double time, const Timeline& timeline) {
    const QString words = displayTime(time, timeline);
    return (timeline.start ? words + " (t = " + displayNumber(time) + ')' : words).toStdString();
}

std::string durationInWords(double length, TimeUnit unit) {
    return displayDuration(length, unit).toStdString();
}

} // namespace episiam::detail
