#include "core/data/series_axis.h"

namespace episiam {
namespace {

double convertedTime(double time, std::optional<Date> start, TimeUnit from, TimeUnit to) {
    const bool byCalendar = start && (from == TimeUnit::Month) != (to == TimeUnit::Month);
    return byCalendar ? Timeline{start, to}.toModel(Timeline{start, from}.toAxis(time))
                      : convertedDuration(time, from, to);
}

} // namespace

SeriesAxis::SeriesAxis(const Series& series, const Timeline& model)
    : model_(model), dated_(series.dated), unit_(series.timeUnit.value_or(model.unit)) {}

double SeriesAxis::toModel(double time) const {
    return dated_ ? model_.toModel(time) : convertedTime(time, model_.start, unit_, model_.unit);
}

double SeriesAxis::toSeries(double modelTime) const {
    return dated_ ? model_.toAxis(modelTime) : convertedTime(modelTime, model_.start, model_.unit, unit_);
}

} // namespace episiam
