#include "core/infer/logistic.h"

#include "core/numeric/distributions.h"

#include <cmath>

namespace episiam {
namespace {

std::vector<Prediction> withStudentBands(const Series& series, std::size_t first,
                                         const std::function<double(std::size_t)>& forecastOf) {
    std::vector<Prediction> predictions;
    double squares = 0;
    for (std::size_t i = std::max<std::size_t>(first, 2); i < series.samples.size(); ++i) {
        predictions.push_back({0, series.samples[i], forecastOf(i), {std::nan(""), std::nan("")}});
        squares += std::pow(predictions.back().value - series.samples[i].value, 2);
    }
    const auto count = static_cast<double>(predictions.size());
    for (Prediction& prediction : predictions)
        for (std::size_t k = 0; k < Prediction::levels.size(); ++k)
            prediction.quantiles[k] = prediction.value + studentQuantile(Prediction::levels[k], count - 1) *
                                                             std::sqrt(squares / count);
    return predictions;
}

} // namespace

Result<Logistic> Logistic::create(double k, double capacity, double removal) {
    const double discriminant = capacity * capacity - 4 * removal / k;
    if (!(k > 0 && capacity > 0 && removal >= 0 && discriminant > 0))
        return message(
            "logistic-range",
            "k and P must be above 0, and the removal from 0 to below kP²/4. With more removal, cases always die out.");
    const double ceiling = (capacity + std::sqrt(discriminant)) / 2;
    return Logistic{k, ceiling, removal / k / ceiling};
}

Result<double> Logistic::removalForCap(double k, double capacity, double cap) {
    if (!(cap > capacity / 2 && cap <= capacity))
        return message("cap-range", "A constant removal can hold the total only between %1 and %2.")
            .with(capacity / 2, capacity);
    return k * cap * (capacity - cap);
}

double Logistic::at(double time, double start) const {
    return fromOdds(odds(start) * std::exp(-growth * (ceiling - threshold) * time));
}

double Logistic::inflectionTime(double start) const {
    return std::log(-odds(start)) / (growth * (ceiling - threshold));
}

std::vector<Prediction> Logistic::oneStepForecasts(const Series& totals, std::size_t first, double origin,
                                                   bool asPrinted) const {
    const std::vector<Sample>& samples = totals.samples;
    return withStudentBands(totals, first, [&](std::size_t i) {
        const double earlier = odds(samples[i - 2].value);
        const double ratio = odds(samples[i - 1].value) * (asPrinted ? earlier : 1 / earlier);
        return fromOdds(earlier *
                        std::pow(ratio, (samples[i].time - origin) / (samples[i - 1].time - origin)));
    });
}

std::vector<Prediction> lastValueForecasts(const Series& series, std::size_t first) {
    return withStudentBands(series, first, [&](std::size_t i) { return series.samples[i - 1].value; });
}

} // namespace episiam
