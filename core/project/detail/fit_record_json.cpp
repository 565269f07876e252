#include "core/project/detail/fit_record_json.h"

#include "core/text/language.h"

namespace episiam::detail {
namespace {

QJsonObject estimateToJson(const Estimate& estimate) {
    QJsonObject entry{{"name", qs(estimate.name)},
                      {"value", estimate.value},
                      {"start", estimate.start},
                      {"bounds", rangeToJson(estimate.bounds)}};
    if (estimate.interval)
        entry["interval"] = QJsonObject{{"range", rangeToJson(estimate.interval->range)},
                                        {"verdict", keyword(estimate.interval->verdict)}};
    return entry;
}

Estimate estimateFromJson(const JsonFields& fields) {
    Estimate estimate{fields.text("name"), fields.number("value").value_or(0),
                      fields.number("start").value_or(0), rangeFromJson(fields.object("bounds"))};
    if (const JsonFields interval = fields.object("interval"); fields.has("interval"))
        estimate.interval = {rangeFromJson(interval.object("range")),
                             interval.choice("verdict", Verdict::Determined)};
    return estimate;
}

} // namespace

QJsonObject rangeToJson(Range range) { return {{"low", toJson(range.low)}, {"high", toJson(range.high)}}; }
Range rangeFromJson(const JsonFields& fields) {
    return {fields.number("low").value_or(-HUGE_VAL), fields.number("high").value_or(HUGE_VAL)};
}

QJsonObject fitRecordToJson(const FitRecord& record) {
    QJsonArray estimates;
    for (const Estimate& estimate : record.estimates)
        estimates.append(estimateToJson(estimate));
    return {{"estimates", estimates},
            {"loss", keyword(record.loss)},
            {"aic", toJson(record.aic)},
            {"r2", toJson(record.r2)},
            {"points", static_cast<double>(record.points)},
            {"data_total", toJson(record.dataTotal)},
            {"covariance", toJson(record.covariance)},
            {"r0", record.r0 ? QJsonValue(estimateToJson(*record.r0)) : QJsonValue()}};
}

FitRecord fitRecordFromJson(const JsonFields& fields) {
    FitRecord record{{},
                     fields.choice("loss", Loss::Squares),
                     fields.number("aic").value_or(0),
                     fields.number("r2").value_or(0),
                     fields.count("points", 0),
                     fields.number("data_total").value_or(0),
                     fields.numbers("covariance")};
    for (const JsonFields& entry : fields.objects("estimates"))
        record.estimates.push_back(estimateFromJson(entry));
    if (fields.has("r0"))
        record.r0 = estimateFromJson(fields.object("r0"));
    if (!record.covariance.empty() &&
        record.covariance.size() != record.estimates.size() * record.estimates.size())
        throw JsonError("covariance");
    return record;
}

} // namespace episiam::detail
